// The analysis of projects: module by module, flattened, cached and side by side.
#include <filesystem>
#include <thread>

#include "analysis/value_table.hpp"
#include "modular/projects.hpp"

namespace burnish {
namespace {

// More seeds can be had with Catch2's `--rng-seed N`.
unsigned seed_for(unsigned round) { return 1000 * Catch::rngSeed() + round; }

std::uint64_t count(const AnalyzeResult& result, std::string_view name) {
  for (const auto& [counted, value] : result.statistics) {
    if (counted == name) return value;
  }
  throw std::logic_error("no such count");
}

// A line for each pattern of a predicate: the call, and the success.
std::string patterns_of(const AnalyzeResult& result, std::string_view module,
                        std::string_view predicate) {
  std::string text;
  for (const InferredPattern& pattern : result.patterns) {
    if (pattern.module != module || pattern.predicate != predicate) continue;
    text += pattern.call.text + " => " + (pattern.success ? pattern.success->text : "fail") + '\n';
  }
  return text;
}

std::string chain_module(int index, int length, const std::string& more = "",
                         const std::string& goal = "true") {
  const bool is_last = index + 1 == length;
  return fmt::format(
      ":- module(m{0}, [p{0}/2]).\n{1}p{0}([], []).\n"
      "p{0}([H|T], [G|U]) :- {2}, {3}, p{0}(T, U).\n{4}",
      index, is_last ? "" : fmt::format(":- use_module(m{}).\n", index + 1),
      is_last ? "G = H" : fmt::format("p{}(H, G)", index + 1), goal, more);
}

void write_chain(Workspace& space, int length) {
  for (int i = 0; i < length; ++i) space.write(fmt::format("m{}", i), chain_module(i, length));
  space.request.entries = {"p0(X, Y) : (ground(X), var(Y))"};
}

TEST_CASE("Goals mean what they do in their own modules") {
  Workspace space;
  space.write("app", R"(:- module(app, [main/1]).
    :- use_module(tools). :- use_module(data, [item/1 as thing]).
    main(L) :- findall(X, thing(X), L), twice(step), data:secret(a), joined(L, _).
    step(_). unused. append(_, _, _) :- fail.)");
  space.write("tools", R"(:- module(tools, [twice/1, joined/2]).
    :- use_module(library(lists)). :- meta_predicate twice(1).
    twice(G) :- call(G, a), call(G, b).
    joined(A, B) :- append(A, A, B), forall(step(X), atom(X)).
    step(1).)");
  space.write("data", ":- module(data, [item/1]).\nitem(a).\nsecret(_).\nstep(_).");
  space.request.analysis.domain = "def";
  space.request.follows_unknown_goals = false;
  const AnalyzeResult result = space.run();
  CHECK(patterns_of(result, "app", "main/1") == "true => ground(A)\n");
  CHECK(patterns_of(result, "app", "step/1") == "true => true\n");
  CHECK(patterns_of(result, "tools", "step/1") == "true => ground(A)\n");
  CHECK(patterns_of(result, "data", "secret/1") == "ground(A) => ground(A)\n");
  CHECK(patterns_of(result, "app", "append/3").empty());
  CHECK_THAT(result.text, Catch::Contains("data.pl:4: data:step/1 is never called"));
  CHECK(result.text == space.run_flattened().text);

  space.request.follows_unknown_goals = true;
  CHECK(patterns_of(space.run(), "data", "step/1") == "true => true\n");
  space.request.format = ReportFormat::json;
  CHECK_THAT(space.run().text, Catch::Contains(R"("module": "tools")"));
  space.request.format = ReportFormat::prolog;
  const std::string annotated = space.run().text;
  CHECK_THAT(annotated, Catch::Contains("pred main(A)") && !Catch::Contains("secret(_)"));
}

TEST_CASE("A goal whose module is not known reaches each predicate of its name") {
  Workspace space;
  space.write("app",
              ":- module(app, [main/1]).\n:- use_module(a, []).\n:- autoload(b).\n"
              "main(M) :- M:hook(x), late(y).");
  space.write("a", ":- module(a, []).\nhook(_).\nother.");
  space.write("b", ":- module(b, [late/1]).\nlate(_).");
  const AnalyzeResult result = space.run();
  CHECK_FALSE(patterns_of(result, "a", "hook/1").empty());
  CHECK_FALSE(patterns_of(result, "b", "late/1").empty());
  CHECK(patterns_of(result, "a", "other/0").empty());
}

TEST_CASE("What one module does to terms in place or later is heeded in the others") {
  const std::string goal = GENERATE("true", "b_setval(k, X)", "setarg(1, X, a)", "dif(X, _)");
  CAPTURE(goal);
  Workspace space;
  space.write("app",
              ":- module(app, [main/2]).\n:- use_module(a).\n:- use_module(b).\n"
              "main(X, Y) :- test(Y), act(X).");
  space.write("a", ":- module(a, [test/1]).\ntest(X) :- var(X).");
  space.write("b", ":- module(b, [act/1]).\nact(X) :- " + goal + ".");
  const AnalyzeResult result = space.run();
  CHECK(result.text == space.run_flattened().text);
  // A constraint binds nothing behind the analysis's back, so the test still proves freeness.
  const bool is_free = patterns_of(result, "a", "test/1").find("var(A)") != std::string::npos;
  CHECK(is_free == (goal == "true" || goal == "dif(X, _)"));
}

TEST_CASE("From below, modular analysis gives the flattened result in the finite domains") {
  for (unsigned round = 0; round < 60; ++round) {
    RandomProject project(seed_for(round), round % 2 == 0);
    project.request.analysis.domain = std::array{"epos", "def", "pos"}[round % 3];
    if (round % 7 == 0) project.request.analysis.max_variants = 0;
    project.request.analysis.is_goal_independent = round % 11 == 0;
    CAPTURE(seed_for(round));
    REQUIRE(project.run().text == project.run_flattened().text);
  }
}

TEST_CASE("From above, it claims no more than the flattened analysis") {
  for (unsigned round = 0; round < 40; ++round) {
    const bool has_cycles = round % 4 != 0;
    RandomProject project(seed_for(round), has_cycles);
    project.request.analysis.domain = std::array{"epos", "def", "pos"}[round % 3];
    const AnalyzeResult least = project.run_flattened();
    project.request.success_policy = SuccessPolicy::over;
    const AnalyzeResult safe = project.run();
    CAPTURE(seed_for(round), least.text, safe.text);
    for (const InferredPattern& pattern : least.patterns) {
      REQUIRE(std::ranges::any_of(safe.patterns, [&](const InferredPattern& other) {
        return other.module == pattern.module && other.predicate == pattern.predicate &&
               (other.is_entry || !pattern.is_entry) &&
               std::ranges::includes(pattern.call.ground, other.call.ground) &&
               (!pattern.success ||
                (other.success &&
                 std::ranges::includes(pattern.success->ground, other.success->ground)));
      }));
    }
  }
}

TEST_CASE("In a chain of 60 modules, an edit that keeps the answers redoes at most three") {
  constexpr int length = 60;
  Workspace space;
  write_chain(space, length);
  space.request.analysis.domain = GENERATE("def", "shfr");
  CHECK(count(space.run_cached(), "modules_analyzed") == length);
  CHECK(count(space.run_cached(), "modules_analyzed") == 0);
  for (const int index : {0, 30, length - 1}) {
    const std::string name = fmt::format("m{}", index);
    space.write(name, chain_module(index, length, "\n\n% A comment.\n"));
    CHECK(count(space.run_cached(), "modules_analyzed") == 0);
    for (const std::string& text : {chain_module(index, length, fmt::format("p{}([], []).", index)),
                                    chain_module(index, length, "helper(_).", "helper(H)"),
                                    chain_module(index, length, "", "\\+ var(H)")}) {
      CAPTURE(text);
      space.write(name, text);
      const std::uint64_t redone = count(space.run_cached(), "modules_analyzed");
      CHECK((redone >= 1 && redone <= 3));
    }
  }
  CHECK(space.run_cached().text == space.run_flattened().text);
}

TEST_CASE("After any edits, the cache changes no report") {
  unsigned round = 0;
  for (const std::string_view domain : domain_names()) {
    for (int variant = 0; variant < 3; ++variant) {
      ++round;
      RandomProject project(seed_for(round), round % 2 == 0);
      project.request.analysis.domain = domain;
      if (variant == 1) project.request.analysis.max_variants = 1;
      if (variant == 2) project.request.success_policy = SuccessPolicy::over;
      for (int edit = 0; edit < 5; ++edit, project.edit()) {
        CAPTURE(seed_for(round), domain, edit);
        REQUIRE(project.run_cached().text == project.run().text);
      }
    }
  }
}

TEST_CASE("The cache heeds options, entries and assertions") {
  Workspace space;
  space.write("app", ":- module(app, [main/1]).\n:- use_module(a).\nmain(X) :- get(X).");
  space.write("a", ":- module(a, [get/1]).\nget(X) :- foreign(X).");
  space.request.is_flattened = GENERATE(false, true);
  std::string last;
  const auto check_changed = [&] {
    const std::string text = space.run_cached().text;
    CHECK(text == space.run().text);
    CHECK(std::exchange(last, text) != text);
  };
  check_changed();
  space.request.entries = {"main(X) : var(X)"};
  check_changed();
  space.request.analysis.domain = "pattern";
  const ScratchFolder folder;
  for (const std::string type : {"atom", "integer"}) {
    space.request.assertion_files = {
        folder.write("trusted.pl", ":- trust success foreign(X) => " + type + "(X).")};
    check_changed();
  }
}

TEST_CASE("A damaged or shared cache changes no report") {
  Workspace space;
  write_chain(space, 4);
  const std::string expected = space.run().text;
  using Damage = void (*)(std::string&);
  const std::array<Damage, 4> damages{
      [](std::string& bytes) { bytes.resize(bytes.size() / 2); },
      [](std::string& bytes) { bytes.clear(); },
      [](std::string& bytes) { bytes[bytes.size() - 9] ^= 1; },
      [](std::string& bytes) { bytes.replace(0, bytes.find('\n') - 33, "burnish cache 0"); }};
  CHECK(space.run_cached().text == expected);
  for (const Damage damage : damages) {
    std::vector<std::string> paths;
    for (const auto& file : std::filesystem::directory_iterator(space.cache_folder())) {
      if (!file.path().has_extension()) paths.push_back(file.path());
    }
    for (const std::string& path : paths) {
      std::string bytes = read_whole_file(path);
      damage(bytes);
      write_whole_file(path, bytes);
      write_whole_file(path + ".1-0.tmp", bytes);
    }
    const AnalyzeResult result = space.run_cached();
    CHECK(result.text == expected);
    CHECK(count(result, "modules_analyzed") == 4);
  }
  std::filesystem::remove_all(space.cache_folder());
  space.request.run.cache_folder = space.cache_folder();
  std::array<std::string, 2> texts;
  {
    const std::jthread other([&] { texts[0] = analyze(space.request).text; });
    texts[1] = analyze(space.request).text;
  }
  CHECK(texts == std::array{expected, expected});
  CHECK(count(space.run(), "modules_analyzed") == 0);
}

TEST_CASE("One thread and many give the same bytes") {
  for (unsigned round = 0; round < 12; ++round) {
    RandomProject project(seed_for(round), round % 3 == 0);
    project.request.format = ReportFormat::json;
    project.request.analysis.domain = std::array{"shfr", "pattern", "pos"}[round / 4];
    const std::string alone = project.run().text;
    project.request.run.jobs = 4;
    REQUIRE(project.run().text == alone);
  }
}

TEST_CASE("A call that is foreseen but never made has no effect") {
  Workspace space;
  space.write("app",
              ":- module(app, [main/1]).\n:- use_module([a, b, c]).\nmain(X) :- a(X), b, c.");
  space.write("a", ":- module(a, [a/1]).\na(1).\na(2).\na(3).");
  space.write("b", ":- module(b, [b/0]).\nb :- fail.");
  space.write("c", ":- module(c, [c/0]).\nc :- read(G), setarg(1, G, a), call(G).");
  const AnalyzeResult result = space.run();
  CHECK(count(result, "modules_analyzed") == 4);
  CHECK(result.text == space.run_flattened().text);
}

TEST_CASE("A module alone has the others' summaries, or their assertions, or nothing") {
  Workspace space;
  space.write("app",
              ":- module(app, [one/1, two/1]).\n:- use_module(a).\n"
              "one(X) :- plain(X).\ntwo(X) :- trusted(X).");
  const std::string header =
      ":- module(a, [plain/1, trusted/1]).\n"
      ":- trust success trusted(X) => ground(X).\ntrusted(a).\n";
  space.write("a", header + "plain(a).");
  space.request.analysis.domain = "def";
  space.request.module = "app";
  const AnalyzeResult unaided = space.run_cached();
  CHECK(count(unaided, "modules_analyzed") == 1);
  CHECK(patterns_of(unaided, "app", "one/1") == "true => true\n");
  CHECK(patterns_of(unaided, "app", "two/1") == "true => ground(A)\n");
  space.request.module = "a";
  CHECK(patterns_of(space.run_cached(), "a", "plain/1") == "true => ground(A)\n");
  space.request.module = "app";
  CHECK(patterns_of(space.run_cached(), "app", "one/1") == "true => ground(A)\n");
  space.write("a", header + "plain(_).");
  CHECK(patterns_of(space.run_cached(), "app", "one/1") == "true => true\n");
  space.request.module = "nowhere";
  CHECK(analyze(space.request).diagnostics.has_errors());
}

TEST_CASE("A summary lasts no longer than the assertions behind it, and gives way to a better") {
  Workspace space;
  space.write("app", ":- module(app, [main/1]).\n:- use_module(a).\nmain(X) :- pa(X).");
  space.write("a", ":- module(a, [pa/1]).\n:- use_module(b).\npa(X) :- pb(X).");
  space.write("b", ":- module(b, [pb/1]).\n:- trust success pb(X) => ground(X).\npb(1).");
  space.request.analysis.domain = "def";
  const auto main_after = [&](const std::string& module) {
    space.request.module = module;
    space.run_cached();
    space.request.module = "app";
    return patterns_of(space.run_cached(), "app", "main/1");
  };
  CHECK(main_after("a") == "true => ground(A)\n");
  space.write("b", ":- module(b, [pb/1]).\npb(1).");
  CHECK(main_after("app") == "true => true\n");
  CHECK(main_after("a") == "true => true\n");
  CHECK(main_after("") == "true => ground(A)\n");
}

TEST_CASE("A flag or an entry that changes nothing redoes next to nothing") {
  Workspace space;
  write_chain(space, 8);
  space.run_cached();
  space.write("m4", chain_module(4, 8, "quiet :- set_prolog_flag(verbose, silent)."));
  space.write("m0", chain_module(0, 8, ":- entry p0(X, Y)."));
  CHECK(count(space.run_cached(), "modules_analyzed") <= 1);
}

TEST_CASE("A library predicate is analysed once, for all modules and all runs") {
  Workspace space;
  space.write("app",
              ":- module(app, [main/2]).\n:- use_module(a).\n"
              "main(K, L) :- pairs_keys([a-1], K), keys(L).");
  space.write("a",
              ":- module(a, [keys/1]).\n:- use_module(library(pairs)).\n"
              "keys(K) :- pairs_keys([b-2], K).");
  space.request.analysis.domain = "def";
  const AnalyzeResult cold = space.run_cached();
  CHECK(patterns_of(cold, "app", "main/2") == "true => ground(A), ground(B)\n");
  CHECK(count(cold, "library_summaries") == 1);
  CHECK(cold.text == space.run_flattened().text);
  space.write("a", ":- module(a, [keys/1]).\nkeys(K) :- pairs_keys([c-3], K).");
  CHECK(count(space.run_cached(), "library_summaries") == 0);
  space.request.libraries = LibraryUse::assertions;
  CHECK(patterns_of(space.run(), "app", "main/2") == "true => true\n");
}

TEST_CASE("A pattern has the same bytes in every table, and bad bytes are refused") {
  const std::string_view domain = GENERATE(from_range(domain_names()));
  CAPTURE(domain);
  Store store;
  const auto bytes_of = [](ValueTable& table, ValueId value) {
    ArchiveWriter writer;
    table.encode(value, writer);
    return writer.bytes();
  };
  const auto first = make_named_value_table(store, domain);
  const auto second = make_named_value_table(store, domain);
  std::mt19937 random(seed_for(0));
  const auto variable = [&] { return Term::variable(random() % 5); };
  for (int round = 0; round < 100; ++round) {
    ValueId value = first->instantiate(ValueId::initial, std::array<VariableId, 2>{0, 1});
    const std::array sides{variable(), store.compound("f", {variable(), variable()})};
    const ValueId other = first->unify(value, std::array<Term, 2>{variable(), atoms::nil});
    value = first->unify(value, sides);
    if (round % 2 == 0) value = first->join(value, other);
    std::string bytes = bytes_of(*first, value);
    ArchiveReader reader(store, bytes);
    REQUIRE(bytes_of(*second, second->decode(reader, 5)) == bytes);
    ArchiveReader again(store, bytes);
    REQUIRE(first->decode(again, 5) == value);
    if (bytes.empty()) continue;
    bytes.pop_back();
    ArchiveReader cut(store, bytes);
    REQUIRE_THROWS_AS(second->decode(cut, 5), BadArchive);
  }
}

}  // namespace
}  // namespace burnish
