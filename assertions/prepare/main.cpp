// A step of the build: parses the files under builtins/, and writes the C++ file that defines
// `prepared_builtins`. A malformed assertion fails the build.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <deque>
#include <fstream>
#include <iterator>

#include "assertions/builtin_texts.hpp"
#include "assertions/malformed.hpp"
#include "assertions/prepared.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/reader.hpp"

namespace burnish {
namespace {

constexpr std::size_t bytes_per_line = 24;

bool is_for_dialect(std::string_view file, Dialect dialect) {
  if (file.starts_with("iso/")) return true;
  if (dialect == Dialect::iso) return file.starts_with("beyond_iso/");
  return file.starts_with("common/") || file.starts_with(dialect == Dialect::swi ? "swi/" : "gnu/");
}

class Preparation {
 public:
  explicit Preparation(Dialect dialect) : store_(dialect) {
    SyntaxSettings syntax(store_);
    add_assertion_operators(store_, syntax.operators);
    Sources sources;
    Diagnostics faults;
    for (const auto& [name, text] : builtin_texts()) {
      if (!is_for_dialect(name, dialect)) continue;
      Reader reader(store_, sources.add(std::string(name), std::string(text)), faults);
      while (const std::optional<Sentence> sentence = reader.next(syntax)) {
        try {
          add(sentence->term);
        } catch (const Malformed& fault) {
          faults.error("assertion", sentence->span, fault.what());
        }
      }
    }
    if (!faults.has_errors()) return;
    std::string message = "the built-in assertions are malformed:\n";
    for (const Diagnostic& fault : faults.all()) message += format_diagnostic(fault);
    throw Malformed(message);
  }

  std::string bytes() const {
    ArchiveWriter archive;
    const auto write_key = [&](PredicateKey key) {
      archive.text(store_.spelling(key.name));
      archive.number(key.arity);
    };
    archive.number(type_sentences_.size());
    for (const Term sentence : type_sentences_) archive.term(sentence);
    archive.number(hooks_.size());
    for (const PredicateKey key : hooks_) write_key(key);
    archive.number(builtins_.size());
    for (const Builtin& builtin : builtins_) {
      write_key(builtin.key);
      archive.number(builtin.flags);
      archive.text(builtin.statements.bytes());
    }
    return archive.bytes();
  }

 private:
  struct Builtin {
    PredicateKey key;
    unsigned flags = 0;
    ArchiveWriter statements;
  };

  void add(Term sentence) {
    if (!sentence.is(atoms::neck, 1) || sentence.arg(0).is("regtype", 1))
      return type_sentences_.push_back(sentence);
    if (!sentence.arg(0).is("trust", 1) || sentence.arg(0).arg(0).arity() != 1)
      throw Malformed("expected `regtype` or `trust`");
    const Term assertion = sentence.arg(0).arg(0);
    if (assertion.is("hook", 1)) {
      std::ranges::copy(parse_indicators(assertion.arg(0)), std::back_inserter(hooks_));
    } else if (assertion.is("fixed", 1) || assertion.is("opaque", 1)) {
      for (const PredicateKey key : parse_indicators(assertion.arg(0)))
        builtin(key).flags |= assertion.is("fixed", 1) ? builtin_is_fixed : builtin_is_opaque;
    } else {
      for (const Statement& statement : parse_statements(store_, assertion, Author::builtin))
        write_statement(builtin(statement.key).statements, statement);
    }
  }

  Builtin& builtin(PredicateKey key) {
    const auto known = std::ranges::find(builtins_, key, &Builtin::key);
    return known == builtins_.end() ? builtins_.emplace_back(Builtin{key}) : *known;
  }

  Store store_;
  std::vector<Term> type_sentences_;
  std::vector<PredicateKey> hooks_;
  std::deque<Builtin> builtins_;  // in order of first mention
};

std::string case_for(std::string_view name, Dialect dialect) {
  std::string numbers;
  std::size_t count = 0;
  for (const unsigned char byte : Preparation(dialect).bytes())
    numbers += fmt::format("{}{},", count++ % bytes_per_line == 0 ? "\n" : "", byte);
  return fmt::format(
      "  if (dialect == Dialect::{}) {{\n"
      "    static constexpr unsigned char bytes[] = {{{}}};\n"
      "    return {{reinterpret_cast<const char*>(bytes), sizeof bytes}};\n"
      "  }}\n",
      name, numbers);
}

std::string prepared_source() {
  return "#include \"assertions/prepared.hpp\"\n\n"
         "std::string_view burnish::prepared_builtins(Dialect dialect) {\n" +
         case_for("swi", Dialect::swi) + case_for("gnu", Dialect::gnu) +
         case_for("iso", Dialect::iso) + "  return {};\n}\n";
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::runtime_error("usage: prepare_assertions OUTPUT");
    const std::string source = burnish::prepared_source();
    if (!(std::ofstream(argv[1]) << source << std::flush))
      throw std::runtime_error(std::string("cannot write ") + argv[1]);
    return 0;
  } catch (const std::exception& problem) {
    static_cast<void>(std::fprintf(stderr, "error: %s\n", problem.what()));
    return 1;
  }
}
