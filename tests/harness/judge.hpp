// Specializes a program in each way there is, and has a real Prolog judge the results.
#pragma once

#include <string>
#include <vector>

#include "harness/case_file.hpp"

namespace burnish {

// Throws std::runtime_error, with the diagnostics, if there is an error.
SpecializeResult specialize_or_throw(const SpecializeRequest& request);

// Without the lines that are empty or comments.
std::string code_of(const std::string& program);

// Tries each unfolding rule and, in SWI-Prolog, both values of optimise_unify. Returns a report of
// the first fault, or nothing. A query that cannot be compared is a fault.
std::string find_fault(const SpecializeRequest& request, const std::vector<Query>& queries,
                       std::size_t max_answers = 40);

// The same for each of the file's dialects, and its `absent` and `present` lines.
std::string find_fault(const CaseFile& file);

}  // namespace burnish
