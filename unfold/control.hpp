// What can be told about residual code from its control constructs and the traits of its calls.
// This is the one place that decides whether a goal may be dropped.
#pragma once

#include "program/goal.hpp"

namespace burnish {

// Whether the goal can go if its answers are not needed.
bool is_harmless(const Goal& goal);
// Whether the goal leaves no choice point.
bool is_semidet(const Goal& goal);
// Whether the goal has an answer, and does nothing else before it.
bool is_certain(const Goal& goal);

// Whether the goal has an answer, unless it throws or loops.
bool cannot_fail(const Goal& goal);

// Flattens conjunctions and removes what cannot run or cannot matter.
//
//     ( X = a, fail ; true, p(X) )         p(X)
//     ( q(X) -> fail ; true )              \+ q(X)
void simplify_control(Goal& goal);

// Adds a goal to a conjunction, or its parts if it is one too.
void append_goal(Goal& conjunction, Goal goal);
// The goal as a conjunction, of one part if need be.
Goal as_conjunction(Goal goal);
Goal make_conditional(Goal condition, Goal then, Goal otherwise);

}  // namespace burnish
