// Finds the next of a few characters, many bytes a step, and the size of a line's end.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define LOGUNITS_SCAN_WITH_SSE2
#include <emmintrin.h>
#endif

namespace logunits::detail::table {

// One of `wanted` must follow, with 15 readable bytes after it. Cells are too short to repay a call
// through run-time dispatch, so this uses only what every processor of a family has.
inline const char* scan_to(const char* at, std::same_as<char> auto... wanted) {
#ifdef LOGUNITS_SCAN_WITH_SSE2
  for (;; at += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
    __m128i matches = _mm_setzero_si128();
    ((matches = _mm_or_si128(matches, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted)))), ...);
    const int hits = _mm_movemask_epi8(matches);
    if (hits != 0) return at + std::countr_zero(static_cast<unsigned>(hits));
  }
#else
  constexpr std::uint64_t ones = 0x0101010101010101;
  const auto zero_bytes = [](std::uint64_t word) { return (word - ones) & ~word & (ones << 7); };
  for (;; at += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, at, 8);
    const std::uint64_t hits =
        (zero_bytes(word ^ (ones * static_cast<unsigned char>(wanted))) | ...);
    if (hits == 0) continue;
    if constexpr (std::endian::native == std::endian::little)
      return at + std::countr_zero(hits) / 8;
    while (((*at != wanted) && ...)) ++at;
    return at;
  }
#endif
}

// 0 unless the text starts with LF, CR, CR LF or CR CR LF, which is what a CR LF becomes when
// Windows translates it once more. `byte(i)` is asked for no more than it takes to tell.
std::size_t line_end_size(std::invocable<std::size_t> auto byte) {
  if (byte(0U) != '\r') return byte(0U) == '\n' ? 1 : 0;
  if (byte(1U) == '\n') return 2;
  return byte(1U) == '\r' && byte(2U) == '\n' ? 3 : 1;
}

}  // namespace logunits::detail::table
