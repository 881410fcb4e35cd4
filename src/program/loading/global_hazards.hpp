// What one module of a project does that the others feel.
#pragma once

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

  // Both give the program an irregularity, unless it has one. A module's own hooks do not count.
  void keep_for_expansion(Program& program, std::size_t module) const;
  void keep_for_flag(Program& program) const;

 private:
  std::vector<std::pair<std::size_t, Span>> hooks_;  // by module
  Atom flag_;                                        // the first
  Span flag_span_;
};

}  // namespace burnish::loading
