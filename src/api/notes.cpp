#include "api/notes.hpp"

#include <fmt/core.h>

#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "syntax/writer.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_entries_named = 20;
constexpr std::size_t max_entry_text = 400;

}  // namespace

std::string header_comment(Input& input, bool keeps_general) {
  if (!input.has_stated_entries) {
    return fmt::format("Specialized by Burnish for all calls of {}.",
                       input.program.module ? "the exports" : "every predicate");
  }
  std::string text = "Specialized by Burnish for:";
  for (std::size_t i = 0; i < input.entries.size() && i < max_entries_named; ++i) {
    const Entry& entry = input.entries[i];
    Term shown = spelled_out(input.store, entry.goal);
    if (!entry.precondition.empty())
      shown = input.store.compound(atoms::colon,
                                   {shown, conjunction_of(input.store, entry.precondition)});
    std::string goal =
        term_text(input.store, shown, *input.program.final_syntax, entry.source.variable_names);
    const std::size_t cut =
        goal.size() > max_entry_text ? goal.rfind(", ", max_entry_text) : std::string::npos;
    text += "\n    " + (cut == std::string::npos ? goal : goal.substr(0, cut) + ", ...");
  }
  if (input.entries.size() > max_entries_named)
    text += fmt::format("\n    and {} more", input.entries.size() - max_entries_named);
  return text + (keeps_general ? "\nOther calls of these predicates work as before."
                               : "\nOther calls may not work as before.");
}

void note_what_is_kept(Input& input, const Restrictions& restrictions, const Kept& kept,
                       Diagnostics& diagnostics) {
  const Scopes& scopes = *input.program.scopes;
  if (!restrictions.program_reason().empty()) {
    return diagnostics.note(
        "kept-program", restrictions.program_span(),
        "the program is kept as it is because " + restrictions.program_reason());
  }
  for (const Scopes::Module& module : scopes.modules()) {
    if (module.irregularity.empty()) continue;
    diagnostics.note("kept-module", module.irregularity_span,
                     fmt::format("module {} is kept as it is because {}", module.name.text(),
                                 module.irregularity));
  }
  for (const Predicate& predicate : input.program.predicates()) {
    const std::string reason = restrictions.reason(predicate.key);
    if (reason.empty() || scopes.is_in_irregular_module(predicate.key) ||
        predicate.clauses.empty() || !kept.as_they_are.contains(predicate.key))
      continue;
    diagnostics.note("kept-predicate",
                     input.program.items[predicate.clauses.front().item].sentence.span,
                     fmt::format("{} is kept as it is because {}",
                                 indicator_text(input, predicate.key), reason));
  }
  if (kept.reaches_all) {
    const std::string culprit = kept.reaches_all.is_callable()
                                    ? indicator_text(input, key_of(kept.reaches_all))
                                    : "a goal that is not known";
    diagnostics.note(
        "kept-for-unknown-goal", kept.reaches_all_span,
        fmt::format("all predicates are kept, because {} may reach any of them", culprit));
  }
}

}  // namespace burnish
