// The part of the Builder that bounds what expansion hooks do. A hook sees only what is loaded
// after it, and of that only what unifies with its first argument. A predicate that a hook may
// rewrite or add to is kept, and gets a made clause that stands for what it may do then.
#include <fmt/core.h>

#include <algorithm>

#include "program/goal.hpp"
#include "program/loading/builder.hpp"
#include "program/loading/indicators.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

// The predicate that a sentence is a clause of, if that is plain to see.
std::optional<PredicateKey> defined_by(Term sentence) {
  const bool is_grammar_rule = sentence.is(atoms::grammar_neck, 2);
  const Term head = is_grammar_rule || sentence.is(atoms::neck, 2) ? sentence.arg(0) : sentence;
  if (!head.is_callable() || is_special_head(head) || is_control_construct(head) ||
      head.is(atoms::colon, 2) || head.is(atoms::single_sided_neck, 2) || head.is("?-", 1) ||
      head.is("end_of_file", 0) || head.is("begin_of_file", 0))
    return std::nullopt;
  const PredicateKey key{head.name(), head.arity() + (is_grammar_rule ? 2 : 0)};
  return is_expansion_hook(key) ? std::nullopt : std::optional(key);
}

// The system translates a grammar rule in its own way, with goals such as these.
bool may_stand_in_a_translation(Term pattern) {
  return pattern.is_variable() || pattern == atoms::truth || pattern.is(atoms::equals, 2) ||
         is_control_construct(pattern) || pattern.is("phrase", 3);
}

// What is loaded that is no item of the program, or that a residual program may add.
std::vector<Term> unseen_sentences(Store& store) {
  const Term any = Term::variable(0);
  std::vector<Term> sentences{store.atom("begin_of_file"), store.atom("end_of_file")};
  for (const char* name : {"use_module", "ensure_loaded", "consult", "include", "initialization"})
    sentences.push_back(store.compound(atoms::neck, {store.compound(name, {any})}));
  return sentences;
}

bool is_for_system(Term sentence) {
  const Qualified whole = strip_module(sentence);
  const bool is_rule = whole.term.is(atoms::neck, 2) || whole.term.is(atoms::single_sided_neck, 2);
  Term head = is_rule ? whole.term.arg(0) : whole.term;
  if (head.is(atoms::comma, 2)) head = head.arg(0);
  const Term module = strip_module(head, whole.module).module;
  return module && module.is("system", 0);
}

}  // namespace

void Builder::add_made_clause(PredicateKey key, Term body, std::size_t item,
                              std::string_view reason) {
  keep(program_.find_or_add(key), reason);
  // With one variable for all arguments, any of them may come to hold any other.
  const Term head = store_.callable(key.name, std::vector(key.arity, Term::variable(0)));
  made_clauses_.push_back({head, body, 1, item, true});
}

void Builder::attach_made_clauses() {
  for (const Clause& test : type_tests_) {
    if (program_.find(key_of(test.body)) != nullptr) made_clauses_.push_back(test);
  }
  std::unordered_set<std::pair<Term, Term>, TermPairHash> attached;
  for (const Clause& clause : made_clauses_) {
    if (clause.item < program_.items.size() && attached.emplace(clause.head, clause.body).second)
      program_.find_or_add(key_of(clause.head)).clauses.push_back(clause);
  }
}

void Builder::follow_hooks() {
  const std::vector<ExpansionHook> hooks = expansion_hooks(program_);
  for (const ExpansionHook& hook : hooks) {
    keep(program_.find_or_add(key_of(hook.clause.head)), "it is an expansion hook");
    check_reach(hook);
    for (std::size_t i = hook.clause.item + 1;
         i < program_.items.size() && program_.irregularity.empty(); ++i) {
      follow_sentence_hook(hook, hooks, i);
    }
    if (hook.rewrites_goals) follow_goal_hook(hook);
  }
}

void Builder::check_reach(const ExpansionHook& hook) {
  const Sentence& sentence = program_.items[hook.clause.item].sentence;
  const PredicateKey key = key_of(hook.clause.head);
  const auto keep_because = [&](std::string_view what) {
    keep_program(fmt::format("its {}/{} {}", key.name.text(), key.arity, what), sentence.span);
  };
  if (store_.dialect() != Dialect::swi) return keep_because("may rewrite any sentence");
  if (is_for_system(sentence.term)) return keep_because("applies to the libraries too");
  if (compiles_clauses_) return keep_because("may define predicates with compile_aux_clauses/1");
  if (clauses_change_syntax_) return keep_because("may change how the text after it is read");
  if (clauses_load_files_) return keep_because("may load files or declare any predicate");
  if (std::ranges::any_of(program_.imports, [](const Import& file) { return !file.is_library; }))
    return keep_because("may apply to the other modules that it loads");
  const auto applies = [&](Term unseen) { return bool(expansion_of(store_, hook, unseen)); };
  if (std::ranges::any_of(unseen_sentences(store_), applies))
    keep_because("may apply to the start or end of a file, or to how files are loaded");
}

void Builder::follow_sentence_hook(const ExpansionHook& hook, std::span<const ExpansionHook> all,
                                   std::size_t index) {
  const Item& item = program_.items[index];
  const Term sentence = item.sentence.term;
  const Term expansion = expansion_of(store_, hook, sentence);
  if (item.kind != Item::Kind::clause) {
    if (expansion || may_rewrite_goal(store_, hook, sentence.arg(0)))
      keep_program("an expansion hook may rewrite a directive", item.sentence.span);
    return;
  }
  if (!expansion) return;
  keep(program_.find_or_add(item.predicate), "term_expansion may rewrite one of its clauses");
  for (const Term clause : one_or_many(expansion)) {
    const auto key = defined_by(clause);
    // The hooks of another module take the result in their turn.
    const auto goes_on = [&](const ExpansionHook& next) {
      return bool(expansion_of(store_, next, clause));
    };
    if (!key || (program_.module && std::ranges::any_of(all, goes_on))) {
      return keep_program("term_expansion may turn a sentence into clauses of any predicate",
                          item.sentence.span);
    }
    // If the hook fails, the name may mean a library's predicate, which may call anything too.
    const bool is_sure_fact = key_of(clause) == *key && hook.clause.body == atoms::truth;
    add_made_clause(*key, is_sure_fact ? Term(atoms::truth) : Term::variable(0), index,
                    "term_expansion may add clauses to it");
  }
}

void Builder::follow_goal_hook(const ExpansionHook& hook) {
  for (const Predicate& predicate : program_.predicates()) {
    const auto is_rewritten = [&](const Clause& clause) {
      if (clause.item <= hook.clause.item) return false;
      const Term sentence = program_.items[clause.item].sentence.term;
      if (!sentence.is(atoms::grammar_neck, 2)) return may_rewrite_clause(store_, hook, sentence);
      return may_stand_in_a_translation(hook.pattern) ||
             may_rewrite_goal(store_, hook, clause.body);
    };
    const auto found = std::ranges::find_if(predicate.clauses, is_rewritten);
    if (found == predicate.clauses.end()) continue;
    add_made_clause(predicate.key, Term::variable(0), found->item,
                    "goal_expansion may rewrite one of its goals");
  }
}

}  // namespace burnish::loading
