#include "unfold/catalog.hpp"

#include <algorithm>
#include <bit>

#include "program/goal.hpp"
#include "program/linked_names.hpp"
#include "unfold/reflection.hpp"

namespace burnish {
namespace {

// The root goes by the size of the other modules only to this many binary digits, so that a small
// edit in one of them seldom changes its budgets.
constexpr int digits_of_foreign_size = 3;

std::shared_ptr<const Scopes> scopes_of(Store& store, const Program& program) {
  return program.scopes ? program.scopes : std::make_shared<Scopes>(store, std::vector{&program});
}

std::size_t size_of_items(std::span<const Item> items) {
  std::size_t size = 0;
  for (const Item& item : items) size += item.sentence.term.size();
  return size;
}

bool calls_closures(const Predicate& predicate) {
  bool found = false;
  for (const Clause& clause : predicate.clauses) {
    for_each_subterm(clause.body, [&](Term goal) {
      found = found || (goal.arity() > 1 && goal.name() == atoms::call);
      return is_control_construct(goal) || goal.is(atoms::colon, 2);
    });
  }
  return found;
}

void write_resolution(const Resolution& resolution, ArchiveWriter& out) {
  const auto& [kind, key, library] = resolution;
  out.number(static_cast<unsigned>(kind));
  out.atom(key.name);
  out.number(key.arity);
  out.atom(library);
}

void write_flags(ArchiveWriter& out, std::initializer_list<bool> flags) {
  for (const bool flag : flags) out.number(flag ? 1 : 0);
}

}  // namespace

Catalog::Catalog(Store& terms, const Program& input, const AssertionTable& table,
                 const Restrictions& limits, std::vector<std::string> library_paths)
    : own_scopes_(scopes_of(terms, input)),
      store(terms),
      program(input),
      assertions(table),
      restrictions(limits),
      scopes(*own_scopes_),
      linker(input, scopes, table),
      call_graph(input),
      library(scopes, linker, std::move(library_paths)),
      source_(terms, input, table) {}

const PreparedPredicate& Catalog::Clauses::prepared() {
  const std::scoped_lock lock(lock_);
  if (!prepared_) prepared_ = std::make_unique<PreparedPredicate>(*store_, *source_, *predicate_);
  return *prepared_;
}

std::size_t Catalog::Clauses::last_item() const {
  return exist() && source_->scopes && !predicate_->clauses.empty()
             ? predicate_->clauses.back().item
             : 0;
}

Digest Catalog::Clauses::digest() {
  if (!exist()) return {};
  const std::scoped_lock lock(lock_);
  if (digest_) return *digest_;
  ArchiveWriter out;
  write_flags(out, {declared_ != nullptr, predicate_->has_rules});
  for (const auto& [head, body, variable_count, item, is_made] : predicate_->clauses) {
    out.term(head);
    out.term(body);
    out.number(variable_count);
    write_flags(out, {is_made});
    const std::vector<Atom>& names = source_->items[item].sentence.variable_names;
    out.number(names.size());
    for (const Atom name : names) out.atom(name);
  }
  return digest_.emplace(digest_of(out.bytes()));
}

Catalog::Clauses& Catalog::clauses(PredicateKey key, bool reflects) {
  const std::scoped_lock lock(clauses_lock_);
  Clauses& found = (reflects ? reflections_ : clauses_)[key];
  if (found.store_ != nullptr) return found;
  found.source_ = &program;
  reflects ? find_reflection(key, found) : find_clauses(key, found);
  found.store_ = &store;
  return found;
}

void Catalog::find_clauses(PredicateKey key, Clauses& found) {
  const PredicateKey declared{declared_name(store, key.name), key.arity};
  const Predicate* predicate = program.find(declared);
  if (predicate == nullptr) {
    if (const Library::Definition* definition = is_linked(key.name) ? library.find(key) : nullptr) {
      found.source_ = definition->source;
      found.predicate_ = &definition->predicate;
    }
    return;
  }
  const bool is_entered = declared != key;
  if (!restrictions.may_unfold(declared) || has_meta_arguments(*predicate) != is_entered) return;
  found.predicate_ = found.declared_ = predicate;
  if (!is_entered) return;
  Predicate& entered = found.made_.emplace(*predicate);
  for (Clause& clause : entered.clauses) clause.head = store.callable(key.name, clause.head.args());
  found.predicate_ = &entered;
}

void Catalog::find_reflection(PredicateKey key, Clauses& found) {
  if (!restrictions.may_unfold(key)) return;
  found.made_ = clause_facts(store, program, *program.find(key), restrictions.may_expand_goals());
  if (found.made_) found.predicate_ = &*found.made_;
}

bool Catalog::names_closure(Atom name) {
  std::call_once(has_closure_names_, [&] {
    if (std::ranges::none_of(program.predicates(), calls_closures)) return;
    for (const Predicate& predicate : program.predicates())
      closure_names_.insert(source_name(store, predicate.key.name).name);
  });
  return closure_names_.contains(name);
}

bool Catalog::is_fixed(PredicateKey key) {
  const std::scoped_lock lock(source_lock_);
  return source_.define(key, {}).is_fixed;
}

// The root's entries may run through any module. Another module is mostly its own code.
std::size_t Catalog::input_size(Atom module) const {
  const Scopes::Module* own = scopes.find(module);
  if (own == nullptr) return 0;
  const std::size_t size = size_of_items(
      std::span(program.items).subspan(own->first_item, own->end_item - own->first_item));
  if (module != scopes.home() || scopes.modules().size() == 1) return size;
  const std::size_t foreign = size_of_items(program.items) - size;
  const int dropped =
      std::max(static_cast<int>(std::bit_width(foreign)) - digits_of_foreign_size, 0);
  return size + (foreign >> dropped << dropped);
}

void Catalog::write_common_answers(ArchiveWriter& out) const {
  out.atom(scopes.home());
  write_flags(out, {scopes.modules().size() > 1, scopes.redefines_builtins(),
                    std::ranges::any_of(scopes.modules(), &Scopes::Module::lacks_an_import)});
}

void Catalog::write_answer(const ProgramQuestion& question, ArchiveWriter& out) {
  using Asked = ProgramQuestion::Kind;
  const auto& [kind, key, module] = question;
  switch (kind) {
    case Asked::clauses:
    case Asked::reflection:
      return out.digest(clauses(key, kind == Asked::reflection).digest());
    case Asked::declaration:
      return write_declaration(key, out);
    case Asked::meaning: {
      const Resolution found = scopes.resolve(module, key);
      write_resolution(found, out);
      if (found.kind == Resolution::Kind::own) write_declaration(found.key, out);
      return;
    }
    case Asked::global:
      return write_flags(out, {scopes.is_global(key)});
    case Asked::recursion:
      return write_flags(out, {call_graph.is_recursive(key)});
    case Asked::closure:
      return write_flags(out, {names_closure(key.name)});
    case Asked::module: {
      const Scopes::Module* found = scopes.find(module);
      return write_flags(out, {found != nullptr, found != nullptr && found->lacks_an_import});
    }
    case Asked::size:
      return out.number(input_size(module));
    case Asked::library_name: {
      const std::optional<Resolution> found = library.resolve(module, key);
      write_flags(out, {found.has_value()});
      return write_resolution(found.value_or(Resolution()), out);
    }
    case Asked::library_export:
      return write_library_export(question, out);
  }
}

void Catalog::write_declaration(PredicateKey key, ArchiveWriter& out) const {
  const Predicate* found = program.find(key);
  write_flags(out, {found != nullptr, restrictions.may_unfold(key)});
  if (found == nullptr) return;
  write_flags(out, {found->is_plain(), found->is_multifile, found->irregularity.empty()});
  out.term(found->meta_declaration);
}

void Catalog::write_library_export(const ProgramQuestion& question, ArchiveWriter& out) {
  const auto kind = question.module ? Resolution::Kind::library : Resolution::Kind::system;
  const Library::Export found = library.find_export({kind, question.key, question.module});
  out.atom(found.module);
  if (found.predicate == nullptr) return;
  out.term(found.predicate->meta_declaration);
  write_flags(out, {found.is_self_contained});
}

}  // namespace burnish
