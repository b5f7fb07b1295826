// Weighs the evidence for a column's unit: its header, its cells and the preamble, in that order.
#include "table/column_units.hpp"

#include <algorithm>

#include "table/lexicon.hpp"
#include "table/unit_labels.hpp"

namespace logunits::detail::table {
namespace {

std::string_view within_last_brackets(std::string_view name) {
  if (!name.ends_with(')') && !name.ends_with(']')) return {};
  int depth = 0;
  for (std::size_t at = name.size(); at-- > 0;) {
    depth += has_any(name.substr(at, 1), ")]") ? 1 : has_any(name.substr(at, 1), "([") ? -1 : 0;
    if (depth == 0) return trim(name.substr(at + 1, name.size() - at - 2));
  }
  return {};
}

// A temperature's C and F are no coulombs and farads.
std::string meaning_of(std::string_view unit, const Column& column) {
  const std::string name = folded(column.name.substr(0, column.name.find_first_of("([")));
  const bool lacks_degree =
      (unit == "C" || unit == "F") && (name == "t" || mentions(name, lexicon::temperature_parts));
  return (lacks_degree ? "°" : "") + as_utf8(unit);
}

void take_unit(Column& column, std::string_view unit, UnitOrigin origin, Position at) {
  const bool is_label = origin != UnitOrigin::cells && origin != UnitOrigin::next_column;
  column.file_unit = is_label ? meaning_of(unit, column) : as_utf8(unit);
  column.origin = origin;
  column.unit_line = at.line;
}

}  // namespace

ColumnUnits::ColumnUnits(const Block& block, const Vocabulary& vocabulary)
    : block_(block),
      vocabulary_(vocabulary),
      request_(vocabulary.request()),
      header_(block, vocabulary),
      value_columns_(block.value_columns()),
      columns_after_key_(block.columns_after_key()) {
  for (const ColumnProfile& column : block.columns) {
    has_points_ |= column.only_point > 0;
    has_commas_ |= column.only_comma > 0;
  }
}

Names ColumnUnits::names() const {
  Names names{{}, {}, block_.filled, block_.start.line};
  std::size_t width = block_.columns.size();
  for (const HeaderRow& row : header_.rows()) {
    width = std::max(width, filled_width(row.cells));
    if (row.of_units) names.unit_rows.push_back(names.rows.size());
    names.rows.push_back(row.cells);
  }
  names.rows.push_back(header_.listed_names());
  for (std::size_t i = 0; i < width; ++i) names.titles.push_back(header_.name(i));
  return names;
}

std::vector<Label> ColumnUnits::describe(Column& column) const {
  const ColumnProfile& own = block_.profile(column.index);
  column.usual_mark = has_commas_ && !has_points_ ? ',' : '.';
  column.decimal_mark = request_.decimal_mark;
  if (!column.decimal_mark && own.only_point + own.only_comma > 0)
    column.decimal_mark = own.only_comma > own.only_point ? ',' : '.';

  std::vector<Label> labels = read_header(column);
  // What no cell's own unit converts to is a part of the name.
  const bool cells_overrule = !labels.empty() && own.numbers > 0 && own.with_unit == own.numbers &&
                              !own.mixed_units && !looks_like_decibels(column.file_unit) &&
                              !vocabulary_.converts(own.first_unit, column.file_unit) &&
                              !is_unmistakable(column.file_unit);
  if (cells_overrule || (!column.is_weight && preamble_overrules(column))) {
    labels.clear();
    take_unit(column, "", UnitOrigin::none, {.line = 0});
  }
  read_cells(column, !labels.empty());
  if (column.is_weight) return labels;

  const SavedLine* const declaration = declaration_for(column);
  const bool repeats = !labels.empty();
  for (const std::string_view unit : declared_for(column)) {
    if (column.origin == UnitOrigin::none)
      take_unit(column, unit, UnitOrigin::preamble, declaration->at);
    if (meaning_of(unit, column) == column.file_unit)
      labels.push_back({declaration, nullptr, unit, repeats});
  }
  if (!request_.written) refuse_doubtful_cells(column, !labels.empty());
  if (column.origin != UnitOrigin::none) return labels;
  if (const std::optional<Label> place = place_for_label(column)) labels.push_back(*place);
  column.has_label = !labels.empty();
  const std::string_view declared =
      declaration != nullptr ? find_unit_declaration(declaration->text)->value : "";
  if (column.doubtful_label.empty() &&
      (looks_like_decibels(declared) || !has_any(declared, " \t,;")))
    column.doubtful_label = as_utf8(declared);
  return labels;
}

std::vector<Label> ColumnUnits::read_header(Column& column) const {
  std::vector<Label> labels;
  const HeaderRow* const names = header_.naming_row(column.index);
  for (const HeaderRow& row : header_.rows()) {
    const std::string_view text = text_at(row.cells, column.index);
    std::optional<UnitLabel> label = find_unit_label(text, vocabulary_);
    if (row.of_units && (!label || (&row != names && !label->name.empty())) &&
        vocabulary_.is_unit(text) && !is_one_of(text, lexicon::never_units))
      label = UnitLabel{{}, text};
    // Under a request for dBm, the V of "Level (V)" is something else than a unit, and has to stay.
    const bool is_denied = label && label->unit.size() == 1 && !column.is_weight &&
                           !request_.unit.empty() && names_a_level(label->name) &&
                           !vocabulary_.converts(label->unit, request_.unit);
    if (label && !label->in_name && !is_denied) {
      if (labels.empty())
        take_unit(column, label->unit, row.of_units ? UnitOrigin::units_row : UnitOrigin::header,
                  row.line->at);
      // A title above may mention another unit; only a repeat of the same one is a label too.
      if (meaning_of(label->unit, column) == column.file_unit)
        labels.push_back({row.line, &row, label->unit});
    }
    // Names that carry their own units need none from above, where another table's may stand.
    if (&row == names && row.labelled && labels.empty()) break;
  }
  return labels;
}

std::optional<std::size_t> ColumnUnits::find_unit_column(const Column& column,
                                                         bool has_label) const {
  const auto is_named_unit = [this](std::size_t index) {
    const std::string name = folded(header_.name(index));
    return name.ends_with("unit") || name.ends_with("units") || name.starts_with("unit") ||
           is_one_of(name, lexicon::unit_columns);
  };
  const std::size_t next = column.index + 1;
  if (const ColumnProfile& units = block_.profile(next); units.holds_units()) {
    // Unnamed letters may be classes or sites, which are amperes and bels only by chance.
    const bool steady = !units.mixed_units && request_.unit.empty() && !has_label;
    const bool unnamed = header_.name(next).empty() || header_.rows().front().cells.size() <= next;
    if (is_named_unit(next) || (unnamed && (units.long_unit || steady))) return next;
  }
  if (column.index == 0) return std::nullopt;
  const std::size_t before = column.index - 1;
  const bool taken = before > 0 && block_.profile(before - 1).numbers > 0;
  if (block_.profile(before).holds_units() && is_named_unit(before) && !taken) return before;
  return std::nullopt;
}

void ColumnUnits::read_cells(Column& column, bool has_label) const {
  const ColumnProfile& own = block_.profile(column.index);
  const bool within = own.with_unit > 0 && 2 * own.with_unit >= own.numbers;
  if (!within) column.unit_column = find_unit_column(column, has_label);
  if (has_label || (!within && !column.unit_column)) return;
  const ColumnProfile& source = within ? own : block_.profile(*column.unit_column);
  take_unit(column, source.first_unit, within ? UnitOrigin::cells : UnitOrigin::next_column,
            block_.start);
  column.needs_own_unit = source.mixed_units;
}

bool ColumnUnits::is_x(const Column& column) const {
  return column.index == block_.key && value_columns_ > 1;
}

const SavedLine* ColumnUnits::declaration_for(const Column& column) const {
  const std::optional<SavedLine>& line = is_x(column) ? block_.declared.x : block_.declared.y;
  const bool is_header =
      line && column.origin != UnitOrigin::preamble && line->at.line == column.unit_line;
  return line && !is_header ? &*line : nullptr;
}

// The cells of a declaration that has several units, each above its column; otherwise none.
Cells ColumnUnits::units_by_column(const SavedLine& line, std::size_t count) const {
  Cells cells;
  if (count > 1 && !block_.dialect.is_spaced())
    split_cells(line.text, block_.dialect.separator, cells);
  return filled_width(cells) == block_.filled && count < block_.filled ? cells : Cells();
}

// Each place at which the preamble gives the column's unit.
std::vector<std::string_view> ColumnUnits::declared_for(const Column& column) const {
  const SavedLine* line = declaration_for(column);
  if (line == nullptr) return {};
  auto units = declared_units(find_unit_declaration(line->text)->value, vocabulary_);
  const std::size_t position = column.index - block_.key - 1;
  if (const Cells cells = units_by_column(*line, units.size()); !cells.empty()) {
    units = declared_units(text_at(cells, column.index), vocabulary_);
  } else if (units.size() > 1 && units.size() == columns_after_key_ && position < units.size()) {
    units = {units[position]};
  }
  // Otherwise, several different units cannot be matched with the columns.
  const bool differ = std::ranges::adjacent_find(units, std::not_equal_to<>()) != units.end();
  if (differ || (!units.empty() && units.front() == no_listed_unit)) units.clear();
  return units;
}

// "Level (V)" under a y unit of dBµV/m is a vertical antenna's. Throws where neither gives way.
bool ColumnUnits::preamble_overrules(const Column& column) const {
  if (column.origin != UnitOrigin::header || is_x(column) || !request_.unit.empty() ||
      request_.written)
    return false;
  const std::vector<std::string_view> units = declared_for(column);
  if (units.empty()) return false;
  const std::string declared = as_utf8(units.front());
  const std::string& named = column.file_unit;
  if (named == declared || (looks_like_decibels(named) && (named == "dB" || declared == "dB")))
    return false;
  const bool doubtful = named.size() == 1 && names_a_level(column.name);
  if (vocabulary_.converts(named, declared)) {
    if (!doubtful || named != "V" || !looks_like_decibels(declared)) return false;
  } else if (doubtful) {
    return true;
  } else if (columns_after_key_ > 1 && ((named.size() > 1 && is_unmistakable(named)) ||
                                        is_one_of(named, lexicon::plain_number_units))) {
    return false;  // the preamble is about the other columns
  }
  fail(ErrorKind::ambiguous,
       column.title() + " is in " + named + " by its name, but in " + declared + " by " +
           line_name(declaration_for(column)->at.line),
       "say which with " + request_.option("unit"));
}

// With no label to change, one is added to the name; decibels of an unknown kind are replaced.
std::optional<Label> ColumnUnits::place_for_label(Column& column) const {
  const HeaderRow* names = header_.naming_row(column.index);
  if (names == nullptr) return std::nullopt;
  for (const HeaderRow* row = header_.rows().data(); row <= names; ++row) {
    const std::string_view text = text_at(row->cells, column.index);
    const std::string_view unit =
        looks_like_decibels(text) || row->of_units ? text : within_last_brackets(text);
    if (column.doubtful_label.empty()) column.doubtful_label = as_utf8(unit);
    if (looks_like_decibels(unit)) return Label{row->line, row, unit};
  }
  const std::string_view name = names->cells[column.index].text;
  return Label{names->line, names, name.substr(name.size())};
}

// Rows of more cells than there are names.
void ColumnUnits::refuse_doubtful_cells(const Column& column, bool has_label) const {
  const std::string by_commas = request_.option("separator", "comma");
  if (block_.could_be_one_column) {
    fail(ErrorKind::ambiguous,
         "the rows from " + line_name(block_.start.line) +
             " can be read two ways, as two columns or as one number with a comma in it",
         "give " + by_commas + ", or " + request_.option("decimal_mark", "comma") + " or " +
             request_.option("decimal_mark", "point"));
  }
  const HeaderRow* names = header_.naming_row(column.index);
  if (names == nullptr || request_.separator || block_.dialect.is_spaced()) return;
  const std::size_t named = names->cells.size();
  if (named >= block_.value_width()) return;
  const std::string cause = line_name(names->line->at.line) + " names " + counted(named, "column") +
                            " but the rows have " + std::to_string(block_.value_width());
  const bool by_name = highest_column_number(request_) == 0;
  // An unquoted decimal comma in a comma-separated file makes two whole numbers of one.
  const bool may_be_title =
      !has_label && (column.origin != UnitOrigin::none || (names->line->at.line > 1 && !by_name));
  if (block_.dialect.separator == ',' && !has_points_ && !may_be_title) {
    fail(ErrorKind::ambiguous, cause + ", so a comma may be a decimal mark too",
         "if each comma parts two cells, give " + by_commas);
  }
  // Whole numbers without a name before the named columns may be the rows' own numbers.
  const ColumnProfile& first = block_.profile(0);
  if ((by_name || (column.origin == UnitOrigin::header && request_.unit.empty())) &&
      named + 1 == block_.width && first.numbers > 0 && first.only_point + first.only_comma == 0) {
    fail(ErrorKind::ambiguous, cause + ", so the first or the last has no name",
         "give " + request_.option("separator") +
             " if it is the last, or else the column's number and " + request_.option("unit"));
  }
}

}  // namespace logunits::detail::table
