// No name in the catalogue hides another, or has two readings, except the ones listed here.
// The readings are worked out from the entries, apart from the registry's own look-up.
#include <algorithm>
#include <logunits/text/parse.hpp>
#include <logunits/text/print.hpp>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "registry/table.hpp"
#include "support/catch.hpp"

namespace {

using namespace logunits;
using Spellings = std::set<std::string>;

/// One way to read a spelling: an entry, with a prefix or without.
struct Reading {
  const UnitEntry* entry;
  const detail::Prefix* prefix = nullptr;

  [[nodiscard]] Unit unit() const {
    if (prefix == nullptr) return entry->unit;
    const Unit radix = detail::scaled_unit(std::to_string(prefix->radix), Unit());
    return pow(radix, prefix->power) * entry->unit;
  }
};

using Readings = std::map<std::string, std::vector<Reading>>;

const std::vector<UnitEntry>& entries() {
  static const std::vector<UnitEntry> all = Registry().entries();
  return all;
}

void add_spellings(Readings& readings, const Reading& reading) {
  const UnitEntry& entry = *reading.entry;
  const detail::Prefix& prefix = reading.prefix != nullptr ? *reading.prefix : detail::prefixes[0];
  const auto add = [&](std::string_view start, const std::vector<std::string>& words) {
    for (const std::string& word : words) {
      const bool is_phrase = word.find_first_of(" -(") != std::string::npos;
      if (start.empty() || !is_phrase) readings[std::string(start) + word].push_back(reading);
    }
  };
  std::vector<std::string> symbols = entry.aliases;
  symbols.push_back(entry.symbol);
  add(prefix.symbol, symbols);
  if (prefix.symbol == "µ") add("u", symbols);
  add(prefix.long_name, entry.names);
  add(prefix.long_name, entry.plurals);
}

/// For each spelling, the whole names come before the prefixed ones.
Readings all_readings() {
  Readings readings;
  for (const UnitEntry& entry : entries()) add_spellings(readings, {&entry});
  for (const UnitEntry& entry : entries()) {
    for (const detail::Prefix& prefix : detail::prefixes) {
      if (std::ranges::count(entry.prefixes, prefix.symbol) != 0)
        add_spellings(readings, {&entry, &prefix});
    }
  }
  return readings;
}

const Readings& readings() {
  static const Readings all = all_readings();
  return all;
}

Spellings refused() {
  Spellings spellings;
  for (const RefusedSpelling& one : Registry().refused_spellings()) spellings.insert(one.spelling);
  return spellings;
}

bool can_be_glued(const std::string& spelling, const Reading& reading) {
  const Unit& unit = reading.entry->unit;
  return unit.kind() == UnitKind::linear && spelling.find_first_of(" -(") == std::string::npos;
}

}  // namespace

TEST_CASE("Only the listed spellings have two readings that differ") {
  Spellings twofold;
  for (const auto& [spelling, ways] : readings()) {
    for (const Reading& other : ways) {
      if (other.unit() == ways[0].unit()) continue;
      twofold.insert(spelling);
      INFO(spelling << " must be settled by a whole name");
      CHECK(ways[0].prefix == nullptr);
    }
  }
  // These hide the petasiemens, the decibecquerel and the picohenry.
  CHECK(twofold == Spellings{"PS", "dBq", "pH"});
}

TEST_CASE("Every spelling, with every prefix that it takes, parses to its unit") {
  const Spellings reserved = refused();
  Spellings misread;
  for (const auto& [spelling, ways] : readings()) {
    const Parsed<Unit> parsed = try_uparse(spelling);
    if (reserved.contains(spelling) || !parsed || *parsed != ways[0].unit())
      misread.insert(spelling);
  }
  CHECK(readings().size() > 3000);
  CAPTURE(misread);
  CHECK(misread.empty());
}

TEST_CASE("Every unit, with every prefix that it takes, prints as what reads back") {
  Spellings misread;
  for (const auto& [spelling, ways] : readings()) {
    // Without the text that it was read from, the printer has to find the symbol.
    const Unit unit = detail::make_unit(detail::spec_of(uparse(spelling)));
    for (const bool ascii : {false, true}) {
      if (uparse(to_string(unit, {.ascii = ascii})) != unit) misread.insert(spelling);
    }
  }
  CAPTURE(misread);
  CHECK(misread.empty());
  CHECK(to_string(uparse("picohenry") / uparse("m")) == "picohenry/m");
}

TEST_CASE("No product of two units, and no level of one, prints as the name of another") {
  std::vector<Unit> linear;
  for (const UnitEntry& entry : entries()) {
    if (entry.unit.kind() == UnitKind::linear && !detail::spec_of(entry.unit).is_rate())
      linear.push_back(entry.unit);
  }
  Spellings misread;
  const auto read_back = [&misread](const Unit& unit) {
    for (const bool ascii : {false, true}) {
      const std::string text = to_string(unit, {.ascii = ascii});
      if (!text.empty() && uparse(text) != unit) misread.insert(text);
    }
  };
  for (const Unit& first : linear) {
    read_back(uparse("dB_p")(first));
    read_back(uparse("dB_rp")(first));
    for (const Unit& second : linear) read_back(first * second);
  }
  read_back(uparse("dB")(uparse("c")));
  CHECK(linear.size() > 200);
  CAPTURE(misread);
  CHECK(misread.empty());
}

TEST_CASE("Only the listed names differ from dB glued to a unit") {
  Spellings special = refused();
  std::erase_if(special, [](const std::string& name) {
    return !name.starts_with("dB") || !readings().contains(name.substr(2));
  });
  for (const auto& [spelling, ways] : readings()) {
    const auto named = readings().find("dB" + spelling);
    if (named == readings().end() || !can_be_glued(spelling, ways[0])) continue;
    const Parsed<Unit> glued = try_uparse("dB(1 " + spelling + ")");
    if (!glued || *glued != named->second[0].unit()) special.insert(named->first);
  }
  CHECK(special == Spellings{"dBA", "dBC", "dBG", "dBL", "dBM", "dBc", "dBd", "dBfS", "dBfs", "dBg",
                             "dBm", "dBmi", "dBpt", "dBqs", "dBrs", "dBu"});
}

TEST_CASE("dB glued to a unit hides another letter case of a name only where listed") {
  std::map<std::string, Unit> folded_names;
  for (const auto& [spelling, ways] : readings()) {
    if (spelling.starts_with("dB")) folded_names[detail::lower_case(spelling)] = ways[0].unit();
  }
  Spellings hiding;
  for (const auto& [spelling, ways] : readings()) {
    const std::string glued = "dB" + spelling;
    const auto name = folded_names.find(detail::lower_case(glued));
    if (name == folded_names.end() || readings().contains(glued)) continue;
    const Parsed<Unit> parsed = try_uparse(glued);
    if (parsed && *parsed != name->second) hiding.insert(glued);
  }
  // Each is what its letters say: dBMW is against a megawatt, and dBs against a second.
  CHECK(hiding == Spellings{"dBBps", "dBF",  "dBMA", "dBMV", "dBMW", "dBPA", "dBPT",
                            "dBPW",  "dBQS", "dBQs", "dBRN", "dBRS", "dBRs", "dBl",
                            "dBmHz", "dBmP", "dBpA", "dBqS", "dBrN", "dBrS", "dBs"});
}

TEST_CASE("Only the listed names end in digits that could be an exponent") {
  Spellings special;
  for (const auto& [spelling, ways] : readings()) {
    const std::size_t digits = spelling.find_last_not_of("0123456789") + 1;
    if (digits == spelling.size() || spelling[digits] == '0') continue;
    if (readings().contains(spelling.substr(0, digits))) special.insert(spelling);
  }
  CAPTURE(special);
  CHECK(special.empty());
}

TEST_CASE("Every entry says what it is and where it comes from, and prints as it reads") {
  for (const UnitEntry& entry : entries()) {
    INFO(entry.symbol);
    CHECK_FALSE(entry.about.empty());
    CHECK_FALSE(entry.source.empty());
    const std::string ascii = to_string(entry.unit, {.ascii = true});
    CHECK(std::ranges::all_of(ascii, [](unsigned char c) { return c < 0x80; }));
    CHECK(uparse(ascii) == entry.unit);
    CHECK(uparse(to_string(entry.unit)) == entry.unit);
    CHECK(uparse(to_string(entry.unit, {.itu = true})) == entry.unit);
  }
}

TEST_CASE("A reserved spelling is refused with its cause") {
  for (const RefusedSpelling& one : Registry().refused_spellings()) {
    CHECK_THROWS_WITH(uparse(one.spelling), mentions(one.cause));
  }
}
