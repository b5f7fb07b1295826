// How a line relates to a block of data.
#include "table/block.hpp"

#include <algorithm>
#include <cmath>

#include "table/lexicon.hpp"

namespace logunits::detail::table {

std::optional<double> bare_number(std::string_view cell, const Vocabulary& vocabulary) {
  const std::optional<Number> number = vocabulary.number(cell);
  return number && number->suffix.empty() ? std::optional(number->value) : std::nullopt;
}

void ColumnProfile::add(std::string_view cell, Kind kind, const Vocabulary& vocabulary) {
  std::string_view unit;
  if (kind == Kind::stamp) ++stamps;
  // After a few failures it is plain that this is no column of units.
  if (kind == Kind::text && texts++ < units + 8 && vocabulary.is_unit(cell)) {
    ++units;
    if (numbers == 0) unit = cell;
  }
  if (kind == Kind::number && numbers++ == 0) first_unit.clear();
  if (kind == Kind::number && !vocabulary.is_missing(cell)) {
    const auto with_point = vocabulary.number(cell, '.');
    const auto with_comma = vocabulary.number(cell, ',');
    if (!with_comma) ++only_point;
    if (!with_point) ++only_comma;
    unit = (with_point ? with_point : with_comma)->suffix;
    if (!unit.empty()) ++with_unit;
  }
  if (unit.empty()) return;
  if (first_unit.empty()) first_unit = unit;
  mixed_units |= first_unit != unit;
  long_unit |= unit.size() > 1;
}

void Range::add(double number) {
  if (!std::isfinite(number)) return;
  least = std::min(least, number);
  greatest = std::max(greatest, number);
}

bool Range::is_near(double number, double reach) const {
  if (least > greatest) return false;
  const double margin = reach * std::max({greatest - least, -least / 4, greatest / 4});
  return number >= least - margin && number <= greatest + margin;
}

void Block::add_row(const RowShape& row, const Vocabulary& vocabulary) {
  constexpr std::size_t longest_key = 256;
  if (columns.empty()) {
    width = row.cells.size();
    filled = row.filled;
    key = row.key;
    keyed_by_text = row.kind_at(key) == Kind::text;
    first_key = text_at(row.cells, key).substr(0, longest_key);
  }
  keyed_by_statistic |=
      is_one_of(folded(text_at(row.cells, key).substr(0, longest_key)), lexicon::detectors);
  columns.resize(std::max(columns.size(), row.cells.size()));
  for (std::size_t i = 0; i < row.filled; ++i)
    columns[i].add(row.cells[i].text, row.kinds[i], vocabulary);
}

bool Block::is_sound_row(const RowShape& line, const Vocabulary& vocabulary) const {
  if (line.filled == 0) return width == 1;
  bool has_value = false;
  bool has_text = false;  // where a value belongs
  for (std::size_t i = key + 1; i < std::min(columns.size(), line.kinds.size()); ++i) {
    has_value |= is_value(line.kinds[i]) &&
                 (columns[i].holds_values() || (columns[i].texts == 0 && i < width));
    has_text |= line.kinds[i] == Kind::text && columns[i].holds_values();
  }
  const Kind kind = line.kind_at(key);
  // The fast path looks no further than the requested cells, so neither may this.
  const bool has_requested_value = key_is_requested && kind == Kind::number;
  if (has_text && !has_value && !has_requested_value && is_labelled_header(line, vocabulary))
    return false;

  if (kind == Kind::blank || keyed_by_text) {
    const Summary summary = summary_of(line.cells[line.key].text);
    return has_value && (summary == Summary::none || summary_of(first_key) != Summary::none ||
                         (keyed_by_statistic && summary == Summary::typical_value));
  }
  if (kind == Kind::text) return false;
  if (has_value || kind == Kind::missing) return true;
  if (kind != Kind::damaged && (kind == Kind::stamp) != keyed_by_time()) return filled == 1;
  return line.texts == 0 || has_width_of(line) || !dialect.is_spaced();
}

Fit Block::classify(const RowShape& line, const Vocabulary& vocabulary) const {
  if (is_sound_row(line, vocabulary)) return Fit::row;
  if (is_labelled_header(line, vocabulary) || is_header_of_numbers(line, vocabulary))
    return Fit::header;
  const std::string_view label = text_at(line.cells, line.key);
  if (summary_of(label) != Summary::none ||
      (!keyed_by_text && is_one_of(label, lexicon::overall_levels)))
    return Fit::summary;
  const bool lacks_a_word =
      keyed_by_text && dialect.is_spaced() && line.numbers > 0 && line.filled < filled;
  if (!(has_width_of(line) || lacks_a_word) || (has_any(label, ":=") && is_letter(label[0])) ||
      starts_with_any(label, lexicon::ending_openings))
    return Fit::text;

  const bool one_word = !has_any(label, " ");
  if (keyed_by_text || (value_columns() == 1 && filled > 1)) return Fit::spoiled_row;
  if (filled == 1)
    return !has_any(label, ",;\t") && (one_word || is_digit(label.back())) ? Fit::spoiled_row
                                                                           : Fit::text;
  for (std::size_t i = key + 1; i < columns.size(); ++i) {
    if (columns[i].holds_values() && !is_value(line.kind_at(i))) return Fit::text;
  }
  const bool is_code = one_word && std::ranges::any_of(label, is_digit);
  return key_is_requested || is_code ? Fit::spoiled_row
         : line.numbers > 0          ? Fit::labelled_row
                                     : Fit::text;
}

bool Block::keyed_by_time() const { return profile(key).stamps > profile(key).numbers; }

const ColumnProfile& Block::profile(std::size_t column) const {
  return column < columns.size() ? columns[column] : absent_column_;
}

std::size_t Block::columns_after_key() const {
  std::size_t count = columns.size();
  while (count > key + 1 && columns[count - 1].numbers == 0) --count;
  return count > key ? count - key - 1 : 0;
}

std::size_t Block::value_width() const {
  std::size_t count = columns.size();
  while (count > 0 && !columns[count - 1].holds_values()) --count;
  return count;
}

std::size_t Block::value_columns() const {
  return static_cast<std::size_t>(std::ranges::count_if(columns, &ColumnProfile::holds_values));
}

bool Block::has_numbers_like(const RowShape& row, const Vocabulary& vocabulary) const {
  constexpr double reach = 2;
  for (std::size_t i = key + 1; i < ranges.size(); ++i) {
    const std::optional<Number> number = vocabulary.number(text_at(row.cells, i));
    if (number && !ranges[i].is_near(number->value, reach)) return false;
  }
  return true;
}

bool Block::seems_shifted(const RowShape& row, std::size_t column,
                          const Vocabulary& vocabulary) const {
  if (row.cells.size() >= width || ranges.size() < width) return false;
  const auto suits = [&](std::size_t cell, std::size_t place) {
    if (row.kinds[cell] == Kind::text) return columns[place].texts > 0;
    const std::optional<Number> number = vocabulary.number(row.cells[cell].text);
    return !number || ranges[place].is_near(number->value, 1);
  };
  const std::size_t lacking = width - row.cells.size();
  bool out_of_place = false;
  for (std::size_t i = row.filled; i-- > 0;) {
    if (!suits(i, i + lacking)) break;
    out_of_place |= !suits(i, i);
    // A row of one cell has only its key.
    if (out_of_place && i <= column && row.filled > key + 1) return true;
  }
  return false;
}

}  // namespace logunits::detail::table
