// Any bytes are a table or an Error. The fast path changes nothing. A converted table is refused,
// or a reader that knows nothing of the first finds the same quantities in it.
#include <cstdint>
#include <sstream>

#include "oracle.hpp"
#include "table/harness.hpp"

namespace {

using namespace logunits;
using namespace logunits::testing;
using fuzz::demand;

Parsed<MeasurementTable> try_read(std::string_view text, const Request& request) {
  std::istringstream bytes{std::string(text)};
  try {
    return read_table(bytes, request);
  } catch (const Error& error) {
    return error;
  }
}

Parsed<Converted> try_convert(std::string_view text, const Request& request,
                              const std::string& to) {
  try {
    return convert(text, request, to);
  } catch (const Error& error) {
    return error;
  }
}

std::string outcome(const Parsed<Converted>& result) {
  return result ? result->text : result.error().what();
}

Request by_numbers(Request request, const MeasurementTable& table) {
  request.columns.clear();
  for (const TableColumn& column : table.columns)
    request.columns.push_back(std::to_string(column.number));
  return request;
}

// A table without a place for a label needs to be told its unit, as it was before. A column whose
// name was a unit has only its number left.
Parsed<MeasurementTable> read_again(const std::string& text, const MeasurementTable& before,
                                    Request request, const std::string& to) {
  const bool was_told = !request.unit.empty();
  request.unit.clear();
  Parsed<MeasurementTable> after = try_read(text, request);
  const auto lacks_name = [&] { return !after && after.error().kind() == ErrorKind::unknown_name; };
  const std::vector<std::string> as_asked = request.columns;
  if (lacks_name() || (after && after->columns.size() != before.columns.size())) {
    request = by_numbers(request, before);
    after = try_read(text, request);
  }
  request.unit = to;
  if (lacks_name() && was_told) after = try_read(text, request);
  // The numbers of one block's columns need not fit the next.
  request.columns = as_asked;
  return lacks_name() && was_told ? try_read(text, request) : after;
}

void demand_same_quantities(const MeasurementTable& before, const MeasurementTable& after,
                            const std::string& text, bool skips) {
  // A declaration may have gained a line.
  const auto shift = static_cast<std::uint64_t>(std::ranges::count(text, '\n') -
                                                std::ranges::count(fuzz::current_text, '\n'));
  for (std::size_t slot = 0; slot < before.columns.size(); ++slot) {
    const TableColumn& old = before.columns[slot];
    const TableColumn& fresh = after.columns.at(slot);
    if (std::ranges::none_of(old.values, [](double value) { return std::isfinite(value); }))
      continue;
    const Converter<> to_new = uconvert(fresh.unit, old.unit);
    for (std::size_t row = 0; row < before.lines.size(); ++row) {
      const double meant = to_new(old.values[row]);
      if (!std::isnormal(meant)) continue;
      const auto line = std::ranges::find(after.lines, before.lines[row] + shift);
      // What would have been asked is left out, and said to be.
      if (skips && line == after.lines.end() && !after.notes.empty()) continue;
      demand(line != after.lines.end(), "a row stays a row", text);
      const double got = fresh.values[static_cast<std::size_t>(line - after.lines.begin())];
      if (skips && std::isnan(got) && fresh.skipped > 0) continue;
      const double slack = fresh.unit.is_logarithmic() ? 1e-10 : 0;
      demand(std::abs(got - meant) <= 1e-10 * std::abs(meant) + slack, "a quantity stays", text);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  // The first byte chooses the options.
  const unsigned options = data[0];
  const std::string_view text(reinterpret_cast<const char*>(data) + 1, size - 1);
  fuzz::current_text = text;
  const std::array<const char*, 4> columns{"1", "2", "2-", "P"};
  Request request = request_for(columns[options % 4], (options & 4U) != 0 ? "dBm" : "");
  request.skip_bad = (options & 8U) != 0;
  request.all_blocks = (options & 16U) != 0;
  if ((options & 32U) != 0) request.decimal_mark = ',';
  if ((options & 64U) != 0 && !request.all_blocks) request.block = 2;
  const Parsed<MeasurementTable> before = try_read(text, request);
  if (!before) return 0;

  const std::array<std::array<const char*, 3>, 2> targets{
      {{"µW", "kHz", "Np"}, {"100 W", "1/s", "V/V"}}};
  for (const std::string to : targets[options >> 7U]) {
    const Parsed<Converted> written = try_convert(text, request, to);
    Request general = request;
    general.uses_fast_path = false;
    const Parsed<Converted> slowly = try_convert(text, general, to);
    demand(written.has_value() == slowly.has_value() && (!written || written->text == slowly->text),
           "the fast path changes nothing", outcome(written) + "\nagainst\n" + outcome(slowly));
    if (!written) continue;

    // The old numbers may have settled a doubt that the new ones leave open. It must be asked.
    Request careful = request;
    careful.skip_bad = false;
    Parsed<MeasurementTable> after = read_again(written->text, *before, careful, to);
    const auto asks = [&] {
      return !after && (after.error().kind() == ErrorKind::ambiguous ||
                        after.error().cause().ends_with("uncertain"));
    };
    if (!asks() && request.skip_bad) after = read_again(written->text, *before, request, to);
    if (asks()) continue;
    // The name that is asked for also marks headers. Without it, the old table may be refused too.
    if (!after && request.columns[0] == "P" && !try_read(text, by_numbers(request, *before)))
      continue;
    demand(after.has_value(), "a rewrite can be read",
           written->text + (after ? "" : after.error().what()));
    demand(after->columns.size() == before->columns.size(), "the columns stay", written->text);
    demand_same_quantities(*before, *after, written->text, request.skip_bad);
  }
  return 0;
}
