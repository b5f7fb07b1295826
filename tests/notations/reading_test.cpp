// The expected values are from the standards. against_*.py compare with other readers.
#include <cmath>
#include <numbers>
#include <vector>

#include "helpers.hpp"
#include "notations/notations.hpp"

using namespace logunits;
using namespace logunits::test;
using enum Notation;

TEST_CASE("a string is exactly the unit that its standard defines") {
  const auto [notation, text, ours] = GENERATE(table<Notation, const char*, const char*>({
      {cf, "kg/m2.s", "kg*s/m^2"},
      {cf, "a", "100 m^2"},
      {cf, "012.50E-02 m", "0.125 m"},
      {cf, "1e+40000 m 1e-39999", "10 m"},
      {cf, "yr", "31556925.9747 s"},
      {cf, " degrees_Celsius ", "°C"},
      {cf, "K @ 273.15", "°C"},
      {cf, "s @\n0.0", "s"},
      {cf, "0.1 lg(re 1 mW)", "dBm"},
      {cf, "0.1 lg(re 1 mW) @ 30", "dBW"},
      {cf, "0.05 lg(re 20 uPa)", "dBSPL"},
      {cf, "-1 lg(re mol/L)", "pH"},
      {cf, "dB km-1", "dB/km"},
      {fits, "a", "365.25 d"},
      {fits, "Pa", "Pa"},
      {fits, "10**-17 erg/s/cm2/Angstrom", "1e-10 W/m^3"},
      {fits, "log(Hz)", "lg(Hz)"},
      {fits, "mag/arcsec2", "mag/arcsec^2"},
      {fits, "arcsec-2 mag", "mag/arcsec^2"},
      {fits, "mag/yr", "mag/yr"},
      {vounit, "B", "byte"},
      {vounit, "log(10**6Hz)", "lg(MHz)"},
      {vounit, "Qm", "1e30 m"},
      {cds, "G", "G_N"},
      {cds, "kg/m2.s", "kg*s/m^2"},
      {cds, "[10-7W]", "lg(erg/s)"},
      {cds, "[-]/kpc", "dex/kpc"},
      {cds, "0.001mag", "mmag"},
      {cds, "mag/arcsec2/kpc", "mag/(arcsec^2*kpc)"},
      {ucum, "B", "B"},
      {ucum, "mm[Hg]", "133.322 Pa"},
      {ucum, "/[pi].A/m", "A/(pi*m)"},
      {ucum, "10^3/uL", "1e9/L"},
      {ucum, "g/(8.h){shift}", "g/(8 h)"},
      {ucum, "cB[V]", "cB(V)"},
      {ucum, "[ft_us]", "survey_foot"},
      {ucum, "[acr_us]", "43560 survey_foot^2"},
      {ucum, "U", "µmol/min"},
      {ucum, "KiBy", "KiB"},
      {ucum, "Cel{body}", "°C"},
      {ucum, "Cel/h", "K/h"},
  }));
  INFO(text);
  CHECK(uparse(text, notation) == uparse(ours));
}

TEST_CASE("UCUM's special units follow their functions") {
  const auto in = [](double reading, const char* from, const char* to) {
    return converted(reading, uparse(from, ucum), uparse(to, ucum));
  };
  CHECK(in(80, "[degRe]", "Cel") == Approx(100));
  CHECK(in(1000, "mCel", "K") == Approx(274.15));
  CHECK(in(2, "10.Cel", "K") == Approx(293.15));
  CHECK(in(100, "%[slope]", "deg") == Approx(45));
  CHECK(in(1, "[p'diop]", "rad") == Approx(std::atan(0.01)));
  CHECK(in(3, "[hp'_C]", "[ppm]") == Approx(1));
  CHECK(in(1, "Np", "1") == Approx(std::numbers::e));
  CHECK(in(100, "cNp", "dB") == Approx(20 / std::numbers::ln10));
  CHECK(in(20, "dB[10.nV]", "nV") == Approx(100));
}

TEST_CASE("a field keeps its 20 lg, whichever notation it came from") {
  CHECK(dB(uparse("mm[Hg]", ucum)).alpha() == 2);
  CHECK(dB(uparse("statvolt", cf)).alpha() == 2);
  CHECK(dB(uparse("hp", cf)).alpha() == 1);
}

TEST_CASE("counted and arbitrary things are dimensions, and agree across the standards") {
  CHECK(uparse("Jy/beam", fits) == uparse("Jy.beam**-1", vounit));
  CHECK(uparse("ct/pix", cds) == uparse("count/pixel", fits));
  CHECK(uparse("[iU]", ucum) == uparse("[IU]", ucum));
  CHECK(converted(1, uparse("k'electron'", vounit), uparse("'electron'", vounit)) == 1000);
  CHECK(uparse("beam", fits).dimension() != uparse("pixel", fits).dimension());
  CHECK(uparse("'m'", vounit).dimension() != uparse("m", vounit).dimension());
  CHECK(uparse("[IU]", ucum).dimension() != uparse("[arb'U]", ucum).dimension());
  CHECK_FALSE(try_uparse("beam"));
}

TEST_CASE("a unit prints as it was read, annotations and all") {
  CHECK(to_string(uparse("mm[Hg]", ucum)) == R"x(ucum("mm[Hg]"))x");
  CHECK(to_string(uparse("{cells}", ucum)) == R"x(ucum("{cells}"))x");
  CHECK(uparse("{cells}", ucum) == Unit());
  // Our grammar has no escapes.
  CHECK(to_string(uparse("\"/millisecond", cf)) == R"x(cf("(arcsec)/millisecond"))x");
  for (const char* text : {"\"10.\"10", "\"-2.m", "\".5"})
    CHECK(uparse(to_string(uparse(text, cf))) == uparse(text, cf));
  CHECK(to_string(uparse("meter\nsecond-1", cf)) == R"x(cf("meter second-1"))x");
  CHECK(to_string(uparse("[IU]", ucum) / uparse("L")) == R"x(ucum("[IU]")/L)x");
}

TEST_CASE("a time counts from its date, on a calendar that turns Gregorian in 1582") {
  const auto days = [](const std::string& from, const std::string& to) {
    return converted(0, uparse("days since " + from, cf), uparse("days since " + to, cf));
  };
  CHECK(days("1582-10-15", "1582-10-04") == 1);
  CHECK(days("0001-01-01", "-1-12-31") == 1);
  CHECK(days("2000-01-01 12:00", "-4713-01-01 12:00") == 2451545);  // The Julian date of J2000.
  CHECK(days("2000-01-01", "1858-11-17") == 51544);                 // Its modified Julian date.
  CHECK(days("2000-01-01 00:00 -06:00", "20000101T000000Z") == 0.25);
  for (const char* date : {"1900-02-29", "2001-13-01", "1582-10-10", "12345-01-01",
                           "2001-01-01 24:00", "2001-01-01 12.5", "2001-01-01 00:00 +25:00"}) {
    CHECK(error_of(std::string("days since ") + date, cf).kind() == ErrorKind::domain);
  }
}

TEST_CASE("a point in time never turns into a duration") {
  for (const char* text :
       {"2 (d since 2000-01-01)", "m/(d since 2000-01-01)", "(d since 2000-01-01)2"}) {
    CHECK_THAT(error_of(text, cf, true).what(), mentions("point in time"));
  }
  CHECK_THAT(error_of("days since 1970.5", cf, true).what(), mentions("expected a date"));
  CHECK_THAT(error_of("m/MJD", cds, true).what(), mentions("point in time"));
  CHECK(converted(51544.5, uparse("MJD", cds), uparse("JD", cds)) == 2451545);
  CHECK(converted(40588, uparse("MJD", cds), uparse("h since 1970-01-01", cf)) == 24);
  CHECK_THROWS(converted(1, uparse("MJD", cds), uparse("d")));
}

TEST_CASE("an error names the standard and the place") {
  const auto [notation, text, position, words] =
      GENERATE(table<Notation, const char*, std::size_t, const char*>({
          {cf, "kg Fathomless", 3, "cf: unknown unit 'Fathomless'"},
          {cf, "days since ?", 11, "cf: expected a date"},
          {cf, "m since 2000-01-01", 8, "only a unit of time"},
          {cf, "dBV", 0, "0.05 lg(re 1 V)"},
          {cf, "degrees_west", 0, "degrees_east"},
          {cf, "m^0.5", 3, "whole exponent"},
          {cf, "dBZ/h", 0, "inside the logarithm"},
          {fits, "kg/m s", 4, "fits: expected brackets"},
          {fits, "exp(m)", 0, "exponential"},
          {fits, "log(mag)", 0, "linear unit"},
          {vounit, "m.zork", 2, "single quotes"},
          {cds, "[cm/s2", 6, "cds: expected ']'"},
          {ucum, "m/", 2, "ucum: expected a unit"},
          {ucum, "k[in_i]", 0, "unknown unit"},
          {ucum, "{a}rad2", 3, "expected an operator"},
          {ucum, "0.m", 0, "positive"},
      }));
  const Error error = error_of(text, notation);
  CHECK_THAT(error.what(), mentions(words));
  CHECK(error.position() == position);
}

TEST_CASE("the limits of size, nesting and exponents hold") {
  for (const auto& [name, notation] : detail::notation_table()) {
    const auto nested = [](std::size_t depth) {
      return std::string(depth, '(') + "m" + std::string(depth, ')');
    };
    CHECK(uparse(nested(200), notation) == uparse("m"));
    CHECK(error_of(nested(201), notation).kind() == ErrorKind::limit);
    CHECK(error_of(std::string(65537, 'm'), notation).kind() == ErrorKind::limit);
    for (const char* exponent : {"1001", "99999999999999999999999"}) {
      const std::string text = std::string(notation == vounit ? "m**" : "m") + exponent;
      CHECK(error_of(text, notation).kind() == ErrorKind::limit);
    }
  }
  for (const char* text : {"1e100001 m", "100e99999 m", "0.01e-99999 m"})
    CHECK(error_of(text, cf).kind() == ErrorKind::limit);
  CHECK(uparse("1e100000 m", cf) == uparse("1e100000*m"));
}

TEST_CASE("an offset may have as many places as the writer gives it") {
  const Unit point = uparse("K @ -4.1178393822140485e-11", cf);
  CHECK(uconvert(uparse("K"), 0.0 * point).value() == -4.1178393822140485e-11);
}

TEST_CASE("a string that our grammar refuses is pointed to its notation") {
  using detail::notation_advice;
  CHECK_THAT(notation_advice("[cm/s2]"), mentions(R"x(cds("[cm/s2]"))x"));
  CHECK_THAT(notation_advice("3 B[W] to W"), mentions(R"x(3 ucum("B[W]"))x"));
  CHECK_THAT(notation_advice("0.1 lg(re 1 mW) @ 50"), mentions(R"x(cf("0.1 lg(re 1 mW) @ 50"))x"));
  CHECK(notation_advice("ct") == R"x(in the notation fits, write fits("ct"))x");
  CHECK(notation_advice("3 Kilometer").empty());
  CHECK(notation_advice("3 zorks").empty());
  CHECK(notation_advice("").empty());
}
