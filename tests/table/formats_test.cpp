// Files that declare their format: Touchstone and ECSV.
#include "support/catch.hpp"
#include "table/harness.hpp"

using namespace logunits::testing;
using logunits::uparse;
using Values = std::vector<double>;

namespace {

Values values(const std::string& text, const std::string& column) {
  INFO(text << column);
  return collect(text, request_for(column)).values;
}

logunits::Unit unit(const std::string& text, const std::string& column) {
  return collect(text, request_for(column)).columns.at(0).unit;
}

// Element (i, j) has the magnitude 100 i + j. A matrix row starts a line, which has four pairs at
// most.
std::string network(int ports, int frequency, const std::string& matrix = "Full") {
  std::string text = std::to_string(frequency);
  for (int i = 1; i <= ports; ++i) {
    int pairs = 0;
    for (int j = matrix == "Upper" ? i : 1; j <= (matrix == "Lower" ? i : ports); ++j, ++pairs)
      text += (pairs % 4 == 0 && pairs > 0 ? "\n " : " ") + std::to_string(100 * i + j) + " 45";
    text += " ! row\n";
  }
  return text;
}

const std::string two_port = "1 -11 0 -21 0 -12 0 -22 0\n2 -11 0 -21 0 -12 0 -22 0\n";
const std::string noise = "1 0.7 0.6 69 0.4\n2 2.7 0.5 -33 0.4\n";

}  // namespace

TEST_CASE("Touchstone 1 has any count of ports, in wrapped rows") {
  for (const int ports : {1, 3, 4, 5, 12}) {
    const std::string text =
        "! a\n# MHz S DB R 50\n" + network(ports, 1) + "\n" + network(ports, 2);
    CHECK(values(text, "1") == Values{1, 2});
    CHECK(values(text, "2") == Values{101, 101});
    CHECK(values(text, std::to_string(2 * ports * ports)) == Values(2, 101.0 * ports));
    if (ports > 2) CHECK(values(text, "S23") == Values{203, 203});
    if (ports > 9) CHECK(values(text, "S11_1") == Values{1101, 1101});
  }
  CHECK(values("# hz s db r 50\n" + two_port, "S21") == Values{-21, -21});
  CHECK_THAT(refusal("# Hz S DB R 50\n" + two_port + "3 1 0 1 0\n" + two_port, request_for("2")),
             mentions("line 4"));
  CHECK_THAT(refusal("# Hz S DB R 50\n1 2 3 4\n", request_for("2")), mentions("data_line = 2"));
}

TEST_CASE("the option line gives the units") {
  CHECK(unit("# R 75 DB kHz S\n" + two_port, "1") == uparse("kHz"));
  CHECK(unit("# S DB R 50\n" + two_port, "Frequency") == uparse("GHz"));
  CHECK(unit("# Hz S DB R 50\n" + two_port, "S12 angle") == uparse("deg"));
  CHECK(unit("# Hz Z MA R 75\n" + two_port, "Z11") == uparse("75 ohm"));
  CHECK(unit("# Hz H MA R 50\n" + two_port, "H22") == uparse("20 mS"));
  CHECK(values("# Hz S RI R 50\n1 0.6 -0.8\n2 3 4\n", "S11") == Values{1, 5});
  CHECK(values("# Hz S RI R 50\n1 0.6 -0.8\n2 3 4\n", "3") == Values{-0.8, 4});
  CHECK(values("# Hz S DB R 50\n!f  In  InPhase\n1 -3 4\n", "In") == Values{-3});

  // Few options declare the format only in a file that is named for it.
  Request request = request_for("2");
  CHECK(collect("# Hz dB\n1 -3\n2 -4\n", request).columns.at(0).origin == UnitOrigin::units_row);
  request.file_name = "a.S1P";
  CHECK(collect("#\n1 0.5 0\n", request).columns.at(0).unit_text == "V/V");
}

TEST_CASE("Touchstone 2 says how its matrix is laid out") {
  const auto file = [](int ports, const std::string& keywords, const std::string& data) {
    return "[Version] 2.0\n# GHz Z MA\n[Number of Ports] " + std::to_string(ports) + "\n" +
           keywords + "[Network Data]\n" + data + "[End]\n";
  };
  CHECK(values(file(2, "[Two-Port Data Order] 21_12\n", two_port), "Z21") == Values{-21, -21});
  CHECK(values(file(2, "[Two-Port Data Order] 12_21\n", two_port), "Z21") == Values{-12, -12});
  CHECK(unit(file(2, "", two_port), "Z21") == uparse("ohm"));
  const std::string lower = file(
      3,
      "[Reference] 50\n75 50\n[Begin Information]\n1 2\n[End Information]\n[Matrix Format] Lower\n",
      network(3, 1, "Lower"));
  CHECK((values(lower, "Z31") == Values{301} && values(lower, "Z13") == Values{301}));
  CHECK(values(file(3, "[Matrix Format] upper\n", network(3, 1, "Upper")), "Z32") == Values{203});
  CHECK_THAT(refusal(file(4, "", ""), request_for("2")), mentions("no rows of data"));
  CHECK(values(file(1, "", "1\n5\n0\n2 6\n0\n"), "Z11") == Values{5, 6});
  CHECK_THAT(refusal(file(2, "[Mixed-Mode Order] D1,2 C1,2\n", two_port), request_for("Z21")),
             mentions("no column"));
  CHECK(collect(file(2, "[Number of Frequencies] 3\n", two_port), request_for("2"))
            .report.warnings.size() == 1);
}

TEST_CASE("noise parameters are a second block") {
  for (const std::string& text :
       {"# GHz S DB R 50\n" + two_port + noise,
        "[Version] 2.0\n# GHz S DB\n[Number of Ports] 2\n[Network Data]\n" + two_port +
            "[Noise Data]\n" + noise}) {
    CHECK(values(text, "2") == Values{-11, -11});
    Request request = request_for("NFmin");
    request.block = 2;
    CHECK(collect(text, request).values == Values{0.7, 2.7});
    CHECK_THAT(convert(text, request_for("1"), "MHz").text,
               mentions("# MHz S DB") && mentions("\n2000 -11") && mentions("\n2000 2.7"));
  }
}

TEST_CASE("a converted Touchstone file stays valid") {
  CHECK(convert("#S DB R 50\n1 -20 5 ! a\n", request_for("1"), "Hz").text ==
        "# Hz S DB R 50\n1000000000 -20 5 ! a\n");
  CHECK(convert("# Hz S DB R 50\n1 -20 5\n", request_for("S11"), "V/V").text ==
        "# Hz S MA R 50\n1 0.1 5\n");
  CHECK(convert("# Hz S R 50\n1 0.1 5\n", request_for("S11"), "dB").text ==
        "# Hz S R 50 DB\n1 -20 5\n");
  const std::string text = "# Hz S DB R 50\n" + two_port;
  CHECK_THROWS_WITH(convert(text, request_for("S21"), "V/V"), mentions("columns = 2,4,6,8"));
  CHECK_THROWS_WITH(convert(text, request_for("2,4,6,8"), "Np"), mentions("cannot hold"));
  CHECK_THROWS_WITH(convert(text, request_for("3"), "rad"), mentions("cannot hold"));
  CHECK_THROWS_WITH(convert(text, request_for("1"), "THz"), mentions("cannot hold"));
}

TEST_CASE("an ECSV header gives names, units and the delimiter") {
  const std::string head =
      "# %ECSV 1.0\n# ---\n# datatype:\n"
      "# - {name: 'the site, it''s', datatype: string}\n"
      "## a comment\n"
      "# - name: v\n#   description: 'speed: in the\n#     mean'\n#   meta: !!omap\n#   - {unit: "
      "kg}\n"
      "#   unit: km / s\n#   datatype: int64\n"
      "# - {name: f, description: long and\n#     wrapped, unit: \"mJy\", datatype: float64}\n"
      "# delimiter: ','\n# meta:\n#   datatype: |\n#     - a: [b\n# schema: astropy-2.0\n";
  const std::string text =
      head + "\"the site, it's\",v,f\nTotal,1,\"\"\n# c\n\n\"a,b\",2,4.5\nAverage,3,nan\n";
  CHECK(values(text, "v") == Values{1, 2, 3});
  CHECK(unit(text, "v") == uparse("km/s"));
  CHECK((values(text, "3") == Values{4.5} && unit(text, "f") == uparse("mJy")));
  CHECK_THAT(refusal(text, request_for("the site, it's")), mentions("no known unit"));
  CHECK_THAT(refusal(text + "x,1\n", request_for("v")), mentions("2 cells"));
  CHECK_THAT(refusal(head + "a,b\n", request_for("v")), mentions("lists 3 columns"));
  CHECK_THAT(refusal("# %ECSV 1.0\n# datatype: [{name: a\na\n1\n", request_for("a")),
             mentions("not closed"));
}

TEST_CASE("an ECSV unit may be in a standard's notation") {
  const auto file = [](const std::string& unit) {
    return "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: x, unit: \"" + unit + "\"}\nx\n1\n";
  };
  CHECK(unit(file("log(cm.s**-2)"), "x") == uparse("dex(cm/s^2)"));
  CHECK(unit(file("[cm/s2]"), "x") == uparse("dex(cm/s^2)"));
  CHECK(unit(file("'electron'.s**-1"), "x") == unit(file("electron / s"), "x"));
  CHECK(unit(file("MJD"), "x") == uparse("cds(\"MJD\")"));
  CHECK(unit(file("dBV"), "x") == uparse("dBV"));
  CHECK(collect(file("dB(mW)"), request_for("x")).report.warnings.empty());
  CHECK_THAT(collect(file("dB(V)"), request_for("x")).report.warnings.at(0).cause(),
             mentions("10 lg"));
  CHECK_THAT(refusal(file("furlongs / zork"), request_for("x")), mentions("no known unit"));
  CHECK_THROWS_WITH(convert(file("dB"), request_for("x"), "Np"), mentions("Astropy lacks"));
}

TEST_CASE("a converted ECSV file stays valid") {
  const auto file = [](const std::string& columns, const std::string& number) {
    return "# %ECSV 1.0\n# ---\n# datatype:\n" + columns + "\nd\n" + number + "\n";
  };
  const auto check = [&](const std::string& before, const std::string& after,
                         const std::string& given = "") {
    CHECK(convert(file(before, "1500"), request_for("d", given), "km").text == file(after, "1.5"));
  };
  check("# - {name: d, unit: m, datatype: int32, format: '%d'}",
        "# - {name: d, unit: km, datatype: float64, format: '%.15g'}");
  check("# - {name: d, datatype: float64}", "# - {name: d, unit: km, datatype: float64}", "m");
  check("# - name: d\n#   datatype: float64", "# - name: d\n#   unit: km\n#   datatype: float64",
        "m");
  const auto quantity = [](const std::string& unit, const std::string& anchor = "") {
    return "# - {name: d, unit: " + unit +
           ", datatype: float64}\n# meta: !!omap\n# - __serialized_columns__:\n#     d:\n"
           "#       unit: " +
           anchor + "!astropy.units.Unit {unit: " + unit +
           "}\n#       value: !astropy.table.SerializedColumn {name: d}";
  };
  check(quantity("m"), quantity("km"));
  CHECK_THROWS_WITH(convert(file(quantity("m", "&id001 "), "1"), request_for("d"), "km"),
                    mentions("shares"));
}

TEST_CASE("a declaration may gain a line, whatever ends the lines") {
  for (const std::string end : {"\n", "\r\n", "\r\r\n"}) {
    std::string text;
    for (const char* line :
         {"# %ECSV 1.0", "# ---", "# datatype:", "# - name: P", "#   datatype: float64", "P", "1"})
      text.append(line).append(end);
    CHECK(convert(text, request_for("P", "W"), "mW").text.ends_with(end + "1000" + end));
  }
}
