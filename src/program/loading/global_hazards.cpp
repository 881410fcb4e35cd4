#include "program/loading/global_hazards.hpp"

#include <fmt/core.h>

namespace burnish::loading {

void GlobalHazards::note_expansion(std::size_t module, Span span) {
  if (hooks_.empty() || hooks_.back().first != module) hooks_.emplace_back(module, span);
}

void GlobalHazards::note_flag(Atom flag, Span span) {
  if (flag_) return;
  flag_ = flag;
  flag_span_ = span;
}

void GlobalHazards::keep_for_expansion(Program& program, std::size_t module) const {
  for (const auto& [owner, span] : hooks_) {
    if (owner == module || !program.irregularity.empty()) continue;
    program.irregularity = "another module defines an expansion hook that may rewrite it";
    program.irregularity_span = span;
  }
}

void GlobalHazards::keep_for_flag(Program& program) const {
  if (!flag_ || !program.irregularity.empty()) return;
  program.irregularity = fmt::format("another module sets the flag {}", flag_.text());
  program.irregularity_span = flag_span_;
}

}  // namespace burnish::loading
