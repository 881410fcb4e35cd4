// The functions that give a program, its entries and its assertions.
#include <fmt/core.h>

#include <algorithm>

#include "context.hpp"
#include "program/writing/links.hpp"

namespace burnish::library {
namespace {

// "-" would be standard input, which belongs to the host.
std::string part_name(const char* name) {
  const std::string_view text = text_at(name);
  require(!text.empty() && text != "-", BURNISH_ERROR_ARGUMENT, "a name must not be empty or '-'");
  return std::string(text);
}

// Without a text, the part is the file of that name.
void add_part(burnish_context& context, std::vector<std::string>& parts, const std::string& name,
              std::optional<GivenText> text) {
  SpecializeRequest& request = context.request;
  const auto& others = &parts == &request.files ? request.assertion_files : request.files;
  require(std::ranges::count(others, name) == 0, BURNISH_ERROR_ARGUMENT,
          "assertions and a part of the program cannot have the same name");
  auto& texts = request.loading.texts;
  std::erase_if(texts, [&](const auto& old) { return old->name == name; });
  if (text) texts.push_back(std::make_shared<const GivenText>(std::move(*text)));
  if (std::ranges::count(parts, name) == 0) parts.push_back(name);
}

void set_clauses(burnish_context& context, std::string_view name, std::size_t arity,
                 std::span<const Term> clauses) {
  HostTerms& terms = context.terms;
  const PredicateKey key = terms.predicate(name, arity);
  for (const Term clause : clauses) {
    const writing::Definition defined = writing::defined_by(clause);
    require(defined.key == key && !defined.module, BURNISH_ERROR_TERM,
            "a clause is not one of that predicate");
  }
  auto text =
      std::make_shared<const GivenText>(terms.given(fmt::format("{}/{}", name, arity), clauses));
  auto& all = context.request.loading.replacements;
  const auto old = std::ranges::find_if(
      all, [&](const GivenClauses& given) { return given.name == name && given.arity == arity; });
  if (old == all.end()) {
    all.push_back({std::string(name), key.arity, std::move(text)});
  } else {
    old->clauses = std::move(text);
  }
}

}  // namespace
}  // namespace burnish::library

using namespace burnish::library;

burnish_status burnish_add_file(burnish_context* context, const char* path) {
  return between_runs(context, [&](burnish_context& given) {
    add_part(given, given.request.files, part_name(path), std::nullopt);
  });
}

burnish_status burnish_add_text(burnish_context* context, const char* name, const char* text,
                                size_t length) {
  return between_runs(context, [&](burnish_context& given) {
    const std::string part = part_name(name);
    add_part(given, given.request.files, part, {{part, std::string(text_at(text, length))}});
  });
}

burnish_status burnish_add_terms(burnish_context* context, const char* name,
                                 const burnish_term* sentences, size_t count) {
  return between_runs(context, [&](burnish_context& given) {
    const std::string part = part_name(name);
    add_part(given, given.request.files, part,
             given.terms.given(part, given.terms.terms(sentences, count)));
  });
}

burnish_status burnish_set_clauses(burnish_context* context, const char* name, size_t arity,
                                   const burnish_term* clauses, size_t count) {
  return between_runs(context, [&](burnish_context& given) {
    set_clauses(given, text_at(name), arity, given.terms.terms(clauses, count));
  });
}

burnish_status burnish_add_entry(burnish_context* context, const char* specification) {
  return with_new_premises(context, [&](burnish_context& given) {
    given.request.host.entries.push_back({"entry", std::string(text_at(specification))});
  });
}

burnish_status burnish_add_entry_term(burnish_context* context, burnish_term specification) {
  return with_new_premises(context, [&](burnish_context& given) {
    const burnish::Term entry = given.terms.term(specification);
    require(entry.is_callable(), BURNISH_ERROR_TERM, "an entry must be a goal");
    given.request.host.entries.push_back(given.terms.given("entry", {&entry, 1}));
  });
}

burnish_status burnish_add_assertions(burnish_context* context, const char* name, const char* text,
                                      size_t length) {
  return with_new_premises(context, [&](burnish_context& given) {
    const std::string part = part_name(name);
    add_part(given, given.request.assertion_files, part,
             {{part, std::string(text_at(text, length))}});
  });
}
