// Makes a ResidualTrace of what specialization has recorded and the writer has placed.
#pragma once

#include <unordered_map>

#include "api/input.hpp"
#include "api/specialize/module_work.hpp"
#include "api/trace.hpp"
#include "program/writing/side_by_side.hpp"

namespace burnish {

class Tracer {
 public:
  // `modules` are in the project's order.
  Tracer(Input& input, std::vector<const ModuleResult*> modules);

  void add_text(const std::string& text, std::span<const WrittenItem> items);
  ResidualTrace take() { return std::move(trace_); }

 private:
  void add_goals(std::size_t module);
  void link_goals(std::size_t module);
  ResidualTrace::Stop stop_of(const Stop& stop);
  std::optional<std::size_t> place_of(const Sentence& sentence);
  std::vector<std::size_t> places_of(std::span<const std::size_t> items);
  std::size_t add_origins(ResidualTrace::Origins origins);
  std::vector<std::size_t> origins_of_rules(std::size_t module, const Procedure& procedure);
  std::vector<std::size_t> origins_of_part(const Procedure& procedure);

  Input& input_;
  std::vector<const ModuleResult*> modules_;
  std::vector<std::size_t> first_goals_;  // by module
  std::deque<Lineage> lineages_;          // the same
  std::unordered_map<const SourceFile*, std::size_t> files_;
  std::map<std::pair<const SourceFile*, std::size_t>, std::size_t> places_;
  std::unordered_map<const Lineage::Origins*, std::size_t> origins_;
  std::size_t texts_ = 0;
  ResidualTrace trace_;
};

}  // namespace burnish
