// The analysis of a program as one call: read, analyse, report. It prints and writes nothing.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/analysis.hpp"
#include "analysis/modular/success_policy.hpp"
#include "api/host_input.hpp"
#include "api/run_options.hpp"
#include "program/loader.hpp"
#include "term/diagnostic.hpp"
#include "term/dialect.hpp"

namespace burnish {

enum class ReportFormat : std::uint8_t { text, json, prolog };

// Where the success patterns of library predicates come from, if no assertion gives them.
enum class LibraryUse : std::uint8_t {
  automatic,   // `source` for a program of several modules
  source,      // the installed library
  assertions,  // nowhere
};

struct AnalyzeRequest {
  std::vector<std::string> files;
  std::vector<std::string> entries;  // `Goal` or `Goal : Precondition`
  std::vector<std::string> assertion_files;
  Dialect dialect = Dialect::swi;
  ReportFormat format = ReportFormat::text;
  AnalysisOptions analysis{.domain = "shfr"};
  // Off, goals that are not known are taken to call nothing of the program.
  bool follows_unknown_goals = true;
  LoadOptions loading;
  RunOptions run;
  // One engine for all modules, which is the reference for the modular analysis.
  bool is_flattened = false;
  SuccessPolicy success_policy = SuccessPolicy::under;
  LibraryUse libraries = LibraryUse::automatic;
  // If not empty, the only module to analyse, against what the cache or assertions say of the rest.
  std::string module;
  HostInput host;
};

// Arguments are counted from 1, and are called A, B, ... in the text.
struct ArgumentPattern {
  std::vector<std::size_t> ground;
  std::vector<std::size_t> free;
  std::string text;
};

struct InferredPattern {
  std::string predicate;  // name/arity
  std::string head;       // name(A, B, ...)
  bool is_entry = false;
  ArgumentPattern call;
  std::optional<ArgumentPattern> success;  // none if such a call cannot succeed
  std::string module;
  std::string name;  // unquoted
  std::size_t arity = 0;
};

// Code that does nothing for the entries.
struct Finding {
  std::string file;
  std::size_t line = 0;  // where the clause starts
  std::string message;
};

struct AnalyzeResult {
  Diagnostics diagnostics;
  std::string text;    // the report in the format that was asked for; empty after an error
  std::string module;  // the root
  std::vector<InferredPattern> patterns;  // by predicate, in the program's order
  std::vector<Finding> findings;          // in the program's order
  std::vector<std::string> files_read;    // included ones too
  std::vector<std::pair<std::string, std::uint64_t>> statistics;
  std::vector<PhaseTime> phases;
};

AnalyzeResult analyze(const AnalyzeRequest& request);

// Analyses a program again and again. Where only clauses of a program of one module have changed,
// it redoes only what they can reach.
class LiveAnalysis {
 public:
  explicit LiveAnalysis(AnalyzeRequest request);
  ~LiveAnalysis();

  // These take the place of the request's own. The files of assertions must stay as they are.
  AnalyzeResult update(std::vector<std::string> files, LoadOptions loading);

 private:
  struct Last;
  AnalyzeRequest request_;
  std::unique_ptr<Last> last_;
};

}  // namespace burnish
