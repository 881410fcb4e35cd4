// Numbers, texts and terms as bytes, for the cache and for digests. The bytes depend on the content
// alone, and a shared subterm is written once.
#pragma once

#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include "term/digest.hpp"
#include "term/store.hpp"

namespace burnish {

class ArchiveWriter {
 public:
  void number(std::uint64_t value);
  void text(std::string_view value);
  void digest(Digest value);
  // Both may be null.
  void atom(Atom value) { term(value ? Term(value) : Term()); }
  void term(Term value);

  const std::string& bytes() const { return bytes_; }

 private:
  void define(Term value);
  void refer_to(Term value);

  std::string bytes_;
  std::unordered_map<Term, std::uint64_t> written_;
};

// The bytes are not what the reader was asked for.
struct BadArchive : std::runtime_error {
  BadArchive() : std::runtime_error("malformed archive") {}
};

// Reads in the order of writing. On any bytes at all it gives a value or throws BadArchive.
class ArchiveReader {
 public:
  // The bytes must outlive the reader.
  ArchiveReader(Store& store, std::string_view bytes) : store_(store), rest_(bytes) {}

  std::uint64_t number();
  std::uint64_t number_below(std::uint64_t limit);
  // The length of a sequence whose elements take a byte or more, so it is safe to allocate.
  std::size_t count() { return number_below(rest_.size()); }
  std::string_view text();
  Digest digest();
  Atom atom();
  Term term();

  bool is_at_end() const { return rest_.empty(); }

 private:
  Term definition();
  Term referred(std::uint64_t code);
  Term exact_number();

  Store& store_;
  std::string_view rest_;
  std::vector<Term> read_;
};

}  // namespace burnish
