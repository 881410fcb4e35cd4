#include "program/loading/read_ahead.hpp"

#include <algorithm>
#include <deque>

#include "program/loading/modules.hpp"
#include "program/loading/search_paths.hpp"
#include "program/loading/sentence_stream.hpp"
#include "program/loading/syntax_directives.hpp"
#include "term/traverse.hpp"
#include "term/workers.hpp"

namespace burnish::loading {
namespace {

// Less than this, beside the largest file, is parsed in about the time that threads take to start.
constexpr std::size_t least_shared_bytes = 16'000;

struct GuessedFile {
  std::string identity;
  const SourceFile* source = nullptr;
  Interface exports;
  std::unordered_map<Term, const Interface*> imports;  // by specification
};

// Reads on with the syntax that a file's own directives and imports lead to.
class GuessingReader {
 public:
  GuessingReader(Store& store, const GuessedFile& file, SharedSyntax syntax)
      : store_(store),
        file_(file),
        reader_(store, *file.source, ignored_),
        syntax_(std::move(syntax)) {}

  std::optional<EarlySentences::Entry> next() {
    while (true) {
      const std::size_t from = reader_.offset();
      Reader::Attempt attempt = reader_.attempt(*syntax_);
      if (attempt.error) continue;
      if (!attempt.sentence) return std::nullopt;
      EarlySentences::Entry entry{std::move(*attempt.sentence), from, reader_.offset(), syntax_};
      if (const Term goals = directive_goal(entry.sentence.term, store_.dialect())) {
        for (const Term goal : operands(goals, atoms::comma)) follow(goal);
      }
      return entry;
    }
  }

 private:
  void follow(Term goal) {
    if (goal.is("op", 3) && goal.is_ground()) {
      define(std::span(&goal, 1));
    } else if (goal.is("module", 2)) {
      if (goal.arg(0).is_atom()) module_ = goal.arg(0).name();
      define(interface_of_exports(store_, goal.arg(1)).operators);
    } else if (goal.is("set_prolog_flag", 2) && is_reading_flag(goal.arg(0))) {
      auto changed = std::make_shared<SyntaxSettings>(*syntax_);
      if (set_reading_flag(goal.arg(0), goal.arg(1), *changed)) syntax_ = std::move(changed);
    } else if (const auto load = parse_load_goal(goal); load && !load->is_lazy) {
      for (const LoadGoal::File& loaded : load->files) {
        const auto known = file_.imports.find(loaded.specification);
        if (known != file_.imports.end())
          define(select_imports(*known->second, load->selection).operators);
      }
    }
  }

  void define(std::span<const Term> operators) {
    if (operators.empty()) return;
    auto changed = std::make_shared<SyntaxSettings>(*syntax_);
    for (const Term declaration : operators) define_operators(declaration, module_, *changed);
    syntax_ = std::move(changed);
  }

  Store& store_;
  const GuessedFile& file_;
  Diagnostics ignored_;
  Reader reader_;
  SharedSyntax syntax_;
  Atom module_;
};

// Finds the files, from the directives before the first clause or condition of each.
class FileSurvey {
 public:
  FileSurvey(Store& store, const SearchPaths& paths, Sources& sources, SharedSyntax syntax)
      : store_(store),
        paths_(paths),
        sources_(sources),
        syntax_(std::move(syntax)),
        libraries_(store, {}) {}

  std::deque<GuessedFile>& run(std::span<const SourceFile* const> roots) {
    for (const SourceFile* root : roots) {
      const auto [place, is_new] = known_.try_emplace(file_identity(root->name));
      if (is_new) place->second = &files_.emplace_back(GuessedFile{place->first, root});
    }
    for (std::size_t done = 0; done < files_.size();) read_opening(files_[done++]);
    return files_;
  }

 private:
  void read_opening(GuessedFile& file) {
    GuessingReader reader(store_, file, syntax_);
    while (const auto entry = reader.next()) {
      const Term goal = directive_goal(entry->sentence.term, store_.dialect());
      if (!goal || goal.is("if", 1)) return;
      if (goal.is("module", 2)) file.exports = interface_of_exports(store_, goal.arg(1));
      if (goal.is("include", 1)) add_import(file, goal.arg(0));
      const auto load = store_.dialect() == Dialect::gnu ? std::nullopt : parse_load_goal(goal);
      if (!load || load->has_other_options) continue;
      for (const LoadGoal::File& loaded : load->files) add_import(file, loaded.specification);
    }
  }

  void add_import(GuessedFile& importer, Term specification) {
    if (specification.is("library", 1)) {
      const Lookup unsought{.is_library = true, .name = path_text(specification.arg(0))};
      importer.imports.emplace(specification, &libraries_.interface_of(unsought));
      return;
    }
    // A path is found only if it names a regular file, but "-" would be read as standard input.
    const Lookup lookup = paths_.find(specification, *importer.source);
    if (!lookup.path || lookup.is_library || *lookup.path == "-") return;
    const auto [place, is_new] = known_.try_emplace(file_identity(*lookup.path));
    Diagnostics ignored;
    if (const auto* source = is_new ? read_source(sources_, *lookup.path, {}, ignored) : nullptr)
      place->second = &files_.emplace_back(GuessedFile{place->first, source});
    if (place->second != nullptr) importer.imports.emplace(specification, &place->second->exports);
  }

  Store& store_;
  const SearchPaths& paths_;
  Sources& sources_;
  SharedSyntax syntax_;
  ModuleReader libraries_;
  std::deque<GuessedFile> files_;
  std::map<std::string, const GuessedFile*> known_;  // by identity; null if it cannot be read
};

}  // namespace

EarlySentences::Entry* EarlySentences::at(std::size_t offset, const SharedSyntax& syntax) {
  while (next_ < entries_.size() && entries_[next_].from < offset) ++next_;
  if (next_ == entries_.size() || entries_[next_].from != offset) return nullptr;
  Entry& entry = entries_[next_++];
  if (entry.syntax != guessed_ || syntax != in_force_) {
    guessed_ = entry.syntax;
    in_force_ = syntax;
    are_equal_ = *guessed_ == *in_force_;
  }
  return are_equal_ ? &entry : nullptr;
}

void ReadAhead::run(Store& store, const SearchPaths& paths,
                    std::span<const SourceFile* const> roots, Workers& workers) {
  if (workers.jobs() == 1 || roots.empty()) return;
  const SharedSyntax syntax = std::make_shared<SyntaxSettings>(store);
  FileSurvey survey(store, paths, sources_, syntax);
  std::vector<const GuessedFile*> files;
  for (const GuessedFile& file : survey.run(roots)) files.push_back(&file);
  const auto size_of = [](const GuessedFile* file) { return file->source->text.size(); };
  std::ranges::stable_sort(files, std::greater(), size_of);
  std::size_t shared_bytes = 0;
  for (const GuessedFile* file : std::span(files).subspan(1)) shared_bytes += size_of(file);
  if (shared_bytes < least_shared_bytes) return;

  std::vector<EarlySentences> sentences(files.size());
  workers.for_each(files.size(), [&](std::size_t i) {
    GuessingReader reader(store, *files[i], syntax);
    while (auto entry = reader.next()) sentences[i].add(std::move(*entry));
  });
  for (std::size_t i = 0; i < files.size(); ++i)
    texts_.emplace(files[i]->identity, Text{files[i]->source, std::move(sentences[i])});
}

EarlySentences ReadAhead::take(const std::string& identity, const SourceFile& file) {
  auto found = texts_.extract(identity);
  if (found.empty() || found.mapped().file->text != file.text) return {};
  return std::move(found.mapped().sentences);
}

}  // namespace burnish::loading
