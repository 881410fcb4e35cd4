// Generated programs of a chosen size.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace burnish {

struct GeneratedFile {
  std::string name;
  std::string text;
};

// The first file is `main.pl`, and the entry reaches every clause.
using GeneratedProgram = std::vector<GeneratedFile>;
inline constexpr std::string_view generated_entry = "main(X, Y)";

struct ProgramShape {
  std::string_view name;
  GeneratedProgram (*generate)(std::size_t clauses);
};

std::span<const ProgramShape> program_shapes();

// `main` imports all modules, and none of them another.
GeneratedProgram modules_side_by_side(std::size_t modules, std::size_t clauses);
// Each module imports the next. File n + 1 holds module n.
GeneratedProgram modules_in_a_chain(std::size_t modules, std::size_t clauses);
// Changes a clause of a module of these two, but not the pattern of its answers.
void edit_module(GeneratedFile& module);

}  // namespace burnish
