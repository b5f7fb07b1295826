// Construction, conversion, comparison, custom scales, printing and the bridges to LogQuant.
#include <logunits/fmt.hpp>
#include <logunits/unitful.hpp>
#include <numbers>
#include <sstream>

#include "support/catch.hpp"

using namespace logunits::unitful;
using namespace logunits::symbols::linear;

namespace core = logunits::symbols;
using logunits::ConversionError;
using logunits::DomainError;
using logunits::factor;

template <>
inline constexpr Kind logunits::unitful::declared_kind<logunits::base_unit<V / m>> =
    Kind::root_power;

namespace {

template <std::floating_point T>
bool is_near(T x, long double expected, long double ulps = 2) {
  return std::abs(x - expected) <= ulps * std::numeric_limits<T>::epsilon() * std::abs(expected);
}

static_assert(sizeof(Level<dBm>) == sizeof(double) && sizeof(Gain<dB, float>) == sizeof(float));
static_assert(std::same_as<decltype(3.0 * dBm + 3.0 * dB), Level<dBm>>);
static_assert(std::same_as<decltype(3.0F * dB_p + 3.0F * dB), Gain<dB_p, float>>);
static_assert(std::same_as<decltype(3.0 * dBm / Hz), Mixed<dBm / Hz>>);
static_assert(LogScaled<Level<>> && LogScaled<Gain<dB>> && !LogScaled<logunits::LogQuant<>>);
static_assert(!logunits::ValueType<Level<dBm>> && !logunits::BareNumber<Level<dBm>>);
static_assert(!std::convertible_to<Gain<dB>, Level<dBm>>);
static_assert(ustrip(3 * dB * 2) == 6 && ustrip(linear(dB(1 * mW, mW) * 2)) == 2);

}  // namespace

TEST_CASE("a level is built from a value and a reference") {
  CHECK(to_string(dB(10 * mW, mW)) == "10 dBm");
  CHECK(to_string(dB(10 * V, V)) == "20 dBV");
  CHECK(to_string(dB(3 * V, 4 * V), {.digits = 13}) == "-2.498774732166 dB (4 V)");
  CHECK(to_string(Np(std::numbers::e * V, V), {.digits = 15}) == "1 Np (1 V)");
  CHECK(to_string(dB(10, 1, true)) == "20 dBFS");
  CHECK(to_string(dB(10, 1, false)) == "10 dB (power ratio with reference 1)");
  CHECK(to_string(B(20, 2, true)) == "2 B (root-power ratio with reference 2)");
  CHECK(to_string(dB(1 * W, 0 * dBm)) == "30 dBm");
  CHECK(to_string(dB_rp(10 * m, m)) == "20 dB_rp (1 m)");
  CHECK(dB * 3 == 3 * dB);
  CHECK(ustrip(linear(dB(3 * V, 2.14 * V))) == 3);

  const MixedUnit scale = dB;
  CHECK_THROWS_AS(scale(10, logunits::qparse("1")), ConversionError);
  CHECK_THROWS_AS(scale(10 * mW, logunits::uparse("mW"), true), ConversionError);
  CHECK_THROWS_AS(scale(10 * mW, logunits::uparse("V")), ConversionError);
  CHECK_THROWS_AS(dB(1 * V, 0 * V), DomainError);
  CHECK_THROWS_AS(Level<>(3 * dB), ConversionError);
  CHECK_THROWS_AS(Gain<>(3 * dBm), ConversionError);
}

TEST_CASE("each logarithmic unit has its reference") {
  CHECK(reflevel(3 * dBm) == 1 * mW);
  CHECK(reflevel(3 * dBSPL) == 20 * uPa);
  CHECK(is_near(ustrip(V, 0 * dBu), 0.774596669241483377L));
  CHECK(ustrip(uV, 20 * dBμV) == 10);
  CHECK(ustrip(Hz, 20 * dBHz) == 100);
  CHECK(ustrip(ohm, 20 * dBΩ) == 10);
  CHECK(ustrip(S, 20 * dBS) == 10);
  CHECK(ustrip(NoUnits, 20 * dBFS) == 10);
  CHECK(ustrip(dB, 2 * B) == 20);
  CHECK(ustrip(cNp, 2 * Np) == 200);
  CHECK(logunit(3 * dBm / Hz) == dBm);
  CHECK(logunit(3 * dB_p) != dB);
  CHECK(unit(3 * dBm / Hz) == NoUnits / Hz);
  CHECK(dimension(1 * dBV) == dimension(V));
  CHECK(dimension(1 * dBm / Hz) == dimension(J));
  CHECK(dimension(1 * dB).is_dimensionless());
}

TEMPLATE_TEST_CASE("results have the digits of their number type", "", float, double, long double) {
  using Real = TestType;
  STATIC_REQUIRE(std::same_as<decltype(ustrip(Real(0) * dBm * 2)), Real>);
  CHECK(is_near(ustrip(Real(0) * dBm * 2), 3.010299956639811952137388947244930268L));
  CHECK(is_near(ustrip(Real(20) * dBm + Real(20) * dBm), 23.01029995663981195213738894724493027L));
  CHECK(is_near(ustrip(Real(1) * Np + Real(10) * dBV), 18.68588963806503655302257837833210165L));
  CHECK(is_near(ustrip(linear(qparse<Real>("3 dBm"))), 1.995262314968879601352455396739535558L, 1));
  CHECK(is_near(ustrip(from_logquant(Real(3) * core::dBm) | mW),
                1.995262314968879601352455396739535558L, 1));
}

TEST_CASE("conversion") {
  CHECK(linear(dB(10 * mW, mW)) == 10 * mW);
  CHECK(linear(20 * dBm / Hz) == 100 * mW / Hz);
  CHECK(linear(30 * W) == 30 * W);
  CHECK(linear(12) == 12);
  CHECK(linear(20 * dB_rp) == 10);
  CHECK(ustrip(uconvertrp(NoUnits, 20 * dB)) == 10);
  CHECK(ustrip(uconvertp(NoUnits, 20 * dB_rp)) == 100);
  CHECK(to_string(uconvertp(dB, 100)) == "20 dB");
  CHECK(linear(uconvertrp(dB, 10)) == 10);
  CHECK(is_near(ustrip(uconvertp(Np, std::exp(2.0))), 1));
  CHECK(is_near(ustrip(uconvertrp(Np, std::numbers::e)), 1));
  CHECK(powerratio(20 * dB) == 100);
  CHECK(rootpowerratio(20 * dB) == 10);
  CHECK(fieldratio(20 * dB) == 10);
  CHECK(fieldratio(dB, 10) == 20 * dB);
  CHECK(powerratio(dB, 10) == 10 * dB);
  CHECK(powerratio(5) == 5);
  CHECK(ustrip(uconvert(dB_p, 100)) == 20);
  CHECK(ustrip(uconvert(dBm, 1 * W)) == 30);
  CHECK(ustrip(uconvertp(dBm, 1 * W)) == 30);
  CHECK(ustrip(uconvert(dBm / kHz, 0 * dBm / Hz)) == 30);
  CHECK(ustrip(uconvert(dB, 10 * dB * m / mm)) == 10000);
  CHECK(is_near(ustrip(uconvert(dB, 1 * Np)), 8.6858896380650365530L));
  CHECK(is_near(ustrip(Gain<Np>(10 * dB)), 1.1512925464970228420L));
  CHECK(ustrip(Level<dBm>(1 * W)) == 30);
  CHECK(ustrip(Level<dBm>(qparse("1 W"))) == 30);

  CHECK_THROWS_AS(linear(qparse("-20 dB/m")), ConversionError);
  CHECK_THROWS_AS(uconvert(uparse("dB"), 10), ConversionError);
  CHECK_THROWS_AS(Level<dBm>(qparse("1 dBV")), ConversionError);
  CHECK_THROWS_AS(reflevel(qparse("3 dB")), ConversionError);
}

TEST_CASE("comparison, zero and one") {
  CHECK(20 * dBm == 100 * mW);
  CHECK(100 * mW == 20 * dBm);
  CHECK(dB(3 * V, 2 * V) == dB(3 * V, V));
  CHECK(3 * dB < 5 * dB);
  CHECK(3 * dBm < 5 * dBm);
  CHECK(1 * Np > 8 * dB);
  CHECK(20 * dBm != 20 * dB);
  CHECK(20 * dBm != 20 * dBV);
  CHECK_THROWS_AS(qparse("3 dB") < 5 * dBm, ConversionError);
  CHECK_THROWS_AS(qparse("20 dB") == 100, ConversionError);

  CHECK(isapprox(0 * dBV * (1 * Np), 8.685889638 * dBV));
  CHECK_FALSE(isapprox(0 * dBV, 0.001 * dBV));
  CHECK_FALSE(isapprox(0 * dBV, HUGE_VAL * dBV));
  CHECK(isapprox(3.0F * dBm, 3.0 * dBm));
  CHECK(isapprox(10 * dBm + 10 * dBm, 13 * dBm, 0.02 * dBm));
  CHECK_FALSE(isapprox(10 * dBm + 10 * dBm, 13 * dBm, 0.00001 * dBm));
  CHECK(isapprox(20 * mW, 13 * dBm, 0.002 * Np));
  CHECK_FALSE(isapprox(20 * mW, 13 * dBm, 0.001 * Np));
  CHECK(isapprox(13 * dBm, 20 * mW, 0.1 * mW));
  CHECK(isapprox(1 * Np, 8.7 * dB, 0.02 * dB));

  CHECK(zero(3 * dBm) == -HUGE_VAL * dBm);
  CHECK(Level<dBm>() == 0 * W);
  CHECK(zero(3 * dB_rp) == 0 * dB);
  CHECK(one(3 * dB) == 0 * dB);
  CHECK(one(3 * dBm) == 1);
  CHECK(one(qparse("3 dBm")) == 1);
  CHECK(one(qparse("3 dB")) == 0 * dB);
}

TEST_CASE("compound assignment keeps the variable's type") {
  Level<dBm> level = 0 * dBm;
  level += 9 * mW;
  level *= 10;
  level -= 10 * dB;
  level /= 10;
  CHECK(level == 0 * dBm);
  CHECK(-(3 * dB) == -3 * dB);
}

TEST_CASE("scales and units of one's own") {
  using std::numbers::pi;
  const auto check_decipies = [](const auto& scale) {
    CHECK(to_string(scale(pi * V, 1 * V), {.digits = 12}) == "20 dΠ (1 V)");
    CHECK(to_string(scale(pi * pi * V, V), {.digits = 12}) == "40 dΠ (1 V)");
    CHECK(to_string(scale(pi * W, W), {.digits = 12}) == "10 dΠ (1 W)");
    CHECK(is_near(ustrip(linear(10 * power_scale(scale))), std::numbers::pi_v<long double>));
    CHECK(is_near(ustrip(linear(20 * root_power_scale(scale))), std::numbers::pi_v<long double>));
  };
  check_decipies(logscale<"dΠ">(bases::pi, factor<10>));
  check_decipies(logscale("dΠ", pi, 10));

  CHECK(to_string(logunit<"dBW">(dB(W)) * 3 + 3 * dB, {.digits = 12}) == "6 dBW");
  CHECK(to_string(1 * V | logunit("dBx", dB(0.1 * V))) == "20 dBx");
  CHECK(to_string(10 * W | from_logquant(core::dBW)) == "10 dBW");
}

TEST_CASE("an open dimension is declared by a trait or in a registry") {
  CHECK(1 * (mV / m) * (20 * dB) == 10 * (mV / m));
  CHECK(1 * (V / m) * qparse("20 dB") == 10 * (V / m));
  CHECK(ustrip(dB(10 * (V / m), 1 * (V / m))) == 20);

  logunits::Registry registry;
  CHECK_THROWS_AS(amplify(1 * K, 20 * dB, registry), ConversionError);
  registry.define("noise_kelvin = K [power]");
  CHECK(amplify(1 * K, 20 * dB, registry) == 100 * K);
  CHECK(ustrip(dB(10 * K, K, registry)) == 10);
  CHECK(logunits::unitful::qparse("1 K * 20 dB", registry) == 100 * K);
  CHECK_THROWS_AS(qparse("1 K * 20 dB"), ConversionError);
  registry.define("other_kelvin = K [root-power]");
  CHECK_THROWS_AS(logunits::unitful::qparse("1 K * 20 dB", registry), logunits::DefinitionError);
}

TEST_CASE("the bridges keep the reading") {
  STATIC_REQUIRE(std::same_as<decltype(to_logquant(20.0 * dBm)), logunits::LogQuant<core::dBm>>);
  STATIC_REQUIRE(std::same_as<decltype(from_logquant(20.0 * core::dBm)), Level<dBm>>);
  CHECK(to_logquant(dB(10 * V, V)) == 20 * core::dBV);
  CHECK(to_logquant(3 * dB) == 3 * core::dB);
  CHECK(to_logquant(-20 * dBFS) == -20 * core::dBFS);
  CHECK(to_logquant(-170 * dBm / Hz) == -170 * (core::dBm / Hz));
  CHECK(to_logquant(3 * dB / km) == 3 * (core::dB / km));
  CHECK(from_logquant(3 * (core::dB / km)) == 3 * dB / km);
  CHECK(from_logquant(-20 * core::dBFS) == 0.1);
  CHECK(from_logquant(logunits::qparse("20 dBV")) == 10 * V);
  CHECK(isapprox(from_logquant(log(2 * W)), 2 * W));
  CHECK(ustrip(from_logquant(4000 * core::dB)) == 4000);

  CHECK_THROWS_AS(from_logquant(4000 * core::dBm), DomainError);
  CHECK_THROWS_AS(from_logquant(-4000 * core::dBm), DomainError);
  CHECK_THROWS_AS(400.0F * dBm, DomainError);
  CHECK_THROWS_AS(3 * dBm + logunits::qparse("3 dB"), ConversionError);
}

TEST_CASE("streams and {fmt} print the display forms") {
  std::ostringstream out;
  out << 2 * (20 * dBm) << ", " << 0 * dBm / Hz << ", " << dBm / Hz;
  CHECK(out.str() == "23.0103 dBm, [0 dBm] Hz^-1, dBm Hz^-1");
  CHECK(fmt::format("{:>11.2f}|{}", 2 * (20 * dBm), dB_p) == "  23.01 dBm|dB_p");
  CHECK(to_string(20 * dBuV, {.ascii = true}) == "20 dBuV");
}

TEST_CASE("a bare number makes the value with that reading") {
  CHECK(linear(Level<dBm>(20.0)) == 100.0 * mW);
  CHECK(Gain<dB, float>(3).value() == 3);
  CHECK(Mixed<dBm / Hz>(10.0) == 10.0 * dBm / Hz);
  STATIC_REQUIRE_FALSE(std::convertible_to<double, Level<dBm>>);
  CHECK_THROWS_AS(Level<dBm>(4000.0), DomainError);
}

TEST_CASE("limits, sizes and classes of levels and gains") {
  using Levels = std::numeric_limits<Level<dBm>>;
  using Gains = std::numeric_limits<const Gain<dB>>;
  constexpr double largest = std::numeric_limits<double>::max();
  const Level<dBm> negative = 0.0 * dBm - 10.0 * dBm;
  CHECK(linear(Levels::max()) == largest * mW);
  CHECK(Levels::lowest() < negative);
  CHECK(Gains::max().value() == largest);
  CHECK(Gains::lowest().value() == -largest);

  CHECK(abs(-3.0 * dB) == 3.0 * dB);
  CHECK(abs(-20.0 * dBm) == -20.0 * dBm);
  CHECK(linear(abs(negative)) == 9.0 * mW);
  CHECK((isnan(negative) && isnan(Gains::quiet_NaN()) && !isnan(3.0 * dBm)));
  CHECK((isinf(Levels::infinity()) && isinf(Level<dBm>()) && isfinite(3.0 * dB)));
  CHECK(approx(20.0 * dBm, 0.1 * W));
  CHECK(approx(20.0 * dBm, 20.01 * dBm, 0.02 * dB));
  CHECK_FALSE(approx(20.0 * dBm, 20.01 * dBm));
}
