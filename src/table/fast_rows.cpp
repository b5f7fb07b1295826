// The fast path of RowParser: one pass over rows that are just like the one before.
// Whatever it is unsure of, it leaves to the general path, so the two cannot disagree.
#include <algorithm>

#include "table/row_parser.hpp"
#include "table/scan.hpp"
#include "table/short_decimal.hpp"

namespace logunits::detail::table {
namespace {

bool ends_line(char c) { return c == '\n' || c == '\r'; }

bool is_padding(std::string_view word) {
  return !word.empty() && (word[0] == '\0' || !is_ascii(word[0])) && trim(word).empty();
}

// The long numbers that read_short_decimal leaves.
[[gnu::noinline]] const char* read_long_decimal(const char* at, char decimal_mark, double& value) {
  const char* end = at;
  while (is_digit(*end) || *end == '.' || *end == '-' || *end == '+' || lower_case(*end) == 'e')
    ++end;
  if (decimal_mark != '.' || end == at || !is_digit(end[-1])) return nullptr;
  const std::optional<double> nearest = nearest_double({at, end});
  value = nearest.value_or(0);
  return nearest ? end : nullptr;
}

}  // namespace

void RowParser::plan_steps(std::size_t width) {
  stale_steps_ = false;
  steps_.assign(width, Step());
  const auto is_free = [&](std::size_t index) {
    return index < width && steps_[index].cells == nullptr;
  };
  if (block_.key >= width || !block_.dialect.fields.empty() || !reader_.request.uses_fast_path)
    return steps_.clear();
  // Among names or times, a number in the first cell does not make a line a row.
  if (block_.key_is_requested && (block_.keyed_by_text || block_.keyed_by_time()))
    return steps_.clear();
  steps_[block_.key].is_key = true;
  steps_[0].is_empty = block_.key > 0;
  for (std::size_t slot = 0; slot < columns_.size(); ++slot) {
    const Column& column = columns_[slot];
    if (!is_free(column.index) || column.needs_own_unit) return steps_.clear();
    Step& step = steps_[column.index];
    step.cells = &batch_.columns[slot];
    // A mark that no number holds: until the column's own is known, only whole numbers pass.
    step.quoted_mark = column.decimal_mark.value_or('0');
    step.decimal_mark = step.quoted_mark == block_.dialect.separator ? '0' : step.quoted_mark;
    step.unit = column.unit_text;
    if (!column.unit_column) continue;
    if (!is_free(*column.unit_column) || *column.unit_column < column.index) return steps_.clear();
    steps_[*column.unit_column] = {.cells = step.cells, .is_unit = true, .unit = column.unit_text};
  }
}

// A stamp stays one whatever its digits are, which spares most rows of a log the full test.
[[gnu::noinline]] bool RowParser::is_value_key(std::string_view key) const {
  const auto alike = [](char a, char b) { return a == b || (is_digit(a) && is_digit(b)); };
  if (std::ranges::equal(key, last_stamp_, alike)) return true;
  if (!is_stamp(trim(key))) return is_digit(key.back()) && is_value(vocabulary_.kind(trim(key)));
  last_stamp_ = key;
  return true;
}

inline bool RowParser::is_plain_key(std::string_view key, bool is_one_word) const {
  if (key.empty()) return false;
  if (block_.keyed_by_text) {
    return (is_letter(key[0]) || is_digit(key[0])) && summary_of(trim(key)) == Summary::none;
  }
  // One word that starts as a number is at worst a damaged one. "3 of 5" is text.
  if (!is_digit(key[0]) && key[0] != '-') return false;
  const bool starts_as_number = is_digit(key.data()[key[0] == '-' ? 1 : 0]);
  return (is_one_word && starts_as_number && is_digit(key.back())) || is_value_key(key);
}

// Passes the column's own unit if it stands at `at`, and notes the places for a rewrite.
const char* RowParser::pass_unit(std::string_view digits, const Step& step, bool quoted,
                                 const char* origin) {
  const char* at = digits.data() + digits.size();
  if (*at == ' ' && (block_.dialect.separator != runs_of_spaces || quoted)) ++at;
  const char* const unit = at;
  if (!step.unit.empty() && *at == step.unit[0]) {
    // The line feed after the buffer ends the comparison.
    for (const char c : step.unit) {
      if (*at++ != c) return nullptr;
    }
  }
  if (!keeps_places_) return at;
  const auto offset = [&](const char* part) {
    return static_cast<std::uint32_t>(batch_.text.size() + static_cast<std::size_t>(part - origin));
  };
  CellPlace& place = step.cells->places[batch_.rows];
  if (!step.is_unit)
    place = {offset(digits.data()), static_cast<std::uint32_t>(digits.size()), 0, 0, quoted};
  if (at == unit) return at;
  if (place.unit_size > 0) return nullptr;
  place.unit_start = offset(unit);
  place.unit_size = offset(at) - offset(unit);
  place.unit_quoted = quoted;
  place.unit_apart = step.is_unit;
  return at;
}

// Returns the end of the cell's text, or null.
template <bool Spaced, bool Quoted>
[[gnu::always_inline]] inline const char* RowParser::parse_plain_cell(const char* first,
                                                                      const Step& step,
                                                                      char separator,
                                                                      const char* origin) {
  if (step.cells == nullptr) {
    const char* const word_end =
        step.is_key ? scan_to(first, separator, '"', '\n', '\r', ' ', '\t', '(', '[') : first;
    const char* at = step.is_key && !Quoted && *word_end == separator ? word_end
                     : Quoted ? scan_to(word_end, '"', '\n', '\r')
                     : Spaced ? scan_to(word_end, ' ', '\t', '"', '\n', '\r')
                              : scan_to(word_end, separator, '"', '\n', '\r');
    if (step.is_key) return is_plain_key({first, at}, at == word_end) ? at : nullptr;
    // Between spaces, padding at the end of a line is no cell.
    if (Spaced && !Quoted && is_padding({first, at})) return nullptr;
    return !step.is_empty || at == first ? at : nullptr;
  }
  if (step.is_unit) return pass_unit({first, first}, step, Quoted, origin);
  const char mark = Quoted ? step.quoted_mark : step.decimal_mark;
  double& value = step.cells->values[batch_.rows];
  const char* at = read_short_decimal(first, mark, only_checks_, value);
  if (at == nullptr) at = read_long_decimal(first, mark, value);
  if (at == nullptr || vocabulary_.is_missing(value)) return nullptr;
  if (!keeps_places_ && (ends_line(*at) || *at == separator)) return at;
  return pass_unit({first, at}, step, Quoted, origin);
}

// Returns where the cells end, or null.
template <bool Spaced>
[[gnu::always_inline]] inline const char* RowParser::parse_plain_row(const char* at, char separator,
                                                                     const char* origin) {
  const Step* const last = &steps_.back();
  for (const Step* step = steps_.data();; ++step, ++at) {
    while (*at == ' ' || (Spaced && *at == '\t')) ++at;
    if (*at == '"') [[unlikely]] {
      at = parse_plain_cell<Spaced, true>(at + 1, *step, separator, origin);
      if (at == nullptr || *at != '"') return nullptr;
      ++at;
    } else {
      if (Spaced && ends_line(*at)) return nullptr;
      at = parse_plain_cell<Spaced, false>(at, *step, separator, origin);
      if (at == nullptr) return nullptr;
    }
    if (step == last) break;
    if (ends_line(*at) || (*at != separator && (!Spaced || *at != '\t'))) return nullptr;
  }
  while (*at == ' ') ++at;
  return at;
}

template <bool Spaced>
std::size_t RowParser::parse_plain_rows(std::string_view text, std::uint64_t line) {
  const char separator = block_.dialect.separator;
  const std::size_t capacity = batch_.capacity();
  // A header of numbers, repeated above another block, would parse as a row.
  const std::string_view header = block_.above.empty() ? std::string_view() : block_.above[0].text;
  const char* const origin = text.data();
  const char* at = origin;
  while (batch_.rows < capacity) {
    // Finding the end first lets the processor start on the next row while this one is parsed.
    const char* const end = scan_to(at, '\n', '\r');
    // A line end at the edge of the buffer may go on beyond it.
    if (origin + text.size() - end < 3 || std::string_view(at, end) == header) break;
    const char* const parsed = parse_plain_row<Spaced>(at, separator, origin);
    if (parsed == nullptr || parsed < end) break;
    batch_.lines[batch_.rows++] = line++;
    at = end + line_end_size([end](std::size_t i) { return end[i]; });
  }
  return static_cast<std::size_t>(at - origin);
}

std::string_view RowParser::parse_plain(LineReader& lines) {
  if (steps_.empty()) return {};
  const std::string_view text = lines.buffered();
  const std::uint64_t line = lines.position().line;
  const std::size_t first_row = batch_.rows;
  const std::size_t bytes = block_.dialect.is_spaced() ? parse_plain_rows<true>(text, line)
                                                       : parse_plain_rows<false>(text, line);
  lines.skip(bytes, batch_.rows - first_row);
  return text.substr(0, bytes);
}

}  // namespace logunits::detail::table
