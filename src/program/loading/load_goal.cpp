#include "program/loading/load_goal.hpp"

#include "program/goal.hpp"
#include "program/loading/indicators.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr int max_load_goal_depth = 100;

std::vector<LoadGoal::File> files_named_by(Term files, Term module) {
  const Qualified all = strip_module(files, module);
  std::vector<LoadGoal::File> named;
  for (const Term element : one_or_many(all.term)) {
    const Qualified file = strip_module(element, all.module);
    named.push_back({file.term, file.module});
  }
  return named;
}

void read_load_options(Term options, LoadGoal& load) {
  for (const Term option : one_or_many(options)) {
    const Term value = option.arity() == 1 && option.is_ground() ? option.arg(0) : Term();
    if (option.is("imports", 1)) {
      load.selection = option.arg(0);
    } else if (value && option.is("if", 1)) {
      load.loads_again = value.is("true", 0);
      load.may_be_absent = value.is("exists", 0);
    } else if (value && option.is("reexport", 1)) {
      load.is_reexport = value.is("true", 0);
    } else if (value && option.is("must_be_module", 1)) {
      load.takes_plain_files = !value.is("true", 0);
    } else if (!option.is("silent", 1) && !option.is("qcompile", 1) &&
               !(value && option.is("encoding", 1) && value.is("utf8", 0))) {
      load.has_other_options = true;
    }
  }
  if (load.has_other_options) load.takes_plain_files = false;
}

bool runs_argument(Term goal, std::size_t index) {
  if (goal.is("catch", 3)) return index != 1;
  if (goal.is("initialization", 2)) return index == 0;
  return is_control_construct(goal) || goal.is(atoms::negation, 1) || goal.is("once", 1) ||
         goal.is("ignore", 1) || goal.is("initialization", 1);
}

Term replace_within(Store& store, Term goal, const std::function<Term(const LoadGoal&)>& replace,
                    int depth) {
  if (goal.arity() == 0 || depth > max_load_goal_depth) return goal;
  if (const auto load = parse_load_goal(goal)) {
    const Term replacement = replace(*load);
    return replacement ? replacement : goal;
  }
  std::vector<Term> parts = goal.is(atoms::comma, 2)
                                ? operands(goal, atoms::comma)
                                : std::vector(goal.args().begin(), goal.args().end());
  bool has_changed = false;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Term part = parts[i];
    if (runs_argument(goal, i)) parts[i] = replace_within(store, part, replace, depth + 1);
    has_changed = has_changed || parts[i] != part;
  }
  if (!has_changed) return goal;
  return goal.is(atoms::comma, 2) ? conjunction_of(store, parts)
                                  : store.compound(goal.name(), parts);
}

}  // namespace

std::optional<LoadGoal> parse_load_goal(Term goal) {
  const auto [plain, module] = strip_module(goal);
  if (plain.arity() != 1 && plain.arity() != 2) return std::nullopt;
  const std::string_view name = plain.name().text();
  LoadGoal load{.goal = plain};
  if (plain.is_cons() || plain.is("ensure_loaded", 1) || plain.is("consult", 1) ||
      name == "load_files") {
    load.takes_plain_files = true;
    load.loads_again = name != "ensure_loaded";
    if (plain.is("load_files", 2)) read_load_options(plain.arg(1), load);
  } else if (name == "use_module" || name == "reexport" || name == "autoload") {
    if (plain.arity() == 2) load.selection = plain.arg(1);
    load.is_lazy = name == "autoload";
    load.is_reexport = name == "reexport";
  } else {
    return std::nullopt;
  }
  load.files = files_named_by(plain.is_cons() ? plain : plain.arg(0), module);
  return load;
}

Term load_goal_for(Store& store, const LoadGoal& load, LoadGoal::File file, Term selection) {
  const Term named = file.into ? store.compound(atoms::colon, {file.into, file.specification})
                               : file.specification;
  if (load.goal.is_cons()) return store.compound("consult", {named});
  const Term goal = replace_argument(store, load.goal, 0, named);
  if (!selection || !load.selection) return goal;
  if (!goal.is("load_files", 2)) return replace_argument(store, goal, 1, selection);
  std::vector<Term> options = one_or_many(goal.arg(1));
  for (Term& option : options) {
    if (option.is("imports", 1)) option = replace_argument(store, option, 0, selection);
  }
  return replace_argument(store, goal, 1, store.list(options));
}

Atom original_name(Term selection, PredicateKey imported) {
  if (!selection) return imported.name;
  for (const Term selector :
       one_or_many(selection.is("except", 1) ? selection.arg(0) : selection)) {
    if (!selector.is("as", 2) || selector.arg(1) != imported.name) continue;
    const auto key = parse_indicator(selector.arg(0));
    if (key && key->arity == imported.arity) return key->name;
  }
  return imported.name;
}

Term replace_load_goals(Store& store, Term goal,
                        const std::function<Term(const LoadGoal&)>& replace) {
  return replace_within(store, goal, replace, 0);
}

}  // namespace burnish::loading
