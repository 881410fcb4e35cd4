// The rule that tells make and ninja which files the outputs were made from.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "program/loader.hpp"

namespace burnish {

// A result does not list the library files that it drew on, so these are all the Prolog files of a
// library that the user chose. The installed one is left out, as a compiler's system headers are.
std::vector<std::string> chosen_library_files(const LoadOptions& options);

// Names each of `inputs` that is a regular file once, and gives it an empty rule, so that make goes
// on when it is deleted. Throws std::runtime_error if no rule can hold a name.
std::string dependency_rule(std::span<const std::string> outputs,
                            std::span<const std::string> inputs);

}  // namespace burnish
