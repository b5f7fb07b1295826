// Unitful's units: a logarithmic unit of the core beside a linear one. And the means to write an
// operation once, whether its units are known while compiling or when the program runs.
#pragma once

#include <logunits/unitful/rules.hpp>

namespace logunits::detail::unitful_impl {

struct MixedUnitBase {
  using logunits_tag = void;
  using logunits_unitful_unit_tag = void;
};

template <class U>
concept AnyMixedUnit = std::derived_from<U, MixedUnitBase>;

template <class U>
concept FixedUnit = AnyMixedUnit<U> && std::is_empty_v<U>;

}  // namespace logunits::detail::unitful_impl

namespace logunits::unitful {

/// dB, dBm or dBm/Hz, known at compile time. A scale can be called: dB(ref) is a unit, and
/// dB(x, ref), dB(x, ref, is_root_power) and dB(x, ref, registry) are levels.
template <detail::StaticUnitType Log, detail::StaticUnitType Rest = StaticUnit<detail::Si<>>>
struct StaticMixedUnit : detail::unitful_impl::MixedUnitBase {
  static constexpr Log logarithmic_part() { return {}; }
  static constexpr Rest linear_part() { return {}; }
  /// The unit in which a level stores its linear value: µPa for dBSPL.
  static constexpr auto stored_unit() {
    return detail::unitful_impl::derive<detail::unitful_impl::held_spec>(Log{});
  }

  template <detail::Object... Arguments>
  constexpr auto operator()(const Arguments&... arguments) const {
    return call_unitful_scale(*this, arguments...);
  }
};

/// The same at run time. It may also be wholly linear, since text decides.
class MixedUnit : public detail::unitful_impl::MixedUnitBase {
 public:
  MixedUnit() = default;
  template <detail::unitful_impl::FixedUnit U>
  MixedUnit(U)
      : MixedUnit(detail::Trusted{}, U::logarithmic_part(), U::stored_unit(), U::linear_part()) {}
  MixedUnit(detail::Trusted, const Unit& log, const Unit& stored, const Unit& rest)
      : log_(log), stored_(stored), rest_(rest) {}

  [[nodiscard]] const Unit& logarithmic_part() const noexcept { return log_; }
  [[nodiscard]] const Unit& linear_part() const noexcept { return rest_; }
  [[nodiscard]] const Unit& stored_unit() const noexcept { return stored_; }

  template <detail::Object... Arguments>
  auto operator()(const Arguments&... arguments) const {
    return call_unitful_scale(*this, arguments...);
  }

 private:
  Unit log_;
  Unit stored_;
  Unit rest_;
};

}  // namespace logunits::unitful

namespace logunits::detail {
struct RegistryState;
}

namespace logunits::detail::unitful_impl {

using unitful::MixedUnit;
using unitful::StaticMixedUnit;

template <AnyMixedUnit U>
constexpr Form form_of(const U& unit) {
  return {spec_of(unit.logarithmic_part()), spec_of(unit.linear_part())};
}

template <UnitType Log, UnitType Rest>
constexpr auto make_mixed(const Log& log, const Rest& rest) {
  if constexpr (StaticUnitType<Log> && StaticUnitType<Rest>) {
    return StaticMixedUnit<Log, Rest>{};
  } else {
    const bool is_level = spec_of(log).has_reference;
    return MixedUnit(Trusted{}, log, is_level ? Unit(derive<held_spec>(log)) : Unit(), rest);
  }
}

template <AnyMixedUnit U, UnitType Rest>
constexpr auto with_rest(const U& unit, const Rest& rest) {
  if constexpr (FixedUnit<U> && StaticUnitType<Rest>) {
    return make_mixed(unit.logarithmic_part(), rest);
  } else {
    return MixedUnit(Trusted{}, unit.logarithmic_part(), unit.stored_unit(), rest);
  }
}

template <int sign, UnitType A, UnitType B>
constexpr auto joined(const A& a, const B& b) {
  if constexpr (!StaticUnitType<A> || !StaticUnitType<B>) {
    // As a factor, °C is an interval, even beside 1.
    if (is_one(spec_of(b)) && spec_of(a).kind == UnitKind::linear) return Unit(a);
  }
  return derive<joined_spec<sign>>(a, b);
}

/// A rule's answer about units; for compile-time units, as a type.
template <auto question, AnyMixedUnit... Units>
constexpr auto ask(const Units&... units) {
  if constexpr ((FixedUnit<Units> && ...)) {
    constexpr auto answer = question(form_of(Units{})...);
    return std::integral_constant<std::remove_const_t<decltype(answer)>, answer>{};
  } else {
    return question(form_of(units)...);
  }
}

/// Calls one of two functions. If the answer is a type, the other is not even compiled.
template <std::convertible_to<bool> Answer, Object Yes, Object No, Object... Operands>
constexpr auto either(Answer answer, Yes yes, No no, const Operands&... operands) {
  if constexpr (std::same_as<Answer, bool>) {
    return answer ? yes(operands...) : no(operands...);
  } else if constexpr (Answer::value) {
    return yes(operands...);
  } else {
    return no(operands...);
  }
}

[[noreturn]] void throw_ban(Ban ban, const MixedUnit& a, const MixedUnit& b = {});

/// What a rule prohibits does not compile, or throws.
template <auto rule, AnyMixedUnit... Units>
constexpr void require(const Units&... units) {
  if constexpr ((FixedUnit<Units> && ...)) {
    static_assert(Prohibited<rule(form_of(Units{})...), Units...>::checked);
  } else if (const Ban ban = rule(form_of(units)...); ban != Ban::none) {
    throw_ban(ban, units...);
  }
}

/// True only where `require` has stopped the compiler. What follows is skipped then, so that the
/// reason stands alone.
template <auto rule, class... Units>
concept Stopped = (FixedUnit<Units> && ...) && rule(form_of(Units{})...) != Ban::none;

template <class U>
concept AnyUnit = AnyMixedUnit<U> || UnitType<U>;

/// One of these units as it is, or a linear unit of the core.
template <AnyUnit U>
constexpr auto as_mixed(const U& unit) {
  if constexpr (AnyMixedUnit<U>) {
    return unit;
  } else {
    auto mixed = make_mixed(one, unit);
    require<family_ban>(mixed);
    return mixed;
  }
}

/// The unit of the linear value: mW/Hz for dBm/Hz.
template <AnyMixedUnit U>
constexpr auto linear_unit_of(const U& unit) {
  return either(
      ask<has_level>(unit),
      [](const auto& u) { return joined<1>(u.stored_unit(), u.linear_part()); },
      [](const auto& u) { return u.linear_part(); }, unit);
}

template <int sign, AnyMixedUnit A, AnyMixedUnit B>
constexpr auto unit_product_of(const A& a, const B& b) {
  require<unit_product_ban<sign>>(a, b);
  return either(
      ask<is_linear>(b), [](const auto& x, const auto&, const auto& r) { return with_rest(x, r); },
      [](const auto&, [[maybe_unused]] const auto& y, const auto& r) {
        if constexpr (sign > 0) {
          return with_rest(y, r);
        } else {
          return make_mixed(one, r);
        }
      },
      a, b, joined<sign>(a.linear_part(), b.linear_part()));
}

/// Where to look up a dimension that Unitful leaves open.
struct KindSources {
  Kind by_trait = Kind::unspecified;
  const RegistryState* registry = nullptr;
};

template <StaticUnitType U>
constexpr Kind static_kind() {
  constexpr Kind built_in = built_in_kind(U::dimension());
  if constexpr (built_in == Kind::unspecified) {
    return unitful::declared_kind<base_unit<U{}>>;
  } else {
    return built_in;
  }
}

/// Throws if the dimension is open.
Kind dimension_kind(const Unit& unit, const KindSources& sources);

template <StaticUnitType U>
constexpr Kind dimension_kind(U, const KindSources&) {
  static_assert(
      Prohibited<unless(static_kind<U>() != Kind::unspecified, Ban::open_dimension), U>::checked);
  return static_kind<U>();
}

}  // namespace logunits::detail::unitful_impl
