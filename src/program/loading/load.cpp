#include "program/loading/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "program/loading/conditions.hpp"
#include "program/loading/load_time.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::size_t max_open_files = 200;

bool runs_after_load(Term goal) {
  return goal.is("initialization", 1) ||
         (goal.is("initialization", 2) && goal.arg(1).is("after_load", 0));
}

}  // namespace

Load::Load(Session& session)
    : session_(session),
      store_(session.store),
      diagnostics_(session.diagnostics),
      index_(session.modules.size()),
      builder_(store_, diagnostics_, session.hazards, index_),
      syntax_(std::make_shared<SyntaxSettings>(store_)) {
  session.modules.emplace_back();
  adopt_global_operators({});
}

// A program has one module. Among several files, the other modules stay files of their own.
Program Load::run(std::span<const SourceFile* const> files) {
  const auto is_module = [&](const SourceFile* file) {
    return files.size() > 1 && store_.dialect() == Dialect::swi &&
           session_.reader.declares_module(*file);
  };
  const bool are_all_modules = std::ranges::all_of(files, is_module);
  for (const SourceFile* file : files) session_.files.emplace(file_identity(file->name), file);
  for (const SourceFile* file : files) {
    const std::string identity = file_identity(file->name);
    if (loaded_.contains(identity)) continue;
    if (is_module(file) && !(are_all_modules && file == files.front())) {
      const Item model{.sentence = {.span = {file}}};
      add_directive(directive_like(model, store_.compound("use_module", {store_.atom(identity)})));
      continue;
    }
    if (loaded_.empty()) builder_.program().script_line = script_line_of(*file);
    load_unit(*file, file == files.back());
  }
  if (index_ == 0 && !files.empty()) {
    unit_ = files.back();
    for (const GivenClauses& given : session_.options.replacements) add_replacement(given);
  }
  builder_.program().final_syntax = syntax_;
  Program program = builder_.finish();
  session_.hazards.keep_for_expansion(program, index_);
  return program;
}

void Load::load_unit(const SourceFile& file, bool is_last) {
  loaded_.insert(file_identity(file.name));
  std::vector<Item> postponed;
  const bool postpones = !is_last && store_.dialect() == Dialect::swi;
  auto* const outer_postponed = std::exchange(postponed_, postpones ? &postponed : nullptr);
  const std::size_t outer_unit = std::exchange(setting_.unit, loaded_.size());
  const SourceFile* const outer_file = std::exchange(unit_, &file);
  read_file(file);
  unit_ = outer_file;
  for (const Item& item : postponed) {
    const Term goal = item.sentence.term.arg(0).arg(0);
    emit(directive_like(item, store_.compound("initialization", {goal, store_.atom("now")})));
  }
  setting_.unit = outer_unit;
  postponed_ = outer_postponed;
}

void Load::read_file(const SourceFile& file) {
  open_files_.push_back(file_identity(file.name));
  SentenceStream stream(store_, session_.sources, file, diagnostics_,
                        session_.ahead.take(open_files_.back(), file));
  if (const auto built = session_.built_texts.find(&file); built != session_.built_texts.end())
    stream.replace_text(given_sentences(store_, *built->second, file));
  Conditions conditions(store_, session_.paths, diagnostics_);
  const bool was_uncertain = setting_.is_uncertain;
  while (auto reading = stream.next(syntax_, conditions.is_skipping())) {
    Item& item = reading->item;
    const Term goal = directive_goal(item.sentence.term, store_.dialect());
    if (goal && is_conditional(goal)) {
      const Term kept = conditions.follow(goal, item.sentence.span);
      setting_.is_uncertain = was_uncertain || conditions.is_uncertain();
      if (is_printing() || kept) emit(is_printing() ? std::move(item) : directive_like(item, kept));
    } else if (item.kind == Item::Kind::directive && !conditions.is_skipping()) {
      add_directive(std::move(item));
    } else if (is_printing()) {
      emit(reading->directive ? std::move(*reading->directive) : std::move(item));
    } else if (conditions.is_skipping()) {
      continue;
    } else if (item.kind == Item::Kind::assertion) {
      builder_.add_assertion(std::move(item), std::move(reading->directive));
    } else if (!is_replaced(item)) {
      add_clause(std::move(item));
    }
  }
  conditions.finish();
  setting_.is_uncertain = was_uncertain;
  open_files_.pop_back();
}

void Load::add_clause(Item item) {
  const Term clause = item.sentence.term;
  const SourceFile& file = *item.sentence.span.file;
  builder_.add_clause(std::move(item), setting_);
  if (store_.dialect() != Dialect::swi) return;
  LoadTime(store_, builder_.program(), session_.paths, *unit_, file).follow_clause(clause);
}

// Follows what a directive does to the search paths. Gives true if it only works out which files to
// load, and plain directives have taken its place.
bool Load::follow_load_time(Item& item) {
  const Span span = item.sentence.span;
  const Term directive = item.sentence.term.arg(0);
  LoadTime load_time(store_, builder_.program(), session_.paths, *unit_, *span.file);
  const auto goals = load_time.follow_directive(directive);
  if (load_time.needs_its_folders() && !directive.is("ignore", 1) &&
      session_.purpose == Purpose::project) {
    const Term any = Term::variable(directive.variable_limit());
    const Term guarded = store_.compound("catch", {directive, any, atoms::truth});
    item.sentence.term = store_.compound(atoms::neck, {store_.compound("ignore", {guarded})});
  }
  if (!goals || is_printing()) return false;
  bool loads_own_file = false;
  for (const Term goal : *goals) {
    for (const LoadGoal::File& file : parse_load_goal(goal).value_or(LoadGoal()).files) {
      const Lookup lookup = find(file.specification, span);
      if (!lookup.path) return false;
      loads_own_file = loads_own_file || !lookup.is_library;
    }
  }
  if (!loads_own_file) return false;
  for (const Term goal : *goals) add_directive(directive_like(item, goal));
  return true;
}

void Load::add_directive(Item item) {
  if (follow_own_library(item)) return;
  Term goal = item.sentence.term.arg(0);
  const Span span = item.sentence.span;
  if (goal.is("include", 1)) return include(item, goal.arg(0));
  const auto load = store_.dialect() == Dialect::gnu ? std::nullopt : parse_load_goal(goal);
  if (load && merge_plain_files(item, *load)) return;
  if (store_.dialect() == Dialect::swi) {
    if (!load && follow_load_time(item)) return;
    goal = item.sentence.term.arg(0);
    if (!is_printing()) goal = name_libraries(goal, span);
    item.sentence.term = replace_argument(store_, item.sentence.term, 0, goal);
  }
  follow(goal, span);
  if (postponed_ != nullptr && runs_after_load(goal)) {
    if (!setting_.is_uncertain) return postponed_->push_back(std::move(item));
    diagnostics_.warning("initialization", span,
                         "once this file is merged, the goal runs after the whole program loads");
  }
  emit(std::move(item));
}

void Load::emit(Item item) {
  if (is_printing() && open_files_.size() > 1) return;
  builder_.program().items.push_back(std::move(item));
}

Item Load::directive_like(const Item& model, Term goal) {
  Item item{Item::Kind::directive, model.sentence, {}, syntax_};
  item.sentence.term = store_.compound(atoms::neck, {goal});
  return item;
}

const SourceFile* Load::read_once(const std::string& path, Span span) {
  const auto [place, is_new] = session_.files.try_emplace(file_identity(path));
  if (is_new) place->second = session_.read(path, span);
  return place->second;
}

const SourceFile* Load::read_nested(const std::string& path, Span span) {
  if (open_files_.size() < max_open_files) return read_once(path, span);
  diagnostics_.error("include", span,
                     fmt::format("files are nested more than {} deep", max_open_files));
  return nullptr;
}

void Load::include(const Item& item, Term specification) {
  const Span span = item.sentence.span;
  const Lookup lookup = find(specification, span);
  if (is_printing()) emit(item);
  if (!lookup.path) {
    if (!is_printing() && !setting_.is_uncertain) {
      return diagnostics_.error("missing-file", span, lookup.failure());
    }
    diagnostics_.warning("missing-file", span, lookup.failure());
    builder_.keep_program("it may include a file that was not found", span);
    if (!is_printing()) emit(item);
  } else if (std::ranges::find(open_files_, file_identity(*lookup.path)) != open_files_.end()) {
    diagnostics_.error("include", span, fmt::format("{} includes itself", *lookup.path));
  } else if (const SourceFile* file = read_nested(*lookup.path, span)) {
    read_file(*file);
  }
}

// Gives false if the directive names no plain file of the program, and so stays as it is.
bool Load::merge_plain_files(const Item& item, const LoadGoal& load) {
  if (!load.takes_plain_files || setting_.is_uncertain) return false;
  const Span span = item.sentence.span;
  std::vector<Lookup> lookups;
  for (const auto& [specification, into] : load.files) {
    lookups.push_back(is_here(into) ? find(specification, span) : Lookup());
  }
  const auto is_plain = [&](const Lookup& lookup) {
    if (!lookup.path)
      return lookup.is_path && !lookup.name.empty() && !load.may_be_absent && !is_printing();
    return (lookup.is_path || !lookup.is_library) && !is_module_file(lookup, span);
  };
  if (std::ranges::none_of(lookups, is_plain)) return false;
  if (is_printing()) emit(item);
  for (std::size_t i = 0; i < lookups.size(); ++i) {
    const Lookup& lookup = lookups[i];
    if (!is_plain(lookup)) {
      Term goal = load_goal_for(store_, load, load.files[i]);
      if (goal.arity() == 1) goal = store_.compound("ensure_loaded", {goal.arg(0)});
      goal = name_libraries(goal, span);
      if (!is_printing()) emit(directive_like(item, goal));
      follow(goal, span);
    } else if (!lookup.path) {
      diagnostics_.error("missing-file", span, lookup.failure());
    } else if (!loaded_.contains(file_identity(*lookup.path))) {
      if (const SourceFile* file = read_nested(*lookup.path, span)) load_unit(*file, false);
    } else if (load.loads_again) {
      diagnostics_.warning("reload", span,
                           fmt::format("{} is loaded again, but merged only once", *lookup.path));
    }
  }
  return true;
}

}  // namespace burnish::loading
