#include <sys/stat.h>

#include "project/sample.hpp"
#include "term/archive.hpp"
#include "term/workers.hpp"

namespace burnish {
namespace {

// "name/arity=original ...", with "?" for a name that is not certain.
std::string names_of(const Import& import) {
  std::string text;
  REQUIRE(import.original_names.size() == import.predicates.size());
  for (std::size_t i = 0; i < import.predicates.size(); ++i) {
    const Atom original = import.original_names[i];
    text.append(import.predicates[i].name.text()).append("/");
    text.append(std::to_string(import.predicates[i].arity)).append("=");
    text.append(original ? original.text() : "?").append(" ");
  }
  return text;
}

TEST_CASE("imports say which module and which names they bring") {
  Sample sample({{"main.pl", R"(:- module(root, []).
      :- reexport(a, except([p/1 as q, q/1 as r])).
      :- use_module(library(lists), [append/3 as join]).
      :- if(current_prolog_flag(debug, true)). :- use_module(b). :- endif.
      :- begin_tests(t). :- use_module(b, [s//0]). :- end_tests(t).)"},
                 {"a.pl", ":- module(a, [p/1, q/1]). :- use_module(main). p(1). q(2). hidden."},
                 {"b.pl", ":- module(b, [s//0]). s --> []."}});
  sample.load();
  CHECK(sample.codes().empty());
  REQUIRE(sample.project.modules.size() == 3);
  const Program& root = sample.project.modules.front();
  REQUIRE(root.imports.size() == 4);
  CHECK(names_of(root.imports[0]) == "q/1=p r/1=q ");
  CHECK(names_of(root.imports[1]) == "join/3=append ");
  CHECK(names_of(root.imports[2]) == "s/2=? ");
  CHECK(names_of(root.imports[3]) == "s/2=? ");
  CHECK((root.imports[0].is_reexport && root.imports[0].own_module == 1U));
  CHECK_FALSE(root.imports[1].own_module);
  CHECK(root.imports[3].own_module == 2U);
  CHECK(sample.module("a").imports.at(0).own_module == 0U);
  CHECK(root.exports == root.imports[0].predicates);
  CHECK(sample.sources.files().size() == 3);
}

TEST_CASE("a global hook keeps the modules that are read after it") {
  Sample sample(
      {{"main.pl", ":- module(root, []). :- autoload(lazy). :- use_module([early, hook, late])."},
       {"lazy.pl", ":- module(lazy, []). p."},
       {"early.pl", ":- module(early, []). p."},
       {"hook.pl", ":- module(hook, []). user:term_expansion(p, q)."},
       {"late.pl", ":- module(late, []). p."}});
  sample.load();
  CHECK(sample.module("early").irregularity.empty());
  for (const char* name : {"root", "lazy", "late"})
    CHECK_FALSE(sample.module(name).irregularity.empty());
}

TEST_CASE("a global flag keeps every module") {
  Sample sample({{"main.pl", ":- use_module([early, flag])."},
                 {"early.pl", ":- module(early, []). p."},
                 {"flag.pl", ":- module(flag, []). p :- set_prolog_flag(occurs_check, true)."}});
  for (const Program& module : sample.load().project.modules)
    CHECK_FALSE(module.irregularity.empty());
}

TEST_CASE("what cannot be loaded is reported") {
  Sample missing({{"main.pl", "file_search_path(app, '/no/such'). :- use_module(app(gone))."}});
  REQUIRE(missing.load().codes() == "missing-file ");
  CHECK(missing.diagnostics.all()[0].message == "cannot find gone (searched /no/such)");
  CHECK_FALSE(missing.project.modules.front().imports.at(0).was_found);

  Sample clash({{"main.pl", ":- use_module([a, b])."},
                {"a.pl", ":- module(m, [])."},
                {"b.pl", ":- module(m, [])."}});
  REQUIRE(clash.load().codes() == "module-clash ");
  CHECK(clash.diagnostics.has_errors());
  CHECK(clash.diagnostics.all()[0].message.ends_with("a.pl"));

  Sample options(
      {{"main.pl", ":- load_files(a, [module(other)])."}, {"a.pl", ":- module(a, [])."}});
  CHECK(options.load().codes() == "not-followed ");

  Sample dynamic(
      {{"main.pl", ":- autoload(a, [p/1])."}, {"a.pl", ":- module(a, [p/1]). :- dynamic p/1."}});
  CHECK(dynamic.load().codes() == "autoload ");
  CHECK_FALSE(options.project.modules.front().irregularity.empty());

  Sample computed({{"main.pl", ":- getenv(f, F) -> consult(F) ; true."}});
  CHECK(computed.load().codes() == "not-followed ");

  Sample lazy({{"main.pl", ":- autoload(a)."}, {"a.pl", ":- module(a, []). :- write(loaded)."}});
  CHECK(lazy.load().codes() == "autoload ");

  Sample endless({{"main.pl", R"(file_search_path(a, a(x)). file_search_path(a, a(y)).
      p :- p. :- p. :- use_module(a(gone)).)"}});
  CHECK(endless.load().codes() == "missing-file ");
}

TEST_CASE("search paths are worked out from facts, rules and directives") {
  Sample sample({{"app/main.pl", R"(:- use_module(paths).
      :- multifile user:file_search_path/2.
      top(Top) :- source_file(top(_), File), file_directory_name(File, App), file_directory_name(App, Top).
      file_search_path(top, Dir) :- top(Dir).
      user:file_search_path(deep, top(one/two)).
      :- prolog_load_context(source, File), file_directory_name(File, Dir),
         atomic_list_concat([Dir, '..', lib], /, Lib),
         ( library_directory(Lib) -> true ; assertz(library_directory(Lib)) ).
      :- absolute_file_name('../one', Dir, [file_type(directory)]),
         ( \+ file_search_path(one, _) -> asserta(file_search_path(one, Dir)) ; true ).
      :- use_module([deep(a), library(b), one(two/c), side(d), given(e), swi(library/pairs)]).
      :- consult(top(plain)).
      :- prolog_load_context(directory, Dir), atom_concat(Dir, '/../f', File), use_module(File).
      :- if(exists_source(side(g))). :- use_module(side(g)). :- endif.
      go :- a, b, c, d, e, f, g, plain, pairs_keys([k-v], Ks), print(Ks).)"},
                 {"app/paths.pl", R"(:- module(paths, []).
      :- prolog_load_context(directory, Dir), directory_file_path(Dir, side, Side),
         asserta(user:file_search_path(side, Side)).)"},
                 {"one/two/a.pl", ":- module(a, [a/0]). a :- write(a)."},
                 {"lib/b.pl", ":- module(b, [b/0]). b :- write(b)."},
                 {"one/two/c.pl", ":- module(c, [c/0]). c :- write(c)."},
                 {"app/side/d.pl", ":- module(d, [d/0]). d :- write(d)."},
                 {"given/e.pl", ":- module(e, [e/0]). e :- write(e)."},
                 {"f.pl", ":- module(f, [f/0]). f :- write(f)."},
                 {"app/side/g.pl", ":- module(g, [g/0]). g :- write(g)."},
                 {"plain.pl", "plain :- write(plain)."}});
  sample.options.search_paths = {{"given", sample.folder.path() + "/source/given"}};
  CHECK(sample.load().codes().empty());
  CHECK(sample.project.modules.size() == 9);
  sample.check("go", "abcdefgplain[k]");
  CHECK(sample.holds("use_module(library(pairs))"));
}

TEST_CASE("a file in a library folder is a library, however it is named") {
  Sample sample({{"lib/dcg/main.pl", ":- module(m, []). :- use_module(['../pairs', basics])."},
                 {"lib/pairs.pl", ":- module(pairs, [p/0])."},
                 {"lib/dcg/basics.pl", ":- module(basics, [])."}});
  sample.options.library_paths = {sample.folder.path() + "/source/lib"};
  REQUIRE(sample.load().project.modules.size() == 1);
  CHECK(sample.module("m").imports.at(0).is_library);
  sample.merged = write_merged(sample.store, sample.project, "");
  CHECK(sample.holds("use_module(library(pairs))"));
  CHECK(sample.holds("use_module(library(dcg/basics))"));
}

// All that a load gives: the files in order, the diagnostics, and each sentence with its place.
std::string loaded_with(std::size_t jobs, const Sample& sample) {
  Workers workers(jobs);
  Store store;
  Sources sources;
  Diagnostics diagnostics;
  const LoadOptions options{.workers = &workers};
  const Project project = load_project(store, sources, sample.roots, options, diagnostics);
  ArchiveWriter all;
  for (const SourceFile& file : sources.files()) all.text(file.name);
  for (const Diagnostic& diagnostic : diagnostics.all()) all.text(format_diagnostic(diagnostic));
  for (const Program& module : project.modules) {
    for (const Item& item : module.items) {
      const Span span = item.sentence.span;
      REQUIRE(std::ranges::any_of(sources.files(), [&](auto& own) { return &own == span.file; }));
      all.text(span.file->name);
      all.number(span.offset);
      all.number(static_cast<std::uint64_t>(item.kind));
      all.term(item.sentence.term);
      for (const Atom name : item.sentence.variable_names) all.atom(name);
    }
  }
  return all.bytes();
}

TEST_CASE("files that are parsed side by side load as they do one by one") {
  // Each reads in another way under some of the operators and flags below.
  const std::string text =
      "t(\"s\", a - b - c, X, _Y, X). u(a ===> b). v(1 +). w('\xC3\xA9').\n"
      ":- entry t(_, _, _, _, _).\n%" +
      std::string(4000, '-') + "\n";
  Sample sample(
      {{"main.pl",
        ":- module(main, []). :- use_module([ops, user_ops, late, flags, latin, cycle]).\n"
        ":- include(twice). :- ensure_loaded(plain). :- use_module([pipe, absent]).\n"
        ":- if(fail). :- use_module(skipped). :- op(200, xfy, -). :- endif.\n" +
            text + ":- op(200, xfy, -). :- include(twice)."},
       {"ops.pl", ":- module(ops, [op(700, xfx, ===>)]).\n" + text},
       {"user_ops.pl", ":- module(user_ops, []).\n" + text + ":- op(500, xfy, user:(-)).\n" + text},
       {"late.pl", ":- module(late, []).\n" + text + "end_of_file.\n" + text},
       {"flags.pl", ":- module(flags, []). :- set_prolog_flag(double_quotes, codes).\n" + text},
       {"latin.pl", ":- module(latin, []). :- encoding(iso_latin_1).\n" + text},
       {"cycle.pl", ":- module(cycle, []). :- use_module([main, ops]).\n" + text},
       {"twice.pl", text},
       {"plain.pl", text},
       {"skipped.pl", ":- module(skipped, []). this is wrong."}});
  // Opening it would wait for ever.
  REQUIRE(mkfifo((sample.folder.path() + "/source/pipe.pl").c_str(), S_IRWXU) == 0);
  const std::string expected = loaded_with(1, sample);
  CHECK(expected.find("expected a term") != std::string::npos);
  CHECK(expected.find("skipped.pl") == std::string::npos);
  for (const std::size_t jobs : {2, 5}) CHECK((loaded_with(jobs, sample) == expected));
}

}  // namespace
}  // namespace burnish
