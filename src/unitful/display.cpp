// Writes units and values as Unitful shows them.
#include <algorithm>
#include <logunits/unitful/scales.hpp>
#include <logunits/unitful/text.hpp>
#include <tuple>
#include <utility>
#include <vector>

#include "units/spelling.hpp"

namespace logunits::detail::unitful_impl {
namespace {

Terms only(const Term& term) {
  Terms terms;
  terms.push_back(term);
  return terms;
}

bool has_numbers(const Terms& terms) {
  return std::any_of(terms.begin(), terms.end(), [](const Term& term) { return term.is_number(); });
}

/// "kg m^2 s^-3": divisors last, and otherwise by name and then by size.
std::string product_text(const Terms& terms, const Style& style) {
  const auto place = [](const Term& term) {
    const Atom& atom = *term.atom;
    return std::tuple(term.exponent.sign() < 0,
                      atom.long_name.empty() ? atom.symbol : atom.long_name,
                      prefixes[term.prefix].power);
  };
  std::vector<Term> sorted(terms.begin(), terms.end());
  std::sort(sorted.begin(), sorted.end(),
            [&place](const Term& a, const Term& b) { return place(a) < place(b); });
  std::string text;
  const Term* last = nullptr;
  for (Term& term : sorted) {
    const Rational exponent = std::exchange(term.exponent, 1);
    if (last != nullptr) text += runs_into(*last, term) ? "*" : " ";
    text += spell(only(term), style);
    last = &term;
    if (exponent == 1) continue;
    text += exponent.is_whole() ? "^" + spell(exponent) : "^(" + spell(exponent) + ")";
  }
  return text;
}

/// Points, and units with a number in them, have no form of their own in Unitful.
bool is_product(const UnitSpec& unit) {
  return unit.kind == UnitKind::linear && !unit.terms.empty() && !has_numbers(unit.terms);
}

/// "4 V", "1 W m^-2".
std::string reference_text(Terms terms, const Style& style) {
  if (terms.empty()) return "1";
  const bool leads_with_number = terms[0].is_number() && terms[0].exponent == 1;
  const std::string number = leads_with_number ? spell(only(terms[0]), style) : "1";
  Terms units = terms;
  if (leads_with_number) units.erase(0);
  if (units.empty() || has_numbers(units)) return spell(terms, style);
  return number + " " + product_text(units, style);
}

/// The shorthand of a level that was built from its scale and reference, or nothing.
std::string shorthand(const UnitSpec& level, const Style& style) {
  if (is_like(level, full_scale_spec())) return "dBFS";
  if (is_like(level, form_of(unitful::dBS).log)) return "dBS";
  for (const UnitSpec* known :
       {&spec_for<names::dBm>, &spec_for<names::dBV>, &spec_for<names::dBu>, &spec_for<names::dBuV>,
        &spec_for<names::dBSPL>, &spec_for<names::dBHz>, &spec_for<names::dBohm>}) {
    if (is_like(level, *known)) return spell(*known, {.ascii = style.ascii});
  }
  return {};
}

std::string logarithm_text(const UnitSpec& log, const Style& style) {
  const Style spelling{.ascii = style.ascii};
  if (log.is_named()) return spell(log, spelling);
  const UnitSpec scale = scale_spec(log);
  const std::string symbol = spell(scale, spelling);
  const std::string with_kind = spell_with_kind(*log.scale, log.alpha == 2, spelling);
  const bool is_as_scale = scale.alpha_stated && scale.alpha == log.alpha;
  if (log.is_scale()) return log.alpha_stated && !is_as_scale ? with_kind : symbol;
  if (std::string name = shorthand(log, style); !name.empty()) return name;
  const std::string reference = reference_text(log.terms, spelling);
  const Dimension dimension = dimension_of(log.terms);
  if (dimension.is_dimensionless() && !scale.alpha_stated) {
    return symbol + (log.alpha == 2 ? " (root-power" : " (power") + " ratio with reference " +
           reference + ")";
  }
  // Where the dimension does not tell, the scale must.
  const bool is_implied =
      scale.alpha_stated ? is_as_scale : built_in_kind(dimension) == stated_kind(log);
  const std::string& name = is_implied ? symbol : with_kind;
  // Without the word, lg (2) would call the function.
  const bool needs_word = dimension.is_dimensionless() && (name == "lg" || name == "ln");
  return name + (needs_word ? " (re " : " (") + reference + ")";
}

std::string rest_text(const Unit& rest, const Style& style) {
  return is_product(spec_of(rest)) ? product_text(spec_of(rest).terms, style)
                                   : to_string(rest, style);
}

}  // namespace

std::string format_unitful_unit(const MixedUnit& unit, const Style& style) {
  const Form form = form_of(unit);
  if (is_linear(form)) return rest_text(unit.linear_part(), style);
  std::string log = logarithm_text(form.log, style);
  if (!is_mixed(form)) return log;
  // "dB m" would read as the start of a reference.
  const bool is_factor = has_gain(form) && lead_of(form.rest.terms) < form.rest.terms.size();
  return log + (is_factor ? "*" : " ") + rest_text(unit.linear_part(), style);
}

std::string join_reading(const std::string& reading, const MixedUnit& unit, const Style& style) {
  const Form form = form_of(unit);
  if (is_linear(form)) {
    return is_product(form.rest) ? reading + " " + product_text(form.rest.terms, style)
                                 : join_value(reading, unit.linear_part(), style);
  }
  const std::string value = reading + " " + logarithm_text(form.log, style);
  return is_mixed(form) ? "[" + value + "] " + rest_text(unit.linear_part(), style) : value;
}

}  // namespace logunits::detail::unitful_impl
