// How the code of a version came about. It is only for people and tools to read.
#pragma once

#include <optional>
#include <vector>

#include "term/term.hpp"

namespace burnish {

// Why a goal stays a call.
struct StopCause {
  enum class Kind : std::uint8_t {
    embedding,  // `later` embeds `earlier`
    counting,   // `later` is `earlier` but for constants that keep changing
    choice,     // too many clauses are left, or too little is known to choose
    unpaid,     // its code is too large for the steps that it saves
    nesting,    // it stands within too many choices
    copies,     // the goals after a choice have been copied too often
    budget,
    argument,  // it is an argument of findall/3 or the like
    table,     // it looks up a large table of facts
    by_name,   // the predicate stays as it is, or belongs to another module
  };
  Kind kind = Kind::unpaid;
  Term earlier;
  Term later;
};

struct Stop {
  StopCause cause;
  Term goal;
  Atom callee;                       // the version that is called instead, if there is one
  std::optional<std::size_t> place;  // the item of the clause that has the goal
};

// What came of one clause of the version's own predicate, or of a goal that has no such clause.
struct DerivationBranch {
  Term head;                       // of that clause, or none
  std::vector<std::size_t> items;  // of the clauses that were unfolded, each once; that one first
  std::vector<Stop> stops;
  // For each item, the version's goal as it stood when that was unfolded. None if it was several
  // times.
  std::vector<Term> instances;
};

using Derivation = std::vector<DerivationBranch>;

}  // namespace burnish
