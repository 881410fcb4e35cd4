#include "api/specialize/tracer.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "program/writing/links.hpp"
#include "syntax/writer.hpp"
#include "term/abbreviation.hpp"
#include "term/archive.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_nodes_traced = 400;

std::pair<const char*, const char*> stop_words(StopCause::Kind kind) {
  using Cause = StopCause::Kind;
  switch (kind) {
    case Cause::embedding:
      return {"embedding", "the later goal embeds the earlier one, so they may start a loop"};
    case Cause::counting:
      return {"counting", "the later goal is the earlier one with other constants, as in a count"};
    case Cause::choice:
      return {"choice", "too little is known to choose among its clauses"};
    case Cause::unpaid:
      return {"unpaid", "its code is too large for the steps that it would save"};
    case Cause::nesting:
      return {"nesting", "it stands within too many choices"};
    case Cause::copies:
      return {"copies", "its choice would be copied into too many branches"};
    case Cause::budget:
      return {"budget", "a budget is spent"};
    case Cause::argument:
      return {"argument", "it is the argument of a builtin that calls it at run time"};
    case Cause::table:
      return {"table", "it looks up a large table of facts, which indexing does best"};
    case Cause::by_name:
      break;
  }
  return {"by-name", "its predicate stays as it is, or belongs to another module"};
}

std::size_t line_at(const SourceFile& file, std::size_t offset) {
  return std::ranges::upper_bound(file.line_starts, offset) - file.line_starts.begin();
}

}  // namespace

Tracer::Tracer(Input& input, std::vector<const ModuleResult*> modules)
    : input_(input), modules_(std::move(modules)) {
  for (const Item& item : input.program.items) place_of(item.sentence);
  for (std::size_t i = 0; i < modules_.size(); ++i) {
    first_goals_.push_back(trace_.goals.size());
    lineages_.emplace_back(*modules_[i]->residual, modules_[i]->goals);
    add_goals(i);
    link_goals(i);
  }
}

std::optional<std::size_t> Tracer::place_of(const Sentence& sentence) {
  const SourceFile* file = sentence.span.file;
  if (file == nullptr || sentence.end <= sentence.span.offset) return std::nullopt;
  const std::size_t offset = sentence.span.offset;
  const auto [place, is_new] = places_.try_emplace({file, offset}, trace_.places.size());
  if (!is_new) return place->second;
  const auto [index, is_new_file] = files_.try_emplace(file, trace_.files.size());
  if (is_new_file) trace_.files.push_back({file->name, file->text});
  const std::size_t line = line_at(*file, offset);
  ResidualTrace::Place made{index->second, offset, sentence.end - offset,
                            line,          1,      line_at(*file, sentence.end - 1)};
  // Counting from the sentence before keeps a file of one long line linear.
  std::size_t from = file->line_starts[line - 1];
  if (!trace_.places.empty()) {
    const ResidualTrace::Place& last = trace_.places.back();
    if (last.file == made.file && last.line == line && last.offset <= offset) {
      from = last.offset;
      made.column = last.column;
    }
  }
  made.column += count_characters(std::string_view(file->text).substr(from, offset - from));
  trace_.places.push_back(made);
  return place->second;
}

std::vector<std::size_t> Tracer::places_of(std::span<const std::size_t> items) {
  std::vector<std::size_t> places;
  for (const std::size_t item : items) {
    if (const auto place = place_of(input_.program.items[item].sentence)) places.push_back(*place);
  }
  return places;
}

ResidualTrace::Stop Tracer::stop_of(const Stop& stop) {
  Store& store = input_.store;
  // Each of them has variables of its own.
  const auto text_of = [&](Term goal) {
    if (!goal) return std::string();
    const Term shown = spelled_out(store, abbreviated(store, goal, max_nodes_traced));
    return term_text(store, canonical(store, shown).term, *input_.program.final_syntax);
  };
  const auto [kind, reason] = stop_words(stop.cause.kind);
  return {text_of(stop.goal),
          kind,
          reason,
          text_of(stop.cause.earlier),
          text_of(stop.cause.later),
          stop.place ? place_of(input_.program.items[*stop.place].sentence) : std::nullopt};
}

void Tracer::add_goals(std::size_t module) {
  Store& store = input_.store;
  const std::vector<GoalRecord>& records = modules_[module]->goals;
  for (const GoalRecord& record : records) {
    ResidualTrace::Goal goal{
        term_text(store, spelled_out(store, abbreviated(store, record.goal, max_nodes_traced)),
                  *input_.program.final_syntax, record.variable_names),
        std::string(input_.program.scopes->modules()[module].name.text()), record.call,
        record.success};
    std::unordered_map<Atom, std::size_t> callees;
    for (const std::size_t callee : record.callees)
      callees.emplace(records[callee].version, callee);
    std::vector<std::size_t> items;
    for (const DerivationBranch& branch : record.derivation) {
      items.insert(items.end(), branch.items.begin(), branch.items.end());
      for (const Stop& stop : branch.stops) {
        const auto callee = callees.find(stop.callee);
        // The analysis has found that the call is never reached.
        if (stop.callee && callee == callees.end()) continue;
        goal.stops.push_back(stop_of(stop));
        if (stop.callee) goal.stops.back().callee = first_goals_[module] + callee->second;
      }
    }
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
    goal.places = places_of(items);
    trace_.goals.push_back(std::move(goal));
  }
}

void Tracer::link_goals(std::size_t module) {
  const std::vector<GoalRecord>& records = modules_[module]->goals;
  const std::size_t first = first_goals_[module];
  std::vector<std::size_t> reached;
  for (std::size_t i = 0; i < records.size(); ++i) {
    if (records[i].is_entry) reached.push_back(i);
  }
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const std::size_t callee : records[reached[next]].callees) {
      std::optional<std::size_t>& parent = trace_.goals[first + callee].parent;
      if (parent || records[callee].is_entry) continue;
      parent = first + reached[next];
      reached.push_back(callee);
    }
  }
}

std::size_t Tracer::add_origins(ResidualTrace::Origins origins) {
  trace_.origins.push_back(std::move(origins));
  return trace_.origins.size() - 1;
}

std::vector<std::size_t> Tracer::origins_of_rules(std::size_t module, const Procedure& procedure) {
  std::vector<std::size_t> indexes;
  for (const Lineage::Origins* origins : lineages_[module].of(procedure)) {
    if (origins->items.empty()) return origins_of_part(procedure);
    const auto [place, is_new] = origins_.try_emplace(origins, trace_.origins.size());
    if (is_new) {
      ResidualTrace::Origins& made = trace_.origins[add_origins({places_of(origins->items)})];
      for (const std::size_t goal : origins->goals)
        made.goals.push_back(first_goals_[module] + goal);
    }
    indexes.push_back(place->second);
  }
  return indexes;
}

// A pass has made the procedure. All that is known is the predicate that it comes from.
std::vector<std::size_t> Tracer::origins_of_part(const Procedure& procedure) {
  std::vector<std::size_t> items;
  if (const Predicate* predicate = input_.program.find(procedure.source)) {
    for (const Clause& clause : predicate->clauses) {
      if (!clause.is_made) items.push_back(clause.item);
    }
  }
  std::vector<std::size_t> indexes;
  if (procedure.is_whole_call && items.size() == procedure.rules.size()) {
    for (const std::size_t& item : items) indexes.push_back(add_origins({places_of({&item, 1})}));
  } else {
    indexes.assign(procedure.rules.size(), add_origins({places_of(items)}));
  }
  return indexes;
}

void Tracer::add_text(const std::string& text, std::span<const WrittenItem> items) {
  std::size_t line = 1;
  std::size_t counted = 0;
  const Procedure* previous = nullptr;
  std::vector<std::size_t> origins;  // of its rules
  std::size_t rule = 0;
  for (const auto& [item, offset, length] : items) {
    line += std::ranges::count(std::string_view(text).substr(counted, offset - counted), '\n');
    counted = offset;
    ResidualTrace::Sentence sentence{
        texts_, offset, length, line,
        std::string(input_.program.scopes->modules()[item.module].name.text())};
    const PredicateKey key = writing::defined_by(item.sentence.term).key;
    if (item.kind == Item::Kind::clause && key.name) {
      sentence.name = key.name.text();
      sentence.arity = key.arity;
    }
    sentence.is_specialized = item.procedure.has_value();
    if (item.procedure) {
      const Procedure& procedure = modules_[item.module]->residual->procedures[*item.procedure];
      if (std::exchange(previous, &procedure) != &procedure) {
        origins = origins_of_rules(item.module, procedure);
        rule = 0;
      }
      // `=>` rules may get one more, for the calls that match none.
      sentence.origins = origins[std::min(rule++, origins.size() - 1)];
    } else {
      const auto place = place_of(item.sentence);
      sentence.origins = add_origins({place ? std::vector{*place} : std::vector<std::size_t>()});
    }
    ArchiveWriter archive;
    archive.term(canonical(input_.store, item.sentence.term).term);
    sentence.term = archive.bytes();
    trace_.sentences.push_back(std::move(sentence));
  }
  ++texts_;
}

}  // namespace burnish
