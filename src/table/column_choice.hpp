// Turns a number, a name, a range or a list into columns.
#pragma once

#include <string>
#include <vector>

#include "table/cells.hpp"
#include "table/vocabulary.hpp"

namespace logunits::detail::table {

struct Names {
  std::vector<std::string> titles;       // one for each column, which may be empty
  std::vector<Cells> rows;               // all that a name may match; the first rows come first
  std::size_t filled = 0;                // where an open range ends
  std::uint64_t line = 0;                // of the first row of data
  std::vector<std::size_t> unit_rows{};  // those of `rows` that hold units
};

struct Selection {
  std::vector<std::size_t> columns;  // from 0
  std::vector<UnitWarning> warnings;
};

// Throws if there are none.
Selection select_columns(const Names& names, std::string_view choice, const Vocabulary& vocabulary);

// The largest position among the requested columns; 0 if all are names or open ranges.
std::size_t highest_column_number(const Request& request);

}  // namespace logunits::detail::table
