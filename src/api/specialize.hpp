// The whole pipeline as one call: read, specialize, clean up, write. It prints and writes nothing.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "api/explanation.hpp"
#include "api/host_input.hpp"
#include "api/run_options.hpp"
#include "api/trace.hpp"
#include "program/project.hpp"
#include "term/diagnostic.hpp"
#include "term/dialect.hpp"
#include "unfold/options.hpp"

namespace burnish {

struct SpecializeRequest {
  std::vector<std::string> files;
  std::vector<std::string> entries;  // `Goal` or `Goal : Precondition`
  std::vector<std::string> assertion_files;
  Dialect dialect = Dialect::swi;
  bool keep_general = false;  // entry predicates stay right for calls that are no entry
  std::string domain;         // one of domain_names(), or empty for the default
  UnfoldOptions unfolding;
  bool explains = false;  // gives `explanations`, in the place of notes about what is kept
  LoadOptions loading;
  // Each module then keeps all of its exports. In one text, those that nothing reaches are left
  // out.
  bool has_text_for_each_module = false;
  RunOptions run;
  bool traces = false;  // gives `trace`, for which the cache is of no use
  HostInput host;
};

struct SpecializeResult {
  Diagnostics diagnostics;
  std::string text;                     // the residual program; empty after an error
  std::string module;                   // the module that it declares, if any
  std::vector<std::string> files_read;  // included ones too
  std::vector<std::pair<std::string, std::uint64_t>> statistics;
  std::vector<Explanation> explanations;
  std::vector<ModuleText> modules;  // if asked for; `text` is then the first one's
  std::vector<PhaseTime> phases;
  ResidualTrace trace;
};

SpecializeResult specialize(const SpecializeRequest& request);

}  // namespace burnish
