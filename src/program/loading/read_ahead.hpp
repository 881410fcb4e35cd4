// Parses the files of a project side by side, before they load. Loading decides which files there
// are and how each sentence is read, so both are guesses here. A sentence is used only where the
// loader comes to the same place of the same text, with the same syntax in force. Nothing is
// reported, and nothing is added to the loader's sources.
#pragma once

#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "syntax/sentence.hpp"
#include "syntax/settings.hpp"

namespace burnish {
class Workers;
}

namespace burnish::loading {

class SearchPaths;

// The sentences of one text that were read without an error.
class EarlySentences {
 public:
  struct Entry {
    Sentence sentence;
    std::size_t from = 0;  // the reader's offset before and after it
    std::size_t to = 0;
    std::shared_ptr<const SyntaxSettings> syntax;
  };

  void add(Entry entry) { entries_.push_back(std::move(entry)); }
  // The one that a reader at `offset` would read, or null. Offsets must not go down.
  Entry* at(std::size_t offset, const std::shared_ptr<const SyntaxSettings>& syntax);

 private:
  std::vector<Entry> entries_;
  std::size_t next_ = 0;
  // The last two that were compared.
  std::shared_ptr<const SyntaxSettings> guessed_;
  std::shared_ptr<const SyntaxSettings> in_force_;
  bool are_equal_ = false;
};

class ReadAhead {
 public:
  // Reads `roots`, and the regular files that their opening directives lead to, unless there is too
  // little to share out.
  void run(Store& store, const SearchPaths& paths, std::span<const SourceFile* const> roots,
           Workers& workers);

  // Empty if the file was not read ahead, has changed since, or was taken before.
  EarlySentences take(const std::string& identity, const SourceFile& file);

 private:
  struct Text {
    const SourceFile* file = nullptr;
    EarlySentences sentences;
  };

  Sources sources_;
  std::map<std::string, Text> texts_;  // by identity
};

}  // namespace burnish::loading
