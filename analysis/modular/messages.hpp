// What the engine of a module is told and what it tells. Patterns travel as bytes, since each
// engine numbers its values in its own way.
#pragma once

#include "analysis/modular/project_analysis.hpp"
#include "analysis/operations.hpp"

namespace burnish::modular {

using PatternBytes = std::string;  // empty for `bottom`

struct CallPattern {
  PredicateKey predicate;
  PatternBytes pattern;
  friend bool operator==(const CallPattern&, const CallPattern&) = default;
  // By content alone.
  friend bool operator<(const CallPattern& left, const CallPattern& right);
};

struct CallPatternHash {
  std::size_t operator()(const CallPattern& call) const {
    return mix_hash(std::hash<PredicateKey>()(call.predicate), hash_text(call.pattern));
  }
};

struct Answer {
  CallPattern call;
  PatternBytes success;
};

struct Request {
  std::vector<CallPattern> calls;  // of the module's own predicates
  std::vector<Answer> answers;     // to calls that it makes of others
};

// Each part but `encounters` holds only what is new since the last reply.
struct Reply {
  std::vector<Answer> answers;
  std::vector<CallPattern> calls;
  Reach reach;
  PredicateKey unknown_goal;  // that reaches everything
  Encounters encounters;
};

std::unique_ptr<ValueTable> make_table(const Job& job, Caution caution);
PatternBytes encode_pattern(ValueTable& table, ValueId pattern);
// The most general goal of a predicate.
Term general_goal(Store& store, PredicateKey predicate);

// All that read throw BadArchive.
ValueId decode_success(ValueTable& table, PredicateKey predicate, const PatternBytes& bytes,
                       Store& store);
ValueId decode_call(ValueTable& table, const CallPattern& call, Store& store);

void write_answers(ArchiveWriter& writer, const std::vector<Answer>& answers);
std::vector<Answer> read_answers(ArchiveReader& reader);
void write_encounters(ArchiveWriter& writer, const Encounters& encounters);
Encounters read_encounters(ArchiveReader& reader);
Caution read_caution(ArchiveReader& reader);
void write_request(ArchiveWriter& writer, const Request& request);
void write_reply(ArchiveWriter& writer, const Reply& reply);
Reply read_reply(ArchiveReader& reader);

}  // namespace burnish::modular
