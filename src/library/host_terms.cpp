#include "host_terms.hpp"

#include <fmt/core.h>

#include <chrono>
#include <cmath>

#include "failure.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/quasi_quotation.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"
#include "term/archive.hpp"
#include "term/number.hpp"

namespace burnish::library {
namespace {

constexpr unsigned index_bits = 32;
constexpr std::uint64_t index_mask = (std::uint64_t{1} << index_bits) - 1;
constexpr std::uint32_t max_variables = 1U << 24U;
constexpr std::uint32_t max_host_term_size = 1U << 24U;
constexpr std::size_t max_gnu_arity = 255;

// A context may get the address of one that was freed, but not at the same time.
std::uint64_t new_tag(const void* owner) {
  const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
  return (mix_hash(mix_hash(1, reinterpret_cast<std::uintptr_t>(owner)), now) | 1U) << index_bits;
}

Term read_text(Store& store, std::string_view text, const SyntaxSettings& syntax,
               Diagnostics& diagnostics) {
  Sources sources;
  const auto sentence =
      read_sentence(store, sources.add("term", std::string(text)), syntax, diagnostics);
  return sentence ? sentence->term : Term();
}

burnish_term_kind kind_of(Term term) {
  if (term.is_variable()) return BURNISH_VARIABLE;
  if (term.is_real()) return BURNISH_FLOAT;
  if (term.is_string()) return BURNISH_STRING;
  if (term.is_atom()) return term == atoms::nil ? BURNISH_EMPTY_LIST : BURNISH_ATOM;
  if (term.is_cons()) return BURNISH_LIST_CELL;
  if (term.is_compound()) return term.name() == atoms::dict ? BURNISH_DICT : BURNISH_COMPOUND;
  return term.is_integer() && integer_value(term).fits_slong_p() ? BURNISH_INTEGER
                                                                 : BURNISH_BIG_NUMBER;
}

}  // namespace

HostTerms::HostTerms(Dialect dialect) : store_(dialect), syntax_(store_), tag_(new_tag(this)) {}

bool HostTerms::has(burnish_term handle) const {
  return (handle & ~index_mask) == tag_ && (handle & index_mask) < terms_.size();
}

Term HostTerms::term(burnish_term handle) const {
  require(has(handle), BURNISH_ERROR_TERM, "that is no term of this context");
  return terms_[handle & index_mask];
}

std::vector<Term> HostTerms::terms(const burnish_term* handles, std::size_t count) const {
  std::vector<Term> all;
  for (std::size_t i = 0; i < count; ++i) all.push_back(term((&required(handles))[i]));
  return all;
}

burnish_term HostTerms::admit(Term term) {
  if (const auto known = handles_.find(term); known != handles_.end()) return known->second;
  require(term.size() <= max_host_term_size, BURNISH_ERROR_TERM,
          "the term has more than 2^24 nodes when it is written out");
  if (terms_.size() > index_mask) throw std::bad_alloc();
  terms_.push_back(term);
  return handles_[term] = tag_ | (terms_.size() - 1);
}

burnish_term HostTerms::variable(std::uint32_t number) {
  require(number < max_variables, BURNISH_ERROR_TERM, "a variable's number must be below 2^24");
  return admit(Term::variable(number));
}

burnish_term HostTerms::constant(Term term) {
  if (handles_.contains(term)) return admit(term);
  Diagnostics ignored;
  const Term back = read_text(store_, term_text(store_, term, syntax_), syntax_, ignored);
  const auto is_nan = [](Term real) { return real.is_real() && std::isnan(real.real_value()); };
  require(back && (back == term || (is_nan(term) && is_nan(back))), BURNISH_ERROR_TERM,
          term.is_number() ? "the dialect has no such number" : "the dialect has no such text");
  return admit(back);
}

burnish_term HostTerms::compound(Term name, std::span<const Term> arguments) {
  require(name.is_atom(), BURNISH_ERROR_TERM, "a compound's name must be an atom");
  require(!arguments.empty() || store_.dialect() == Dialect::swi, BURNISH_ERROR_TERM,
          "the dialect has no compounds without arguments");
  require(arguments.size() <= max_gnu_arity || store_.dialect() != Dialect::gnu, BURNISH_ERROR_TERM,
          "GNU Prolog allows at most 255 arguments");
  return admit(store_.compound(name.name(), arguments));
}

burnish_term HostTerms::read(std::string_view text) {
  Diagnostics diagnostics;
  Term term = read_text(store_, text, syntax_, diagnostics);
  if (!term) {
    SyntaxSettings wider = syntax_;
    add_assertion_operators(store_, wider.operators);
    term = read_text(store_, text, wider, diagnostics);
    if (!term || !is_assertion(term)) {
      const Diagnostic& first = diagnostics.all().front();
      throw Failure(BURNISH_ERROR_TERM,
                    fmt::format("{}:{}: {}", first.line, first.column, first.message));
    }
  }
  require(!holds_quasi_quotation(term), BURNISH_ERROR_TERM, "a quasi quotation is no term");
  return admit(term);
}

PredicateKey HostTerms::predicate(std::string_view name, std::size_t arity) {
  require(arity < max_host_term_size, BURNISH_ERROR_ARGUMENT, "the arity is too large");
  return {term(constant(store_.atom(name))).name(), static_cast<std::uint32_t>(arity)};
}

const std::string& HostTerms::text(Term term) {
  if (const auto known = texts_.find(term); known != texts_.end()) return known->second;
  return texts_[term] = term_text(store_, canonical(store_, term).term, syntax_);
}

const burnish_term_info& HostTerms::inspect(Term term) {
  if (const auto known = inspections_.find(term); known != inspections_.end())
    return known->second.info;
  Inspection made{{kind_of(term)}};
  if (term.is_variable()) made.info.integer = term.variable_id();
  if (term.is_real()) made.info.real = term.real_value();
  if (term.is_string()) made.text = term.string_value();
  if (term.is_callable()) made.text = store_.spelling(term.name());
  if (made.info.kind == BURNISH_INTEGER) made.info.integer = integer_value(term).get_si();
  if (made.info.kind == BURNISH_BIG_NUMBER) made.text = text(term);
  for (const Term argument : term.args()) made.arguments.push_back(admit(argument));

  Inspection& kept = inspections_[term] = std::move(made);
  kept.info.text = kept.text.c_str();
  kept.info.length = kept.text.size();
  kept.info.arguments = kept.arguments.data();
  kept.info.arity = kept.arguments.size();
  return kept.info;
}

GivenText HostTerms::given(std::string name, std::span<const Term> sentences) {
  std::string lines;
  ArchiveWriter archive;
  for (const Term sentence : sentences) {
    const Term term = canonical(store_, sentence).term;
    lines += term_text(store_, term, syntax_) + " .\n";
    archive.term(term);
  }
  return {std::move(name), std::move(lines), archive.bytes()};
}

Term copy_term(Term term, Store& into) {
  ArchiveWriter archive;
  archive.term(term);
  return ArchiveReader(into, archive.bytes()).term();
}

}  // namespace burnish::library
