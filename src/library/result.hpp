// The outcome of a run, with the structures through which a host reads it.
#pragma once

#include <burnish/burnish.h>

#include <deque>

#include "api/analyze.hpp"
#include "api/specialize.hpp"

namespace burnish::library {

// A host gets pointers to the rows, so that later releases can lengthen them.
template <class Row>
class Rows {
 public:
  void add(const Row& row) { pointers_.push_back(&rows_.emplace_back(row)); }
  const std::vector<const Row*>& pointers() const { return pointers_; }

 private:
  std::deque<Row> rows_;
  std::vector<const Row*> pointers_;
};

}  // namespace burnish::library

struct burnish_result {
  burnish_result(burnish::Dialect of, burnish::SpecializeResult outcome);
  burnish_result(burnish::Dialect of, burnish::AnalyzeResult outcome);

  burnish::Dialect dialect;
  std::string text;
  std::vector<std::pair<std::string, std::uint64_t>> statistics;
  std::vector<std::string> archived_sentences;
  std::string first_error;  // empty if there is none

  burnish::library::Rows<burnish_diagnostic> diagnostics;
  burnish::library::Rows<burnish_sentence> sentences;
  burnish::library::Rows<burnish_pattern> patterns;

 private:
  const char* kept(std::string value) { return texts_.emplace_back(std::move(value)).c_str(); }
  void add_diagnostics(const burnish::Diagnostics& all);
  void add_origins(const burnish::ResidualTrace& trace);

  std::deque<std::string> texts_;
  std::vector<burnish_origin> places_;
  std::vector<std::vector<const burnish_origin*>> origins_;
};
