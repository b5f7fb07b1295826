// Turns a number, a name, a range or a list into columns.
#include "table/column_choice.hpp"

#include <algorithm>

#include "table/unit_labels.hpp"
#include "table/words.hpp"

namespace logunits::detail::table {
namespace {

constexpr std::size_t most_names_shown = 60;

enum class Match { exact, without_unit, folded, folded_without_unit, stem, with_group, band };

// The frequency that a name such as "1000.0", "1 kHz" or "1k" stands for.
std::optional<double> band_of(std::string_view name) {
  const auto number = read_lone_number(name);
  if (number && is_one_of(number->suffix, {"", "hz"})) return number->value;
  if (number && is_one_of(number->suffix, {"k", "khz"})) return number->value * 1000;
  return std::nullopt;
}

class Chooser {
 public:
  Chooser(const Names& names, const Vocabulary& vocabulary)
      : names_(names), vocabulary_(vocabulary) {}

  Selection select(std::string_view choice) {
    if (const auto column = find(choice)) return {{*column}, selection_.warnings};
    Cells parts;
    split_cells(choice, ',', parts);
    for (const Cell& part : parts) {
      if (const auto column = find(part.text)) {
        selection_.columns.push_back(*column);
      } else if (!add_range(part.text)) {
        refuse(part.text);
      }
    }
    return selection_;
  }

 private:
  std::vector<std::size_t> matches_in(std::size_t r, std::string_view wanted, Match match) const {
    const std::string wanted_folded = folded(wanted);
    const std::optional<double> band = band_of(wanted);
    std::vector<std::size_t> found;
    if (wanted_folded.empty() || (match == Match::band && !band)) return found;
    std::string_view group;  // a merged cell has its text in its first column only
    for (std::size_t i = 0; i < std::min(names_.rows[r].size(), names_.titles.size()); ++i) {
      std::string_view text = names_.rows[r][i].text;
      if (match != Match::exact && match != Match::folded) {
        // What is in brackets may be a unit that is unknown here.
        const auto label = find_unit_label(text, vocabulary_);
        const bool keeps_band = match == Match::band && label && label->in_name;
        const bool is_labelled = label && !keeps_band && match != Match::stem;
        text = is_labelled ? label->name : trim(text.substr(0, text.find_first_of("([")));
        if (text.ends_with('/')) text.remove_suffix(1);
      }
      std::string name = as_utf8(text);
      if (match == Match::with_group && r + 1 < names_.rows.size()) {
        if (!text_at(names_.rows[r + 1], i).empty()) group = names_.rows[r + 1][i].text;
        name.insert(0, as_utf8(group));
      }
      if (match == Match::band    ? band_of(name) == band
          : match < Match::folded ? name == wanted
                                  : folded(name) == wanted_folded)
        found.push_back(i);
    }
    return found;
  }

  // A name stays the same when it gains a unit, so a nearer row wins even if it has one.
  std::vector<std::size_t> matches(std::string_view wanted, const std::vector<Match>& ways,
                                   bool with_units = true) const {
    for (std::size_t r = 0; r < names_.rows.size(); ++r) {
      if (!with_units && std::ranges::count(names_.unit_rows, r) > 0) continue;
      for (const Match match : ways) {
        std::vector<std::size_t> found = matches_in(r, wanted, match);
        if (!found.empty()) return found;
      }
    }
    return {};
  }

  std::optional<std::size_t> find(std::string_view choice) {
    const std::optional<std::size_t> number = whole_number(choice);
    if (number && *number >= 1 && *number <= names_.titles.size()) {
      const std::vector<std::size_t> bands = matches(choice, {Match::band});
      // The columns of a data frame without names count from 0, and are no bands.
      if (!bands.empty() && bands[0] != *number - 1 && matches("0", {Match::exact}).empty()) {
        const std::string other = std::to_string(bands[0] + 1);
        selection_.warnings.emplace_back(
            std::string(choice) + " is taken as a position, but column " + other + " is named " +
                excerpt(names_.titles[bands[0]]),
            "for that one give " +
                vocabulary_.request().option("columns", std::string(choice) + "Hz"));
      }
      return *number - 1;
    }
    // Under the names "T,B" and the units "K,T", T is the first column.
    const std::optional<std::size_t> column = find_name(choice, false);
    return column || names_.unit_rows.empty() ? column : find_name(choice, true);
  }

  std::optional<std::size_t> find_name(std::string_view choice, bool with_units) const {
    using enum Match;
    const std::vector<Match> ranks[] = {
        {exact, without_unit}, {folded, folded_without_unit}, {stem}, {with_group}, {band}};
    for (const std::vector<Match>& ways : ranks) {
      const std::vector<std::size_t> found = matches(choice, ways, with_units);
      if (found.size() == 1) return found.front();
      if (found.empty()) continue;
      fail(ErrorKind::ambiguous,
           "columns " + std::to_string(found[0] + 1) + " and " + std::to_string(found[1] + 1) +
               " are both named " + excerpt(choice),
           "give the number of the one you mean");
    }
    return std::nullopt;
  }

  bool add_range(std::string_view choice) {
    for (const std::string_view mark : {"..", ":", "-"}) {
      for (std::size_t at = choice.find(mark); at != choice.npos; at = choice.find(mark, at + 1)) {
        const std::string_view end = trim(choice.substr(at + mark.size()));
        const auto first = find(trim(choice.substr(0, at)));
        const auto last = end.empty() ? std::optional(names_.filled - 1) : find(end);
        if (!first || !last || *first > *last || *last >= names_.titles.size()) continue;
        for (std::size_t i = *first; i <= *last; ++i) selection_.columns.push_back(i);
        return true;
      }
    }
    return false;
  }

  [[noreturn]] void refuse(std::string_view choice) const {
    const std::size_t width = names_.titles.size();
    const std::string cause = "there is no column " + excerpt(choice);
    if (width >= most_columns) fail(ErrorKind::limit, cause + " within the limit of 32768 columns");
    std::string list;
    for (std::size_t i = 0; i < std::min(width, most_names_shown); ++i) {
      if (!names_.titles[i].empty())
        list +=
            (list.empty() ? ": " : ", ") + std::to_string(i + 1) + " " + excerpt(names_.titles[i]);
    }
    if (width > most_names_shown && !list.empty()) list += ", ...";
    const Request& request = vocabulary_.request();
    fail(ErrorKind::unknown_name,
         cause + ". The data from line " + std::to_string(names_.line) + " has " +
             counted(width, "column") +
             (list.empty() ? ", numbered from 1, and no names that line up with them" : list),
         "give the column's number; if the file was misread, " + request.option("separator") +
             " or " + request.option("data_line"));
  }

  const Names& names_;
  const Vocabulary& vocabulary_;
  Selection selection_;
};

}  // namespace

Selection select_columns(const Names& names, std::string_view choice,
                         const Vocabulary& vocabulary) {
  return Chooser(names, vocabulary).select(trim(choice));
}

std::size_t highest_column_number(const Request& request) {
  std::size_t highest = whole_number(request.weight).value_or(0);
  for (const std::string_view choice : request.columns) {
    if (choice.find_first_not_of("0123456789,-:") != choice.npos) continue;
    Cells parts;
    split_cells(choice, ',', parts);
    for (const Cell& part : parts) {
      const std::string_view last = part.text.substr(part.text.find_last_of("-:") + 1);
      highest = std::max(highest, whole_number(last).value_or(0));
    }
  }
  return highest;
}

}  // namespace logunits::detail::table
