#include "assertions/assertion_parser.hpp"

#include <algorithm>

#include "assertions/condition_parser.hpp"
#include "assertions/malformed.hpp"

namespace burnish {
namespace {

using Use = ArgumentUse::Kind;

struct UseName {
  std::string_view name;
  Use kind;
};

constexpr std::array<UseName, 13> use_names{{
    {"?", Use::data},
    {"+", Use::data},
    {"-", Use::data},
    {"^", Use::quantified_goal},
    {"//", Use::grammar_body},
    {"clause", Use::clause},
    {"head", Use::head},
    {"indicator", Use::indicator},
    {"format", Use::format},
    {"anything", Use::anything},
    {"mutated", Use::mutated},
    {"suspended", Use::suspended},
    {"stored", Use::stored},
}};

constexpr std::int64_t max_extra_arguments = 255;

template <class Named>
std::string names_of(const Named& table) {
  std::string text;
  for (const auto& row : table) text.append(text.empty() ? "" : ", ").append(row.name);
  return text;
}

template <class Named>
auto find_name(const Named& table, Term term) {
  return std::ranges::find_if(table, [&](const auto& row) { return term.is(row.name, 0); });
}

std::vector<Term> one_or_many(Term term) {
  if (!term.is_cons() && term != atoms::nil) return {term};
  std::optional<std::vector<Term>> elements = list_elements(term);
  if (!elements) throw Malformed("the list must end in []");
  return std::move(*elements);
}

Properties parse_properties(Term term) {
  Properties properties;
  for (const Term name : operands(term, atoms::comma)) {
    const auto* found = find_name(property_names, name);
    if (found == property_names.end()) {
      throw Malformed(mention(name) + " is not a property of a computation; allowed are " +
                      names_of(property_names));
    }
    properties.*found->member = true;
  }
  return properties;
}

ArgumentUse parse_use(Term term) {
  if (term.is_small_integer() && term.small_value() >= 0 &&
      term.small_value() <= max_extra_arguments) {
    return {Use::goal, static_cast<std::uint32_t>(term.small_value())};
  }
  const auto* found = find_name(use_names, term);
  if (found == use_names.end()) {
    throw Malformed(mention(term) + " is not a use of an argument; allowed are a goal's number " +
                    "of extra arguments, " + names_of(use_names));
  }
  return {found->kind};
}

Statement parse_uses(Term head) {
  Statement statement;
  std::vector<ArgumentUse>& uses = statement.uses.emplace();
  if (const std::optional<PredicateKey> key = parse_indicator(head)) {
    statement.key = *key;
    return statement;
  }
  if (!head.is_callable()) throw Malformed("expected a head or Name/Arity, not " + mention(head));
  statement.key = key_of(head);
  for (const Term argument : head.args()) uses.push_back(parse_use(argument));
  if (!uses.empty() && uses.back().kind == Use::format)
    throw Malformed("`format` needs an argument after it, for the format's own arguments");
  if (std::ranges::all_of(uses, [](ArgumentUse use) { return use.kind == Use::data; }))
    uses.clear();
  return statement;
}

// Heads : Condition => Result + Properties
struct Sections {
  Term heads;
  Term condition = atoms::truth;
  Term result;
  std::optional<Properties> properties;
};

Sections split_sections(Store& store, Term assertion) {
  const std::string_view kind = assertion.name().text();
  Sections sections{assertion.arg(0)};
  if (sections.heads.is(atoms::comma, 2) || sections.heads.is(atoms::semicolon, 2))
    throw Malformed("several conditions or properties need brackets, as in `+ (eval, termin)`");
  if (sections.heads.is(atoms::single_sided_neck, 2)) {
    if (kind == "comp") throw Malformed("`comp` takes no `=>`; `success` and `pred` do");
    sections.result = sections.heads.arg(1);
    sections.heads = sections.heads.arg(0);
  } else if (kind == "success") {
    throw Malformed("expected `success Head : Condition => Properties`, but there is no `=>`");
  }

  Term& last = sections.result ? sections.result : sections.heads;
  if (const auto sides = split_at(store, last, atoms::plus)) {
    if (kind == "success") throw Malformed("`success` takes no `+`; `comp` and `pred` do");
    last = sides->first;
    sections.properties = parse_properties(sides->second);
  } else if (kind == "comp") {
    throw Malformed("expected `comp Head : Condition + Properties`, but there is no `+`");
  }

  if (const auto sides = split_at(store, sections.heads, atoms::colon))
    std::tie(sections.heads, sections.condition) = *sides;
  return sections;
}

Statement parse_statement(Store& store, Term head, const Sections& sections, Author author) {
  const std::optional<PredicateKey> indicator = parse_indicator(head);
  const Pattern pattern = indicator ? Pattern() : parse_head(store, head);
  const auto condition = [&](Term term, Place place) {
    const std::span variables(pattern.variables.data(), pattern.variables.size());
    return parse_condition(store, term, variables, place, author);
  };

  Statement statement{indicator ? *indicator : key_of(head)};
  Calls calls{pattern.term, condition(sections.condition, Place::call), author};
  if (sections.result) statement.success = {calls, condition(sections.result, Place::success)};
  if (sections.properties) statement.comp = {std::move(calls), *sections.properties};
  return statement;
}

}  // namespace

std::vector<Statement> parse_statements(Store& store, Term assertion, Author author) {
  const bool is_uses = assertion.is("args", 1);
  const Sections sections = is_uses ? Sections{assertion.arg(0)} : split_sections(store, assertion);
  const std::vector<Term> heads = one_or_many(sections.heads);
  std::vector<Statement> statements;
  statements.reserve(heads.size());
  for (const Term head : heads)
    statements.push_back(is_uses ? parse_uses(head)
                                 : parse_statement(store, head, sections, author));
  return statements;
}

std::vector<PredicateKey> parse_indicators(Term term) {
  std::vector<PredicateKey> keys;
  for (const Term part : operands(term, atoms::comma)) {
    for (const Term indicator : one_or_many(part)) {
      const std::optional<PredicateKey> key = parse_indicator(indicator);
      if (!key) throw Malformed("expected Name/Arity, not " + mention(indicator));
      keys.push_back(*key);
    }
  }
  return keys;
}

}  // namespace burnish
