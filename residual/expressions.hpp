// What can be told about an arithmetic expression from the types of its variables. A variable that
// is not known to be a number may hold any expression, `random(9)` included.
#pragma once

#include "program/goal.hpp"
#include "term/facts.hpp"

namespace burnish {

// Larger expressions are left alone, which bounds every walk over one.
inline constexpr std::uint32_t max_expression_size = 64;

bool is_evaluation(const Goal& goal);
bool is_comparison(const Goal& goal);

// Whether it is made of variables, numbers, and functions whose value depends on their operands'
// values alone.
bool is_plain_expression(Term expression);
// Whether it gives the same value, or the same error, every time.
bool is_repeatable(Term expression, const VariableFacts& facts);
// Whether it gives the same value every time, and no error.
bool is_total(Term expression, const VariableFacts& facts, Dialect dialect);
// What is known of its value: `integer` or `number`.
Facts type_of_value(Term expression, const VariableFacts& facts);

}  // namespace burnish
