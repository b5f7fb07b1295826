#include <algorithm>
#include <logunits/text/print.hpp>
#include <ostream>

#include "certified/certified.hpp"
#include "text/characters.hpp"
#include "text/evaluator.hpp"
#include "units/spelling.hpp"

namespace logunits {

using namespace detail;

std::ostream& operator<<(std::ostream& out, const Unit& unit) {
  return write_padded(out, to_string(unit), false);
}

std::ostream& operator<<(std::ostream& out, const Dimension& dimension) {
  return write_padded(out, to_string(dimension), false);
}

std::ostream& operator<<(std::ostream& out, Rational exponent) { return out << spell(exponent); }

namespace detail {

std::string join_value(const std::string& number, const Unit& unit, const Style& style) {
  const std::string text = value_text(unit, style).text;
  return text.empty() ? number : number + " " + text;
}

namespace {

// Past the range of a double, or so near 1 that the decimal would be mostly zeros, the logarithm
// itself is the clearer form.
constexpr double linear_range = 708;
constexpr int extra_digits = 6;

/// `antilog` gives the decimal to print for a finite logarithm other than 0, if there is one.
template <std::invocable<const Decimal&, const Certified&> Antilog>
std::string join_with(const std::string& number, int digits, const Unit& unit, const Style& style,
                      Antilog antilog) {
  const auto of_linear = [&](const std::string& linear) {
    return "log(" + join_value(linear, unit.reference(), style) + ")";
  };
  const std::optional<Decimal> decimal = read_decimal(number);
  if (!decimal) return of_linear(number == "-inf" ? "0" : number);
  if (decimal->digits == "0") return of_linear("1");
  // The antilog of 1e-n has n digits or more, and no search can tell it from 1 with fewer.
  if (decimal->exponent < 3 && -decimal->exponent <= std::abs(digits) + extra_digits) {
    const Certified logarithm = Certified::from_decimal(number);
    if (std::abs(logarithm.estimate()) < linear_range) {
      if (const std::optional<Decimal> linear = antilog(*decimal, logarithm))
        return of_linear(to_text(*linear, std::max(15, digits)));
    }
  }
  return join_value(number, unit, style);
}

/// function(x), correctly rounded.
template <std::invocable<const Certified&> Function>
Decimal rounded(Function function, const std::string& x, int digits) {
  Decimal result;
  settle(digits, 4 * digits + 100,
         [&] { result = function(Certified::from_decimal(x)).rounded(digits); });
  return result;
}

}  // namespace

std::string join_bare_log(const std::string& number, int digits, const Unit& unit,
                          const Style& style) {
  return join_with(
      number, digits, unit, style, [digits](const Decimal& decimal, const Certified& logarithm) {
        const std::int64_t last_place = digits > 0 ? decimal.exponent - digits + 1 : digits;
        return shortest_antilog(
            logarithm, Certified::from_decimal("4.999999e" + std::to_string(last_place - 1)),
            std::abs(digits) + extra_digits);
      });
}

std::string join_exact_bare_log(const std::string& number, const ExactNumber& exact,
                                const Unit& unit, const Style& style) {
  const int most_digits = exact.digits + extra_digits;
  return join_with(
      number, exact.digits, unit, style, [&](const Decimal&, const Certified& logarithm) {
        // No shorter decimal than this can do, and a few more digits always will.
        std::optional<Decimal> linear =
            shortest_antilog(logarithm, abs(Certified::from_decimal(exact.tolerance)), most_digits);
        for (auto digits = linear ? static_cast<int>(linear->digits.size()) : 0; linear; ++digits) {
          const Decimal back =
              rounded([](const Certified& x) { return log(x); }, to_text(*linear, 1),
                      request_for_number_type(exact.digits).digits);
          if (exact.shortest_of(to_text(back, 1)) == number) break;
          linear = rounded([](const Certified& x) { return exp(x); }, number, digits);
          if (digits > most_digits) linear.reset();
        }
        return linear;
      });
}

NumberStyle number_style_of(const std::ostream& out) {
  const auto notation = out.flags() & std::ios_base::floatfield;
  const char form = notation == std::ios_base::fixed        ? 'f'
                    : notation == std::ios_base::scientific ? 'e'
                                                            : 'g';
  const auto precision =
      static_cast<int>(std::clamp<std::streamsize>(out.precision(), form == 'g' ? 1 : 0, 100000));
  return {precision, form};
}

std::ostream& write_padded(std::ostream& out, const std::string& text, bool is_value) {
  // The width counts characters, and µ is two bytes.
  for (std::string_view rest = text; !rest.empty() && out.width() > 0;) {
    const std::size_t length = std::max<std::size_t>(first_code_point(rest).length, 1);
    out.width(out.width() + static_cast<std::streamsize>(length) - 1);
    rest.remove_prefix(length);
  }
  const bool plus = is_value && (out.flags() & std::ios_base::showpos) != 0 && is_digit(text[0]);
  return out << (plus ? "+" + text : text);
}

}  // namespace detail
}  // namespace logunits
