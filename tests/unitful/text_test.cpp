// Text under the Unitful convention. Long figures are from mpmath.
#include <logunits/unitful.hpp>

#include "conventions/conventions.hpp"
#include "support/catch.hpp"

using namespace logunits;

namespace {

const Registry& unitful_registry() {
  static const Registry registry = [] {
    Registry made(Convention::unitful);
    made.define("dPi = logscale(pi, 10, false)");
    made.define("field = V/m [root-power]");
    return made;
  }();
  return registry;
}

std::string evaluated(std::string_view text, int digits = 8) {
  const auto evaluator = detail::make_evaluator(unitful_registry(), {digits, true, Style{}});
  return detail::run_script(*evaluator, text).text;
}

struct Case {
  const char* text;
  const char* expected;
};

constexpr Case results[] = {
    {"dB(10 mW, mW)", "10 dBm"},
    {"dB(3 V, 4 V)", "-2.4987747 dB (4 V)"},
    {"Np(exp(1) * 1 V, V)", "1 Np (1 V)"},
    {"dB(10, 1, true)", "20 dBFS"},
    {"dB(10, 1, false)", "10 dB (power ratio with reference 1)"},
    {"Np(exp(1) * 2, 2, true)", "1 Np (root-power ratio with reference 2)"},
    {"dB(1 V, sqrt(0.6) * V)", "2.2184875 dBu"},
    {"dB(1 Pa, 20 uPa)", "93.9794 dBSPL"},
    {"dB(10 A, A)", "20 dB (1 A)"},
    {"dB(10 S, S)", "20 dBS"},
    {"dB(10 W/m^2, W/m^2)", "10 dB (1 W m^-2)"},
    {"r = 2.5 V; dB(25 V, r + 0 V)", "20 dB (2.5 V)"},
    {"dB_rp(10 m, m)", "20 dB_rp (1 m)"},
    {"dB(10 V/m, V/m)", "20 dB_rp (1 V m^-1)"},
    {"dPi(pi * 1 V, V)", "20 dPi (1 V)"},
    {"dB * 3", "3 dB"},
    {"dBm / 5", "0.2 dBm"},
    {"2 * 20 dBm", "23.0103 dBm"},
    {"2 * 20 * dBm", "40 dBm"},
    {"0 dBm * 1 W", "1 mW W"},
    {"1 W * 0 dBm", "1 mW W"},
    {"Hz^-1 * dB", "dB Hz^-1"},
    {"m * dB", "dB*m"},
    {"(dB*m)/(dB*s)", "1 m s^-1"},
    {"s^-1 * (3 dBm)", "[3 dBm] s^-1"},
    {"(0 dBm) / Hz", "[0 dBm] Hz^-1"},
    {"0 dBV/Hz", "[0 dBV] Hz^-1"},
    {"0 dBV/sqrt(Hz)", "[0 dBV] Hz^(-1/2)"},
    {"3 dB/K", "[3 dB] K^-1"},
    {"3 dB/h", "[3 dB] h^-1"},
    {"3 dB_p/m", "[3 dB_p] m^-1"},
    {"10 dBm/10 Hz", "1 mW Hz^-1"},
    {"6 dB/100 m", "[0.06 dB] m^-1"},
    {"0.2 dB/km * 50 km", "10 dB"},
    {"-174 dBm/Hz * 1 MHz", "-114 dBm"},
    {"0 dBm/Hz to dBm/kHz", "[30 dBm] kHz^-1"},
    {"1 Np/m to dB/km", "[8685.8896 dB] km^-1"},
    {"20 dBm - 10 dBm", "19.542425 dBm"},
    {"20 dBm - 20 dBm", "-inf dBm"},
    {"linear(10 dBm - 20 dBm)", "-90 mW"},
    {"20 dBm / 10 dBm", "10"},
    {"20 dB / 5 dB", "15 dB"},
    {"(10 dBm)^2 to mW^2", "100 mW^2"},
    {"20 dB_p + 10 dB", "30 dB_p"},
    {"20 dB_rp to NoUnits", "10"},
    {"100 to dB_p", "20 dB_p"},
    {"0.1 to dBFS", "-20 dBFS"},
    {"1 atm to dBSPL", "194.09373 dBSPL"},
    {"20 dBm * 3 dBi to dBm", "23 dBm"},
    {"uconvert(dBm, 1 W)", "30 dBm"},
    {"uconvertp(dB, 100)", "20 dB"},
    {"fieldratio(dB, 10)", "20 dB"},
    {"uconvert(logunit(3 dBm), 1 W)", "30 dBm"},
    {"logunit(3 dBm/Hz)", "dBm"},
    {"reflevel(3 dBSPL)", "20 µPa"},
    {"ustrip(20 dB/Hz)", "20"},
    {"ustrip(mW, 20 dBm)", "100"},
    {"zero(3 dBm)", "-inf dBm"},
    {"one(3 dB)", "0 dB"},
    {"log(exp(2))", "2"},
    {"20 °C to K", "293.15 K"},
    {"0 dBm * 20 °C", "293.15 K mW"},
    {"3 * (°C*dB)", "[3 dB] Δ°C"},
    {"3 * (dB*°C)", "[3 dB] Δ°C"},
    {"[3 dB] K to °C*dB", "[3 dB] Δ°C"},
    {"3 * (psig*dBm)", "[3 dBm] psi"},
    {"p = 20 dBm; g = 3 dB; p + p - g", "20.0103 dBm"},
};

constexpr Case errors[] = {
    {"dB(10, 1)", "root-power"},
    {"dB(10 mW, mW, true)", "dimensionless"},
    {"dB(10 mW, V)", "dimension"},
    {"dB(10 K, K)", "root-power"},
    {"10 dB(K)", "root-power"},
    {"dB(3 dBm)", "reference"},
    {"dB * dBm", "logarithmic"},
    {"dB * dB", "logarithmic"},
    {"dB * 1 mW", "pure number"},
    {"1 mW * dB", "pure number"},
    {"(3 dB) * dB", "pure number"},
    {"dBm + 3 dB", "pure number"},
    {"3 / dB", "logarithmic"},
    {"(1/Hz) * 3 dB", "root-power"},
    {"20 dB + 1 Np", "scales"},
    {"20 dB - 1 dBm", "level from a gain"},
    {"20 dBm + 3 dBi", "multiply"},
    {"10 dBm - 20 dBm", "negative"},
    {"-1 to dB_p", "negative"},
    {"linear(-20 dB/m)", "ambiguous"},
    {"10 to dB", "uconvertp"},
    {"1 dBm ⊕ 1 dBm", "write +"},
    {"oplus(1 dBm, 1 dBm)", "oplus"},
    {"log(2 W)", "dimensionless"},
    {"[3 dB", "']'"},
    {"linear = 3", "reserved"},
};

}  // namespace

TEST_CASE("expressions follow Unitful's rules, and their output parses back") {
  for (const auto& [text, expected] : results) {
    CAPTURE(text);
    CHECK(evaluated(text) == expected);
    CHECK(evaluated(expected) == expected);
  }
}

TEST_CASE("two units do not print as the name of a third") {
  CHECK(evaluated("1 deg*F") == "1 °*F");
  CHECK(evaluated("1 deg/s") == "1 ° s^-1");
  for (const char* text : {"2 deg*K*m", "2 deg/F", "2 bar*g", "2 dB*deg*K", "2 dB_p (1 deg*F)"}) {
    const auto value = unitful::qparse(text);
    for (const bool ascii : {false, true})
      CHECK(unitful::qparse(to_string(value, {.ascii = ascii})) == value);
  }
}

TEST_CASE("a level against a number does not print as a call of lg or ln") {
  for (const char* text : {"3 lg (re 2)", "3 ln (re 2)", "3 lg (re 2 %)", "[3 lg (re 2)] Hz^-1"})
    CHECK(evaluated(text) == text);
}

TEST_CASE("what Unitful prohibits is refused with the reason and a place") {
  for (const auto& [text, reason] : errors) {
    CAPTURE(text);
    try {
      const std::string result = evaluated(text);
      FAIL_CHECK("the result is " << result);
    } catch (const Error& error) {
      CAPTURE(error.what());
      CHECK(std::string_view(error.what()).find(reason) != std::string_view::npos);
      CHECK(error.position() != Error::nowhere);
    }
  }
}

TEST_CASE("any number of digits is right") {
  CHECK(evaluated("20 dBm + 20 dBm", 40) == "23.01029995663981195213738894724493026768 dBm");
  CHECK(evaluated("10 dBm - 1 Np", 40) == "1.314110361934963446977421621667898354112 dBm");
}

TEST_CASE("the core's qparse gives the core's value for the result") {
  CHECK(qparse("2 * 5 * (10 dBm)", unitful_registry()) == qparse("20 dBm"));
  CHECK(qparse("[-170 dBm] Hz^-1", unitful_registry()) == qparse("-170 dBm/Hz"));
  CHECK(qparse("3 dB/km", unitful_registry()) == qparse("3 dB/km"));
  CHECK(qparse("dB(10, 1, true)", unitful_registry()) == qparse("20 dBFS"));
}

TEST_CASE("this namespace's parsers need no special registry") {
  CHECK(unitful::qparse("10 dBm + 10 dBm") == 20 * symbols::mW);
  CHECK(unitful::uparse("dBm/Hz") == unitful::dBm / symbols::Hz);
  CHECK(unitful::uparse("dB (1 V)") == unitful::dBV);
}

TEST_CASE("the other conventions do not read Unitful's forms") {
  for (const char* text : {"[0 dBm] Hz^-1", "1 dB (power ratio with reference 1)", "linear(3 dBm)",
                           "dB(1 mW, mW)", "1 NoUnits"}) {
    CHECK_THROWS_AS(qparse(text), ParseError);
  }
}
