// Threads and the cache change no result.
#include <catch2/catch.hpp>
#include <filesystem>
#include <set>

#include "api/build_id.hpp"
#include "harness/case_file.hpp"
#include "parallel/projects.hpp"
#include "support/terms.hpp"
#include "term/archive.hpp"
#include "term/cache.hpp"
#include "term/workers.hpp"

namespace burnish {
namespace {

SpecializeResult run_with(SpecializeRequest request, std::size_t jobs, std::string cache = "") {
  request.run = {jobs, std::move(cache)};
  return specialize(request);
}

std::set<std::string> files_in(const std::string& folder) {
  std::set<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.is_regular_file()) files.insert(entry.path().string());
  }
  return files;
}

Digest key_of_file(const std::string& path) {
  const std::string name = std::filesystem::path(path).filename();
  return {std::stoull(name.substr(0, 16), nullptr, 16), std::stoull(name.substr(16), nullptr, 16)};
}

}  // namespace

TEST_CASE("the cases with modules come out the same on any threads and from the cache") {
  for (const std::string& file : files_in(MODULE_CASES)) {
    INFO(file);
    const ScratchFolder cache;
    SpecializeRequest request = read_case_file(file).request;
    request.explains = true;
    const std::string expected = outcome_of(run_with(request, 1));
    CHECK(outcome_of(run_with(request, 4, cache.path())) == expected);
    const SpecializeResult warm = run_with(request, 1, cache.path());
    CHECK(outcome_of(warm) == expected);
    CHECK(counter(warm, "modules_specialized") == 0);
  }
}

TEST_CASE("after any edits, a warm cache gives what no cache does") {
  std::uint64_t reused = 0;
  for (unsigned seed = 0; seed < 8; ++seed) {
    EditedProject project(seed);
    project.request.explains = seed % 2 == 0;
    project.request.has_text_for_each_module = seed % 4 < 2;
    for (int step = 0; step < 16; ++step, project.edit()) {
      INFO("seed " << seed << ", step " << step);
      const SpecializeResult plain = run_with(project.request, 1);
      REQUIRE_FALSE(plain.diagnostics.has_errors());
      const SpecializeResult cached =
          run_with(project.request, step % 2 == 0 ? 4 : 1, project.folder.path() + "/cache");
      REQUIRE(outcome_of(cached) == outcome_of(plain));
      reused += counter(cached, "modules") - counter(cached, "modules_specialized");
    }
  }
  CHECK(reused > 200);
}

TEST_CASE("an edit in a chain of 60 modules redoes at most three") {
  const Chain chain(60);
  const std::string cache = chain.folder.path() + "/cache";
  CHECK(counter(run_with(chain.request, 4, cache), "modules_specialized") == 60);
  const std::set<std::string> records = files_in(cache);
  chain.write(30, "item", "% A comment.\n\n");
  CHECK(counter(run_with(chain.request, 4, cache), "modules_specialized") == 0);
  for (const std::size_t module : {0, 30, 59}) {
    chain.write(module, "other", "added(fact).\n");
    const SpecializeResult result = run_with(chain.request, 2, cache);
    CHECK(outcome_of(result) == outcome_of(run_with(chain.request, 1)));
    CHECK(counter(result, "modules_specialized") >= 1);
    CHECK(counter(result, "modules_specialized") <= 3);
  }
  CHECK(files_in(cache) == records);
}

TEST_CASE("records are not used under other options or assertions") {
  Chain chain(3);
  const std::string cache = chain.folder.path() + "/cache";
  const auto redone = [&] {
    return counter(run_with(chain.request, 1, cache), "modules_specialized");
  };
  CHECK(redone() == 3);
  chain.request.unfolding.keep_loops = true;
  CHECK(redone() == 3);
  chain.request.domain = "def";
  CHECK(redone() == 3);
  chain.request.assertion_files = {chain.folder.write("a.pl", ":- trust comp q(_) + termin.\n")};
  CHECK(redone() == 3);
  CHECK(redone() == 0);
}

TEST_CASE("damaged records count as absent") {
  const Chain chain(4);
  const std::string cache = chain.folder.path() + "/cache";
  const std::string expected = outcome_of(run_with(chain.request, 1, cache));
  const std::set<std::string> files = files_in(cache);
  std::string previous = "burnish cache 0\n";
  for (int damage = 0; damage < 4; ++damage) {
    for (const std::string& file : files) {
      std::string bytes = read_whole_file(file);
      if (damage == 0) bytes.clear();
      if (damage == 1) bytes.pop_back();
      if (damage == 2) bytes[bytes.size() / 2] ^= 1;
      if (damage == 3) bytes.swap(previous);
      write_whole_file(file, bytes);
    }
    const SpecializeResult result = run_with(chain.request, 2, cache);
    CHECK(outcome_of(result) == expected);
    CHECK(counter(result, "modules_specialized") == 4);
  }
}

TEST_CASE("records of any bytes under a right seal do no harm") {
  const Chain chain(3);
  const Cache cache(chain.folder.path() + "/cache", std::string(build_id()));
  const std::string expected = outcome_of(run_with(chain.request, 1, cache.folder()));
  const Digest key = key_of_file(*files_in(cache.folder()).begin());
  const std::string record = cache.find(key).value_or("");
  REQUIRE_FALSE(record.empty());
  std::mt19937 random(1);
  for (int i = 0; i < 60; ++i) {
    std::string bytes = record;
    bytes[random() % bytes.size()] = static_cast<char>(random() % 8);
    cache.store(key, bytes);
    CHECK_FALSE(run_with(chain.request, 1, cache.folder()).text.empty());
    cache.store(key, record.substr(0, random() % record.size()));
    CHECK(outcome_of(run_with(chain.request, 1, cache.folder())) == expected);
  }
}

TEST_CASE("runs on different programs may share a cache at once") {
  const ScratchFolder cache;
  const std::array<Chain, 2> chains{Chain(6), Chain(6)};
  chains[1].write(3, "other");
  std::vector<std::string> outcomes(12);
  Workers(4).for_each(outcomes.size(), [&](std::size_t i) {
    outcomes[i] = outcome_of(run_with(chains[i % 2].request, 1, cache.path()));
  });
  for (std::size_t i = 0; i < outcomes.size(); ++i)
    CHECK(outcomes[i] == outcome_of(run_with(chains[i % 2].request, 1)));
}

TEST_CASE("a cache finds only its producer's values, and tells when it cannot write") {
  const ScratchFolder folder;
  const Cache cache(folder.path() + "/a/b", "one");
  CHECK_FALSE(cache.find({1, 2}));
  cache.store({1, 2}, "old");
  cache.store({1, 2}, "new\nlines");
  CHECK(cache.find({1, 2}) == "new\nlines");
  CHECK_FALSE(Cache(cache.folder(), "two").find({1, 2}));
  const Cache blocked(folder.write("file", "") + "/cache", "one");
  blocked.store({1, 2}, "lost");
  CHECK(blocked.write_error() != 0);
}

TEST_CASE("terms of every kind come back from an archive") {
  Store store;
  std::vector<Term> terms{
      Term(),
      Term::small_integer(Term::min_small),
      Term::small_integer(Term::max_small),
      parse(store, R"(f(X, _, X, [], '[]', '[|]', "s", '', -0.0, 1.5NaN, -7, 2r3, g(), _{a: 1},
                        -123456789012345678901234567890))"),
      store.list(std::vector<Term>(200'000, store.atom("a"))),
      store.atom("leaf")};
  for (int i = 0; i < 200; ++i) terms.back() = store.compound("node", {terms.back(), terms.back()});
  ArchiveWriter out;
  for (const Term term : terms) out.term(term);
  ArchiveReader in(store, out.bytes());
  for (const Term term : terms) CHECK((in.term() == term));
  CHECK(in.is_at_end());

  Store other;
  ArchiveReader foreign(other, out.bytes());
  ArchiveWriter again;
  while (!foreign.is_at_end()) again.term(foreign.term());
  CHECK((again.bytes() == out.bytes()));
}

TEST_CASE("arbitrary bytes give a term or BadArchive") {
  Store store;
  std::mt19937 random(2);
  std::size_t refused = 0;
  for (int i = 0; i < 20'000; ++i) {
    std::string bytes(random() % 24, '\0');
    for (char& byte : bytes) byte = static_cast<char>(random() % (i % 2 == 0 ? 6 : 256));
    try {
      for (ArchiveReader in(store, bytes); !in.is_at_end();) in.term();
    } catch (const BadArchive&) {
      ++refused;
    }
  }
  CHECK(refused > 0);
  CHECK(refused < 20'000);
}

TEST_CASE("workers nest, and hand back the first exception") {
  Workers workers(4);
  std::vector<int> visits(64);
  workers.for_each(
      8, [&](std::size_t i) { workers.for_each(8, [&](std::size_t j) { ++visits[8 * i + j]; }); });
  CHECK(visits == std::vector<int>(64, 1));
  const auto fail_from_three = [](std::size_t i) {
    if (i >= 3) throw std::runtime_error(std::to_string(i));
  };
  CHECK_THROWS_WITH(workers.for_each(100, fail_from_three), "3");
}

TEST_CASE("threads that make the same term get the same term") {
  Store store;
  std::vector<Term> lists(8, atoms::nil);
  Workers(4).for_each(lists.size(), [&](std::size_t i) {
    for (int n = 0; n < 20'000; ++n)
      lists[i] = store.compound(atoms::cons, {store.atom(std::to_string(n)), lists[i]});
  });
  CHECK(std::ranges::count(lists, lists.front()) == 8);
}

}  // namespace burnish
