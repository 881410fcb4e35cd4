#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "term/store.hpp"

namespace burnish {

enum class Fixity : std::uint8_t { prefix, infix, postfix };
enum class OperatorType : std::uint8_t { fx, fy, xfx, xfy, yfx, xf, yf };

Fixity fixity_of(OperatorType type);
std::optional<OperatorType> parse_operator_type(std::string_view name);

struct Operator {
  int priority = 0;
  OperatorType type = OperatorType::xfx;

  // The highest priority that each operand may have.
  int left_priority() const {
    return type == OperatorType::yfx || type == OperatorType::yf ? priority : priority - 1;
  }
  int right_priority() const {
    return type == OperatorType::xfy || type == OperatorType::fy ? priority : priority - 1;
  }
  friend bool operator==(Operator, Operator) = default;
};

class OperatorTable {
 public:
  // Starts with the operators that the store's dialect starts with.
  explicit OperatorTable(Store& store);

  // Priority 0 removes the operator.
  void define(Atom name, Operator definition);
  std::optional<Operator> find(Atom name, Fixity fixity) const;
  bool is_operator(Atom name) const;
  bool operator==(const OperatorTable& other) const;

 private:
  std::unordered_map<Atom, std::array<Operator, 3>> definitions_;
};

}  // namespace burnish
