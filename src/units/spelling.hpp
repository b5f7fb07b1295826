// Spells a unit from its terms, so that the grammar reads it back as the same unit.
#pragma once

#include <logunits/units/style.hpp>
#include <string>

namespace logunits::detail {

/// With u for µ, and ohm for Ω.
std::string transliterated(std::string_view symbol);

/// ln(base), out of a scale's step, which is ln(base) / factor. For the base e it has no factors.
Magnitude logarithm_of_base(const Magnitude& step);
/// logscale(2, 12), from the step alone. An alpha of 0 is left out.
std::string spell_logscale(const Magnitude& step, Rational alpha);
/// The form of a scale that always squares its reference, or never: dB_rp, logscale(2, 12, 1).
std::string spell_with_kind(const Atom& scale, bool root_power, const Style& style);

/// Whether the two, with a space between them, would read as one name: ° F, bar g.
bool runs_into(const Term& first, const Term& next);

std::string spell(Rational exponent);
std::string spell(const Terms& terms, const Style& style);
std::string spell(const UnitSpec& unit, const Style& style);

/// A unit as it must stand after a number, in brackets if need be. Empty for a mere number.
struct ValueText {
  std::string text;
  bool needs_space = false;  ///< Without one, the number would run into it: 10 1/s.
};

ValueText value_text(const Unit& unit, const Style& style);

/// A unit as an error message names it.
std::string describe(const Unit& unit);

/// The r for which a^r is b, or 0.
Rational power_between(const Dimension& a, const Dimension& b);

/// The usual names for levels of a quantity in a scale, the likeliest first: dBm, dBW.
FixedList<std::string_view> usual_levels(const Atom& scale, const Dimension& quantity);

}  // namespace logunits::detail
