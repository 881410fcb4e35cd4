#include "program/linked_names.hpp"

#include <string>

#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr char module_end = '\xFD';
constexpr char entered_mark = '\xFC';

}  // namespace

Atom linked_name(Store& store, Atom module, Atom name) {
  return store.atom(std::string(module.text()).append(1, module_end).append(name.text()));
}

bool is_linked(Atom name) { return name.text().find(module_end) != std::string_view::npos; }

Atom entered_name(Store& store, Atom name) {
  return store.atom(std::string(name.text()) + entered_mark);
}

Atom declared_name(Store& store, Atom name) {
  const std::string_view text = name.text();
  return text.ends_with(entered_mark) ? store.atom(text.substr(0, text.size() - 1)) : name;
}

SourceName source_name(Store& store, Atom name) {
  name = declared_name(store, name);
  const std::string_view text = name.text();
  const std::size_t end = text.find(module_end);
  if (end == std::string_view::npos) return {Atom(), name};
  return {store.atom(text.substr(0, end)), store.atom(text.substr(end + 1))};
}

Term spelled_out(Store& store, Term term) {
  return rewrite(store, term, [&](Term part) -> Rewritten {
    if (!part.is_callable()) return {part, false};
    const auto [module, name] = source_name(store, part.name());
    if (name == part.name()) return {part, true};
    const Term bare = store.callable(name, part.args());
    return {module ? qualified(store, module, bare) : bare, true};
  });
}

InModule innermost(Atom module, Term goal) {
  for (; goal.is(atoms::colon, 2) && goal.arg(0).is_atom() && goal.arg(0) != atoms::nil;
       goal = goal.arg(1)) {
    module = goal.arg(0).name();
  }
  return {module, goal};
}

}  // namespace burnish
