#include "notations/builder.hpp"

#include <algorithm>

#include "notations/logarithms.hpp"
#include "notations/numbers.hpp"
#include "text/characters.hpp"
#include "text/syntax.hpp"
#include "units/only_numbers.hpp"

namespace logunits::detail::notations {
namespace {

bool is_plain(const UnitSpec& unit) { return unit.kind == UnitKind::linear && !unit.is_rate(); }

void check(Refusal why, const UnitSpec& a, const UnitSpec& b) {
  if (why != Refusal::none) throw_refusal(why, make_unit(a), make_unit(b));
}

/// UDUNITS drops the date here, and leaves a duration.
void refuse_instant(const UnitSpec& unit) {
  if (!unit.is_instant()) return;
  fail(ErrorKind::operation, "a point in time takes no factor and no exponent",
       "a factor goes before the date, as in 3 h since 2000-01-01");
}

/// A prefix that our grammar would not read on the atom stands before it as a number.
Terms prefix_terms(const Word& word) {
  const Prefix& prefix = prefixes[word.prefix];
  Terms terms;
  if (prefix.radix != 10) {
    terms.push_back(number_term(1024, 0, prefix.power / 10));
  } else {
    multiply(terms, number_term(1, prefix.power + word.tens), Merge::cancel);
  }
  return terms;
}

Terms product_of(Terms first, const Terms& second) {
  multiply(first, second, 1, Merge::keep_lead);
  return first;
}

/// mag/arcsec² is a level, but with one more factor it is a rate again.
void undo_customary_level(UnitSpec& unit) {
  if (!unit.has_reference || unit.is_named() || !is_level_by_custom(*unit.scale, unit.terms, 1))
    return;
  Terms rate = unit.terms;
  rate.insert(0, {unit.scale});
  unit = linear_unit(rate);
}

/// `zero` is in SI.
UnitSpec make_point(const Terms& interval, const Magnitude& zero, std::string_view symbol) {
  return point_unit(interval,
                    pool_atom({.kind = AtomKind::name, .symbol = symbol, .magnitude = zero}));
}

}  // namespace

Builder::Builder(std::string_view text, const Symbols& symbols, Respeller* respeller)
    : text_(text), symbols_(symbols), respeller_(respeller), place_(text) {
  if (text.size() > expression_size_limit) {
    Error(ErrorKind::limit,
          "the text is past the limit of " + std::to_string(expression_size_limit) + " bytes")
        .at(expression_size_limit, text.size() - expression_size_limit)
        .raise();
  }
  operands_.reserve(usual_depth);
}

void Builder::symbol(std::string_view word) {
  if (respeller_ != nullptr) {
    if (const std::optional<UnitSpec> meaning = respeller_->meaning_of(word)) {
      push(word) = *meaning;
      return;
    }
  }
  const Word found = symbols_.find(word);
  if (!found) {
    const bool may_quote = symbols_.notation() == Notation::vounit;
    fail(ErrorKind::unknown_name, "unknown unit " + quoted(word),
         may_quote ? "a unit of one's own goes in single quotes" : "");
  }
  if (!found.symbol->refusal.empty()) {
    fail(ErrorKind::ambiguous, quoted(word) + " " + std::string(found.symbol->refusal),
         found.symbol->advice);
  }
  push_word(found, word);
}

void Builder::push_word(const Word& word, std::string_view text) {
  UnitSpec& unit = push(text);
  unit = word.symbol->unit;
  if (word.prefix == 0) return;
  if (word.tens == 0 && contains(word.symbol->our_prefixes, word.prefix)) {
    unit.terms[0].prefix = word.prefix;
  } else if (unit.is_log()) {
    unit = with_factor(unit, magnitude_of(prefix_terms(word)));
  } else if (unit.is_point()) {
    unit = make_point(product_of(prefix_terms(word), unit.terms), unit.name->magnitude,
                      symbol_up_to(text));
  } else {
    unit.terms = product_of(prefix_terms(word), unit.terms);
  }
}

void Builder::quoted_symbol(std::string_view word) {
  const std::string_view prefix = word.substr(0, word.find('\''));
  // Any prefix of the metre will do.
  const Word metres = symbols_.find(std::string(prefix) + "m");
  if (!metres || metres.symbol->spelling != "m")
    fail(ErrorKind::unknown_name, "unknown prefix " + quoted(prefix));
  const Wrapped symbol(word.substr(prefix.size()), symbols_.notation());
  const Symbol own{.unit = unit_of(pool_atom(base_atom(symbol, {}, BaseRank::custom)))};
  push_word({&own, metres.prefix}, word);
}

void Builder::number(std::string_view decimal) {
  UnitSpec& unit = push(decimal);
  operands_.back().negative = decimal[0] == '-';
  if (decimal[0] == '-' || decimal[0] == '+') decimal.remove_prefix(1);
  if (decimal != "1") multiply(unit.terms, read_factor(decimal), Merge::cancel);
}

void Builder::one(std::string_view text) { push(text); }

void Builder::decades(std::string_view text) { push(text) = spec_of(uparse("dex", catalogue())); }

void Builder::join(std::string_view text, int sign) {
  Operand& right = operands_.back();
  Operand& left = operands_[operands_.size() - 2];
  left.negative = left.negative != right.negative;
  if (is_plain(left.unit) && is_plain(right.unit)) {
    multiply(left.unit.terms, right.unit.terms, sign, Merge::keep_lead);
    left.unit.interval |= right.unit.interval;
  } else {
    const std::string_view whole(left.begin, text.data() + text.size());
    place_ = whole;
    join_nonlinear(left.unit, right.unit, sign, whole);
  }
  operands_.pop_back();
}

void Builder::join_nonlinear(UnitSpec& left, UnitSpec& right, int sign,
                             std::string_view text) const {
  refuse_instant(left);
  refuse_instant(right);
  if (sign > 0 && is_plain(left) && (right.is_log() || is_only_numbers(left)))
    std::swap(left, right);
  if (is_only_numbers(right) && left.is_log()) {
    left = with_factor(left, pow(magnitude_of(right), sign));
    return;
  }
  // In UDUNITS a multiple of a point is an interval; in UCUM it keeps its zero.
  if (is_only_numbers(right) && left.is_point() && symbols_.notation() == Notation::ucum) {
    if (right.terms.empty()) return;
    left = make_point(product_of(raised(right.terms, sign), left.terms), left.name->magnitude,
                      Wrapped(text, Notation::ucum));
    return;
  }
  if (left.is_point()) make_linear(left);
  undo_customary_level(left);
  if (left.has_reference || right.has_reference) {
    fail(ErrorKind::operation, "the logarithm of a unit can be multiplied by a number only",
         "put the other units inside the logarithm");
  }
  const UnitSpec product = unit_product(left, right, sign);
  check(product.refusal, left, right);
  left = product;
}

UnitSpec& Builder::signed_top() {
  Operand& top = operands_.back();
  if (!top.negative) return top.unit;
  if (!top.unit.is_log()) {
    place_ = text_.substr(static_cast<std::size_t>(top.begin - text_.data()));
    fail(ErrorKind::domain, "a unit cannot be negative",
         "an exponent follows its unit with no space");
  }
  top.negative = false;
  return top.unit = with_factor(top.unit, -Magnitude());
}

void Builder::power(std::string_view exponent) {
  UnitSpec& unit = signed_top();
  const Rational times = checked_unit_exponent(read_exponent(exponent));
  if (is_only_numbers(unit) && unit.terms.size() == 1 && unit.terms[0] == number_term(10) &&
      times.is_whole()) {
    unit.terms = raised(unit.terms, times.sign() == 0 ? 0 : 1);
    for (Term& term : unit.terms) term.tens = static_cast<std::int32_t>(times.numerator());
    return;
  }
  if (times != 1) refuse_instant(unit);
  // The usual case, m-2, needs no arithmetic.
  if (is_plain(unit) && unit.terms.size() == 1 && unit.terms[0].exponent == 1 && times != 0) {
    unit.terms[0].exponent = times;
    return;
  }
  check(raise_unit(unit, times), unit, unit);
}

void Builder::function(std::string_view text) {
  UnitSpec& unit = signed_top();
  group(text);
  if (text.starts_with("sqrt")) return check(raise_unit(unit, Rational(1, 2)), unit, unit);
  if (text.starts_with("exp")) {
    fail(ErrorKind::operation, "the exponential of a quantity is not a unit here",
         "take the natural logarithm of the values, and use the unit in the brackets");
  }
  if (!is_plain(unit)) fail(ErrorKind::operation, "a logarithm needs a linear unit to refer to");
  const LogBase base = text.starts_with("ln")   ? LogBase::e
                       : text.starts_with("lb") ? LogBase::two
                                                : LogBase::ten;
  unit = plain_logarithm(base, unit.terms);
}

void Builder::offset(std::string_view decimal) {
  UnitSpec& unit = signed_top();
  if (unit.is_rate() || unit.is_instant()) fail(ErrorKind::operation, "this unit takes no offset");
  // UDUNITS makes a duration of "days since 1970.5".
  const auto before = text_.substr(0, static_cast<std::size_t>(decimal.data() - text_.data()));
  if (before[before.find_last_not_of(" \t\n\v\f\r")] != '@' && has_time())
    fail(ErrorKind::syntax, "expected a date",
         "write it as in 2000-01-01 12:00, or an offset with @");
  if (unit.is_log()) {
    unit = with_offset(unit, read_rational(decimal));
    return;
  }
  const std::optional<Magnitude> shift = read_magnitude(decimal);
  if (!shift) return;
  const Magnitude size = magnitude_of(unit);
  if (!unit.is_point()) {
    unit = make_point(unit.terms, *shift * size, symbol_up_to(decimal));
    return;
  }
  const std::optional<Rational> earlier = as_rational(unit.name->magnitude / size);
  if (!earlier) fail(ErrorKind::operation, "this unit takes no second offset");
  const Rational steps = read_rational(decimal) + *earlier;
  // Back at the absolute zero, the steps of a temperature scale are no longer mere differences.
  unit = steps == 0
             ? linear_unit(product_of(number_terms(size), coherent_terms(dimension_of(unit))))
             : make_point(unit.terms, magnitude_of(steps) * size, symbol_up_to(decimal));
}

void Builder::since(std::string_view text) {
  if (!has_time()) fail(ErrorKind::dimension, "only a unit of time counts from a date");
  UnitSpec& unit = signed_top();
  unit = point_unit(unit.terms, origin_at(timestamp_, symbol_up_to(text)));
}

bool Builder::has_time() const {
  const UnitSpec& unit = operands_.back().unit;
  static constexpr Dimension time = dimension_of(atom_of<names::s>);
  return is_plain(unit) && dimension_of(unit) == time;
}

Wrapped Builder::symbol_up_to(std::string_view last) const {
  return Wrapped({operands_.back().begin, last.data() + last.size()}, symbols_.notation());
}

void Builder::enter(const char* at) {
  if (++depth_ <= nesting_limit) return;
  place_ = {at - 1, 1};
  fail(ErrorKind::limit,
       "the text is past the limit of " + std::to_string(nesting_limit) + " levels of nesting");
}

void Builder::fail_expected(const char* at, std::string_view wanted) {
  const std::string_view rest(at, text_.data() + text_.size());
  place_ = rest.substr(0, std::max<std::size_t>(first_code_point(rest).length, 1));
  fail(ErrorKind::syntax, "expected " + std::string(wanted) +
                              (rest.empty() ? " at the end" : " before " + quoted(rest)));
}

UnitSpec& Builder::result() {
  UnitSpec& unit = signed_top();
  // The unit of plain numbers has no text of its own, so {cells} alone is a named 1.
  if (annotated_ && unit.kind == UnitKind::linear && unit.terms.empty())
    unit = spec_of(uparse("one", catalogue()));
  return unit;
}

}  // namespace logunits::detail::notations
