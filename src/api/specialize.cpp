#include "api/specialize.hpp"

#include <algorithm>

#include "api/deep_stack.hpp"
#include "api/explain.hpp"
#include "api/input.hpp"
#include "api/notes.hpp"
#include "api/specialize/module_work.hpp"
#include "residual/assemble.hpp"
#include "residual/collect.hpp"
#include "residual/leftovers.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// What the residual code reaches by name is known only once it exists, and may change the entries.
// After this many rounds of that, all entry predicates are made right for every call.
constexpr int max_careful_rounds = 2;

// Its residual is null while it must be made, or made again.
struct Part : ModuleResult {
  Atom module;
  std::vector<Entry> entries;
};

class Pipeline {
 public:
  Pipeline(Input& input, const SpecializeRequest& request, Run& run, SpecializeResult& result)
      : input_(input),
        request_(request),
        run_(run),
        result_(result),
        scopes_(*input.program.scopes),
        restrictions_(input.program, input.assertions),
        definitions_(input.store, input.program, input.assertions, restrictions_,
                     request.loading.library_paths) {
    for (const Scopes::Module& module : scopes_.modules()) parts_.push_back({{}, module.name});
    for (const Entry& entry : input.entries) add_stated_entry(entry);
    for (const Scopes::Module& module : scopes_.modules()) add_interface(module);
  }

  void run() {
    for (int round = 0;; ++round) {
      specialize_modules();
      std::vector<Residual*> residuals;
      for (const Part& part : parts_) residuals.push_back(part.residual.get());
      const Kept kept = run_.timed("keep", [&] { return find_kept(residuals, input_.program, restrictions_, required_); });
      const bool has_revised = revise_entries(kept, round);
      if (!avoid_copies(kept) && !has_revised) return finish(residuals, kept);
    }
  }

 private:
  Part& part_of(PredicateKey key) {
    return parts_[scopes_.find(scopes_.module_of(key)) - scopes_.modules().data()];
  }

  void add_entry(const Entry& entry) {
    const PredicateKey key = key_of(entry.goal);
    entry_predicates_.insert(key);
    if (!restrictions_.may_unfold(key) || (is_general(entry) && has_only_facts(key)))
      fixed_.insert(key);
    Part& part = part_of(key);
    part.entries.push_back(entry);
    part.residual.reset();
  }

  void add_stated_entry(Entry entry) {
    const PredicateKey key = key_of(entry.goal);
    required_.push_back(key);
    if (request_.keep_general) general_.insert(key);
    const Predicate& predicate = *input_.program.find(key);
    if (!has_meta_arguments(predicate) || is_general(entry)) return add_entry(entry);
    // The clauses get a closure with the caller's module, which is most often `user`.
    general_.insert(key);
    entry = {entry.source, with_caller_module(entry.goal, predicate), {}, entry.facts};
    std::ranges::fill(entry.facts, Facts::none);
    add_entry(entry);
  }

  Term with_caller_module(Term goal, const Predicate& predicate) {
    Store& store = input_.store;
    const auto args = qualified_arguments(store, store.atom("user"), goal, predicate);
    return args ? store.callable(goal.name(), *args) : goal;
  }

  // What others may call is specialized for all calls, except in the root, whose entries are
  // stated.
  void add_interface(const Scopes::Module& module) {
    const bool is_root = module.name == scopes_.home();
    const bool stands_alone = is_root || request_.has_text_for_each_module;
    for (const PredicateKey exported : module.exports) {
      const Resolution found = scopes_.resolve(module.name, exported);
      if (found.kind != Resolution::Kind::own) continue;
      if (stands_alone) required_.push_back(found.key);
      if (!is_root && stands_alone) general_.insert(found.key);
      add_general_entry(found.key);
    }
    if (!is_root) return;
    // A module declares `public` what others call by a qualified name.
    for (const Predicate& predicate : input_.program.predicates()) {
      if (predicate.is_public && (input_.program.module || is_linked(predicate.key.name)))
        required_.push_back(predicate.key);
    }
  }

  void add_general_entry(PredicateKey key) {
    if (is_linked(key.name) && !entry_predicates_.contains(key) &&
        input_.program.find(key) != nullptr) {
      add_entry(general_entry(input_, key));
    }
  }

  // Importers come first, since what they call by name becomes an entry of its module.
  void specialize_modules() {
    const std::vector<std::size_t>& order = scopes_.load_order();
    while (std::ranges::any_of(parts_, [](const Part& part) { return !part.residual; })) {
      for (std::size_t i = order.size(); i-- > 0;) {
        Part& part = parts_[order[i]];
        if (part.residual) continue;
        run_.report({"specialize", order.size() - 1 - i, order.size()});
        specialize_entries(part);
        for (const PredicateKey key : called_in_other_modules(part)) add_general_entry(key);
      }
    }
  }

  std::vector<PredicateKey> called_in_other_modules(const Part& part) const {
    std::vector<PredicateKey> called;
    for (const Procedure& procedure : part.residual->procedures) {
      for (const Rule& rule : procedure.rules) {
        for_each_goal(rule.body, [&](const Goal& goal) {
          if (goal.kind == Goal::Kind::call && is_linked(goal.term.name()) &&
              scopes_.module_of(key_of(goal.term)) != part.module) {
            called.push_back(key_of(goal.term));
          }
        });
      }
    }
    return called;
  }

  bool has_only_facts(PredicateKey key) const {
    return std::ranges::all_of(input_.program.find(key)->clauses,
                               [](const Clause& c) { return c.body == atoms::truth; });
  }

  // The entries to specialize for. Of one predicate's, the general one comes last.
  std::vector<Entry> working_entries(const Part& part) {
    std::unordered_map<PredicateKey, std::size_t> counts;
    for (const Entry& entry : part.entries) ++counts[key_of(entry.goal)];
    for (const Entry& entry : part.entries) {
      if (is_general(entry) && counts[key_of(entry.goal)] > 1) general_.insert(key_of(entry.goal));
    }
    std::vector<Entry> entries;
    std::vector<Entry> general;
    PredicateSet listed;
    for (Entry entry : part.entries) {
      const PredicateKey key = key_of(entry.goal);
      if (fixed_.contains(key)) continue;
      const bool has_general = general_.contains(key);
      if ((has_general || counts[key] > 1) && !has_testable_precondition(entry)) {
        entry = {entry.source, entry.goal, {}, std::vector<Facts>(entry.facts.size())};
      }
      if (has_general && listed.insert(key).second)
        general.push_back(is_general(entry) ? entry : general_entry(input_, key));
      if (!has_general || !is_general(entry)) entries.push_back(std::move(entry));
    }
    entries.insert(entries.end(), general.begin(), general.end());
    return entries;
  }

  void specialize_entries(Part& part) {
    const ModuleTask task{part.module, working_entries(part), part.thrift};
    for (const Entry& entry : task.entries) {
      if (is_general(entry)) general_.insert(key_of(entry.goal));
    }
    static_cast<ModuleResult&>(part) = specialize_module(definitions_, task, request_, run_);
  }

  bool revise_entries(const Kept& kept, int round) {
    bool has_changed = false;
    const auto add_all = [&](PredicateSet& set, const PredicateSet& more) {
      for (const PredicateKey key : more) {
        if (!set.insert(key).second) continue;
        part_of(key).residual.reset();
        has_changed = true;
      }
    };
    add_all(fixed_, kept.fixed_entries);
    add_all(general_, kept.called_entries);
    if (has_changed && round >= max_careful_rounds) add_all(general_, entry_predicates_);
    return has_changed;
  }

  // True if some module must be specialized again, to call the predicates that stay anyway.
  bool avoid_copies(const Kept& kept) {
    bool has_changed = false;
    for (Part& part : parts_) {
      if (!kept.reaches_all || part.pays_beside_originals) continue;
      part.thrift.call_originals();
      part.residual.reset();
      has_changed = true;
    }
    return has_changed;
  }

  void finish(std::span<Residual* const> residuals, const Kept& kept) {
    if (request_.explains) {
      std::vector<Remark> remarks;
      for (const Part& part : parts_)
        remarks.insert(remarks.end(), part.remarks.begin(), part.remarks.end());
      result_.explanations = explain_remarks(
          input_.store, *input_.program.final_syntax,
          find_leftovers(residuals, input_.program, restrictions_, kept, std::move(remarks)));
    } else {
      note_what_is_kept(input_, restrictions_, kept, result_.diagnostics);
      if (std::ranges::any_of(parts_, &Part::has_spent_budget)) {
        result_.diagnostics.note("budget", {},
                                 "a budget was spent, so some goals stay general; see --max-steps, "
                                 "--max-term-size and --max-code-size");
      }
    }
    result_.statistics = parts_.front().statistics;
    for (const Part& part : std::span(parts_).subspan(1)) {
      for (std::size_t i = 0; i < part.statistics.size(); ++i)
        result_.statistics[i].second += part.statistics[i].second;
    }
    run_.timed("assemble", [&] { assemble(input_.project, residuals, input_.program, kept); });
    run_.report({"write"});
    run_.timed("write", [&] { write(); });
  }

  void write() {
    if (request_.has_text_for_each_module) {
      result_.modules = write_modules(input_.store, input_.project,
                                      header_comment(input_, request_.keep_general));
      result_.text = result_.modules.front().text;
    } else {
      result_.text =
          write_merged(input_.store, input_.project, header_comment(input_, request_.keep_general));
    }
    if (input_.program.module) result_.module = input_.program.module.text();
  }

  Input& input_;
  const SpecializeRequest& request_;
  Run& run_;
  SpecializeResult& result_;
  const Scopes& scopes_;
  const Restrictions restrictions_;
  Definitions definitions_;
  std::vector<Part> parts_;             // by module
  std::vector<PredicateKey> required_;  // in the result, specialized or not
  PredicateSet entry_predicates_;
  PredicateSet fixed_;    // entry predicates that stay as they are
  PredicateSet general_;  // entry predicates that must be right for every call
};

}  // namespace

SpecializeResult specialize(const SpecializeRequest& request) {
  SpecializeResult result;
  Run run(request.run);
  run_on_deep_stack([&] {
    run.report({"read"});
    const auto input = run.timed("read", [&] { return read_linked_input(request.dialect, request.files, request.assertion_files,
                                         request.entries, request.loading, result.diagnostics); });
    if (!input) return;
    result.files_read = input->files_read;
    run.timed("prepare", [&] { return Pipeline(*input, request, run, result); }).run();
  });
  result.phases = run.finish(result.diagnostics);
  return result;
}

}  // namespace burnish
