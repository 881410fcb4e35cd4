// How a residual program relates to its source. It is complete in itself, and its parts refer to
// each other by index.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/explanation.hpp"

namespace burnish {

struct ResidualTrace {
  struct File {
    std::string name;
    std::string text;
  };
  // A sentence of the source.
  struct Place {
    std::size_t file = 0;
    std::size_t offset = 0;
    std::size_t length = 0;
    std::size_t line = 0;
    std::size_t column = 0;
    std::size_t last_line = 0;
  };
  struct Origins {
    std::vector<std::size_t> places;
    std::vector<std::size_t> goals;
  };
  // A sentence of the residual program.
  struct Sentence {
    std::size_t text = 0;  // which module's, if each has its own
    std::size_t offset = 0;
    std::size_t length = 0;
    std::size_t line = 0;
    std::string module;
    std::optional<std::string> name;  // none for a directive
    std::size_t arity = 0;
    bool is_specialized = false;
    std::size_t origins = 0;
    std::string term;  // as an archive
  };
  struct Stop {
    std::string goal;
    std::string kind;
    std::string reason;
    std::string earlier;  // with `later`, the two goals that the reason speaks of, if it does
    std::string later;
    std::optional<std::size_t> place;
    std::optional<std::size_t> callee;
  };
  struct Goal {
    std::string text;
    std::string module;
    std::string call;
    std::optional<std::string> success;
    std::optional<std::size_t> parent;  // that first calls it; none for an entry
    std::vector<std::size_t> places;    // the clauses that it unfolded
    std::vector<Stop> stops;
  };

  std::vector<File> files;
  std::vector<Place> places;
  std::vector<Origins> origins;
  std::vector<Sentence> sentences;
  std::vector<Goal> goals;
  std::vector<Explanation> explanations;
};

}  // namespace burnish
