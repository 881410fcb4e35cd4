// A conjunction of variables and of equivalences between two variables. Each class of equivalent
// variables is led by its lowest member, so equal functions are equal objects.
#pragma once

#include "analysis/domains/boolean/propositions.hpp"

namespace burnish {

class Equivalences {
 public:
  friend bool operator==(const Equivalences&, const Equivalences&) = default;
  std::size_t hash() const;

  const Propositions& truths() const { return truths_; }
  // `constant_true` for a true variable.
  VariableId leader(VariableId variable) const {
    if (truths_.contains(variable)) return constant_true;
    return variable < leaders_.size() ? leaders_[variable] : variable;
  }
  // Variables from here on are true or alone in their class.
  VariableId class_limit() const { return static_cast<VariableId>(leaders_.size()); }

  void make_true(const Propositions& variables);
  void make_equal(VariableId left, VariableId right);

  // What both entail. Variables from `limit` on are left out of classes.
  static Equivalences common(const Equivalences& left, const Equivalences& right, VariableId limit);

 private:
  void trim();

  Propositions truths_;
  std::vector<VariableId> leaders_;  // by variable; a true one leads itself, and the last does not
};

}  // namespace burnish
