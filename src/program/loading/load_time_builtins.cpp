// The part of LoadTime that knows the builtins with which programs compute file names.
#include <algorithm>

#include "program/loading/indicators.hpp"
#include "program/loading/load_time.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::size_t max_path_length = 4096;

std::optional<std::string> text_of(Term term) {
  if (term.is_string()) return std::string(term.string_value());
  if (term.is_small_integer()) return std::to_string(term.small_value());
  if (term.is_atom()) return std::string(term.name().text());
  return std::nullopt;
}

Term option_value(const std::vector<Term>& options, std::string_view name) {
  const auto found = std::ranges::find_if(options, [&](Term option) { return option.is(name, 1); });
  return found == options.end() ? Term() : found->arg(0);
}

}  // namespace

std::optional<bool> LoadTime::decide(Term goal) {
  if (goal == atoms::truth) return true;
  if (goal == atoms::fail || goal == atoms::falsity) return false;
  if (goal.is("==", 2)) return goal.arg(0) == goal.arg(1);
  if (goal.is("\\==", 2)) return goal.arg(0) != goal.arg(1);
  if (goal.is("\\=", 2) && goal.is_ground()) return goal.arg(0) != goal.arg(1);
  if (goal.is("var", 1)) return goal.arg(0).is_variable();
  if (goal.is("nonvar", 1)) return !goal.arg(0).is_variable();
  const auto path = goal.is("exists_directory", 1) ? text_of(goal.arg(0)) : std::nullopt;
  if (path) return is_folder(*path);
  return std::nullopt;
}

LoadTime::Values LoadTime::results_of(Term goal) {
  if (goal.is("prolog_load_context", 2)) return load_context(goal.arg(0));
  if (goal.is("source_file", 2)) return source_of(goal.arg(0));
  if (goal.is("absolute_file_name", 2)) return absolute_name(goal.arg(0), atoms::nil);
  if (goal.is("absolute_file_name", 3)) return absolute_name(goal.arg(0), goal.arg(2));
  if (goal.is("module_property", 2) && program_.module && goal.arg(0) == program_.module &&
      goal.arg(1).is("file", 1)) {
    return std::vector{store_.compound("file", {store_.atom(absolute_path(source_.name))})};
  }
  const Term nothing = store_.atom("");
  if (goal.is("atom_concat", 3)) return joined({goal.arg(0), goal.arg(1)}, nothing);
  if (goal.is("atomic_list_concat", 2) || goal.is("atomic_list_concat", 3)) {
    const auto parts = list_elements(goal.arg(0));
    return parts ? joined(*parts, goal.arity() == 2 ? nothing : goal.arg(1)) : std::nullopt;
  }
  const auto first = goal.arity() > 1 ? text_of(goal.arg(0)) : std::nullopt;
  if (!first) return std::nullopt;
  if (goal.is("file_directory_name", 2)) {
    const std::string folder = folder_of(first->substr(0, first->find_last_not_of('/') + 1));
    return one(folder.empty() ? "." : folder);
  }
  const auto file = goal.is("directory_file_path", 3) ? text_of(goal.arg(1)) : std::nullopt;
  if (!file) return std::nullopt;
  if (file->starts_with('/') || *first == ".") return one(*file);
  return one(*first + (first->ends_with('/') ? "" : "/") + *file);
}

LoadTime::Values LoadTime::load_context(Term key) {
  if (key.is("directory", 0)) return one(folder_of(absolute_path(file_.name)));
  if (key.is("file", 0)) return one(absolute_path(file_.name));
  if (key.is("source", 0)) return one(absolute_path(source_.name));
  return std::nullopt;
}

LoadTime::Values LoadTime::source_of(Term head) {
  head = strip_module(head).term;
  const Predicate* predicate = head.is_callable() ? program_.find(key_of(head)) : nullptr;
  if (predicate == nullptr || predicate->clauses.empty()) return std::nullopt;
  return one(
      absolute_path(program_.items[predicate->clauses.front().item].sentence.span.file->name));
}

LoadTime::Values LoadTime::absolute_name(Term specification, Term options) {
  const auto listed = list_elements(options);
  if (!listed || !options.is_ground() || option_value(*listed, "extensions")) return std::nullopt;
  std::vector<std::string> places = paths_.expansions(specification, file_);
  if (const Term start = option_value(*listed, "relative_to");
      start && specification.arity() != 1) {
    const auto base = text_of(start);
    const std::string name = path_text(specification);
    if (!base || name.empty()) return std::nullopt;
    const std::string folder = is_folder(*base) ? *base : folder_of(*base);
    places = {absolute_path(name.starts_with('/') ? name : folder + '/' + name)};
  }
  const Term type = option_value(*listed, "file_type");
  const bool is_source = type && (type.is("prolog", 0) || type.is("source", 0));
  for (const std::string& place : places) {
    if (const auto file = is_source ? find_in("", place) : std::nullopt) return one(*file);
    if (!is_source && (is_folder(place) || (!type && places.size() == 1))) return one(place);
  }
  return std::nullopt;
}

LoadTime::Values LoadTime::joined(const std::vector<Term>& parts, Term separator) {
  const auto between = text_of(separator);
  std::string whole;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const auto text = text_of(parts[i]);
    if (!text || !between || whole.size() > max_path_length) return std::nullopt;
    whole.append(i == 0 ? "" : *between).append(*text);
  }
  return one(whole);
}

LoadTime::Values LoadTime::one(const std::string& text) {
  return std::vector<Term>{store_.atom(text)};
}

}  // namespace burnish::loading
