// The input says how to damage one file of a warm cache. Plain damage must change no result. Damage
// under a new seal gets past the digest to the readers of records. It may give a wrong result or an
// error, but no crash.
#include <algorithm>
#include <charconv>
#include <filesystem>
#include <functional>

#include "api/analyze.hpp"
#include "api/build_id.hpp"
#include "api/specialize.hpp"
#include "cli/scratch.hpp"
#include "fuzz/target.hpp"
#include "term/cache.hpp"

namespace burnish::fuzz {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view root_text = R"(:- module(root, [go/2]).
:- use_module(part).
go(L, S) :- app(L, [1, 2.5, "s"], M), ( M = [X|_], X > 0 -> S = M ; findall(Y, in(Y, M), S) ).
)";
constexpr std::string_view part_text = R"(:- module(part, [app/3, in/2]).
app([], L, L).
app([X|A], B, [X|C]) :- app(A, B, C).
in(X, L) :- app(_, [X|_], L), \+ X = 100000000000000000000.
)";

// A command, whose cache is put back before each run.
class WarmCache {
 public:
  template <class Request, class Command>
  WarmCache(Request request, Command command) {
    request.files = {scratch_.write("root.pl", root_text)};
    scratch_.write("part.pl", part_text);
    request.loading.library_paths.clear();
    request.run.cache_folder = folder_;
    run_ = [=] { return command(request).text; };
    expected_ = run_();
    for (const auto& entry : fs::directory_iterator(folder_))
      files_.emplace_back(entry.path().filename(), read_whole_file(entry.path()));
    require(!expected_.empty() && !files_.empty(), "the command works and fills the cache");
    std::ranges::sort(files_);
  }

  void run_damaged(std::size_t choice, bool reseals, std::string_view edits) const {
    fs::remove_all(folder_);
    for (const auto& [name, bytes] : files_) write_whole_file(folder_ + '/' + name, bytes);
    const auto& [name, bytes] = files_[choice % files_.size()];
    if (reseals) {
      const std::string value = edited(bytes.substr(bytes.find('\n') + 1), edits);
      Cache(folder_, std::string(build_id())).store(key_named(name), value);
    } else {
      write_whole_file(folder_ + '/' + name, edited(bytes, edits));
    }
    try {
      const std::string result = run_();
      require(reseals || result == expected_, "a damaged cache changes no result", result);
    } catch (const std::logic_error& error) {
      require(reseals, "a damaged cache causes no error", error.what());
    }
  }

 private:
  // Each four bytes are an action, a place and a value.
  static std::string edited(std::string bytes, std::string_view edits) {
    for (; edits.size() >= 4 && !bytes.empty(); edits.remove_prefix(4)) {
      const auto byte = [&](std::size_t at) -> unsigned {
        return static_cast<std::uint8_t>(edits[at]);
      };
      const std::size_t place = (byte(1) << 8U | byte(2)) % bytes.size();
      const unsigned action = byte(0) % 8;
      if (action < 3) bytes[place] = edits[3];
      if (action == 3) ++bytes[place];
      if (action == 4) --bytes[place];
      if (action == 5) bytes.insert(place, 1, edits[3]);
      if (action == 6) bytes.erase(place, 1 + byte(3) % 4);
      if (action == 7) bytes.resize(place);
    }
    return bytes;
  }

  static Digest key_named(std::string_view name) {
    Digest key;
    std::from_chars(name.begin(), name.begin() + name.size() / 2, key.high, 16);
    std::from_chars(name.begin() + name.size() / 2, name.end(), key.low, 16);
    return key;
  }

  ScratchFolder scratch_;
  std::string folder_ = scratch_.path() + "/cache";
  std::function<std::string()> run_;
  std::string expected_;
  std::vector<std::pair<std::string, std::string>> files_;
};

AnalyzeRequest analysis_in(const char* domain, bool is_flattened = false) {
  return {.format = is_flattened ? ReportFormat::prolog : ReportFormat::text,
          .analysis = {.domain = domain},
          .is_flattened = is_flattened};
}

}  // namespace

void try_input(std::string_view bytes) {
  static const std::array<WarmCache, 6> caches{{
      {SpecializeRequest{}, specialize},
      {SpecializeRequest{.explains = true, .has_text_for_each_module = true}, specialize},
      {analysis_in("shfr"), analyze},
      {analysis_in("pos"), analyze},
      {analysis_in("pattern"), analyze},
      {analysis_in("shfr", true), analyze},
  }};
  if (bytes.size() < 2) return;
  const auto command = static_cast<std::uint8_t>(bytes[0]);
  const auto file = static_cast<std::uint8_t>(bytes[1]);
  caches[command % caches.size()].run_damaged(file / 8, file % 8 != 0, bytes.substr(2));
}

}  // namespace burnish::fuzz
