// Level, Gain and Mixed, whose unit is in the type or is `dynamic`; and AnyValue, which holds what
// an operation on run-time units turns out to give.
#pragma once

#include <logunits/unitful/parts.hpp>

namespace logunits::unitful {

/// A Level, a Gain, a Mixed or an AnyValue.
template <class V>
concept LogScaled = requires { typename V::logunits_unitful_value_tag; };

}  // namespace logunits::unitful

namespace logunits::detail::unitful_impl {

using unitful::LogScaled;

template <class A>
concept AnyOperand = LogScaled<A> || ValueType<A> || BareNumber<A>;

template <class A>
concept OtherFamily = ValueType<A> && A::family == Family::logarithmic;

template <AnyOperand A>
constexpr auto parts_of(const A& a) {
  if constexpr (LogScaled<A>) {
    return stored_parts(a);
  } else if constexpr (OtherFamily<A>) {
    static_assert(Prohibited<Ban::other_family, A>::checked);
    return Parts<MixedUnit, typename A::value_type>{};
  } else if constexpr (ValueType<A>) {
    return linear_parts(a);
  } else {
    return make_parts(make_mixed(one, one), static_cast<NumberOf<A>>(a));
  }
}

template <AnyOperand A>
using NumberIn = decltype(parts_of(std::declval<const A&>()).number);

template <AnyOperand A>
using UnitIn = decltype(parts_of(std::declval<const A&>()).unit);

/// An integer takes the number type of its partner.
template <AnyOperand A, AnyOperand B>
using CommonNumber = Common<NumberIn<std::conditional_t<std::integral<A>, B, A>>,
                            NumberIn<std::conditional_t<std::integral<B>, A, B>>>;

/// Beside a run-time unit, a compile-time one becomes a run-time unit too.
template <AnyMixedUnit Partner, AnyMixedUnit U>
constexpr std::conditional_t<FixedUnit<Partner>, U, MixedUnit> beside(const U& unit) {
  return unit;
}

template <AnyMixedUnit Partner, RealNumber T, AnyOperand A>
constexpr auto parts_beside(const A& a) {
  if constexpr (std::integral<A>) {
    return make_parts(beside<Partner>(make_mixed(one, one)), static_cast<T>(a));
  } else {
    const auto parts = parts_of(a);
    return make_parts(beside<Partner>(parts.unit), number_cast<T>(parts.number));
  }
}

/// The wider of the number types does the work.
template <RealNumber T, AnyMixedUnit U, AnyOperand A>
constexpr T stored_number_in(const U& unit, const A& a) {
  const auto parts = parts_beside<U, Common<T, NumberIn<A>>>(a);
  return number_cast<T>(convert(beside<UnitIn<A>>(unit), parts).number);
}

template <class U>
concept MixedArgument =
    std::same_as<std::remove_cv_t<U>, Dynamic> || FixedUnit<std::remove_cv_t<U>>;

template <MixedArgument U>
using MixedTypeOf =
    std::conditional_t<std::same_as<std::remove_cv_t<U>, Dynamic>, MixedUnit, std::remove_cv_t<U>>;

template <class V, class U>
concept ConvertsSilently = LogScaled<V> && FixedUnit<typename V::unit_type> &&
                           has_gain(form_of(typename V::unit_type{})) == has_gain(form_of(U{})) &&
                           same_dimension(form_of(typename V::unit_type{}), form_of(U{}));

/// Whether a value in U is a level, or a level per a unit, and so stands for a linear quantity.
template <AnyMixedUnit U>
constexpr bool is_level_of(const Dimension& dimension) {
  if constexpr (FixedUnit<U>) {
    return has_level(form_of(U{})) && linear_dimension(form_of(U{})) == dimension;
  } else {
    return false;
  }
}

constexpr Ban no_ban(Form) { return Ban::none; }

/// `ban` says which units the class may hold.
template <auto ban, AnyMixedUnit U, RealNumber T>
class Held {
 public:
  using logunits_tag = void;
  using logunits_unitful_value_tag = void;
  using value_type = T;
  using unit_type = U;

  /// Zero: no power, or no gain.
  constexpr Held()
    requires(FixedUnit<U> || ban(Form{spec_for<Si<>>, spec_for<Si<>>}) == Ban::none)
  {
    require<ban>(parts_.unit);
  }
  constexpr Held(Trusted, const Parts<U, T>& parts) : parts_(parts) {}

  /// From the number that is written before the unit: Level<dBm>(20) is 20 dBm.
  template <BareNumber S>
    requires FixedUnit<U>
  constexpr explicit Held(const S& reading) : parts_(from_reading(U{}, static_cast<T>(reading))) {
    require<ban>(parts_.unit);
  }

  /// From a level to a level, or from a gain to a gain.
  template <LogScaled V>
    requires(FixedUnit<U> && ConvertsSilently<V, U>)
  constexpr Held(const V& other) : parts_{U{}, stored_number_in<T>(U{}, other)} {
    require<ban>(parts_.unit);
  }

  /// As uconvert: from a linear quantity, or from a run-time unit.
  template <Object V>
    requires(FixedUnit<U> && (LogScaled<V> || ValueType<V>) && !ConvertsSilently<V, U>)
  constexpr explicit Held(const V& other) : parts_{U{}, stored_number_in<T>(U{}, other)} {
    require<ban>(parts_.unit);
  }

  template <LogScaled V>
    requires(!FixedUnit<U>)
  Held(const V& other) : parts_(parts_beside<U, T>(other)) {
    require<ban>(parts_.unit);
  }

  /// A level serves where its linear quantity is wanted.
  static constexpr bool is_quantity_of(const Dimension& dimension) {
    return is_level_of<U>(dimension);
  }

  // g++ 14 crashes on `UnitArgument auto To` in a conversion function.
  template <auto To, RealNumber S>
    requires(UnitArgument<decltype(To)> && is_level_of<U>(To.dimension()))
  constexpr operator Quantity<To, S>() const {
    return linear_value(parts_);
  }

  /// The number that is written before the unit: 20 for 20 dBm.
  [[nodiscard]] constexpr T value() const { return reading_in(parts_); }
  [[nodiscard]] constexpr U unit() const { return parts_.unit; }

  [[nodiscard]] constexpr bool is_level() const { return level_ban(form()) == Ban::none; }
  [[nodiscard]] constexpr bool is_gain() const { return gain_ban(form()) == Ban::none; }
  [[nodiscard]] constexpr bool is_mixed() const { return unitful_impl::is_mixed(form()); }
  [[nodiscard]] constexpr Kind kind() const { return stated_kind(form().log); }

  friend constexpr const Parts<U, T>& stored_parts(const Held& x) { return x.parts_; }

 private:
  [[nodiscard]] constexpr Form form() const { return form_of(parts_.unit); }

  Parts<U, T> parts_{};
};

}  // namespace logunits::detail::unitful_impl

namespace logunits::unitful {

/// A linear quantity, and the reference against which it is written.
template <detail::unitful_impl::MixedArgument auto U = dynamic, RealNumber T = double>
class Level : public detail::unitful_impl::Held<detail::unitful_impl::level_ban,
                                                detail::unitful_impl::MixedTypeOf<decltype(U)>, T> {
 public:
  using Level::Held::Held;
};

/// The logarithm of a ratio, whose kind may be unspecified.
template <detail::unitful_impl::MixedArgument auto U = dynamic, RealNumber T = double>
class Gain : public detail::unitful_impl::Held<detail::unitful_impl::gain_ban,
                                               detail::unitful_impl::MixedTypeOf<decltype(U)>, T> {
 public:
  using Gain::Held::Held;
};

/// A level or a gain, times a linear unit: [0 dBm] Hz^-1.
template <detail::unitful_impl::MixedArgument auto U = dynamic, RealNumber T = double>
class Mixed : public detail::unitful_impl::Held<detail::unitful_impl::mixed_ban,
                                                detail::unitful_impl::MixedTypeOf<decltype(U)>, T> {
 public:
  using Mixed::Held::Held;
};

/// Any of the three, or a linear quantity, as its run-time unit says.
template <RealNumber T = double>
class AnyValue : public detail::unitful_impl::Held<detail::unitful_impl::no_ban, MixedUnit, T> {
 public:
  using AnyValue::Held::Held;

  template <ValueType V>
  AnyValue(const V& linear)
      : AnyValue::Held(detail::Trusted{},
                       detail::unitful_impl::parts_beside<MixedUnit, T>(linear)) {}
};

}  // namespace logunits::unitful

namespace logunits::detail::unitful_impl {

/// The public type for a result.
template <AnyMixedUnit U, RealNumber T>
constexpr auto to_value(const Parts<U, T>& parts) {
  if constexpr (!FixedUnit<U>) {
    return unitful::AnyValue<T>(Trusted{}, parts);
  } else if constexpr (is_linear(form_of(U{}))) {
    return linear_value(parts);
  } else if constexpr (is_mixed(form_of(U{}))) {
    return unitful::Mixed<U{}, T>(Trusted{}, parts);
  } else if constexpr (has_level(form_of(U{}))) {
    return unitful::Level<U{}, T>(Trusted{}, parts);
  } else {
    return unitful::Gain<U{}, T>(Trusted{}, parts);
  }
}

template <LogScaled V>
class StoredLimits : public std::numeric_limits<typename V::value_type> {
  using T = typename V::value_type;
  using U = typename V::unit_type;
  using Plain = std::numeric_limits<T>;

  static constexpr V holding(const T& number) { return V(Trusted{}, {U{}, number}); }
  static constexpr V extreme(const T& number) {
    constexpr bool descending = has_gain(form_of(U{})) && form_of(U{}).log.step().is_negative();
    return holding(descending ? T(-number) : number);
  }

 public:
  static constexpr V(max)() { return extreme((Plain::max)()); }
  static constexpr V lowest() { return extreme(Plain::lowest()); }
  static constexpr V infinity() { return extreme(Plain::infinity()); }
  static constexpr V(min)() { return holding((Plain::min)()); }
  static constexpr V denorm_min() { return holding(Plain::denorm_min()); }
  static constexpr V epsilon() { return holding(Plain::epsilon()); }
  static constexpr V round_error() { return holding(Plain::round_error()); }
  static constexpr V quiet_NaN() { return holding(Plain::quiet_NaN()); }
  static constexpr V signaling_NaN() { return holding(Plain::signaling_NaN()); }
};

/// What the trait says of an operand or a reference, before its unit becomes a run-time one.
template <Object A>
constexpr Kind kind_by_trait() {
  if constexpr (StaticValue<A>) {
    return kind_by_trait<typename A::unit_type>();
  } else if constexpr (StaticUnitType<A>) {
    return static_kind<A>();
  } else {
    return Kind::unspecified;
  }
}

/// Calls `action` on the parts of both operands, in one number type.
template <AnyOperand A, AnyOperand B, Object Action>
constexpr auto with_parts(const A& a, const B& b, Action action) {
  using T = CommonNumber<A, B>;
  return action(parts_beside<UnitIn<B>, T>(a), parts_beside<UnitIn<A>, T>(b));
}

}  // namespace logunits::detail::unitful_impl

/// The limits of the stored number, in the order of the values. A level stores its linear value.
template <logunits::unitful::LogScaled V>
  requires logunits::detail::unitful_impl::FixedUnit<typename V::unit_type>
struct std::numeric_limits<V> : logunits::detail::unitful_impl::StoredLimits<V> {};
