#include "residual/assemble.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "residual/rules.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// A comment shows this much of a goal.
constexpr std::uint32_t max_shown_size = 40;
constexpr std::size_t max_shown_depth = 6;

Term abbreviated(Store& store, Term term, std::size_t depth) {
  if (term.size() <= max_shown_size / (depth + 1) || !term.is_compound()) return term;
  if (depth == max_shown_depth || (depth > 0 && term.arity() > max_shown_size))
    return store.atom("...");
  std::vector<Term> args;
  for (const Term arg : term.args()) args.push_back(abbreviated(store, arg, depth + 1));
  return store.compound(term.name(), args);
}

class Assembler {
 public:
  Assembler(Residual& residual, const Program& program)
      : residual_(residual), store_(residual.store), program_(program) {}

  Program run(const PredicateSet& kept) {
    std::unordered_map<std::size_t, const Procedure*> entry_at;
    for (const Procedure& procedure : residual_.procedures) {
      if (procedure.is_entry)
        entry_at.emplace(program_.find(procedure.source)->clauses.back().item, &procedure);
    }
    choose_names();
    result_.script_line = program_.script_line;
    result_.module = program_.module;
    result_.final_syntax = program_.final_syntax;
    for (std::size_t i = 0; i < program_.items.size(); ++i) {
      const Item& item = program_.items[i];
      if (const auto entry = entry_at.find(i); entry != entry_at.end())
        add_with_callees(*entry->second, item);
      const bool is_dropped = item.kind == Item::Kind::clause &&
                              program_.find(item.predicate) != nullptr &&
                              !kept.contains(item.predicate);
      if (item.kind != Item::Kind::assertion && !is_dropped) result_.items.push_back(item);
    }
    return std::move(result_);
  }

 private:
  // A new name is no atom of the program, so nothing that the program says can mean it.
  void choose_names() {
    std::unordered_set<Atom> taken;
    const auto take = [&](Term term) {
      for_each_subterm(term, [&](Term part) {
        if (part.is_callable()) taken.insert(part.name());
        return true;
      });
    };
    for (const Item& item : program_.items) take(item.sentence.term);
    for (const Import& import : program_.imports) {
      for (const PredicateKey key : import.predicates) taken.insert(key.name);
    }
    for (const Procedure& procedure : residual_.procedures) {
      for (const Rule& rule : procedure.rules) take(goal_to_term(store_, rule.body));
    }
    std::unordered_map<std::string_view, std::size_t> counts;
    for (const Procedure& procedure : residual_.procedures) {
      Atom name = procedure.source.name;
      const bool is_word = !name.text().empty() &&
                           std::islower(static_cast<unsigned char>(name.text().front())) != 0;
      const std::string_view stem =
          is_word ? name.text().substr(0, name.text().find_last_not_of('_') + 1) : "goal";
      if (!procedure.is_entry) {
        do name = store_.atom(fmt::format("{}__{}", stem, ++counts[stem]));
        while (!taken.insert(name).second);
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
      if (!procedure->is_entry) result_.items[first].comment = comment(*procedure, *place.syntax);
      pending.insert(pending.end(), callees.rbegin(), callees.rend());
    }
  }

  void add_clause(const Rule& rule, const Item& place, std::vector<const Procedure*>& callees) {
    Goal body = rule.body;
    for_each_goal(body, [&](Goal& goal) {
      const Procedure* callee = residual_.callee(goal);
      if (callee == nullptr) return;
      goal.term = renamed(goal.term);
      if (!callee->is_entry) callees.push_back(callee);
    });
    const Term head = renamed(rule.head);
    const Term clause =
        body.is_true() ? head : store_.compound(atoms::neck, {head, goal_to_term(store_, body)});
    result_.items.push_back({Item::Kind::clause,
                             {clause, rule.variable_names, place.sentence.span},
                             key_of(head),
                             place.syntax});
  }

  std::string comment(const Procedure& procedure, const SyntaxSettings& syntax) {
    if (!procedure.meaning) {
      return fmt::format("{}/{} stands for {} {}/{}",
                         term_text(store_, names_.at(procedure.name), syntax),
                         procedure.rules.front().head.arity(),
                         procedure.is_whole_call ? "one call of" : "a part of",
                         term_text(store_, procedure.source.name, syntax), procedure.source.arity);
    }
    // One term, so that the two sides agree on the names of variables.
    const Term meaning = store_.compound(
        atoms::neck,
        {renamed(procedure.meaning.arg(0)), abbreviated(store_, procedure.meaning.arg(1), 0)});
    std::string text = term_text(store_, meaning, syntax, procedure.meaning_names);
    const std::size_t neck = text.find(":-");
    text.replace(neck, text[neck + 2] == ' ' ? 3 : 2,
                 text[neck - 1] == ' ' ? "stands for " : " stands for ");
    return text;
  }

  Residual& residual_;
  Store& store_;
  const Program& program_;
  Program result_;
  std::unordered_map<Atom, Atom> names_;
  std::unordered_set<const Procedure*> written_;
};

}  // namespace

Program assemble(Residual& residual, const Program& program, const PredicateSet& kept) {
  return Assembler(residual, program).run(kept);
}

}  // namespace burnish
