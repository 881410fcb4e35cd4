#include "residual/assemble.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "program/linked_names.hpp"
#include "residual/rules.hpp"
#include "syntax/writer.hpp"
#include "term/abbreviation.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// A comment shows this much of a goal.
constexpr std::uint32_t max_shown_size = 40;

using Names = std::unordered_set<Atom>;

// A new name is no atom of the program, so nothing that the program says can mean it. Each has
// `__` in it.
Names names_in_use(const Program& program, const Scopes::Module& module, const Residual& residual) {
  Names taken;
  const auto take = [&](Term term) {
    for_each_subterm(term, [&](Term part) {
      if (part.is_callable() && part.name().text().find("__") != std::string_view::npos)
        taken.insert(part.name());
      return true;
    });
  };
  for (std::size_t i = module.first_item; i < module.end_item; ++i)
    take(program.items[i].sentence.term);
  for (const Procedure& procedure : residual.procedures) {
    for (const Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (goal.term) take(goal.term);
      });
    }
  }
  return taken;
}

// Without its predicates.
Program outline_of(const Program& module) {
  Program outline;
  outline.imports = module.imports;
  outline.module = module.module;
  outline.script_line = module.script_line;
  outline.final_syntax = module.final_syntax;
  outline.irregularity = module.irregularity;
  outline.irregularity_span = module.irregularity_span;
  return outline;
}

class Assembler {
 public:
  Assembler(Residual& residual, const Program& program, const Scopes::Module& module)
      : residual_(residual),
        store_(residual.store),
        program_(program),
        scopes_(*program.scopes),
        linker_(program, scopes_, residual.assertions),
        module_(module) {}

  Program run(const Program& source, const Kept& kept, const Names& taken) {
    std::unordered_map<std::size_t, const Procedure*> entry_at;
    for (const Procedure& procedure : residual_.procedures) {
      if (procedure.is_entry && kept.reached_entries.contains(procedure.source))
        entry_at.emplace(program_.find(procedure.source)->clauses.back().item, &procedure);
    }
    choose_names(taken);
    result_ = outline_of(source);
    for (std::size_t i = module_.first_item; i < module_.end_item; ++i) {
      const Item& item = program_.items[i];
      if (const auto entry = entry_at.find(i); entry != entry_at.end())
        add_with_callees(*entry->second, item);
      const bool is_dropped = item.kind == Item::Kind::clause &&
                              program_.find(item.predicate) != nullptr &&
                              !kept.as_they_are.contains(item.predicate);
      if (item.kind == Item::Kind::assertion || is_dropped) continue;
      result_.items.push_back(item);
      if (item.predicate.name) result_.items.back().predicate.name = unlinked(item.predicate.name);
    }
    const auto index = static_cast<std::uint32_t>(&module_ - scopes_.modules().data());
    for (Item& item : result_.items) item.module = index;
    list_what_is_left(source, kept);
    return std::move(result_);
  }

 private:
  Atom unlinked(Atom name) const { return source_name(store_, name).name; }

  void list_what_is_left(const Program& source, const Kept& kept) {
    const auto is_left = [&](PredicateKey key) {
      const Resolution found = scopes_.resolve(module_.name, key);
      return found.kind != Resolution::Kind::own || kept.as_they_are.contains(found.key) ||
             kept.reached_entries.contains(found.key);
    };
    for (const Predicate& predicate : source.predicates()) {
      if (is_left(predicate.key)) result_.find_or_add(predicate.key) = predicate;
    }
    std::ranges::copy_if(source.exports, std::back_inserter(result_.exports), is_left);
  }

  void choose_names(const Names& taken) {
    std::unordered_map<std::string_view, std::size_t> counts;
    for (const Procedure& procedure : residual_.procedures) {
      Atom name = unlinked(procedure.source.name);
      const bool is_word = !name.text().empty() &&
                           std::islower(static_cast<unsigned char>(name.text().front())) != 0;
      const std::string_view stem =
          is_word ? name.text().substr(0, name.text().find_last_not_of('_') + 1) : "goal";
      if (!procedure.is_entry) {
        do name = store_.atom(fmt::format("{}__{}", stem, ++counts[stem]));
        while (taken.contains(name));
      }
      names_.emplace(procedure.name, name);
    }
  }

  Term renamed(Term call) { return store_.callable(names_.at(call.name()), call.args()); }

  void add_with_callees(const Procedure& entry, const Item& place) {
    std::vector<const Procedure*> pending{&entry};
    while (!pending.empty()) {
      const Procedure* procedure = pending.back();
      pending.pop_back();
      if (!written_.insert(procedure).second) continue;
      std::vector<const Procedure*> callees;
      const std::size_t first = result_.items.size();
      for (const Rule& rule : procedure->rules) add_clause(rule, place, callees);
      restore_rules(store_, result_.items, first, program_.find(procedure->source));
      const auto index = residual_.callee_index(Goal::call(procedure->rules.front().head));
      for (Item& item : std::span(result_.items).subspan(first)) item.procedure = index;
      if (!procedure->is_entry) result_.items[first].comment = comment(*procedure, *place.syntax);
      pending.insert(pending.end(), callees.rbegin(), callees.rend());
    }
  }

  void add_clause(const Rule& rule, const Item& place, std::vector<const Procedure*>& callees) {
    Goal body = rule.body;
    for_each_goal(body, [&](Goal& goal) {
      const Procedure* callee = residual_.callee(goal);
      if (callee != nullptr) {
        goal.term = renamed(goal.term);
        if (!callee->is_entry) callees.push_back(callee);
      } else if (goal.kind == Goal::Kind::call) {
        goal.term = linker_.written_in(module_.name, goal.term);
      }
    });
    const Term head = renamed(rule.head);
    const Term clause =
        body.is_true() ? head : store_.compound(atoms::neck, {head, goal_to_term(store_, body)});
    result_.items.push_back(
        {Item::Kind::clause,
         {spelled_out(store_, clause), rule.variable_names, place.sentence.span},
         key_of(head),
         place.syntax});
  }

  // For people, a goal needs no qualifier of the module that they are reading.
  Term shown(Term goal) {
    return rewrite(store_, spelled_out(store_, goal), [&](Term part) -> Rewritten {
      while (part.is(atoms::colon, 2) && part.arg(0) == module_.name) part = part.arg(1);
      return {part, true};
    });
  }

  std::string comment(const Procedure& procedure, const SyntaxSettings& syntax) {
    if (!procedure.meaning) {
      return fmt::format(
          "{}/{} stands for {} {}/{}", term_text(store_, names_.at(procedure.name), syntax),
          procedure.rules.front().head.arity(),
          procedure.is_whole_call ? "one call of" : "a part of",
          term_text(store_, unlinked(procedure.source.name), syntax), procedure.source.arity);
    }
    // One term, so that the two sides agree on the names of variables.
    const Term meaning = store_.compound(
        atoms::neck, {renamed(procedure.meaning.arg(0)),
                      shown(abbreviated(store_, procedure.meaning.arg(1), max_shown_size))});
    std::string text = term_text(store_, meaning, syntax, procedure.meaning_names);
    const std::size_t neck = text.find(":-");
    text.replace(neck, text[neck + 2] == ' ' ? 3 : 2,
                 text[neck - 1] == ' ' ? "stands for " : " stands for ");
    return text;
  }

  Residual& residual_;
  Store& store_;
  const Program& program_;
  const Scopes& scopes_;
  const Linker linker_;
  const Scopes::Module& module_;
  Program result_;
  std::unordered_map<Atom, Atom> names_;
  std::unordered_set<const Procedure*> written_;
};

}  // namespace

void assemble(Project& project, std::span<Residual* const> residuals, const Program& program,
              const Kept& kept) {
  Workers alone;
  assemble(project, residuals, program, kept, alone);
}

void assemble(Project& project, std::span<Residual* const> residuals, const Program& program,
              const Kept& kept, Workers& workers) {
  const std::vector<Scopes::Module>& modules = program.scopes->modules();
  std::vector<Names> used(residuals.size());
  workers.for_each(residuals.size(), [&](std::size_t i) {
    used[i] = names_in_use(program, modules[i], *residuals[i]);
  });
  Names taken;
  for (Names& names : used) taken.merge(names);
  for (const Import& import : program.imports) {
    for (const PredicateKey key : import.predicates) taken.insert(key.name);
  }
  workers.for_each(residuals.size(), [&](std::size_t i) {
    project.modules[i] =
        Assembler(*residuals[i], program, modules[i]).run(project.modules[i], kept, taken);
  });
}

}  // namespace burnish
