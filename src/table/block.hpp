// One block of data, as a sample of its rows shows it, and the one test of whether a line is a row.
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "table/line_reader.hpp"
#include "table/row_shape.hpp"

namespace logunits::detail::table {

inline constexpr std::size_t longest_header = std::size_t{1} << 19;
inline constexpr std::size_t sample_rows = 1000;

// Counts of the sampled cells.
struct ColumnProfile {
  std::uint32_t numbers = 0;
  std::uint32_t stamps = 0;
  std::uint32_t texts = 0;
  std::uint32_t only_point = 0;  // numbers that need a decimal point
  std::uint32_t only_comma = 0;
  std::uint32_t with_unit = 0;
  std::uint32_t units = 0;  // cells that are a unit
  bool mixed_units = false;
  bool long_unit = false;  // one of the units is more than a letter
  std::string first_unit;

  void add(std::string_view cell, Kind kind, const Vocabulary& vocabulary);
  bool holds_values() const { return numbers + stamps > texts; }
  bool holds_units() const { return 2 * units > texts && numbers == 0; }
};

// The numbers of a column, in the sampled rows of the usual width.
struct Range {
  double least = std::numeric_limits<double>::infinity();
  double greatest = -std::numeric_limits<double>::infinity();

  void add(double number);
  // Whether the number is no further outside than `reach` times a margin that suits the range.
  bool is_near(double number, double reach) const;
};

struct DeclaredUnits {
  std::optional<SavedLine> x;
  std::optional<SavedLine> y;
};

// What a line is to a block. Where it stands then decides what becomes of it.
enum class Fit {
  row,
  spoiled_row,   // it has the width of one, and a bad cell where a value would prove it
  labelled_row,  // it is complete, but starts with a word where the others have a value
  summary,
  header,
  text,
};

// The key is the first column that holds something.
class Block {
 public:
  Position start;
  std::uint64_t certain_from = 0;  // the lines from the start to this offset belong to the block
  std::vector<SavedLine> above;    // nearest first
  std::size_t adjacent = 0;        // how many of those form the paragraph just above the data
  DeclaredUnits declared;
  Dialect dialect;
  bool could_be_one_column = false;  // every row is like 1,5 and no header settles it
  std::size_t width = 0;             // the usual count of cells
  std::size_t filled = 0;            // the usual count up to the last that holds something
  std::size_t key = 0;
  bool keyed_by_text = false;
  std::string first_key;
  bool key_varies = false;
  int key_direction = 0;            // 1 or -1 if it only rises or only falls between gaps
  bool key_is_quoted = false;       // although it is a number, and other numbers are not
  bool key_is_label = false;        // by its name, such as "Channel"
  bool keyed_by_statistic = false;  // "Peak", "QP": then "Average" is a row like any other
  bool key_is_requested = false;
  std::vector<ColumnProfile> columns;
  std::vector<Range> ranges;

  // The first row sets the widths and the key.
  void add_row(const RowShape& row, const Vocabulary& vocabulary);
  Fit classify(const RowShape& line, const Vocabulary& vocabulary) const;

  const ColumnProfile& profile(std::size_t column) const;
  bool keyed_by_time() const;
  // The count of columns up to the last one of values.
  std::size_t value_width() const;
  std::size_t value_columns() const;
  // Up to the last that holds numbers.
  std::size_t columns_after_key() const;

  bool has_width_of(const RowShape& row) const {
    return row.cells.size() == width || row.filled == filled;
  }
  bool has_numbers_like(const RowShape& row, const Vocabulary& vocabulary) const;
  // Whether a short row suits the columns better if it lacks cells at or before this column.
  bool seems_shifted(const RowShape& row, std::size_t column, const Vocabulary& vocabulary) const;
  // Whether the first column goes back to where it began, as a second sweep does.
  bool restarts_at(const RowShape& row) const {
    return key_varies && text_at(row.cells, key) == first_key;
  }

 private:
  bool is_sound_row(const RowShape& line, const Vocabulary& vocabulary) const;

  ColumnProfile absent_column_;
};

// The number in a cell, if it has no unit.
std::optional<double> bare_number(std::string_view cell, const Vocabulary& vocabulary);

}  // namespace logunits::detail::table
