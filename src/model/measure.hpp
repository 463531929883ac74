// A 64-bit whole number with a unit. Measures of different units cannot be added, compared or
// assigned to each other. A product or a quotient of two measures is a plain number.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <type_traits>

namespace slotwise {

/// Holds the product of any two measures.
using Wide = __int128_t;

template <class Number>
concept Integer = std::is_integral_v<Number> && sizeof(Number) <= sizeof(std::int64_t);

/// A number that is wider than a measure, or not whole: arithmetic with one gives one.
template <class Number>
concept Wider = std::is_floating_point_v<Number> || std::is_same_v<Number, Wide>;

/// What a measure converts to without a cast. Sizes and indices have only 32 bits in WebAssembly.
template <class Number>
concept Roomy = sizeof(Number) >= sizeof(std::int64_t) || std::is_same_v<Number, std::size_t> ||
                std::is_same_v<Number, std::ptrdiff_t>;

// Without this, the builds for tests and debugging would call a function for every addition.
#define SLOTWISE_INLINE [[gnu::always_inline]] constexpr

template <class Unit>
class Measure {
 public:
  constexpr Measure() = default;
  template <Integer Number>
  SLOTWISE_INLINE Measure(Number number) : number_(static_cast<std::int64_t>(number)) {}
  template <Wider Number>
  SLOTWISE_INLINE explicit Measure(Number number) : number_(static_cast<std::int64_t>(number)) {}
  template <class Other>
  SLOTWISE_INLINE explicit Measure(Measure<Other> other) : number_(other.get()) {}

  SLOTWISE_INLINE std::int64_t get() const { return number_; }
  /// Narrowing it to an `int` takes a cast.
  template <class Number>
  requires Integer<Number> || Wider<Number> SLOTWISE_INLINE explicit(!Roomy<Number>)
  operator Number() const {
    return static_cast<Number>(number_);
  }

  SLOTWISE_INLINE Measure operator-() const { return -number_; }
  SLOTWISE_INLINE Measure operator<<(int bits) const { return number_ << bits; }
  SLOTWISE_INLINE Measure operator>>(int bits) const { return number_ >> bits; }
  SLOTWISE_INLINE Measure& operator+=(Measure other) { return *this = number_ + other.number_; }
  SLOTWISE_INLINE Measure& operator-=(Measure other) { return *this = number_ - other.number_; }
  SLOTWISE_INLINE Measure& operator*=(std::int64_t factor) { return *this = number_ * factor; }
  SLOTWISE_INLINE Measure& operator/=(std::int64_t divisor) { return *this = number_ / divisor; }
  SLOTWISE_INLINE Measure& operator++() { return *this += 1; }
  SLOTWISE_INLINE Measure& operator--() { return *this -= 1; }

 private:
  std::int64_t number_ = 0;
};

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are operators and types.

/// A measure beside a plain number, on either side. An integer gives `Result`.
#define SLOTWISE_WITH_NUMBER(op, Result)                          \
  template <class Unit, Integer Number>                           \
  SLOTWISE_INLINE Result operator op(Measure<Unit> a, Number b) { \
    return a.get() op static_cast<std::int64_t>(b);               \
  }                                                               \
  template <class Unit, Integer Number>                           \
  SLOTWISE_INLINE Result operator op(Number a, Measure<Unit> b) { \
    return static_cast<std::int64_t>(a) op b.get();               \
  }                                                               \
  template <class Unit, Wider Number>                             \
  SLOTWISE_INLINE auto operator op(Measure<Unit> a, Number b) {   \
    return static_cast<Number>(a) op b;                           \
  }                                                               \
  template <class Unit, Wider Number>                             \
  SLOTWISE_INLINE auto operator op(Number a, Measure<Unit> b) {   \
    return a op static_cast<Number>(b);                           \
  }

#define SLOTWISE_SAME_UNIT(op, Result)                                   \
  SLOTWISE_WITH_NUMBER(op, Result)                                       \
  template <class Unit>                                                  \
  SLOTWISE_INLINE Result operator op(Measure<Unit> a, Measure<Unit> b) { \
    return a.get() op b.get();                                           \
  }

#define SLOTWISE_ANY_UNITS(op)                                                  \
  SLOTWISE_WITH_NUMBER(op, Measure<Unit>)                                       \
  template <class Unit, class Other>                                            \
  SLOTWISE_INLINE std::int64_t operator op(Measure<Unit> a, Measure<Other> b) { \
    return a.get() op b.get();                                                  \
  }

/// Adds a measure to a plain total.
#define SLOTWISE_INTO_NUMBER(op)                                                          \
  template <class Unit, class Number>                                                     \
  requires(std::is_same_v<Number, std::int64_t> || Wider<Number>) SLOTWISE_INLINE Number& \
  operator op(Number& a, Measure<Unit> b) {                                               \
    return a op static_cast<Number>(b);                                                   \
  }

// NOLINTEND(bugprone-macro-parentheses)

SLOTWISE_SAME_UNIT(+, Measure<Unit>)
SLOTWISE_SAME_UNIT(-, Measure<Unit>)
SLOTWISE_SAME_UNIT(%, Measure<Unit>)
SLOTWISE_SAME_UNIT(==, bool)
SLOTWISE_SAME_UNIT(!=, bool)
SLOTWISE_SAME_UNIT(<, bool)
SLOTWISE_SAME_UNIT(<=, bool)
SLOTWISE_SAME_UNIT(>, bool)
SLOTWISE_SAME_UNIT(>=, bool)
SLOTWISE_ANY_UNITS(*)
SLOTWISE_ANY_UNITS(/)
SLOTWISE_INTO_NUMBER(+=)
SLOTWISE_INTO_NUMBER(-=)

/// For the standard library's pairs and tuples.
template <class Unit>
SLOTWISE_INLINE std::strong_ordering operator<=>(Measure<Unit> a, Measure<Unit> b) {
  return a.get() <=> b.get();
}

template <class Unit>
constexpr Measure<Unit> gcd(Measure<Unit> a, Measure<Unit> b) {
  return std::gcd(a.get(), b.get());
}

#undef SLOTWISE_INTO_NUMBER
#undef SLOTWISE_ANY_UNITS
#undef SLOTWISE_SAME_UNIT
#undef SLOTWISE_WITH_NUMBER
#undef SLOTWISE_INLINE

template <class Type>
inline constexpr bool is_measure = false;
template <class Unit>
inline constexpr bool is_measure<Measure<Unit>> = true;

}  // namespace slotwise

/// Left undefined, since the default would give 0 as the largest measure.
template <class Unit>
struct std::numeric_limits<slotwise::Measure<Unit>>;
