// The parts of a module's record in the cache, as bytes.
#pragma once

#include <vector>

#include "api/specialize/module_work.hpp"
#include "term/archive.hpp"

namespace burnish {

class RecordWriter : public ArchiveWriter {
 public:
  template <class... Values>
  void numbers(Values... values) {
    (number(static_cast<std::uint64_t>(values)), ...);
  }
  template <class Range, class Write>
  void sequence(const Range& range, const Write& write) {
    number(range.size());
    for (const auto& element : range) write(element);
  }
  void key(PredicateKey value);
  void atoms(const std::vector<Atom>& values);
  void properties(const Properties& value);
  void question(const ProgramQuestion& value);
  void purity_question(const PurityQuestion& value);
  // Without `last_item_read`, which an edit elsewhere may change, and the counts in the residual.
  void result(const ModuleResult& value);

 private:
  void goal(const Goal& value);
  void procedure(const Procedure& value);
};

// On any bytes it gives a value that is safe to use, or throws BadArchive.
class RecordReader : public ArchiveReader {
 public:
  using ArchiveReader::ArchiveReader;

  template <class Read>
  auto sequence(const Read& read) {
    std::vector<decltype(read())> elements;
    for (std::size_t left = count(); left > 0; --left) elements.push_back(read());
    return elements;
  }
  PredicateKey key();
  ProgramQuestion question();
  PurityQuestion purity_question();
  ModuleResult result(const Catalog& catalog, const ModuleTask& task);

 private:
  template <class Enum>
  Enum up_to(Enum last) {
    return static_cast<Enum>(number_below(static_cast<std::uint64_t>(last) + 1));
  }
  bool flag() { return number_below(2) == 1; }
  PredicateKey key_or_none();
  Term term_within(VariableId variables);
  std::vector<Atom> atoms();
  Goal goal(VariableId variables, std::size_t depth);
  Rule rule();
  Procedure procedure();
  Remark remark();
};

}  // namespace burnish
