#include "unfold/linker.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "assertions/format_calls.hpp"
#include "program/goal.hpp"
#include "program/linked_names.hpp"
#include "term/traverse.hpp"
#include "unfold/questions.hpp"
#include "unfold/references.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {
namespace {

bool is_meta_specifier(Term specifier) {
  return specifier.is_small_integer() || specifier == atoms::colon || specifier == atoms::caret ||
         specifier.is("//", 0);
}

bool is_syntax(Term goal) {
  return goal == atoms::cut || goal == atoms::truth || goal == atoms::fail ||
         goal == atoms::falsity || goal.is(atoms::equals, 2);
}

bool has_qualified_goal(Term body) {
  bool found = false;
  for_each_subterm(body, [&](Term goal) {
    found = found || goal.is(atoms::colon, 2);
    return is_control_construct(goal);
  });
  return found;
}

void add_module(Program& linked, Program& source, const Scopes::Module& module,
                const Scopes& scopes) {
  for (Item& item : source.items) {
    if (item.predicate.name) item.predicate = scopes.linked(module.name, item.predicate);
    linked.items.push_back(std::move(item));
  }
  source.items.clear();
  linked.imports.insert(linked.imports.end(), source.imports.begin(), source.imports.end());
  for (const Predicate& declared : source.predicates()) {
    const PredicateKey key = scopes.linked(module.name, declared.key);
    std::vector<Clause> clauses = std::exchange(source.find_or_add(declared.key).clauses, {});
    Predicate& predicate = linked.find_or_add(key) = declared;
    predicate.key = key;
    predicate.clauses = std::move(clauses);
    // Another module may add clauses to it.
    predicate.is_multifile = predicate.is_multifile || scopes.is_multifile(declared.key);
    if (!module.irregularity.empty() && scopes.modules().size() > 1) {
      predicate.irregularity = "its module is";
    }
    for (Clause& clause : predicate.clauses) {
      clause.item += module.first_item;
      if (key != declared.key) clause.head = scopes.store().callable(key.name, clause.head.args());
    }
  }
}

}  // namespace

Program link_project(Store& store, Project& project, const AssertionTable& assertions) {
  std::vector<const Program*> sources;
  for (const Program& module : project.modules) sources.push_back(&module);
  const auto scopes = std::make_shared<const Scopes>(store, sources);
  const Program& root = project.modules.front();
  Program linked;
  linked.scopes = scopes;
  linked.module = root.module;
  linked.final_syntax = root.final_syntax;
  if (sources.size() == 1) {
    linked.irregularity = root.irregularity;
    linked.irregularity_span = root.irregularity_span;
  }
  for (const PredicateKey key : root.exports)
    linked.exports.push_back(scopes->resolve(scopes->home(), key).key);
  for (const std::size_t index : scopes->load_order())
    add_module(linked, project.modules[index], scopes->modules()[index], *scopes);
  if (store.dialect() != Dialect::swi) return linked;

  const Linker linker(linked, *scopes, assertions);
  for (const Predicate& predicate : linked.predicates()) {
    const Atom module = scopes->module_of(predicate.key);
    for (Clause& clause : linked.find_or_add(predicate.key).clauses) {
      if (clause.body != atoms::truth && (sources.size() > 1 || has_qualified_goal(clause.body)))
        clause.body = linker.link_body(module, clause.body);
    }
  }
  return linked;
}

Term map_goals(Store& store, Atom module, Term body, const std::function<Term(Atom, Term)>& map) {
  SmallVector<std::pair<Atom, Term>> spine;
  InModule rest = innermost(module, body);
  for (; is_control_construct(rest.goal) && rest.goal.arity() == 2;
       rest = innermost(rest.module, rest.goal.arg(1))) {
    Term first = map_goals(store, rest.module, rest.goal.arg(0), map);
    // An arrow that loses its qualifier must not take the next alternative for its else branch.
    if (is_alternative(rest.goal) && is_arrow(first) && !is_arrow(rest.goal.arg(0)))
      first = store.compound(atoms::semicolon, {first, atoms::fail});
    spine.emplace_back(rest.goal.name(), first);
  }
  Term result =
      is_control_construct(rest.goal)
          ? store.compound(rest.goal.name(), {map_goals(store, rest.module, rest.goal.arg(0), map)})
      : is_syntax(rest.goal) || rest.goal.is(atoms::colon, 2) ? rest.goal
                                                              : map(rest.module, rest.goal);
  for (; !spine.empty(); spine.pop_back())
    result = store.compound(spine.back().first, {spine.back().second, result});
  return result;
}

bool ignores_its_module(const AssertionTable& assertions, Term goal) {
  using Use = ArgumentUse::Kind;
  // These take no goal or predicate, but have a module's own operators, flags or imports.
  static constexpr std::array<std::string_view, 18> sensitive{
      "op",        "current_op",    "set_prolog_flag", "current_prolog_flag", "dynamic",
      "multifile", "discontiguous", "thread_local",    "meta_predicate",      "use_module",
      "autoload",  "ensure_loaded", "module",          "portray_clause",      "print",
      "mode",      "strip_module",  "context_module"};
  if (std::ranges::find(sensitive, goal.name().text()) != sensitive.end()) return false;
  const std::span<const ArgumentUse> uses = assertions.argument_uses(key_of(goal));
  for (std::size_t i = 0; i < uses.size(); ++i) {
    const Use use = uses[i].kind;
    const bool is_data =
        use == Use::data || use == Use::mutated || use == Use::suspended || use == Use::stored;
    const bool is_plain_format =
        use == Use::format && calls_of_format(goal.arg(i), goal.arg(i + 1)) == FormatCalls::nothing;
    if (!is_data && !is_plain_format) return false;
  }
  return true;
}

bool has_meta_arguments(const Predicate& predicate) {
  return predicate.meta_declaration &&
         std::ranges::any_of(predicate.meta_declaration.args(), is_meta_specifier);
}

std::optional<std::vector<Term>> qualified_arguments(Store& store, Atom module, Term goal,
                                                     const Predicate& predicate) {
  std::vector<Term> args(goal.args().begin(), goal.args().end());
  for (std::size_t i = 0; predicate.meta_declaration && i < args.size(); ++i) {
    if (!is_meta_specifier(predicate.meta_declaration.arg(i))) continue;
    const InModule argument = innermost(module, args[i]);
    if (argument.goal.is_variable() || argument.goal.is(atoms::colon, 2)) return std::nullopt;
    args[i] = qualified(store, argument.module, argument.goal);
  }
  return args;
}

Resolution Linker::resolve(Atom module, PredicateKey key) const {
  if (log_ != nullptr) log_->add({ProgramQuestion::Kind::meaning, key, module});
  return scopes_.resolve(module, key);
}

bool Linker::is_global(PredicateKey key) const {
  if (log_ != nullptr) log_->add({ProgramQuestion::Kind::global, key});
  return scopes_.is_global(key);
}

Term Linker::link_goal(Atom module, Term goal) const {
  if (!goal.is_callable()) return in_module(module, goal);
  const Resolution resolution = resolve(module, key_of(goal));
  if (resolution.kind == Resolution::Kind::own) {
    const Predicate* predicate = program_.find(resolution.key);
    // An irregular predicate may look at the module that calls it.
    if (is_linked(goal.name()) ||
        (predicate->irregularity.empty() && !predicate->is_multifile &&
         !has_meta_arguments(*predicate) && !assertions_.is_fixed(key_of(goal)))) {
      return scopes_.store().callable(resolution.key.name, goal.args());
    }
  }
  return is_portable(resolution, goal) ? goal : in_module(module, goal);
}

Term Linker::link_body(Atom module, Term body) const {
  return map_goals(scopes_.store(), module, body,
                   [&](Atom inner, Term goal) { return link_goal(inner, goal); });
}

Term Linker::written_in(Atom module, Term goal) const {
  Store& store = scopes_.store();
  if (goal.is(atoms::colon, 2)) {
    const Term bare = goal.arg(1);
    const bool is_plain = bare.is_callable() && !is_control_construct(bare) && bare != atoms::cut;
    return goal.arg(0) == module && is_plain ? bare : goal;
  }
  const PredicateKey key{declared_name(store, goal.name()), goal.arity()};
  const SourceName source = source_name(store, key.name);
  const Term bare = store.callable(source.name, goal.args());
  if (!source.module && module == scopes_.home()) return bare;
  const Resolution here = resolve(module, key_of(bare));
  const bool is_visible = source.module ? here.kind == Resolution::Kind::own && here.key == key
                                        : is_portable(here, goal);
  return is_visible ? bare : qualified(store, scopes_.module_of(key), bare);
}

bool Linker::is_described(const Resolution& resolution, Term goal) const {
  const PredicateKey key = key_of(goal);
  // The system refuses clauses for a fixed builtin, unless it is told to take them.
  if (resolution.kind == Resolution::Kind::own) {
    return assertions_.is_fixed(key) && assertions_.argument_uses(key).empty() &&
           !is_half_replaced(key, scopes_.store().dialect()) && !scopes_.redefines_builtins();
  }
  return assertions_.is_fixed(key) ||
         (resolution.kind != Resolution::Kind::unknown && resolution.key == key &&
          assertions_.origin(key) == Origin::replaceable);
}

bool Linker::is_portable(const Resolution& resolution, Term goal) const {
  // It may come from a library that was not found, and that only some modules load.
  if (lacks_an_import_ && !assertions_.is_fixed(key_of(goal))) return false;
  return is_described(resolution, goal) && is_global(key_of(goal)) &&
         (resolution.kind != Resolution::Kind::library ||
          is_autoloaded(resolution.library.text())) &&
         assertions_.origin(key_of(goal)) && ignores_its_module(assertions_, goal);
}

Term Linker::in_module(Atom module, Term goal) const {
  return module == scopes_.home() ? goal : qualified(scopes_.store(), module, goal);
}

}  // namespace burnish
