#include "program/loading/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "program/loading/conditions.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::size_t max_open_files = 200;

bool runs_after_load(Term goal) {
  return goal.is("initialization", 1) ||
         (goal.is("initialization", 2) && goal.arg(1).is("after_load", 0));
}

}  // namespace

Load::Load(Store& store, Sources& sources, const LoadOptions& options, Diagnostics& diagnostics,
           Purpose purpose)
    : store_(store),
      sources_(sources),
      options_(options),
      diagnostics_(diagnostics),
      purpose_(purpose),
      builder_(store, diagnostics),
      modules_(store, options.library_paths),
      syntax_(std::make_shared<SyntaxSettings>(store)) {}

// A program has one module. Among several files, the other modules stay files of their own.
Program Load::run(std::span<const SourceFile* const> files) {
  const auto is_module = [&](const SourceFile* file) {
    return files.size() > 1 && store_.dialect() == Dialect::swi && modules_.declares_module(*file);
  };
  const bool are_all_modules = std::ranges::all_of(files, is_module);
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
  builder_.program().final_syntax = syntax_;
  return builder_.finish();
}

void Load::load_unit(const SourceFile& file, bool is_last) {
  loaded_.insert(file_identity(file.name));
  std::vector<Item> postponed;
  const bool postpones = !is_last && store_.dialect() == Dialect::swi;
  auto* const outer_postponed = std::exchange(postponed_, postpones ? &postponed : nullptr);
  const std::size_t outer_unit = std::exchange(setting_.unit, loaded_.size());
  read_file(file);
  for (const Item& item : postponed) {
    const Term goal = item.sentence.term.arg(0).arg(0);
    emit(directive_like(item, store_.compound("initialization", {goal, store_.atom("now")})));
  }
  setting_.unit = outer_unit;
  postponed_ = outer_postponed;
}

void Load::read_file(const SourceFile& file) {
  open_files_.push_back(file_identity(file.name));
  SentenceStream stream(store_, sources_, file, diagnostics_);
  Conditions conditions(store_, options_.library_paths, diagnostics_);
  const bool was_uncertain = setting_.is_uncertain;
  const bool is_printing = purpose_ == Purpose::printing;
  while (auto reading = stream.next(syntax_, conditions.is_skipping())) {
    Item& item = reading->item;
    const Term goal = directive_goal(item.sentence.term, store_.dialect());
    if (goal && is_conditional(goal)) {
      const Term kept = conditions.follow(goal, item.sentence.span);
      setting_.is_uncertain = was_uncertain || conditions.is_uncertain();
      if (is_printing || kept) emit(is_printing ? std::move(item) : directive_like(item, kept));
    } else if (item.kind == Item::Kind::directive && !conditions.is_skipping()) {
      add_directive(std::move(item));
    } else if (is_printing) {
      emit(reading->directive ? std::move(*reading->directive) : std::move(item));
    } else if (conditions.is_skipping()) {
      continue;
    } else if (item.kind == Item::Kind::assertion) {
      builder_.add_assertion(std::move(item), std::move(reading->directive));
    } else {
      builder_.add_clause(std::move(item), setting_);
    }
  }
  conditions.finish();
  setting_.is_uncertain = was_uncertain;
  open_files_.pop_back();
}

void Load::add_directive(Item item) {
  const Term goal = item.sentence.term.arg(0);
  const Span span = item.sentence.span;
  if (goal.is("include", 1)) return include(item, goal.arg(0));
  const auto load = store_.dialect() == Dialect::gnu ? std::nullopt : parse_load_goal(goal);
  if (load && merge_plain_files(item, *load)) return;
  follow(goal, span);
  if (postponed_ != nullptr && runs_after_load(goal)) {
    if (!setting_.is_uncertain) return postponed_->push_back(std::move(item));
    diagnostics_.warning("initialization", span,
                         "once this file is merged, the goal runs after the whole program loads");
  }
  emit(std::move(item));
}

void Load::emit(Item item) {
  if (purpose_ == Purpose::printing && open_files_.size() > 1) return;
  builder_.program().items.push_back(std::move(item));
}

Item Load::directive_like(const Item& model, Term goal) {
  Item item{Item::Kind::directive, model.sentence, {}, syntax_};
  item.sentence.term = store_.compound(atoms::neck, {goal});
  return item;
}

const SourceFile* Load::read_nested(const std::string& path, Span span) {
  if (open_files_.size() < max_open_files) return read_source(sources_, path, span, diagnostics_);
  diagnostics_.error("include", span,
                     fmt::format("files are nested more than {} deep", max_open_files));
  return nullptr;
}

void Load::include(const Item& item, Term specification) {
  const Span span = item.sentence.span;
  const Lookup lookup = find_source(specification, *span.file, options_.library_paths);
  if (purpose_ == Purpose::printing) emit(item);
  if (!lookup.path) {
    if (purpose_ == Purpose::program && !setting_.is_uncertain) {
      return diagnostics_.error("missing-file", span, lookup.failure());
    }
    diagnostics_.warning("missing-file", span, lookup.failure());
    builder_.keep_program("it may include a file that was not found", span);
    if (purpose_ == Purpose::program) emit(item);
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
  for (const Term specification : load.files) {
    lookups.push_back(find_source(specification, *span.file, options_.library_paths));
  }
  const auto is_plain = [&](const Lookup& lookup) {
    if (!lookup.is_path || lookup.name.empty()) return false;
    return lookup.path ? !modules_.interface_of(lookup).is_module : purpose_ == Purpose::program;
  };
  if (std::ranges::none_of(lookups, is_plain)) return false;
  if (purpose_ == Purpose::printing) emit(item);
  for (std::size_t i = 0; i < lookups.size(); ++i) {
    const Lookup& lookup = lookups[i];
    if (!is_plain(lookup)) {
      const Term goal = store_.compound("ensure_loaded", {load.files[i]});
      if (purpose_ == Purpose::program) emit(directive_like(item, goal));
      follow(goal, span);
    } else if (!lookup.path) {
      diagnostics_.error("missing-file", span, lookup.failure());
    } else if (!loaded_.contains(file_identity(*lookup.path))) {
      if (const SourceFile* file = read_nested(*lookup.path, span)) load_unit(*file, false);
    } else if (!item.sentence.term.arg(0).is("ensure_loaded", 1)) {
      diagnostics_.warning("reload", span,
                           fmt::format("{} is loaded again, but merged only once", *lookup.path));
    }
  }
  return true;
}

}  // namespace burnish::loading
