// The matrix product of logarithms, on every instruction set, against its definition.
#include <logunits/arrays.hpp>
#include <logunits/logunits.hpp>
#include <random>

#include "arrays/targets.hpp"
#include "numerics/against_boost.hpp"
#include "support/catch.hpp"

using namespace logunits;
using namespace logunits::symbols;
using arrays::MatrixView;
using Numbers = std::vector<double>;

namespace {

/// Wider than long double, which has 113 bits on aarch64.
using Precise = std::conditional_t<(std::numeric_limits<long double>::digits < 113),
                                   boost::multiprecision::cpp_bin_float_quad, reference::Big>;
constexpr double endless = std::numeric_limits<double>::infinity();

struct Shape {
  std::size_t rows;
  std::size_t depth;
  std::size_t columns;
};

/// Within ±spread, and a share of them logarithms of zero. Each is a float too.
Numbers random_logs(std::size_t count, double spread, double share_of_zeros) {
  std::mt19937_64 random(count);
  std::uniform_real_distribution<double> uniform(0, 1);
  Numbers logs(count);
  for (double& x : logs) {
    x = uniform(random) < share_of_zeros ? -endless
                                         : static_cast<float>(spread * (2 * uniform(random) - 1));
  }
  return logs;
}

std::vector<Precise> true_product(const Numbers& a, const Numbers& b, Shape shape) {
  std::vector<Precise> product;
  std::vector<Precise> terms(shape.depth);
  for (std::size_t i = 0; i < shape.rows; ++i) {
    for (std::size_t j = 0; j < shape.columns; ++j) {
      for (std::size_t k = 0; k < shape.depth; ++k) {
        terms[k] = Precise(a[i * shape.depth + k]) + b[k * shape.columns + j];
      }
      const Precise top = std::ranges::max(terms);
      Precise sum = 0;
      for (const Precise& term : terms) sum += term - top > -90 ? exp(term - top) : 0;
      product.push_back(top == -endless ? top : top + log(sum));
    }
  }
  return product;
}

/// In ulp of the larger of the result and 10 dB.
template <std::floating_point T>
double worst_error(const std::vector<T>& ours, const std::vector<Precise>& truth, T sign = 1) {
  double worst = 0;
  for (std::size_t i = 0; i < truth.size(); ++i) {
    worst = std::max(worst, reference::ulps(sign * ours[i], reference::Big(truth[i]), 2.3));
  }
  return worst;
}

template <std::floating_point T>
std::vector<T> product_in(const Numbers& a, const Numbers& b, Shape shape) {
  const std::vector<T> left(a.begin(), a.end());
  const std::vector<T> right(b.begin(), b.end());
  std::vector<T> out(shape.rows * shape.columns);
  arrays::matmul(ln, MatrixView(left, shape.rows, shape.depth),
                 MatrixView(right, shape.depth, shape.columns), out);
  return out;
}

}  // namespace

TEST_CASE("every entry keeps its bound, however far apart the terms are") {
  const Shape shape = GENERATE(Shape{1, 1, 1}, Shape{55, 3, 41}, Shape{7, 133, 9}, Shape{1, 9, 75});
  const double spread = GENERATE(1.0, 400.0, 2e4);
  const double zeros = GENERATE(0.0, 0.6);
  CAPTURE(shape.rows, spread, zeros);
  const Numbers a = random_logs(shape.rows * shape.depth, spread, zeros);
  const Numbers b = random_logs(shape.depth * shape.columns, spread, zeros);
  const std::vector<Precise> truth = true_product(a, b, shape);
  for (const std::int64_t target : reference::runnable_targets()) {
    const reference::ForcedTarget forced(target);
    CAPTURE(hwy::TargetName(target));
    CHECK(worst_error(product_in<double>(a, b, shape), truth) <= 3);
  }
  CHECK(worst_error(product_in<float>(a, b, shape), truth) <= 0.51);
  CHECK(worst_error(product_in<long double>(a, b, shape), truth) <= 2);

  const MatrixView left(a, shape.rows, shape.depth);
  const MatrixView right(b, shape.depth, shape.columns);
  Numbers out(truth.size());
  arrays::matmul(ln, arrays::PreparedMatrix(ln, left), right, out);
  CHECK(worst_error(out, truth) <= 3);
  arrays::matmul(uparse("ln"), left, arrays::PreparedMatrix(uparse("ln"), right), out);
  CHECK(worst_error(out, truth) <= 3);
}

TEST_CASE("terms that all round the same way keep the bound of a product") {
  const auto [depth, term] = GENERATE(std::pair<std::size_t, double>{128, -17.787},
                                      std::pair<std::size_t, double>{16384, -20.57});
  Numbers a(depth, term);
  a[0] = 0;
  const Numbers b(depth, 0);
  const Shape shape{1, depth, 1};
  const std::vector<Precise> truth = true_product(a, b, shape);
  const auto n = static_cast<double>(depth);
  for (const std::int64_t target : reference::runnable_targets()) {
    const reference::ForcedTarget forced(target);
    CAPTURE(hwy::TargetName(target), depth);
    CHECK(worst_error(product_in<double>(a, b, shape), truth) <= 3 + (128 + n / 128) / 4);
  }
}

TEST_CASE("special values stay in their own rows and columns") {
  const Numbers a{0, NAN, endless, 0, -endless, -endless, 1e308, -1e308, 0, 0};
  const Numbers b{0, -endless, -1e308, 0, 0, 1e308};
  for (const std::int64_t target : reference::runnable_targets()) {
    const reference::ForcedTarget forced(target);
    const Numbers out = product_in<double>(a, b, {5, 2, 3});
    const Numbers wanted{NAN,     NAN,         NAN,         endless,  NAN,
                         endless, -endless,    -endless,    -endless, 1e308,
                         -1e308,  std::log(2), std::log(2), 0,        1e308};
    for (std::size_t i = 0; i < wanted.size(); ++i) {
      CAPTURE(hwy::TargetName(target), i, out[i]);
      CHECK((std::isnan(wanted[i]) ? std::isnan(out[i]) : out[i] == Approx(wanted[i])));
    }
  }
  CHECK(product_in<double>({}, {}, {2, 0, 1}) == Numbers(2, -endless));
  CHECK(product_in<double>({}, {1, 2}, {0, 2, 1}).empty());
}

TEST_CASE("the units of a product multiply") {
  const std::vector densities{-170.0 * (dBm / Hz), -160.0 * (dBm / Hz)};
  const std::vector widths{log(10.0 * kHz), log(1.0 * kHz)};
  std::vector<LogQuant<dBW>> power(1);
  arrays::matmul(densities, widths, power);
  CHECK(approx(power[0], log(2e-13 * mW)));
  arrays::matmul(arrays::PreparedMatrix(MatrixView(widths, 1, 2)), densities, power);
  CHECK(approx(power[0], log(2e-13 * mW)));

  Numbers out(1);
  Unit unit = arrays::matmul(uparse("mag"), Numbers{0, -2.5}, uparse("dBm"), Numbers{0, 10}, out);
  CHECK(approx(out[0] * unit, log(101.0 * mW)));
  unit = arrays::matmul(uparse("dBm"), Numbers{0, 10}, uparse("mag"), Numbers{0, -2.5}, out);
  CHECK(approx(out[0] * unit, log(101.0 * mW)));
  unit = arrays::matmul(uparse("mag"), Numbers{0, 5000}, Numbers{5000, 0}, out);
  CHECK(out[0] == Approx(5000 - 2.5 * std::log10(2)).epsilon(1e-15));
  unit = arrays::matmul(dBm, Numbers{0, 10}, Numbers{0, 10}, out);
  CHECK(approx(out[0] * unit, log(101.0 * mW * mW)));

  CHECK_THROWS_AS(arrays::matmul(uparse("mW"), Numbers{1}, Numbers{1}, out), ConversionError);
  CHECK_THROWS_AS(arrays::matmul(uparse("dBm"), Numbers{1}, Numbers{1}, power), ConversionError);
  CHECK_THROWS_AS(arrays::matmul(dB, Numbers{1, 2}, Numbers{1}, out), DomainError);
  CHECK_THROWS_AS(arrays::matmul(dB, Numbers{1}, Numbers{1}, Numbers(2)), DomainError);
}

TEST_CASE("the output of a product may be one of its factors") {
  constexpr std::size_t size = 50;
  Numbers a = random_logs(size * size, 1e3, 0.1);
  const Numbers square = product_in<double>(a, a, {size, size, size});
  const MatrixView matrix(a, size, size);
  const arrays::PreparedMatrix step(ln, matrix);
  Numbers state(a.begin(), a.begin() + size);
  arrays::matmul(ln, matrix, matrix, matrix);
  CHECK(a == square);
  arrays::matmul(ln, state, step, state);
  CHECK(std::equal(state.begin(), state.end(), square.begin()));
}

TEMPLATE_TEST_CASE("a product is the same once the pool of units is full", "", double,
                   long double) {
  for (int i = 1; i <= 20000; ++i) static_cast<void>(uparse(std::to_string(i) + " m"));
  // Units that are new now have no lasting plans.
  const Unit left = uparse("dB(7 mW)");
  const Unit right = uparse("Np(3 W)");
  const std::vector<TestType> a{0, 10};
  const std::vector<TestType> b{0, 1};
  const auto truth = log(7.0 * mW * (3.0 * W) * (1 + 10 * std::exp(2.0)));

  std::vector<TestType> out(1);
  const Unit unit = arrays::matmul(left, a, right, b, out);
  CHECK(approx(static_cast<double>(out[0]) * unit, truth));
  std::vector<LogQuant<dB(W * W), TestType>> values(1);
  arrays::matmul(left, a, right, b, values);
  CHECK(approx(LogQuant<dB(W * W)>(values[0]), truth));
}
