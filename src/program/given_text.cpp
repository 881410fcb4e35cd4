#include "program/given_text.hpp"

#include "term/archive.hpp"

namespace burnish {

std::vector<Sentence> given_sentences(Store& store, const GivenText& given,
                                      const SourceFile& file) {
  std::vector<Sentence> sentences;
  for (ArchiveReader archive(store, *given.terms); !archive.is_at_end();) {
    const auto start = static_cast<std::uint32_t>(file.line_starts.at(sentences.size()));
    const auto end = static_cast<std::uint32_t>(file.line_starts.at(sentences.size() + 1) - 1);
    const Term term = archive.term();
    sentences.push_back({term, std::vector<Atom>(term.variable_limit()), {&file, start}, end});
  }
  return sentences;
}

}  // namespace burnish
