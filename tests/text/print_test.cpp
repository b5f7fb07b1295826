// Streams, {fmt} and to_string.
#include <iomanip>
#include <logunits/fmt.hpp>
#include <logunits/logunits.hpp>
#include <sstream>

#include "support/catch.hpp"
#include "support/german_locale.hpp"

using namespace logunits;
using namespace logunits::symbols;

namespace {

template <class Part>
concept Printable = requires(std::ostream& out, const Part& part) { out << part; };

template <Printable... Parts>
std::string streamed(const Parts&... parts) {
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

}  // namespace

TEST_CASE("a stream's precision is the number's, and its width the whole's") {
  CHECK(streamed(1.23456789 * dBm) == "1.23457 dBm");
  CHECK(streamed(std::fixed, std::setprecision(1), std::setw(9), 2.25 * uV, '|') == "   2.2 µV|");
  CHECK(streamed(std::left, std::setw(8), std::showpos, 3 * dB, '|') == "+3 dB   |");
  CHECK(streamed(std::scientific, std::setprecision(2), 1500 * W) == "1.50e+03 W");
  CHECK(streamed(dBm / Hz, ' ', dimension(dBm), ' ', km / hr) == "dB(mW/Hz) (m² kg)/s³ km/h");
}

TEST_CASE("{fmt} takes fill, alignment, sign, width and precision") {
  CHECK(fmt::format("{}", 0.1 * dBm + 0.2 * dB) == "0.30000000000000004 dBm");
  CHECK(fmt::format("{:10.2f}|{:·<8}|{:^7}|", 1.005 * dBm, 3 * uV, dB) ==
        "  1.00 dBm|3 µV····|  dB   |");
  CHECK(fmt::format("{:+.3}", qparse("1.23456 km")) == "+1.23 km");
  CHECK(fmt::format("{:{}.{}e}", 1500 * W, 11, 1) == "  1.5e+03 W");
  CHECK_THROWS_AS(fmt::format(fmt::runtime("{:x}"), 1 * m), fmt::format_error);
}

TEST_CASE("a bare logarithm prints the shortest decimal that has it") {
  CHECK(to_string(log(2 * W)) == "log(2 W)");
  CHECK(to_string(log(1e9 * W)) == "log(1000000000 W)");
  CHECK(to_string(log(1e-300 * W)) == "log(1e-300 W)");
  CHECK(to_string(log(0.1F * kW)) == "log(100 W)");
  CHECK(to_string(log(0 * W)) == "log(0 W)");
  CHECK(to_string(log(1.2345678 * m), {.digits = 3}) == "log(1.235 m)");
  for (const double tiny : {1e-30, -1e-170, 1e-300, -1e-300}) {
    for (const int digits : {0, 3, 15}) {
      const std::string text = to_string(logubase(tiny * ln), {.digits = digits});
      CHECK(qparse(text) == qparse(to_string(tiny * ln)));
    }
  }
  CHECK(to_string(log(1e300 * m) + log(1e300 * m), {.digits = 6}) == "1381.55 ln(m²)");
}

TEST_CASE("a computed unit says which of ten and twenty it is") {
  CHECK(to_string(1 * dB_p(V)) == "1 dB_p(V)");
  CHECK(to_string(1 * dB_rp(one / m)) == "1 dB_rp(1/m)");
  CHECK(to_string(1 * dB(A)) == "1 dB(1 A)");
  CHECK(to_string(1 * plain::Np(V)) == "1 ln(V)");
  CHECK(to_string(7 * dBm, {.itu = true}) == "7 dB(1 mW)");
  CHECK(to_string(7 * dB(uV / m), {.ascii = true}) == "7 dB(uV/m)");
}

TEST_CASE("the locale changes nothing") {
  const GermanLocale german;
  CHECK(streamed(1234.5) == "1.234,5");
  CHECK(streamed(qparse("1234.5 dB(0.775 V)") + 1 * dB, ' ', log(1234.5 * m)) ==
        "1235.5 dB(0.775 V) log(1234.5 m)");
  CHECK(to_string(qparse<long double>("1234.5 m")) == "1234.5 m");
  CHECK(to_string(qparse("1234567.5 m^1000 / 2")) == "617283.75 m^1000");
  CHECK(fmt::format("{:.2f}", 1234.5 * m) == "1234.50 m");
}
