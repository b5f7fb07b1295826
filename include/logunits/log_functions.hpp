// Functions of logarithms whose plain formulas overflow or cancel. Each keeps its relative accuracy
// where the result is near 0. The bounds are for double; float is rounded from that, and other
// types compute in their wider working type. See docs/log_domain.md.
#pragma once

#include <logunits/core.hpp>
#include <logunits/numerics/natural_kernels.hpp>

namespace logunits {
namespace detail {

template <class S>
concept RealOperand = BareNumber<S> && !ComplexNumber<S>;

/// ln(eᵃ + eᵇ), by the kernel of ⊕.
template <RealNumber T>
T log_add_exp(const T& a, const T& b) {
  if constexpr (KernelFloat<T>) {
    return static_cast<T>(natural::log_add(a, b));
  } else {
    using Traits = NumberTraits<T>;
    return Traits::narrow(wide_log_add(WideOf<T>(1), Traits::widen(a), Traits::widen(b)));
  }
}

/// ln(eᵃ − eᵇ), by the kernel of ⊖.
template <RealNumber T>
T log_subtract_exp(const T& a, const T& b) {
  if constexpr (KernelFloat<T>) {
    return static_cast<T>(natural::log_subtract(a, b));
  } else {
    using Traits = NumberTraits<T>;
    return Traits::narrow(wide_log_subtract(WideOf<T>(1), Traits::widen(a), Traits::widen(b)));
  }
}

/// The same functions in a working type.
template <Arithmetic W>
struct WideFunctions {
  using Math = WideMath<W>;

  /// x − ln 2. All of x may cancel, and then a 113-bit long double needs more than `ln2_parts`.
  static W minus_ln2(const W& x) {
    W rest(x - Math::log_of_integer(2));
    if constexpr (std::same_as<W, DoubleWord<long double>> &&
                  std::numeric_limits<long double>::digits > 64) {
      return W(W(rest - W(-0x1.ace93a4ebe5d1p-165)) - W(-0x1.23a2a82ea0c24p-219));
    }
    return rest;
  }

  static W logexpm1(const W& x) {
    if (!(W(0.5) < x && x < W(1))) return wide_log_subtract(W(1), x, W(0));
    return Math::log1p(W(W(2) * Math::expm1(minus_ln2(x))));
  }

  static W logit(const W& p) {
    const W rest(W(1) - p);
    if (W(0.25) < p && p < W(0.75)) return Math::log1p(W(W(p - rest) / rest));
    return W(Math::log(p) - Math::log(rest));
  }

  static W logcosh(const W& x) {
    if (W(-1) < x && x < W(1)) {
      const W rise = Math::expm1(x);
      return Math::log1p(W(W(rise * rise) / W(W(2) * W(rise + W(1)))));
    }
    return W(wide_log_add(W(1), x, W(-x)) - Math::log_of_integer(2));
  }

  /// The logarithm of the normal density.
  static W log_density(const W& x) {
    return W(W(W(x / W(-2)) * x) - W(Math::log(W(W(2) * Math::pi())) / W(2)));
  }
};

/// The normal tail over the density, for x ≥ 3: 1/(x + 1/(x + 2/(x + …))). After n terms its error
/// is about e^(−2x√n).
template <RealNumber T>
T mills_ratio(const T& x) {
  const double reach = 1.2 * NumberTraits<T>::digits();
  int terms = 8;
  while (x < T(reach / std::sqrt(terms))) terms *= 2;
  T below = x;
  for (int n = terms + NumberTraits<T>::digits(); n > 0; --n) below = T(x + T(T(n) / below));
  return T(T(1) / below);
}

template <RealNumber T>
T wide_log_normal_tail(const T& x) {
  using Traits = NumberTraits<T>;
  using W = WideOf<T>;
  using Math = WideMath<W>;
  const W wide = Traits::widen(x);
  if (!Math::is_finite(wide)) return x < T(0) ? T(0) : T(-x);
  const W log_density = WideFunctions<W>::log_density(wide);
  if (T(-3) < x && x < T(3)) {
    // The area from 0 to x over the density is x + x³/3 + x⁵/(3·5) + …
    W series(1);
    for (int n = 2 * Traits::digits() + 41; n > 1; n -= 2) {
      series = W(W(1) + W(W(W(series * wide) * wide) / W(n)));
    }
    return Traits::narrow(Math::log(W(W(0.5) - W(W(series * wide) * Math::exp(log_density)))));
  }
  const W log_tail(log_density + Math::log(Traits::widen(mills_ratio(x < T(0) ? T(-x) : x))));
  return Traits::narrow(x < T(0) ? Math::log1p(W(-Math::exp(log_tail))) : log_tail);
}

/// Float and double go to the compiled kernel, and the others to the working type's function.
template <RealOperand S, std::invocable<WideOf<NumberOf<S>>> Wide>
NumberOf<S> carefully(const S& number, double (*kernel)(double), Wide wide) {
  using T = NumberOf<S>;
  const auto x = static_cast<T>(number);
  if constexpr (KernelFloat<T>) {
    return static_cast<T>(kernel(x));
  } else {
    return NumberTraits<T>::narrow(wide(NumberTraits<T>::widen(x)));
  }
}

template <RealOperand S>
using WideFunctionsOf = WideFunctions<WideOf<NumberOf<S>>>;

/// A gain on its bare scale. A level or a linear value is refused.
template <ValueType V>
auto as_gain(const V& value) {
  return transformed<Operation::absolute, Family::logarithmic>(
      of_family<Family::logarithmic>(value));
}

}  // namespace detail

/// ln(1 + eˣ), the softplus. Within 1 ulp; the worst known is 0.51, at −13.892099849805449.
template <detail::RealOperand S>
detail::NumberOf<S> log1pexp(const S& x) {
  using T = detail::NumberOf<S>;
  return detail::log_add_exp(T(0), static_cast<T>(x));
}

/// ln(1 − eˣ), for x ≤ 0. Within 2 ulp; the worst known is 0.60, at −0.0016310878671012509.
template <detail::RealOperand S>
detail::NumberOf<S> log1mexp(const S& x) {
  using T = detail::NumberOf<S>;
  return detail::log_subtract_exp(T(0), static_cast<T>(x));
}

/// ln(eˣ − 1), for x ≥ 0: the inverse of log1pexp. Within 2 ulp; the worst known is 0.68, at
/// 0.9352927658920065.
template <detail::RealOperand S>
detail::NumberOf<S> logexpm1(const S& x) {
  return detail::carefully(x, detail::natural::logexpm1, detail::WideFunctionsOf<S>::logexpm1);
}

/// ln(1 / (1 + e⁻ˣ)), which is −log1pexp(−x), and as exact.
template <detail::RealOperand S>
detail::NumberOf<S> loglogistic(const S& x) {
  using T = detail::NumberOf<S>;
  return T(-logunits::log1pexp(T(-static_cast<T>(x))));
}

/// ln(p / (1 − p)), for 0 ≤ p ≤ 1. Within 1 ulp; the worst known is 0.51, at 0.5050951705032998.
template <detail::RealOperand S>
detail::NumberOf<S> logit(const S& p) {
  return detail::carefully(p, detail::natural::logit, detail::WideFunctionsOf<S>::logit);
}

/// ln cosh x. Within 1 ulp; the worst known is 0.62, at 0.9864331477075218.
template <detail::RealOperand S>
detail::NumberOf<S> logcosh(const S& x) {
  return detail::carefully(x, detail::natural::logcosh, detail::WideFunctionsOf<S>::logcosh);
}

/// ln P(Z > x) for a standard normal Z. Within 5 ulp with glibc's erfc; the worst known is 2.56, at
/// −3.1156553974563006.
template <detail::RealOperand S>
detail::NumberOf<S> log_normal_tail(const S& x) {
  using T = detail::NumberOf<S>;
  if constexpr (detail::KernelFloat<T>) {
    return static_cast<T>(detail::natural::log_normal_tail(static_cast<T>(x)));
  } else {
    return detail::wide_log_normal_tail(static_cast<T>(x));
  }
}

/// 1 − p, of a probability that is held as a gain; on the same scale.
template <ValueType V>
auto complement(const V& probability) {
  const auto p = detail::as_gain(probability);
  return ominus(detail::with_number(p, typename V::value_type(0)), p);
}

/// p / (1 − p), likewise.
template <ValueType V>
auto odds(const V& probability) {
  using T = typename V::value_type;
  using Traits = detail::NumberTraits<T>;
  using W = typename Traits::Wide;
  const auto p = detail::as_gain(probability);
  const W step = detail::value_of<W>(detail::spec_of(p.unit()).step());
  const W nats(Traits::widen(p.value()) * step);
  if (!(W(-2) < nats && nats < W(-0.25))) {
    return detail::with_number(p, T(p.value() - logunits::complement(p).value()));
  }
  // Near even odds that difference would cancel.
  const W against = detail::WideFunctions<W>::logexpm1(W(-nats));
  return detail::with_number(p, Traits::narrow(W(-W(against / step))));
}

/// The inverse of `odds`.
template <ValueType V>
auto probability_from_odds(const V& ratio) {
  const auto against = -detail::as_gain(ratio);
  return -oplus(detail::with_number(against, typename V::value_type(0)), against);
}

}  // namespace logunits
