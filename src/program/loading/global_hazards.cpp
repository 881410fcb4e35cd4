#include "program/loading/global_hazards.hpp"

#include <fmt/core.h>

#include "program/loading/hazards.hpp"

namespace burnish::loading {

void GlobalHazards::note_expansion(std::size_t module, Span span) {
  if (hooks_.empty() || hooks_.back().first != module) hooks_.emplace_back(module, span);
}

void GlobalHazards::note_flag(Atom flag, Span span) {
  if (!flag_reason_.empty()) return;
  flag_reason_ = fmt::format("another module sets the flag {}", flag.text());
  flag_span_ = span;
}

void GlobalHazards::note_computed_flag(Span span) {
  if (!computed_flag_) computed_flag_ = span;
}

void GlobalHazards::note_flag_names(const Program& program) {
  if (!computed_flag_) return;
  for (const Item& item : program.items) {
    if (!flag_reason_.empty()) return;
    if (const Atom flag = hazardous_flag_named_in(item.sentence.term)) {
      flag_reason_ = fmt::format("a flag that is set by a computed name may be {}", flag.text());
      flag_span_ = *computed_flag_;
    }
  }
}

void GlobalHazards::keep_for_expansion(Program& program, std::size_t module) const {
  for (const auto& [owner, span] : hooks_) {
    if (owner == module || !program.irregularity.empty()) continue;
    program.irregularity = "another module defines an expansion hook that may rewrite it";
    program.irregularity_span = span;
  }
}

void GlobalHazards::keep_for_flag(Program& program) const {
  if (flag_reason_.empty() || !program.irregularity.empty()) return;
  program.irregularity = flag_reason_;
  program.irregularity_span = flag_span_;
}

}  // namespace burnish::loading
