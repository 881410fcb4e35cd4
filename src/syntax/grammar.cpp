// The dialects agree on most rules, but not on when the two lists are unified, and a cut or a side
// effect can tell:
//
//     a --> b, !, [].     SWI-Prolog, ISO:  a(S0, S) :- b(S0, S1), !, S2 = S1, S2 = S.
//                         GNU Prolog:       a(S0, S) :- b(S0, S), !.
#include "syntax/grammar.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <string>
#include <utility>

#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

using Goals = std::vector<Term>;

bool is_choice(Term term) { return term.is(atoms::semicolon, 2) || term.is(atoms::bar, 2); }
bool is_condition(Term term) { return term.is(atoms::arrow, 2) || term.is(atoms::soft_arrow, 2); }

bool is_grammar_construct(Term term) {
  return is_choice(term) || is_condition(term) || term.is(atoms::comma, 2) || term.is_cons() ||
         term.is(atoms::negation, 1) || term.is(atoms::braces, 1) || term == atoms::braces ||
         term == atoms::nil || term == atoms::cut || term.is(atoms::grammar_neck, 2);
}

Term join(Store& store, Atom functor, const Goals& goals) {
  if (goals.empty()) return atoms::truth;
  Term result = goals.back();
  for (std::size_t i = goals.size() - 1; i-- > 0;) {
    result = store.compound(functor, {goals[i], result});
  }
  return result;
}

std::vector<Term> codes_of(std::string_view text) {
  std::vector<Term> codes;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    codes.push_back(Term::small_integer(length > 0 ? code : static_cast<unsigned char>(text[0])));
    text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  }
  return codes;
}

// A part of a body describes the list `before` up to its tail `after`.
struct Stretch {
  Term before;
  Term after;
};

class Translator {
 public:
  Translator(Store& store, VariableId first_variable)
      : store_(store), next_(first_variable), is_gnu_(store.dialect() == Dialect::gnu) {}

  Term fresh() { return Term::variable(next_++); }
  VariableId variable_limit() const { return next_; }
  const std::string& error() const { return error_; }
  Term resolve(Term term) const { return bindings_.resolve(store_, term); }

  Term rule(Term head, Term body, Stretch lists) {
    const bool has_pushback = head.is(atoms::comma, 2);
    Goals goals;
    if (has_pushback && !(is_gnu_ && head.arg(1) == atoms::nil)) {
      if (is_gnu_ && !head.arg(1).is_cons()) fail("the pushback must be a list");
      const Term rest = fresh();
      add_sequence(body, {lists.before, rest}, false, goals);
      add_sequence(head.arg(1), {lists.after, rest}, true, goals);
    } else {
      add_sequence(body, lists, true, goals);
    }
    return clause(has_pushback ? head.arg(0) : head, goals, lists);
  }

  Term body(Term term, Stretch lists) {
    Goals goals;
    add_sequence(term, lists, true, goals);
    return join(store_, atoms::comma, goals);
  }

 private:
  void fail(std::string message) {
    if (error_.empty()) error_ = std::move(message);
  }
  Term unification(Term left, Term right) { return store_.compound(atoms::equals, {left, right}); }
  Term qualified(Term goal) {
    return module_ ? store_.compound(atoms::colon, {module_, goal}) : goal;
  }
  bool is_qualified(Term term) const {
    return store_.dialect() == Dialect::swi && term.is(atoms::colon, 2);
  }

  Term clause(Term head, Goals& goals, Stretch lists) {
    // SWI-Prolog's compiler moves leading terminals into the head, and so indexes on them.
    if (!is_gnu_ && goals.front() == first_terminals_ && goals.front().arg(0) == lists.before) {
      bindings_.unify(lists.before, goals.front().arg(1));
      goals.erase(goals.begin());
    }
    return store_.compound(atoms::neck, {extend(head, lists), join(store_, atoms::comma, goals)});
  }

  Term extend(Term nonterminal, Stretch lists) {
    if (is_qualified(nonterminal)) {
      return replace_argument(store_, nonterminal, 1, extend(nonterminal.arg(1), lists));
    }
    if (!nonterminal.is_callable() || nonterminal.name() == atoms::dict) {
      fail("a nonterminal must be an atom or a compound term");
      return atoms::fail;
    }
    if (!is_gnu_ && is_grammar_construct(nonterminal)) {
      fail("a list or a control construct cannot be a nonterminal");
    }
    return add_arguments(store_, nonterminal, std::array{lists.before, lists.after});
  }

  // `is_whole` says that no goal will follow the sequence.
  void add_sequence(Term sequence, Stretch lists, bool is_whole, Goals& goals) {
    const std::vector<Term> parts = operands(sequence, atoms::comma);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const bool is_last = i + 1 == parts.size();
      const Term after = is_last ? lists.after : fresh();
      add_part(parts[i], {lists.before, after}, is_last && is_whole, goals);
      lists.before = after;
    }
  }

  void add_part(Term part, Stretch lists, bool is_last, Goals& goals) {
    if (part == atoms::nil && is_gnu_) return void(bindings_.unify(lists.before, lists.after));
    if (part == atoms::nil) return goals.push_back(unification(lists.before, lists.after));
    if (part.is_cons() || part.is_string()) return add_terminals(part, lists, goals);
    if (!part.is_variable()) merges_terminals_ = false;
    if (const Term goal = plain_goal(part, lists.before)) {
      goals.push_back(goal);
      if (!is_gnu_) return goals.push_back(unification(lists.after, lists.before));
      if (is_last) return goals.push_back(unification(lists.before, lists.after));
      bindings_.unify(lists.before, lists.after);
    } else if (part == atoms::braces && !is_gnu_) {
      bindings_.unify(lists.before, lists.after);
      goals.emplace_back(atoms::truth);
    } else if (is_qualified(part)) {
      const Term outer = std::exchange(module_, part.arg(0));
      add_sequence(part.arg(1), lists, is_last, goals);
      module_ = outer;
    } else {
      goals.push_back(consuming_goal(part, lists));
    }
  }

  // The goal for a part that consumes nothing, or no term.
  Term plain_goal(Term part, Term before) {
    if (part == atoms::cut) return part;
    if (part.is(atoms::braces, 1)) return qualified(part.arg(0));
    if (!part.is(atoms::negation, 1)) return {};
    return store_.compound(atoms::negation, {inner_body(part.arg(0), {before, fresh()})});
  }

  Term consuming_goal(Term part, Stretch lists) {
    if (part.is_variable()) {
      return store_.compound("phrase", {qualified(part), lists.before, lists.after});
    }
    if (is_choice(part)) {
      Goals branches;
      for (; is_choice(part); part = part.arg(1)) branches.push_back(branch(part.arg(0), lists));
      branches.push_back(branch(part, lists));
      return join(store_, atoms::semicolon, branches);
    }
    if (!is_condition(part)) return qualified(extend(part, lists));
    const Term middle = fresh();
    const Term condition = inner_body(part.arg(0), {lists.before, middle});
    return store_.compound(part.name(),
                           {condition, inner_body(part.arg(1), {middle, lists.after})});
  }

  Term inner_body(Term term, Stretch lists) {
    const Term result = body(term, lists);
    merges_terminals_ = false;
    return result;
  }

  // A branch that makes its two lists the same must not do so for the other branches.
  Term branch(Term term, Stretch lists) {
    const Term after = fresh();
    Goals goals;
    add_sequence(term, {lists.before, after}, true, goals);
    merges_terminals_ = false;
    if (bindings_.dereference(after) != bindings_.dereference(lists.before)) {
      bindings_.unify(after, lists.after);
    } else if (is_gnu_) {
      goals.insert(goals.begin(), unification(lists.before, lists.after));
    } else {
      goals.push_back(unification(lists.after, lists.before));
    }
    return join(store_, atoms::comma, goals);
  }

  void add_terminals(Term list, Stretch lists, Goals& goals) {
    const auto terminals = list.is_string() ? codes_of(list.string_value()) : list_elements(list);
    if (!terminals) return add_open_terminals(list, lists, goals);
    const Term opened = store_.list(*terminals, lists.after);
    if (is_gnu_ && std::exchange(merges_terminals_, true)) {
      bindings_.unify(lists.before, opened);
      return;
    }
    goals.push_back(unification(lists.before, opened));
    if (!first_terminals_ && opened.is_cons()) first_terminals_ = goals.back();
  }

  void add_open_terminals(Term list, Stretch lists, Goals& goals) {
    Term tail = list;
    while (tail.is_cons()) tail = tail.arg(1);
    if (!tail.is_variable() || store_.dialect() != Dialect::swi) {
      fail("terminals must be a proper list");
    }
    goals.push_back(store_.compound("$append", {list, lists.after, lists.before}));
  }

  Store& store_;
  VariableId next_;
  bool is_gnu_;
  // GNU Prolog puts terminals into the head, or into the terminals or variable just before them.
  bool merges_terminals_ = true;
  Term first_terminals_;
  Term module_;
  Substitution bindings_;
  std::string error_;
};

// Numbers the variables from `first` on without gaps, and calls them S0, S1, ... and `last` S.
Sentence name_lists(Store& store, const Sentence& rule, Term clause, VariableId first, Term last) {
  Sentence result{clause, rule.variable_names, rule.span};
  result.variable_names.resize(first);
  std::unordered_set<Atom> taken;
  for (const Atom name : rule.variable_names) {
    if (name) taken.insert(name);
  }
  std::size_t count = 0;
  const auto new_name = [&](bool is_last) {
    Atom name = is_last ? store.atom("S") : Atom();
    while (!name || taken.contains(name)) name = store.atom("S" + std::to_string(count++));
    return name;
  };
  std::unordered_map<VariableId, Term> renumbered;
  result.term = map_variables(store, clause, [&](VariableId id) {
    if (id < first) return Term::variable(id);
    const auto next = static_cast<VariableId>(result.variable_names.size());
    const auto [place, is_new] = renumbered.try_emplace(id, Term::variable(next));
    if (is_new) result.variable_names.push_back(new_name(Term::variable(id) == last));
    return place->second;
  });
  return result;
}

// What phrase/3 does not translate, though a rule would.
bool is_beyond_phrase(Term body, Dialect dialect) {
  if (dialect != Dialect::swi) return body.is_variable();
  for (; body.is(atoms::colon, 2); body = body.arg(1)) {
    if (!body.arg(0).is_atom()) return true;
  }
  return body.is_variable() || body == atoms::braces || body.is(atoms::soft_arrow, 2);
}

}  // namespace

std::optional<Sentence> translate_grammar_rule(Store& store, const Sentence& rule,
                                               Diagnostics& diagnostics) {
  const VariableId first = rule.term.variable_limit();
  Translator translator(store, first);
  const Stretch lists{translator.fresh(), translator.fresh()};
  const Term clause = translator.rule(rule.term.arg(0), rule.term.arg(1), lists);
  if (!translator.error().empty()) {
    diagnostics.error("grammar-rule", rule.span, "malformed grammar rule: " + translator.error());
    return std::nullopt;
  }
  return name_lists(store, rule, translator.resolve(clause), first, lists.after);
}

std::optional<Term> translate_grammar_body(Store& store, Term body, Term before, Term after,
                                           VariableId& next_variable) {
  if (is_beyond_phrase(body, store.dialect())) return std::nullopt;
  Translator translator(store, next_variable);
  const Stretch lists{translator.fresh(), translator.fresh()};
  const Term goal = translator.resolve(translator.body(body, lists));
  if (!translator.error().empty()) return std::nullopt;
  next_variable = translator.variable_limit();

  Goals goals;
  Substitution arguments;
  const auto pass = [&](Term list, Term argument) {
    const Term translated = translator.resolve(list);
    if (translated == list) return arguments.bind(list, argument);
    goals.push_back(store.compound(atoms::equals, {argument, translated}));
  };
  pass(lists.before, before);
  // GNU Prolog leaves the rest unbound during the call.
  if (store.dialect() != Dialect::gnu) pass(lists.after, after);
  goals.push_back(goal);
  if (store.dialect() == Dialect::gnu) {
    goals.push_back(store.compound(atoms::equals, {after, translator.resolve(lists.after)}));
  }
  return arguments.resolve(store, join(store, atoms::comma, goals));
}

}  // namespace burnish
