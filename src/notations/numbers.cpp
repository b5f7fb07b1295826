#include "notations/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <logunits/numerics/number_traits.hpp>
#include <logunits/units/evaluate.hpp>
#include <numbers>

#include "numerics/decimal.hpp"
#include "text/characters.hpp"

namespace logunits::detail::notations {
namespace {

constexpr std::uint64_t largest_whole = 999'999'999'999'999'999;

bool multiply_by_power(std::uint64_t& product, std::uint64_t base, std::int64_t exponent) {
  for (; exponent > 0; --exponent) {
    if (product > largest_whole / base) return false;
    product *= base;
  }
  return true;
}

[[noreturn]] void fail_too_long() {
  fail(ErrorKind::limit, "an exponent or an offset is past the limit of 18 digits");
}

[[noreturn]] void fail_past_decimal_limit() {
  fail(ErrorKind::limit, "a factor is past the limit of decimal exponents, ±100000");
}

/// The limit is on the exponent that is printed, with one digit before the point, so that our own
/// grammar reads the factor back.
Term printable_term(std::string_view decimal) {
  const std::optional<Decimal> number = read_decimal(decimal);
  if (number && std::abs(number->exponent) > decimal_exponent_limit) fail_past_decimal_limit();
  return decimal_term(decimal);
}

Rational scaled(std::uint64_t above, std::uint64_t below, std::int64_t tens, bool negative) {
  if (above > largest_whole || !multiply_by_power(tens > 0 ? above : below, 10, std::abs(tens)))
    fail_too_long();
  const Rational size(static_cast<std::int64_t>(above), static_cast<std::int64_t>(below));
  return negative ? -size : size;
}

}  // namespace

std::optional<Fraction> exact_fraction(const Magnitude& x) {
  const bool is_whole = std::all_of(x.factors().begin(), x.factors().end(), [](const Factor& f) {
    return f.exponent.is_whole() && (f.kind == FactorKind::integer || f.kind == FactorKind::pi);
  });
  if (!is_whole) return {};
  Fraction fraction{.tens = std::min(x.exponent_of(FactorKind::integer, 2).numerator(),
                                     x.exponent_of(FactorKind::integer, 5).numerator()),
                    .pis = x.exponent_of(FactorKind::pi, 0).numerator()};
  const Magnitude rest = x / Magnitude(10, fraction.tens);
  for (const Factor& factor : rest.factors()) {
    if (factor.kind == FactorKind::pi) continue;
    std::uint64_t& side = factor.exponent.sign() > 0 ? fraction.above : fraction.below;
    if (!multiply_by_power(side, factor.value, abs(factor.exponent).numerator())) return {};
  }
  return fraction;
}

Fraction nearest_decimal(const Magnitude& x) {
  if (const auto exact = exact_fraction(x); exact && exact->is_decimal()) return *exact;
  const double decades = logarithm_value<DoubleDouble>(x).hi / std::numbers::ln10;
  if (!(std::abs(decades) < decimal_exponent_limit)) fail_past_decimal_limit();
  const auto tens = static_cast<std::int64_t>(decades);
  const double mantissa = std::abs(value_of<DoubleDouble>(x / Magnitude(10, tens)).hi);
  const Term term = decimal_term(format_number(mantissa, {}));
  return {.above = term.digits, .tens = tens + term.tens};
}

Terms number_terms(const Magnitude& x) {
  Terms terms;
  const auto exact = exact_fraction(x);
  if (exact && std::abs(exact->tens) < decimal_exponent_limit) {
    multiply(terms, number_term(exact->above, static_cast<std::int32_t>(exact->tens)),
             Merge::cancel);
    multiply(terms, number_term(exact->below, 0, -1), Merge::cancel);
    multiply(terms, Term{&pi_atom, exact->pis}, Merge::cancel);
    return terms;
  }
  for (const Factor& factor : x.factors()) {
    Term term = factor.kind == FactorKind::integer ? number_term(factor.value)
                : factor.kind == FactorKind::pi    ? Term{&pi_atom}
                : factor.kind == FactorKind::long_decimal
                    ? Term{.atom = &digits_atom, .pooled = true, .digits = factor.value}
                    : Term{};
    if (!term.is_number()) fail(ErrorKind::domain, "this logarithm takes no factor");
    term.exponent = factor.exponent;
    multiply(terms, term, Merge::cancel);
  }
  return terms;
}

std::optional<Rational> as_rational(const Magnitude& x) {
  if (!x.is_fraction()) return {};
  const auto exact = exact_fraction(x);
  if (!exact) fail_too_long();
  return scaled(exact->above, exact->below, exact->tens, x.is_negative());
}

Term read_factor(std::string_view decimal) {
  // More digits than 64 bits hold go to a pool.
  if (decimal.size() > 19) return printable_term(decimal);
  std::uint64_t digits = 0;
  std::int32_t places = 0;
  std::size_t at = 0;
  for (bool past_point = false; at < decimal.size() && lower_case(decimal[at]) != 'e'; ++at) {
    if (decimal[at] == '.') {
      past_point = true;
    } else {
      digits = digits * 10 + static_cast<std::uint64_t>(decimal[at] - '0');
      places += past_point ? 1 : 0;
    }
  }
  std::int16_t tens = 0;
  const char* const end = decimal.data() + decimal.size();
  const bool is_read =
      at == decimal.size() || std::from_chars(decimal.data() + at + 1, end, tens).ec == std::errc();
  // The general reader has the errors, and takes several times as long.
  return is_read && digits != 0 ? number_term(digits, tens - places) : printable_term(decimal);
}

Rational read_rational(std::string_view decimal) {
  const std::optional<Decimal> number = read_decimal(decimal);
  if (!number || number->digits.size() > 18) fail_too_long();
  if (number->digits == "0") return 0;
  const auto places = static_cast<std::int64_t>(number->digits.size()) - 1;
  return scaled(std::stoull(number->digits), 1, number->exponent - places, number->negative);
}

std::optional<Magnitude> read_magnitude(std::string_view decimal) {
  const std::optional<Decimal> number = read_decimal(decimal);
  if (number && number->digits == "0") return {};
  Terms terms;
  terms.push_back(read_factor(decimal.substr(decimal.find_first_not_of("+-"))));
  return decimal[0] == '-' ? -magnitude_of(terms) : magnitude_of(terms);
}

Rational read_exponent(std::string_view text) {
  std::int32_t whole = 0;
  std::string_view bare = text;
  while (bare.starts_with('^') || bare.starts_with('*')) bare.remove_prefix(1);
  const auto [end, problem] = std::from_chars(bare.data(), bare.data() + bare.size(), whole);
  if (problem == std::errc() && end == bare.data() + bare.size()) return whole;

  std::string plain;
  while (!text.empty()) {
    const auto [c, length] = first_code_point(text);
    if (const std::size_t digit = superscript_digits.find(c); digit != std::u32string_view::npos) {
      plain += static_cast<char>('0' + digit);
    } else if (c == U'⁻') {
      plain += '-';
    } else if (c == '-' || (c >= '.' && c <= '9')) {
      plain += static_cast<char>(c);
    }
    text.remove_prefix(length);
  }
  const std::size_t slash = plain.find('/');
  const Rational above = read_rational(plain.substr(0, slash));
  return slash == std::string::npos ? above : above / read_rational(plain.substr(slash + 1));
}

}  // namespace logunits::detail::notations
