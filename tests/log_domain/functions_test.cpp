// The careful scalar functions against their definitions in 100 digits.
#include <boost/math/special_functions/erf.hpp>
#include <cstdlib>
#include <logunits/log_functions.hpp>
#include <logunits/logunits.hpp>
#include <logunits/multiprecision.hpp>
#include <numbers>
#include <random>
#include <vector>

#include "numerics/against_boost.hpp"
#include "support/catch.hpp"

using namespace logunits;
using namespace logunits::symbols;
using reference::Big;
using reference::log_one_plus;
using reference::ulps;

namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr double ln2 = std::numbers::ln2;

Big exp_minus_one(const Big& x) { return abs(x) < 1e-40 ? x + x * x / 2 : exp(x) - 1; }

Big true_log1pexp(const Big& x) { return x > 1000 ? x : log_one_plus(exp(x)); }
Big true_log1mexp(const Big& x) { return x < -1 ? log_one_plus(-exp(x)) : log(-exp_minus_one(x)); }
Big true_logexpm1(const Big& x) { return x > 1000 ? x : log(exp_minus_one(x)); }
Big true_loglogistic(const Big& x) { return -true_log1pexp(-x); }
Big true_logit(const Big& p) { return log(p / (1 - p)); }
Big true_logcosh(const Big& x) {
  return abs(x) > 1000 ? abs(x) - log(Big(2)) : abs(x) < 1e-30 ? x * x / 2 : log(cosh(x));
}
Big true_tail(const Big& x) {
  const Big tail = boost::math::erfc(abs(x) / sqrt(Big(2))) / 2;
  return x < 0 ? log_one_plus(-tail) : log(tail);
}

struct Function {
  std::string name;
  double (*in_double)(const double&);
  float (*in_float)(const float&);
  long double (*in_long_double)(const long double&);
  Big (*truth)(const Big&);
  double low;
  double high;
  std::vector<double> spots;  ///< Where the result is 0, or the formula changes.
  double bound;
  double worst_known;
};

// clang-format off
const std::vector<Function> functions{
    {"log1pexp", log1pexp, log1pexp, log1pexp, true_log1pexp, -700, 1e300, {0, -14, -40}, 1, -13.892099849805449},
    {"log1mexp", log1mexp, log1mexp, log1mexp, true_log1mexp, -700, 0, {0, -ln2, -14}, 2, -0.0016310878671012509},
    {"logexpm1", logexpm1, logexpm1, logexpm1, true_logexpm1, 0, 1e300, {0, ln2, ln2 - 0.25, ln2 + 0.25}, 2, 0.9352927658920065},
    {"loglogistic", loglogistic, loglogistic, loglogistic, true_loglogistic, -1e300, 700, {0, 14}, 1, 13.892099849805449},
    {"logit", logit, logit, logit, true_logit, 0, 1, {0, 0.25, 0.5, 1}, 1, 0.5050951705032998},
    {"logcosh", logcosh, logcosh, logcosh, true_logcosh, -1e300, 1e300, {0, 1, -1, 20}, 1, 0.9864331477075218},
    {"log_normal_tail", log_normal_tail, log_normal_tail, log_normal_tail, true_tail, -37, 1e4, {0, -3, 3, -20, 30}, 5, -3.1156553974563006},
};
// clang-format on

/// At every distance from the function's spots, from 10⁻³⁰⁰ on.
std::vector<double> inputs_for(const Function& function, std::size_t count) {
  std::mt19937_64 random(count);
  const auto between = [&random](double a, double b) {
    return std::uniform_real_distribution(a, b)(random);
  };
  std::vector<double> inputs{function.worst_known};
  while (inputs.size() < count) {
    const double spot = function.spots[random() % function.spots.size()];
    const double reach = random() % 8 == 0 ? 300 : random() % 2 == 0 ? 17 : 2.5;
    const double x = spot + std::copysign(std::pow(10, between(-reach, reach)), between(-1, 1));
    if (x > function.low && x < function.high) inputs.push_back(x);
  }
  return inputs;
}

template <std::floating_point T>
void check_bound(const Function& function, T (*ours)(const T&), std::size_t count, double bound) {
  std::pair<double, T> worst{};
  for (const double input : inputs_for(function, count)) {
    const auto x = static_cast<T>(input);
    if (!(x > function.low && x < function.high)) continue;
    worst = std::max(worst, {ulps(ours(x), function.truth(x)), x});
  }
  const auto [error, input] = worst;
  INFO(function.name << " is off by " << error << " ulp at " << to_string(input * one));
  CHECK(error <= bound);
}

}  // namespace

TEST_CASE("the careful functions keep their bounds") {
  for (const Function& function : functions) {
    check_bound(function, function.in_double, 600, function.bound);
    check_bound(function, function.in_float, 100, 0.51);
    check_bound(function, function.in_long_double, 100, 4);
  }
}

TEST_CASE("logexpm1 keeps its bound at the long double next to its zero") {
  const long double x = std::numbers::ln2_v<long double>;
  CHECK(ulps(logexpm1(x), true_logexpm1(x)) <= 4);
}

// Hidden. With -s it prints the figures of docs/log_domain.md.
TEST_CASE("survey of the careful functions", "[.survey]") {
  for (const Function& function : functions) {
    check_bound(function, function.in_double, 20000, function.bound);
  }
}

TEST_CASE("the careful functions hold fifty digits in a type that has them") {
  using Fifty = boost::multiprecision::cpp_bin_float_50;
  const auto agrees = [](const Fifty& ours, const Big& truth) {
    return abs(Big(ours) / truth - 1) < 1e-49;
  };
  for (const double x : {1e-25, 0.4999, ln2, 0.9}) {
    CAPTURE(x);
    CHECK(agrees(log1pexp(Fifty(-300 * x)), true_log1pexp(-300 * x)));
    CHECK(agrees(log1mexp(Fifty(-x)), true_log1mexp(-x)));
    CHECK(agrees(logexpm1(Fifty(x)), true_logexpm1(x)));
    CHECK(agrees(logit(Fifty(x)), true_logit(x)));
    CHECK(agrees(logcosh(Fifty(2 * x)), true_logcosh(2 * x)));
  }
  for (const double x : {-20.0, -3.0, -2.9, 0.0, 2.9, 3.0, 100.0}) {
    CAPTURE(x);
    CHECK(agrees(log_normal_tail(Fifty(x)), true_tail(x)));
  }
}

TEMPLATE_TEST_CASE("the careful functions at the ends of their domains", "", double, long double) {
  using T = TestType;
  const T top = endless;
  CHECK(log1pexp(top) == top);
  CHECK(log1pexp(-top) == 0);
  CHECK(log1mexp(T(0)) == -top);
  CHECK(log1mexp(-top) == 0);
  CHECK(logexpm1(T(0)) == -top);
  CHECK(logexpm1(top) == top);
  CHECK(loglogistic(-top) == -top);
  CHECK(logit(T(0)) == -top);
  CHECK(logit(T(0.5)) == 0);
  CHECK(logit(T(1)) == top);
  CHECK(logcosh(T(0)) == 0);
  CHECK(logcosh(-top) == top);
  CHECK(logcosh(T(1.7e308)) == T(1.7e308));
  CHECK(log_normal_tail(-top) == 0);
  CHECK(log_normal_tail(top) == -top);
  CHECK(log_normal_tail(T(0x1p512)) == T(-0x1p1023));
  const T nan = std::numeric_limits<T>::quiet_NaN();
  for (const T result :
       {log1mexp(T(1)), logexpm1(T(-1)), logit(T(-0.1)), logit(T(2)), log1pexp(nan), log1mexp(nan),
        logexpm1(nan), logit(nan), logcosh(nan), log_normal_tail(nan)}) {
    CHECK(std::isnan(result));
  }
}

TEST_CASE("the complement and the odds of a probability stay on its scale") {
  const Big nats_per_db = log(Big(10)) / 10;
  for (const double level :
       {-5e-324, -1e-200, -1e-9, -1.0, -3.010299956639812, -3.0103, -60.0, -3000.0}) {
    CAPTURE(level);
    const Big nats = level * nats_per_db;
    const LogQuant<dB> rest = complement(level * dB);
    CHECK(ulps(rest.value(), true_log1mexp(nats) / nats_per_db) <= 2);
    const Big true_odds = (nats - true_log1mexp(nats)) / nats_per_db;
    CHECK(ulps(odds(level * dB).value(), true_odds) <= 4);
    CHECK(approx(probability_from_odds(odds(level * dB)), level * dB));
  }
  CHECK(odds(-1e308 * B) == -1e308 * B);
  CHECK(odds(0.0 * dB).value() == endless);
  CHECK(odds(log_zero(dB)).value() == -endless);
  CHECK(isnan(odds(1.0 * dB)));
  CHECK(approx(complement(qparse("1 mag")), log((1 - std::pow(10, -0.4)) * one)));
  CHECK(approx(odds(qparse("1 mag")), log(1 / (std::pow(10, 0.4) - 1) * one)));
  CHECK_THROWS_AS(complement(qparse("-3 dBm")), ConversionError);
  CHECK_THROWS_AS(odds(qparse("0.5")), ConversionError);
}
