// A set of the values of a small enum.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace slotwise {

template <class Enum>
class Flags {
 public:
  constexpr Flags() = default;
  constexpr Flags(std::initializer_list<Enum> values) {
    for (const Enum value : values) add(value);
  }

  constexpr void add(Enum value) { bits_ |= bit(value); }
  constexpr bool has(Enum value) const { return (bits_ & bit(value)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool within(Flags other) const { return (*this - other).empty(); }

  constexpr Flags operator|(Flags other) const { return with_bits(bits_ | other.bits_); }
  constexpr Flags operator-(Flags other) const { return with_bits(bits_ & ~other.bits_); }
  constexpr bool operator==(const Flags&) const = default;

 private:
  static constexpr std::uint32_t bit(Enum value) { return 1U << static_cast<unsigned>(value); }
  static constexpr Flags with_bits(std::uint32_t bits) {
    Flags flags;
    flags.bits_ = bits;
    return flags;
  }

  std::uint32_t bits_ = 0;
};

}  // namespace slotwise
