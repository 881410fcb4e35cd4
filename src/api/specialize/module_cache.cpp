#include "api/specialize/module_cache.hpp"

#include <algorithm>

#include "api/specialize/module_record.hpp"
#include "api/specialize/premises.hpp"
#include "program/loading/files.hpp"

namespace burnish {

ModuleCache::ModuleCache(const Cache& cache, Catalog& catalog, const SpecializeRequest& request)
    : cache_(cache), catalog_(catalog), request_(request), options_(digest_of_options(request)) {
  ArchiveWriter out;
  catalog.write_common_answers(out);
  out.digest(digest_of_assertions(catalog.assertions));
  common_answers_ = digest_of(out.bytes());
}

// Only what makes a run another build than the last belongs here, so that an edit replaces records.
Digest ModuleCache::key(Place place) const {
  ArchiveWriter out;
  out.text("specialize");
  out.digest(options_);
  out.text(request_.files.empty() ? "" : loading::stem_of(request_.files.front()));
  out.atom(place.module);
  out.number(place.round);
  if (place.module == catalog_.scopes.home()) {
    for (const std::string& entry : request_.entries) out.text(entry);
  }
  return digest_of(out.bytes());
}

Digest ModuleCache::premises(const ModuleTask& task) const {
  ArchiveWriter out;
  out.digest(options_);
  out.digest(common_answers_);
  out.digest(digest_of_task(task));
  return digest_of(out.bytes());
}

Digest ModuleCache::answers(std::span<const ProgramQuestion> questions) const {
  ArchiveWriter out;
  for (const ProgramQuestion& question : questions) catalog_.write_answer(question, out);
  return digest_of(out.bytes());
}

std::string ModuleCache::record(const ModuleTask& task, const QuestionLog& log,
                                const ModuleResult& result) const {
  // A place in a file does not last.
  const auto has_place = [](const Remark& remark) { return remark.span.file != nullptr; };
  if (std::ranges::any_of(result.remarks, has_place)) return {};
  RecordWriter out;
  out.sequence(task.entries, [&](const Entry& entry) { out.key(key_of(entry.goal)); });
  out.digest(premises(task));
  out.sequence(log.questions(), [&](const ProgramQuestion& asked) { out.question(asked); });
  out.digest(answers(log.questions()));
  out.sequence(log.purity, [&](const PurityQuestion& asked) { out.purity_question(asked); });
  out.result(result);
  return out.bytes();
}

std::optional<ModuleResult> ModuleCache::read(std::string_view record,
                                              const ModuleTask& task) const {
  RecordReader in(catalog_.store, record);
  in.sequence([&] { return in.key(); });
  if (in.digest() != premises(task)) return std::nullopt;
  const std::vector<ProgramQuestion> questions = in.sequence([&] { return in.question(); });
  if (in.digest() != answers(questions)) return std::nullopt;
  Consultation consultation(catalog_);
  for (const PurityQuestion& asked : in.sequence([&] { return in.purity_question(); })) {
    if (consultation.answer(asked) != asked.answer) return std::nullopt;
  }
  ModuleResult result = in.result(catalog_, task);
  if (!in.is_at_end()) throw BadArchive();
  std::size_t& last = result.residual->last_item_read;
  for (const auto& [kind, key, module] : questions) {
    const bool reflects = kind == ProgramQuestion::Kind::reflection;
    if (reflects || kind == ProgramQuestion::Kind::clauses)
      last = std::max(last, catalog_.clauses(key, reflects).last_item());
  }
  return result;
}

std::optional<ModuleResult> ModuleCache::find(Place place, const ModuleTask& task) const {
  const std::optional<std::string> record = cache_.find(key(place));
  try {
    return record ? read(*record, task) : std::nullopt;
  } catch (const BadArchive&) {
    return std::nullopt;
  }
}

std::vector<PredicateKey> ModuleCache::entry_predicates(Place place) const {
  const std::string record = cache_.find(key(place)).value_or("");
  try {
    RecordReader in(catalog_.store, record);
    return in.sequence([&] { return in.key(); });
  } catch (const BadArchive&) {
    return {};
  }
}

}  // namespace burnish
