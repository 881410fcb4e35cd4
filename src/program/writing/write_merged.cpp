// A project as one text. Each module stands where it is first loaded:
//
//     :- use_module(shapes).        :- '$set_source_module'(shapes).
//                                   :- export(area/2).
//                                   area(square(S), A) :- A is S * S.
//                                   :- '$set_source_module'(user).
//                                   :- import(shapes:area/2).
//
// Operators and the flags for reading belong to a module, so each sentence is read as it was. A
// module for which such a section would not be exact is embedded instead.
#include <algorithm>
#include <utility>

#include "program/goal.hpp"
#include "program/loading/indicators.hpp"
#include "program/loading/modules.hpp"
#include "program/loading/syntax_directives.hpp"
#include "program/write_program.hpp"
#include "program/writing/embedding.hpp"
#include "program/writing/import_goals.hpp"
#include "program/writing/placement.hpp"
#include "program/writing/side_by_side.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace writing {
namespace {

enum class Placement : std::uint8_t { not_yet, in_place, embedded };

// A text that is being made.
struct Text {
  std::vector<Item> items;
  bool takes_sections = true;
};

// A directive that loads modules of the project.
struct Site {
  std::size_t module;
  const Item& item;
  Item after;  // a model with the syntax that is in force after it
  Nesting nesting;
};

// The op/3 goal for what a declaration's name is at the start of a module that exports `own`.
Term earlier_definition(Store& store, Term declaration, const std::vector<Term>& own) {
  SyntaxSettings syntax(store);
  for (const Term goal : own) loading::define_operators(goal, {}, syntax);
  const Term name = declaration.arg(2);
  const auto type =
      parse_operator_type(declaration.arg(1).is_atom() ? declaration.arg(1).name().text() : "");
  const auto known =
      type && name.is_atom() ? syntax.operators.find(name.name(), fixity_of(*type)) : std::nullopt;
  if (!known) return replace_argument(store, declaration, 0, store.integer(0));
  constexpr std::array<std::string_view, 7> types{"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"};
  return store.compound("op", {store.integer(known->priority),
                               store.atom(types.at(static_cast<std::size_t>(known->type))), name});
}

class Merger {
 public:
  Merger(Store& store, const Project& project)
      : store_(store),
        project_(project),
        links_(store, project),
        embedding_(store, project),
        qualifiers_(qualifiers_in(project)),
        placements_(project.modules.size(), Placement::not_yet) {}

  std::vector<Item> merge() {
    placements_.front() = Placement::in_place;
    Text text;
    add_items(0, links_.items_of(0), text);
    std::vector<Item> items = std::move(text.items);
    const auto header = std::ranges::find_if(items, is_module_header);
    const bool has_header = header != items.end();
    std::vector<Item> opening = embedding_.prelude(name_of(0));
    if (has_header) std::ranges::move(export_root_operators(*header), std::back_inserter(opening));
    items.insert(has_header ? header + 1 : items.begin(), opening.begin(), opening.end());
    return items;
  }

 private:
  Atom name_of(std::size_t module) {
    const Atom name = project_.modules[module].module;
    return name ? name : store_.atom("user");
  }

  void add_directive(const Item& model, Term goal, Text& text) {
    text.items.push_back(directive_at(store_, model, goal));
  }

  void add_items(std::size_t module, const std::vector<Item>& items, Text& text) {
    Nesting nesting;
    PredicateKey previous;
    bool was_interrupted = false;
    for (std::size_t i = 0; i < items.size(); ++i) {
      const Item& item = items[i];
      nesting.pass(item);
      if (links_.loads_own_module(module, item)) {
        Site site{module, item, item, nesting};
        site.after.syntax =
            i + 1 < items.size() ? items[i + 1].syntax : project_.modules[module].final_syntax;
        const std::size_t start = text.items.size();
        add_site(site, text);
        was_interrupted |= std::ranges::count(std::span(text.items).subspan(start),
                                              Item::Kind::clause, &Item::kind) > 0;
        continue;
      }
      if (item.kind == Item::Kind::clause) {
        const auto [key, owner] = defined_by(item.sentence.term);
        if (std::exchange(was_interrupted, false) && key == previous && !owner) {
          add_directive(item, store_.compound("discontiguous", {indicator_of(store_, key)}), text);
        }
        previous = key;
      }
      text.items.push_back(item);
    }
  }

  void add_site(const Site& site, Text& text) {
    const Term goal = goal_of(site.item);
    const std::vector<Term> parts = operands(goal, atoms::comma);
    const auto is_load = [](Term part) { return loading::parse_load_goal(part).has_value(); };
    if (!std::ranges::all_of(parts, is_load)) {
      const auto replace = [&](const LoadGoal& load) { return goal_in_place(site, load); };
      return add_directive(site.item, loading::replace_load_goals(store_, goal, replace), text);
    }
    for (const Term part : parts) {
      const LoadGoal load = loading::parse_load_goal(part).value_or(LoadGoal());
      for (const LoadGoal::File& file : load.files) add_load(site, load, file, text);
    }
  }

  void add_load(const Site& site, const LoadGoal& load, LoadGoal::File file, Text& text) {
    const Import* import = links_.find(site.module, site.item, file.specification);
    if (import == nullptr) return add_directive(site.item, load_goal_for(store_, load, file), text);
    const std::size_t source = import->own_module.value_or(0);
    if (source == site.module) return;
    const bool is_plain = project_.modules[site.module].irregularity.empty() &&
                          !site.nesting.is_in_tests && !file.into;
    const std::vector<Item> initializations =
        place(source, site, is_plain && site.nesting.conditions == 0 ? &text : nullptr);
    const ImportGoals goals(store_, project_, links_, site.module, *import, load);
    const bool is_spelt_out = is_plain && placements_[source] == Placement::in_place;
    if (const Term goal = is_spelt_out ? Term() : system_import(site, goals, source, load, file)) {
      add_directive(site.item, goal, text);
    }
    for (const Term goal : goals.operators(file.into)) {
      add_directive(site.item, goal, text);
      if (import->is_reexport && site.module == 0) root_operators_.push_back(goal);
    }
    for (const Term sentence : is_spelt_out ? goals.sentences() : std::vector<Term>()) {
      const auto kind = sentence.arity() == 1 ? Item::Kind::directive : Item::Kind::clause;
      text.items.push_back({kind, {sentence}, {}, site.after.syntax});
    }
    std::ranges::copy(initializations, std::back_inserter(text.items));
  }

  // For a load among other goals, where no section can stand.
  Term goal_in_place(const Site& site, const LoadGoal& load) {
    std::vector<Term> parts;
    for (const LoadGoal::File& file : load.files) {
      const Import* import = links_.find(site.module, site.item, file.specification);
      if (import == nullptr) {
        parts.push_back(load_goal_for(store_, load, file));
        continue;
      }
      const std::size_t source = import->own_module.value_or(0);
      if (source == site.module) continue;
      place(source, site, nullptr);
      const ImportGoals goals(store_, project_, links_, site.module, *import, load);
      if (const Term goal = system_import(site, goals, source, load, file)) parts.push_back(goal);
      std::ranges::copy(goals.operators(file.into), std::back_inserter(parts));
    }
    return conjunction_of(store_, parts);
  }

  // No term if there is nothing to load or import.
  Term system_import(const Site& site, const ImportGoals& goals, std::size_t source,
                     const LoadGoal& load, LoadGoal::File file) {
    if (placements_[source] == Placement::in_place && !links_.has_exports(source) &&
        (!goals.selection() || !goals.selection().is_cons())) {
      return {};
    }
    const Term here = site.nesting.is_in_tests
                          ? Term::variable(site.item.sentence.term.variable_limit())
                          : Term(name_of(site.module));
    return embedding_.load_goal(name_of(source), file.into ? file.into : here, goals.selection(),
                                load.is_reexport);
  }

  // Gives a module its place unless it has one. `text` is where a section may stand, or null.
  // The result must follow the imports.
  std::vector<Item> place(std::size_t module, const Site& site, Text* text) {
    if (placements_[module] != Placement::not_yet) return {};
    const Program& program = project_.modules[module];
    const bool is_open = text != nullptr && text->takes_sections;
    const auto is_own = [](const Import& import) { return import.own_module.has_value(); };
    placements_[module] = Placement::in_place;
    if (is_hollow(project_, links_, module) && !qualifiers_.contains(program.module) &&
        (is_open || std::ranges::none_of(program.imports, is_own))) {
      if (is_open) place_imports_of(program, site, *text);
      return {};
    }
    if (is_open && fits_in_section(store_, program)) return add_section(module, site, *text);
    placements_[module] = Placement::embedded;
    Text own{.takes_sections = false};
    add_items(module, links_.items_of(module), own);
    embedding_.add(program, std::move(own.items));
    return {};
  }

  void place_imports_of(const Program& program, const Site& site, Text& text) {
    for (const Import& import : program.imports) {
      if (!import.own_module || placements_[*import.own_module] != Placement::not_yet) continue;
      const std::size_t source = *import.own_module;
      std::ranges::move(place(source, site, &text), std::back_inserter(text.items));
      if (placements_[source] != Placement::embedded) continue;
      add_directive(site.item,
                    embedding_.load_goal(name_of(source), name_of(site.module), atoms::nil, false),
                    text);
    }
  }

  std::vector<Item> add_section(std::size_t module, const Site& site, Text& text) {
    const Atom name = name_of(module);
    std::vector<Item> items;
    std::vector<Item> initializations;
    for (const Item& item : links_.items_of(module)) {
      const Term goal = goal_of(item);
      if (is_module_header(item)) {
        add_exports(item, items);
      } else if (const Term waiting = goal ? goal_after_load(goal) : Term()) {
        const Term call = store_.compound(atoms::colon, {name, waiting});
        initializations.push_back(directive_at(
            store_, item, store_.compound("initialization", {call, store_.atom("now")})));
        initializations.back().syntax = site.after.syntax;
      } else if (!goal || !goal.is("encoding", 1)) {
        items.push_back(item);
      }
    }
    const Item model{.syntax = project_.modules[module].final_syntax};
    add_directive(model, source_module_switch(store_, name), text);
    text.items.back().comment = "Module " + std::string(name.text());
    add_items(module, items, text);
    add_directive(model, source_module_switch(store_, name_of(site.module)), text);
    text.items.back().comment = "End of module " + std::string(name.text());
    return initializations;
  }

  void add_exports(const Item& header, std::vector<Item>& items) {
    const Term exports = goal_of(header).arg(1);
    const loading::Interface interface = loading::interface_of_exports(store_, exports);
    for (const PredicateKey key : interface.predicates) {
      items.push_back(
          directive_at(store_, header, store_.compound("export", {indicator_of(store_, key)})));
    }
    for (const Term goal : interface.operators) items.push_back(directive_at(store_, header, goal));
  }

  // Only the header can export an operator. The result hides it again until it is imported.
  std::vector<Item> export_root_operators(Item& header) {
    const Term goal = goal_of(header);
    std::vector<Term> exports = loading::one_or_many(goal.arg(1));
    const std::vector<Term> own = loading::interface_of_exports(store_, goal.arg(1)).operators;
    std::vector<Item> items;
    for (const Term declaration : root_operators_) {
      if (std::ranges::count(own, declaration) + std::ranges::count(exports, declaration) > 0)
        continue;
      exports.push_back(declaration);
      items.push_back(directive_at(store_, header, earlier_definition(store_, declaration, own)));
    }
    if (items.empty()) return items;
    header.sentence.term =
        store_.compound(atoms::neck, {replace_argument(store_, goal, 1, store_.list(exports))});
    return items;
  }

  Store& store_;
  const Project& project_;
  Links links_;
  Embedding embedding_;
  std::unordered_set<Atom> qualifiers_;
  std::vector<Placement> placements_;
  std::vector<Term> root_operators_;  // that the root reexports
};

}  // namespace
}  // namespace writing

std::string write_merged(Store& store, const Project& project, std::string_view header_comment) {
  Workers alone;
  return write_merged(store, project, header_comment, alone);
}

std::string write_merged(Store& store, const Project& project, std::string_view header_comment,
                         Workers& workers, WrittenItems* written) {
  if (project.modules.empty()) return {};
  const Program& root = project.modules.front();
  if (project.modules.size() == 1)
    return write_program(store, root, header_comment, workers, written);
  Program merged;
  merged.script_line = root.script_line;
  merged.final_syntax = root.final_syntax;
  merged.items = writing::Merger(store, project).merge();
  return write_program(store, merged, header_comment, workers, written);
}

}  // namespace burnish
