// The work on one module: from its entries to its residual code.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "api/run.hpp"
#include "api/specialize.hpp"
#include "residual/lineage.hpp"
#include "residual/procedure.hpp"
#include "unfold/consultation.hpp"
#include "unfold/profit.hpp"
#include "unfold/remarks.hpp"

namespace burnish {

struct ModuleTask {
  Atom module;
  std::vector<Entry> entries;
  Thrift thrift;  // the least to try
};

struct ModuleResult {
  std::unique_ptr<Residual> residual;
  Thrift thrift;  // with which the code was small enough
  std::vector<std::pair<std::string, std::uint64_t>> statistics;
  std::vector<Remark> remarks;  // if the request asks for explanations
  bool has_spent_budget = false;
  bool pays_beside_originals = true;
  std::vector<GoalRecord> goals;  // if the request asks for a trace
};

ModuleResult specialize_module(Consultation& definitions, const ModuleTask& task,
                               const SpecializeRequest& request, Run& run);

}  // namespace burnish
