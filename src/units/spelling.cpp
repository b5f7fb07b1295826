#include "units/spelling.hpp"

#include <algorithm>
#include <logunits/units/cautions.hpp>
#include <logunits/units/linear_plans.hpp>

#include "numerics/decimal.hpp"

namespace logunits::detail {
namespace {

struct Spelled {
  std::string text;
  Binding binding = Binding::atom;
};

template <std::predicate<const Term&> Test>
bool any_term(const Terms& terms, Test test) {
  return std::any_of(terms.begin(), terms.end(), test);
}

std::string spell_symbol(std::string_view symbol, const Style& style) {
  return style.ascii ? transliterated(symbol) : std::string(symbol);
}

std::string spell_atom(const Atom& atom, const Style& style) {
  return style.ascii && !atom.ascii.empty() ? std::string(atom.ascii)
                                            : spell_symbol(atom.symbol, style);
}

std::string spell_exponent(Rational exponent, const Style& style) {
  if (exponent == 1) return {};
  if (!exponent.is_whole()) return "^(" + spell(exponent) + ")";
  if (style.ascii) return "^" + spell(exponent);
  constexpr std::string_view superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text;
  for (const char c : spell(exponent)) text += c == '-' ? "⁻" : superscripts[c - '0'];
  return text;
}

/// In the plain convention, Np alone is ln.
bool is_redefined(const Atom& scale, const Style& style) {
  return style.convention == Convention::plain && scale.alpha == 0 && scale.magnitude.is_fraction();
}

/// The catalogue reads three prefixed symbols as other units, so those take their long names. A
/// test of every prefix on every unit keeps the list whole.
std::string spell_prefixed(const Term& term, const Style& style) {
  const Prefix& prefix = prefixes[term.prefix];
  std::string text = spell_symbol(prefix.symbol, style) + spell_atom(*term.atom, style);
  const bool is_hidden = term.prefix != 0 && (text == "pH" || text == "PS" || text == "dBq");
  if (!is_hidden || term.atom->long_name.empty()) return text;
  return std::string(prefix.long_name).append(term.atom->long_name);
}

std::string spell_term(const Term& term, Rational exponent, const Style& style) {
  std::string text = spell_prefixed(term, style);
  if (text.empty()) {
    const std::string digits =
        term.pooled ? std::string(pooled_decimal(term.digits)) : std::to_string(term.digits);
    const auto more = static_cast<std::int64_t>(term.pooled ? 0 : digits.size() - 1);
    text = to_text({false, digits, term.tens + more}, 7);
  }
  if (term.is_scale() && is_redefined(*term.atom, style))
    text = spell_with_kind(*term.atom, false, style);
  return text + spell_exponent(exponent, style);
}

/// The terms on one side of the slash, or with sign 0 all, with their own signs. Above it numbers
/// come first; below it they stay with their unit, as in m²·4 kHz.
std::string spell_side(const Terms& terms, int sign, const Style& style, std::size_t& count) {
  const std::string dot = style.ascii ? "*" : "·";
  // After a scale, a space would read as the start of a reference.
  const bool is_rate = std::any_of(terms.begin(), terms.end(), [sign](const Term& term) {
    return term.is_scale() && term.exponent.sign() != -sign;
  });
  std::string text;
  count = 0;
  bool is_misleading = false;
  const Term* last = nullptr;
  for (const bool early : {true, false}) {
    for (const Term& term : terms) {
      if ((term.is_number() && sign >= 0) != early || term.exponent.sign() == -sign) continue;
      if (count++ > 0)
        text += term.is_number() || is_rate || is_misleading || runs_into(*last, term) ? dot : " ";
      last = &term;
      text += spell_term(term, sign == 0 ? term.exponent : abs(term.exponent), style);
      // Before a space, a degree would start a name ("deg C"), and an inch a conversion.
      is_misleading = term.atom->symbol == "°" || (term.atom->symbol == "in" && count > 1);
    }
  }
  return text;
}

/// A condition, or a root such as that of dBu, makes a reference too clumsy to write out.
bool is_clumsy(const UnitSpec& unit) {
  return std::any_of(unit.terms.begin(), unit.terms.end(), [](const Term& term) {
    return exponent_of(dimension_of(*term.atom), BaseRank::condition) != 0 ||
           (term.is_number() && !term.exponent.is_whole());
  });
}

/// The alpha that the scale's plain symbol would have with this reference; 0 if there is none.
Rational implied_alpha(const UnitSpec& unit, const Style& style) {
  if (unit.scale->alpha != 0) return unit.scale->alpha;
  if (style.convention == Convention::plain) return is_redefined(*unit.scale, style) ? 0 : 1;
  if (!unit.has_reference) return 1;
  // Unitful reads a reference by rules of its own.
  if (style.convention == Convention::unitful) return 0;
  const Reading reading = reading_of(unit.terms);
  return reading == Reading::ambiguous ? 0 : reading == Reading::root_power ? 2 : 1;
}

std::string spell_logarithmic(const UnitSpec& unit, const Style& style) {
  const bool has_number = any_term(
      unit.terms, [](const Term& term) { return term.is_number() && term.exponent.sign() > 0; });
  std::string scale = spell_atom(*unit.scale, style);
  Terms reference = unit.terms;
  // What prints should read back without a warning, too.
  if (unit.alpha != implied_alpha(unit, style) ||
      caution_about(unit, has_number || style.itu) != Caution::none) {
    if (unit.alpha != 2) reference = raised(reference, unit.alpha);
    scale = spell_with_kind(*unit.scale, unit.alpha == 2, style);
  }
  if (!unit.has_reference || (unit.bare && reference.empty())) return scale;
  // To Unitful, an amplitude against 1 is dBFS.
  if (style.convention == Convention::unitful && unit.alpha == 2 && is_gain(unit) &&
      magnitude_of(unit).is_one()) {
    return scale;
  }
  // The letters of weightings: dB(A), dB(C) and dB(c) are sound levels.
  std::string text = spell(reference, style);
  const bool is_letter =
      text.size() == 1 && std::string_view("ABCDGLZc").find(text[0]) != std::string_view::npos;
  const bool adds_one =
      is_letter || (style.itu && !has_number && lead_of(reference) < reference.size());
  // Without the word, lg(20 MHz) and ln(2) look like calls of the functions.
  const bool is_dimensionless = dimension_of(reference).is_dimensionless();
  const bool needs_word = (scale == "lg" && (has_number || adds_one || is_dimensionless)) ||
                          (scale == "ln" && is_dimensionless);
  return scale + (needs_word ? "(re " : "(") + (adds_one ? "1 " : "") + text + ")";
}

Binding binding_of(const Terms& terms) {
  if (!any_term(terms, [](const Term& term) { return !term.is_number(); }))
    return Binding::stands_alone;
  const bool starts_with_one = lead_of(terms) == terms.size();
  if (any_term(terms, [starts_with_one](const Term& term) {
        return term.is_number() || term.atom->has(trait::multiple) ||
               (starts_with_one && term.atom->has(trait::constant));
      })) {
    return Binding::needs_brackets;
  }
  return terms.size() == 1 && terms[0].exponent == 1 ? Binding::atom : Binding::follows_number;
}

Spelled spelled(const UnitSpec& unit, const Style& style) {
  // The standard itself keeps the symbols that state a condition or a kind of gain.
  const bool written_out =
      style.itu && is_level(unit) && !is_clumsy(unit) && unit.scale->alpha == 0;
  if (unit.is_named() && !written_out) return {spell_atom(*unit.name, style)};
  if (unit.is_log()) return {spell_logarithmic(unit, style)};
  Terms terms = unit.terms;
  if (const Atom& scale = scale_in(terms, 1); scale.kind != AtomKind::none) {
    // A rate that came down to dB/K or mag/sr would read back as a level.
    Terms rest = terms;
    multiply(rest, {&scale, -1}, Merge::cancel);
    if (scale.has(trait::customary) && is_per_customary(rest, 1)) {
      terms = rate_terms(dimension_of(rest));
      terms.insert(0, {&scale});
    }
  }
  const bool only_divisors = !terms.empty() && !any_term(terms, [](const Term& term) {
    return term.exponent.sign() > 0 || term.is_number() || term.is_scale();
  });
  std::size_t count = 0;
  if (only_divisors) return {spell_side(terms, 0, style, count), Binding::follows_number};
  return {spell(terms, style), binding_of(terms)};
}

/// As it was written, unless the style asks for another form.
Spelled spelled(const Unit& unit, const Style& style) {
  const auto [text, binding] = node_of(unit).written;
  const bool is_ascii =
      std::none_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; });
  if (text.empty() || (style.ascii && !is_ascii) || (style.itu && unit.is_level()))
    return spelled(spec_of(unit), style);
  return {std::string(text), binding};
}

}  // namespace

std::string transliterated(std::string_view symbol) {
  std::string text(symbol);
  for (const auto& [sign, plain] :
       {std::pair<std::string_view, std::string_view>{"µ", "u"}, {"Ω", "ohm"}}) {
    for (std::size_t at = 0; (at = text.find(sign, at)) != std::string::npos;)
      text.replace(at, sign.size(), plain);
  }
  return text;
}

bool runs_into(const Term& first, const Term& next) {
  if (first.prefix != 0 || next.prefix != 0 || next.atom->symbol.size() != 1) return false;
  const std::string_view word = first.atom->symbol;
  const std::string_view letters = word == "°" ? "CFKR" : word == "bar" ? "g" : "";
  return letters.find(next.atom->symbol[0]) != std::string_view::npos;
}

std::string spell(Rational exponent) {
  const std::string above = std::to_string(exponent.numerator());
  return exponent.is_whole() ? above : above + "/" + std::to_string(exponent.denominator());
}

std::string spell(const Terms& terms, const Style& style) {
  // A scale takes no exponent, so it stands again: (dB/oct)/oct.
  const int side = logarithm_exponent(terms).sign() > 0 ? 1 : -1;
  Terms rest = terms;
  for (Term& term : rest) {
    if (!term.is_scale() || (term.exponent * side - 1).sign() <= 0) continue;
    term.exponent = term.exponent - side;
    return "(" + spell(rest, style) +
           (side < 0      ? ")/"
            : style.ascii ? ")*"
                          : ")·") +
           spell_term(term, 1, style);
  }
  std::size_t above_count = 0;
  std::size_t below_count = 0;
  std::string above = spell_side(terms, 1, style, above_count);
  const std::string below = spell_side(terms, -1, style, below_count);
  if (above_count == 0) above = "1";
  if (below_count == 0) return above;
  const bool has_number =
      std::any_of(terms.begin(), terms.end(), [](const Term& term) { return term.is_number(); });
  return (above_count > 1 && !has_number ? "(" + above + ")" : above) + "/" +
         (below_count > 1 ? "(" + below + ")" : below);
}

std::string spell(const UnitSpec& unit, const Style& style) { return spelled(unit, style).text; }

ValueText value_text(const Unit& unit, const Style& style) {
  const UnitSpec& spec = spec_of(unit);
  if (spec.kind == UnitKind::linear && spec.terms.empty()) return {};
  Spelled form = spelled(unit, style);
  // A logarithmic unit has a spelling that needs no brackets, and that reads better.
  const bool is_logarithmic = spec.is_log() || spec.is_rate();
  if (form.binding >= (is_logarithmic ? Binding::needs_brackets : Binding::stands_alone))
    form = spelled(spec, style);
  // What still stands alone is a number, and 5 (1e-3) would be a product of values.
  if (form.binding == Binding::stands_alone) form.text += style.ascii ? "*one" : "·one";
  if (form.binding >= Binding::needs_brackets) form.text = "(" + form.text + ")";
  return {std::move(form.text), form.binding != Binding::atom};
}

std::string describe(const Unit& unit) {
  const UnitSpec& spec = spec_of(unit);
  if (spec.bare) return spec.terms.empty() ? "log(number)" : "log(" + spell(spec.terms, {}) + ")";
  if (spec.kind == UnitKind::linear && spec.terms.empty()) return "a bare number";
  constexpr std::size_t longest = 80;
  return node_of(unit).written.text.size() > longest ? spell(spec, {}) : to_string(unit);
}

}  // namespace logunits::detail

std::string logunits::to_string(const Dimension& dimension) {
  using namespace detail;
  Terms terms;
  for (const BasePower& power : base_powers(dimension))
    terms.push_back({power.unit, power.exponent});
  return spell(terms, {});
}

std::string logunits::to_string(const Unit& unit, const Style& style) {
  return detail::spelled(unit, style).text;
}
