#include "program/writing/links.hpp"

#include <algorithm>
#include <utility>

#include "program/goal.hpp"
#include "program/loading/files.hpp"
#include "program/loading/indicators.hpp"
#include "program/loading/modules.hpp"
#include "term/traverse.hpp"

namespace burnish::writing {
namespace {

using loading::parse_indicator;

bool is_same_place(Span left, Span right) {
  return left.file == right.file && left.offset == right.offset;
}

bool is_own_qualifier(const Program& program, Term module) {
  return !module || (program.module ? module == program.module : module.is("user", 0));
}

bool defines_by_declaration(Term goal) {
  return goal.is("dynamic", 1) || goal.is("dynamic", 2) || goal.is("thread_local", 1) ||
         goal.is("multifile", 1) || goal.is("discontiguous", 1);
}

}  // namespace

Term goal_of(const Item& item) {
  return item.kind == Item::Kind::directive ? item.sentence.term.arg(0) : Term();
}

bool is_module_header(const Item& item) {
  const Term goal = goal_of(item);
  return goal && (goal.is("module", 2) || goal.is("module", 3));
}

Item directive_at(Store& store, const Item& model, Term goal) {
  Item item{Item::Kind::directive, model.sentence, {}, model.syntax};
  item.sentence.term = store.compound(atoms::neck, {goal});
  item.module = model.module;
  return item;
}

Term indicator_of(Store& store, PredicateKey key) {
  return store.compound(atoms::slash, {key.name, store.integer(key.arity)});
}

std::string root_name(const Project& project) {
  const Program& program = project.modules.front();
  if (program.module) return std::string(program.module.text());
  if (!project.root_file.empty()) return loading::stem_of(project.root_file);
  const Span last = program.items.empty() ? Span() : program.items.back().sentence.span;
  return last.file == nullptr ? "main" : loading::stem_of(last.file->name);
}

Links::Links(Store& store, const Project& project)
    : store_(store), project_(project), modules_(project.modules.size()) {
  for (std::size_t i = 0; i < modules_.size(); ++i) survey(project.modules[i], modules_[i]);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (std::size_t i = modules_.size(); i-- > 0;) has_changed |= drop_lost_reexports(i);
  }
}

void Links::survey(const Program& program, Module& module) {
  module.exported.insert(program.exports.begin(), program.exports.end());
  for (const Import& import : program.imports) {
    module.imported.insert(import.predicates.begin(), import.predicates.end());
    if (import.is_reexport)
      module.reexported.insert(import.predicates.begin(), import.predicates.end());
  }
  const auto note_each = [&](Term indicators, KeySet& keys) {
    for (const auto& [indicator, qualifier] : loading::declared_parts(indicators)) {
      const auto key = parse_indicator(indicator);
      if (key && is_own_qualifier(program, qualifier)) keys.insert(*key);
    }
  };
  for (const Item& item : program.items) {
    if (item.kind == Item::Kind::clause) {
      const auto [key, qualifier] = defined_by(item.sentence.term);
      if (is_own_qualifier(program, qualifier)) module.defined.insert(key);
    } else if (is_module_header(item)) {
      note_each(goal_of(item).arg(1), module.listed);
    } else if (item.kind == Item::Kind::directive) {
      for (const Term goal : operands(goal_of(item), atoms::comma)) {
        if (goal.is("export", 1)) note_each(goal.arg(0), module.listed);
        if (defines_by_declaration(goal)) note_each(goal.arg(0), module.defined);
      }
    }
  }
}

// A module cannot pass on what it no longer gets.
bool Links::drop_lost_reexports(std::size_t module) {
  KeySet lost;
  KeySet obtained;
  for (const Import& import : project_.modules[module].imports) {
    for (std::size_t i = 0; i < import.predicates.size(); ++i) {
      const PredicateKey key = import.predicates[i];
      const Atom name = i < import.original_names.size() ? import.original_names[i] : Atom();
      const bool is_lost =
          import.own_module && name && !offers(*import.own_module, {name, key.arity});
      (is_lost ? lost : obtained).insert(key);
    }
  }
  return std::erase_if(modules_[module].exported, [&](PredicateKey key) {
           return lost.contains(key) && !obtained.contains(key) && !defines(module, key);
         }) > 0;
}

const Import* Links::find(std::size_t module, const Item& item, Term specification) const {
  for (const Import& import : project_.modules[module].imports) {
    if (import.own_module && import.specification == specification &&
        is_same_place(import.span, item.sentence.span)) {
      return &import;
    }
  }
  return nullptr;
}

bool Links::loads_own_module(std::size_t module, const Item& item) const {
  if (item.kind != Item::Kind::directive) return false;
  bool found = false;
  loading::replace_load_goals(store_, goal_of(item), [&](const LoadGoal& load) {
    for (const auto& file : load.files)
      found = found || find(module, item, file.specification) != nullptr;
    return Term();
  });
  return found;
}

// The system lets a private predicate be imported by name.
bool Links::offers(std::size_t module, PredicateKey key) const {
  const Module& known = modules_[module];
  if (known.exported.contains(key)) return true;
  if (known.listed.contains(key) || known.reexported.contains(key)) return false;
  return known.defined.contains(key) || known.imported.contains(key) ||
         !project_.modules[module].irregularity.empty();
}

std::vector<Term> Links::exported_operators(std::size_t module) const {
  if (module < project_.exported_operators.size()) return project_.exported_operators[module];
  const std::vector<Item>& items = project_.modules[module].items;
  const auto header = std::ranges::find_if(items, is_module_header);
  if (header == items.end()) return {};
  return loading::interface_of_exports(store_, goal_of(*header).arg(1)).operators;
}

Term Links::trimmed_selection(std::size_t module, Term selection) const {
  if (!selection) return selection;
  const bool is_except = selection.is("except", 1);
  auto selectors = list_elements(is_except ? selection.arg(0) : selection);
  if (!selectors) return selection;
  std::erase_if(*selectors, [&](Term selector) {
    const auto key = parse_indicator(selector.is("as", 2) ? selector.arg(0) : selector);
    return key && !offers(module, *key);
  });
  const Term list = store_.list(*selectors);
  return is_except ? replace_argument(store_, selection, 0, list) : list;
}

Term Links::trimmed_header(std::size_t module, Term header) const {
  const Program& program = project_.modules[module];
  auto elements = list_elements(header.arg(1));
  if (!elements) return header;
  std::erase_if(*elements, [&](Term element) {
    const auto key = parse_indicator(element);
    return key && !exports(module, *key);
  });
  const Module& known = modules_[module];
  for (const PredicateKey key : program.exports) {
    if (exports(module, key) && !known.listed.contains(key) && !known.reexported.contains(key)) {
      elements->push_back(indicator_of(store_, key));
    }
  }
  if (program.module) header = replace_argument(store_, header, 0, program.module);
  return replace_argument(store_, header, 1, store_.list(*elements));
}

// A header is read with its importer's operators, so a name that is one anywhere gets parentheses.
std::shared_ptr<const SyntaxSettings> Links::header_syntax(const Item& header, Term goal) const {
  auto syntax = header.syntax ? std::make_shared<SyntaxSettings>(*header.syntax)
                              : std::make_shared<SyntaxSettings>(store_);
  for_each_subterm(goal, [&](Term part) {
    const auto has_operator = [&](const Program& program) {
      return program.final_syntax && program.final_syntax->operators.is_operator(part.name());
    };
    if (part.is_atom() && !syntax->operators.is_operator(part.name()) &&
        std::ranges::any_of(project_.modules, has_operator)) {
      syntax->operators.define(part.name(), {1, OperatorType::fx});
    }
    return true;
  });
  return syntax;
}

std::vector<Item> Links::items_of(std::size_t module) const {
  std::vector<Item> items;
  bool has_header = false;
  for (Item item : project_.modules[module].items) {
    Term goal = goal_of(item);
    if (is_module_header(item) && !std::exchange(has_header, true)) {
      goal = trimmed_header(module, goal);
      item.syntax = header_syntax(item, goal);
    } else if (goal && has_header) {
      goal = trimmed_exports(module, goal);
      if (!goal) continue;
    }
    if (goal) item.sentence.term = replace_argument(store_, item.sentence.term, 0, goal);
    items.push_back(std::move(item));
  }
  return items;
}

// No term if nothing is left of the goal.
Term Links::trimmed_exports(std::size_t module, Term goal) const {
  const auto is_gone = [&](const loading::Qualified& part) {
    const auto key = parse_indicator(part.term);
    return key && !part.module && !exports(module, *key);
  };
  std::vector<Term> goals;
  bool has_changed = false;
  for (const Term part : operands(goal, atoms::comma)) {
    const auto named =
        loading::declared_parts(part.is("export", 1) ? part.arg(0) : Term(atoms::nil));
    if (std::ranges::none_of(named, is_gone)) {
      goals.push_back(part);
      continue;
    }
    has_changed = true;
    for (const auto& one : named) {
      const Term kept =
          one.module ? store_.compound(atoms::colon, {one.module, one.term}) : one.term;
      if (!is_gone(one)) goals.push_back(store_.compound("export", {kept}));
    }
  }
  if (!has_changed) return goal;
  return goals.empty() ? Term() : conjunction_of(store_, goals);
}

Definition defined_by(Term clause) {
  Term module;
  std::uint32_t added = 0;
  while (true) {
    if (clause.is(atoms::colon, 2)) {
      module = clause.arg(0);
      clause = clause.arg(1);
    } else if (clause.is(atoms::neck, 2) || clause.is(atoms::grammar_neck, 2) ||
               clause.is(atoms::single_sided_neck, 2) || clause.is(atoms::comma, 2)) {
      if (clause.is(atoms::grammar_neck, 2)) added = 2;
      clause = clause.arg(0);
    } else {
      break;
    }
  }
  if (!clause.is_callable()) return {};
  return {{clause.name(), clause.arity() + added}, module};
}

}  // namespace burnish::writing
