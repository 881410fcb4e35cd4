// Assertions as they are kept once parsed.
#pragma once

#include <array>
#include <string_view>

#include "assertions/condition.hpp"

namespace burnish {

// What `:- trust comp Head : Condition + Properties` says of the calls that meet the condition.
struct Properties {
  bool eval = false;           // may be run at specialization time
  bool sideff_free = false;    // has no effect, and does not depend on the state of the system
  bool error_free = false;     // throws nothing
  bool bind_ins = false;       // a binding may come before or after it, with the same answers
  bool termin = false;         // has finitely many answers, and ends
  bool semidet = false;        // has at most one answer, and leaves no choice point
  bool not_fails = false;      // has an answer unless it throws
  bool binds_nothing = false;  // is a test
};

struct PropertyName {
  std::string_view name;
  bool Properties::*member;
};
inline constexpr std::array<PropertyName, 8> property_names{{
    {"eval", &Properties::eval},
    {"sideff_free", &Properties::sideff_free},
    {"error_free", &Properties::error_free},
    {"bind_ins", &Properties::bind_ins},
    {"termin", &Properties::termin},
    {"semidet", &Properties::semidet},
    {"not_fails", &Properties::not_fails},
    {"binds_nothing", &Properties::binds_nothing},
}};

// How a predicate treats one of its arguments, from `:- trust args Head`.
struct ArgumentUse {
  enum class Kind : std::uint8_t {
    data,             // ?
    goal,             // 0 to 9: called with `extra` more arguments
    quantified_goal,  // ^
    grammar_body,     // //
    clause,           // clause: added to the database, so its body may be called
    head,             // head: a head, or a clause, whose predicate is inspected or changed
    indicator,        // indicator: the same, as Name/Arity or a list or conjunction of them
    format,           // format: a format string, whose `~@` calls a goal in the next argument
    anything,         // anything: it may lead to any predicate being called or inspected
    mutated,          // mutated: changed in place
    suspended,        // suspended: binding one of its variables may later run any code
    stored,           // stored: kept, or fetched, without being copied (global variables)
  };
  Kind kind = Kind::data;
  std::uint32_t extra = 0;
};

// The calls that an assertion is about: the instances of `head` that meet `condition` when made.
struct Calls {
  // Its variables are numbered from 0 in order of first occurrence. No term where the arguments are
  // distinct variables, as most are: variable i is then argument i.
  Term head;
  Condition condition;
  Author author = Author::builtin;
};

struct CompAssertion {
  Calls calls;
  Properties properties;
};

// A call whose condition comes true only later need not have the result: the copy of a term does
// not become ground when the term does. Condition::Kind::covered states the lasting dependencies.
struct SuccessAssertion {
  Calls calls;
  Condition result;
};

}  // namespace burnish
