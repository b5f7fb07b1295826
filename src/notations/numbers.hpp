// The numbers in unit strings, between text and exact magnitudes.
#pragma once

#include <cstdint>
#include <logunits/units/unit.hpp>
#include <optional>
#include <string_view>

namespace logunits::detail::notations {

/// above/below · 10^tens · π^pis. Neither whole number ends in 0, and `below` has no 2 or 5 in it.
struct Fraction {
  std::uint64_t above = 1;
  std::uint64_t below = 1;
  std::int64_t tens = 0;
  std::int64_t pis = 0;

  [[nodiscard]] bool is_decimal() const { return below == 1 && pis == 0; }
};

/// |x|, if it has that form.
std::optional<Fraction> exact_fraction(const Magnitude& x);

/// |x| as a decimal: exact if it has few digits, and otherwise as precise as a double.
Fraction nearest_decimal(const Magnitude& x);

/// |x| as the terms of a unit.
Terms number_terms(const Magnitude& x);

/// Empty if x is irrational. Past 62 bits it is a LimitError, here and below.
std::optional<Rational> as_rational(const Magnitude& x);

/// A decimal without a sign, as a term of a unit.
Term read_factor(std::string_view decimal);

/// A decimal with an optional sign.
Rational read_rational(std::string_view decimal);

/// The same with any number of digits. Empty for 0.
std::optional<Magnitude> read_magnitude(std::string_view decimal);

/// What a grammar matched as an exponent: ^2, **(-3/2), (1.5), ⁻¹.
Rational read_exponent(std::string_view text);

}  // namespace logunits::detail::notations
