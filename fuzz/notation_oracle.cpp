#include "notation_oracle.hpp"

#include <algorithm>
#include <cmath>
#include <logunits/text/notation.hpp>
#include <logunits/units/evaluate.hpp>

#include "notations/notations.hpp"
#include "oracle.hpp"

namespace {

using namespace logunits;
using namespace logunits::detail;
using fuzz::demand;

/// A factor that has no short decimal is written to the precision of a double.
bool is_close(const Magnitude& a, const Magnitude& b, Rational power = 1) {
  const double gap = logarithm_value<DoubleDouble>(a / b).hi / value_of<DoubleDouble>(power).hi;
  return a.is_negative() == b.is_negative() && std::abs(gap) < 1e-15;
}

/// Whether each reading stands for the same quantity. 20 lg of a field may come back as twice 10
/// lg.
bool reads_alike(const UnitSpec& a, const UnitSpec& b) {
  try {
    if (equivalent(a, b)) return true;
    if (a.kind != b.kind || a.kind == UnitKind::nonlinear) return false;
    const Rational root_a = is_level(a) ? a.alpha : 1;
    const Rational root_b = is_level(b) ? b.alpha : 1;
    return pow(dimension_of(a), 1 / root_a) == pow(dimension_of(b), 1 / root_b) &&
           is_close(pow(magnitude_of(a), root_b / root_a), magnitude_of(b), root_b) &&
           is_close(a.step() / magnitude_of(root_a), b.step() / magnitude_of(root_b)) &&
           (!a.is_point() || is_close(a.name->magnitude, b.name->magnitude));
  } catch (const LimitError&) {
    return true;  // The quotient of the two is past a limit, and cannot be judged.
  }
}

void demand_write_then_read(const Unit& unit, Notation notation) {
  std::string text;
  try {
    text = to_string(unit, notation);
  } catch (const ConversionError&) {
    return;
  }
  const Parsed<Unit> again = try_uparse(text, notation);
  if (!again) {
    // A standard's words for a unit may be more than one of our units holds.
    const std::string why = again.error().what();
    demand(why.find("different factors") != std::string::npos, "what is written is read",
           text + ": " + why);
    return;
  }
  demand(reads_alike(spec_of(unit), spec_of(*again)), "what is written is the same unit", text);
}

void demand_of_text(std::string_view text, Notation notation) {
  const Parsed<Unit> unit = try_uparse(text, notation, {.lenient = true});
  if (!unit) {
    const Error& error = unit.error();
    demand(error.position() <= text.size() && error.length() <= text.size() - error.position(),
           "an error has a place in the text", error.what());
    static_cast<void>(notation_advice(text));
    return;
  }
  const std::string ours = to_string(*unit);
  const Parsed<Unit> again = try_uparse(ours);
  if (again) {
    demand(*again == *unit, "what is printed is the same unit", ours);
  } else {
    demand(ours.empty(), "what is printed is read", ours);
  }
  demand_write_then_read(*unit, notation);
  // Without its text, the writer has to find the words.
  const Unit computed = make_unit(spec_of(*unit));
  for (const NotationEntry& other : notation_table())
    demand_write_then_read(computed, other.notation);
}

}  // namespace

void logunits::fuzz::try_notation(const char* name, const std::uint8_t* data, std::size_t size) {
  current_text = {reinterpret_cast<const char*>(data), size};
  demand_of_text(current_text,
                 std::ranges::find(notation_table(), name, &NotationEntry::name)->notation);
}
