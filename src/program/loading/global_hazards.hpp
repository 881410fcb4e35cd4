// What one module of a project does that the others feel.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "program/program.hpp"

namespace burnish::loading {

class GlobalHazards {
 public:
  // A hook for `user` or `system`, which sees all text that is read after it.
  void note_expansion(std::size_t module, Span span);
  // A flag that changes what builtins do, in all code, whenever that was read.
  void note_flag(Atom flag, Span span);
  // A flag whose name is computed. It may be any that a module names, once all are noted.
  void note_computed_flag(Span span);
  void note_flag_names(const Program& program);

  // Both give the program an irregularity, unless it has one. A module's own hooks do not count.
  void keep_for_expansion(Program& program, std::size_t module) const;
  void keep_for_flag(Program& program) const;

 private:
  std::vector<std::pair<std::size_t, Span>> hooks_;  // by module
  std::optional<Span> computed_flag_;
  std::string flag_reason_;  // for the first flag
  Span flag_span_;
};

}  // namespace burnish::loading
