#include "project/sample.hpp"

namespace burnish {
namespace {

TEST_CASE("every way of loading a module is written back") {
  Sample sample({{"main.pl", R"(#!/usr/bin/env swipl
      :- use_module([sub/a, library(lists)]), ensure_loaded('sub/b.pl').
      :- [c, plain].
      :- autoload(d), autoload(e, [e/0]).
      :- load_files(f, [if(not_loaded), imports([f/0]), silent(true)]).
      :- use_module(other:g).
      :- write(loading), use_module(h).
      :- catch(use_module(i), _, fail).
      go :- a, b, c, d, e, f, other:g, h, i, plain, \+ current_predicate(user:g/0),
            \+ current_predicate(user:unused/0).)"},
                 {"sub/a.pl", ":- module(a, [a/0]). :- use_module(b). a :- b."},
                 {"sub/b.pl", ":- module(b, [b/0], []). b :- write(b)."},
                 {"c.pl", ":- module(c, []). :- export(c/0). c :- write(c)."},
                 {"plain.pl", "plain :- write(plain)."},
                 {"d.pl", ":- module(d, [d/0, go/0, b/0]). d :- write(d). go. b."},
                 {"e.pl", ":- module(_, [e/0]). e :- write(e)."},
                 {"f.pl", ":- module(f, [f/0, unused/0]). f :- write(f). unused."},
                 {"g.pl", ":- module(g, [g/0]). g :- write(g)."},
                 {"h.pl", ":- module(h, [h/0]). h :- write(h)."},
                 {"i.pl", ":- module(i, [i/0]). i :- write(i)."}});
  sample.check("go", "loadingbbcdefghiplain");
}

TEST_CASE("import lists, renaming and reexport keep their meaning in sections") {
  Sample sample({{"main.pl", R"(:- module(root, [go/0]).
      x(- to).
      :- reexport(facade, except([q/1 as r])).
      :- use_module(base, [run/1 as call_it, greeting//0]).
      who(root).
      go :- p(A), r(B), call_it(who(C)), phrase(greeting, D), last([1 to 2], E), x(F),
            predicate_property(call_it(_), transparent), print([A, B, C, D, E, F]).)"},
                 {"facade.pl", R"(:- module(facade, []).
      :- reexport(base, [p/1, q/1, op(700, xfx, to)]). :- reexport(library(lists), [last/2]).)"},
                 {"base.pl", R"(:- module(base, [p/1, q/1, run/1, greeting//0, op(700, xfx, to)]).
      :- meta_predicate run(0). run(G) :- G. who(base). p(a to b). q(2). greeting --> [hi].)"}});
  sample.check("go, p(X), r(Y), last([X], Z), print(Y-Z)",
               "[a to b,2,base,[hi],1 to 2,- (to)]2-(a to b)");
  CHECK_FALSE(sample.holds("open_string"));
}

TEST_CASE("cycles, overriding and the order of loading are kept") {
  Sample sample({{"main.pl", R"(:- module(root, [go/0, zero/1]).
      :- write(1). zero(0). :- use_module(even). zero(none). :- write(6).
      mine(root).
      go :- even(4), mine(X), write(X).)"},
                 {"even.pl", R"(:- module(even, [even/1, mine/1]).
      :- initialization((root:even(2), write(5))).
      :- write(2). :- use_module(odd). :- use_module(main, [zero/1]). :- write(4).
      even(N) :- zero(N), !. even(N) :- M is N - 1, odd(M). mine(even).)"},
                 {"odd.pl", R"(:- module(odd, [odd/1]). :- use_module(even). :- write(3).
      odd(N) :- N > 0, M is N - 1, even(M).)"}});
  sample.check("go", "123456root");
  CHECK_FALSE(sample.holds("open_string"));
}

TEST_CASE("operators and reading flags belong to their modules, also when read again") {
  Sample sample({{"main.pl", R"(:- op(700, xfx, from). :- set_prolog_flag(double_quotes, chars).
      :- use_module(a). :- use_module(b, except([op(_, _, _)])).
      go :- a(A), b(B), write_canonical([A, B, "x", 1 via 2, own(1, 2), #=(1, 2)]).)"},
                 {"a.pl", R"(:- module(a, [a/1]). :- encoding(utf8). :- use_module(b).
      :- op(200, xfy, own), op(700, xfx, user:via). :- set_prolog_flag(double_quotes, codes).
      a(["é", 1 from 2, 1 own 2, 1 #= 2]).)"},
                 {"b.pl", R"(:- module(b, [b/1]). :- reexport(ops). b("s").)"},
                 {"ops.pl", ":- module(ops, [op(700, xfx, #=)])."}});
  const std::string expected =
      R"([[[233],from(1,2),own(1,2),#=(1,2)],"s",[x],via(1,2),own(1,2),#=(1,2)])";
  sample.check("go", expected);
  CHECK_FALSE(sample.holds("(ops)"));

  Sample again({{"all.pl", sample.merged}});
  CHECK_FALSE(again.load().project.modules.front().irregularity.empty());
  again.check("go", expected);
}

TEST_CASE("a module that needs a file of its own is embedded") {
  Sample sample(
      {{"main.pl", R"(:- module(root, [go/0]).
      :- use_module([quiet, fast, ending, rules]).
      :- if(current_prolog_flag(argv, [])). :- use_module(maybe). :- endif.
      :- use_module(maybe).
      go :- count(N), \+ current_prolog_flag(optimise, true), fast(X), maybe(Y), gcd(9), gcd(6),
            rules:current_chr_constraint(gcd(G)), write_canonical([N, X, Y, G, a ~> b]).)"},
       {"quiet.pl",
        ":- module(quiet, [quiet/1]). :- meta_predicate quiet(:). quiet(M:_) :- write(M)."},
       {"fast.pl", R"(:- module(fast, [fast/1, op(200, xfx, ~>)]). :- encoding(utf8).
      :- set_prolog_flag(optimise, true). :- use_module([quiet, inner]).
      fast(N-X) :- quiet(x), inner(X), atom_length('é\'\\', N).)"},
       {"inner.pl", R"(:- module(inner, [inner/1]). :- use_module(fast). inner("a'b" ~> c).)"},
       {"ending.pl", R"(:- module(ending, [count/1]).
      term_expansion(end_of_file, [count(1), end_of_file]).)"},
       {"rules.pl", R"(:- module(rules, [gcd/1]). :- use_module(library(chr)).
      :- chr_constraint gcd/1. gcd(0) <=> true. gcd(N) \ gcd(M) <=> N =< M | L is M - N, gcd(L).)"},
       {"maybe.pl", ":- module(maybe, [maybe/1]). :- write(once). maybe(yes)."}});
  const std::string expected = R"(oncefast[1,-(3,~>("a'b",c)),yes,3,~>(a,b)])";
  sample.check("go", expected);
  for (const char* name : {"fast", "inner", "ending", "rules", "maybe"}) CHECK(sample.embeds(name));
  CHECK_FALSE(sample.embeds("quiet"));

  Sample again({{"all.pl", sample.merged}});
  CHECK_FALSE(again.load().project.modules.front().irregularity.empty());
  CHECK(again.codes().empty());
}

TEST_CASE("hooks, tables and units of tests work across modules") {
  Sample sample({{"main.pl", R"(:- module(root, [go/0]). :- use_module([a, b]).
      :- begin_tests(unit). :- use_module(helper). test(t) :- help. :- end_tests(unit).
      go :- forall(user:hook(X), write(X)), findall(Y, path(1, Y), Ys), sort(Ys, Zs), print(Zs),
            plunit_unit:help, \+ current_predicate(root:help/0).)"},
                 {"a.pl", R"(:- module(a, [path/2]). :- multifile user:hook/1. user:hook(a).
      :- table path/2. path(X, Y) :- path(X, Z), path(Z, Y). path(1, 2). path(2, 1).)"},
                 {"b.pl", ":- module(b, []). :- multifile user:hook/1. user:hook(b)."},
                 {"helper.pl", ":- module(helper, [help/0]). help :- write(help)."}});
  sample.check("go", "ab[1,2]help");
  CHECK_FALSE(sample.embeds("a"));
}

TEST_CASE("exports that are gone are neither imported nor exported") {
  Sample sample({{"main.pl", R"(:- use_module(facade, [p/0, q/0, r/0 as s]).
      :- use_module(base, except([r/0])). :- use_module(idle). :- use_module(named).
      go :- p, named:last([1], X), write(X).)"},
                 {"facade.pl", ":- module(facade, []). :- reexport(base, [p/0, q/0, r/0])."},
                 {"base.pl", ":- module(base, [p/0, r/0]). :- export(q/0). p :- write(p). q. r."},
                 {"idle.pl", ":- module(idle, [i/0]). :- use_module([library(lists), loud]). i."},
                 {"named.pl", ":- module(named, []). :- use_module(library(lists))."},
                 {"loud.pl", ":- module(loud, []). :- initialization(write(loud))."}});
  sample.load().remove("base", "q");
  sample.remove("base", "r");
  sample.remove("idle", "i");
  sample.check("go", "loudp1");
  CHECK_FALSE(sample.holds("idle"));
  CHECK_FALSE(sample.holds("q/0"));
  CHECK(sample.holds("(named)"));
}

TEST_CASE("a header is written for the operators of its importer") {
  Sample sample(
      {{"main.pl", ":- module(root, [go/0, op(1150, fx, show)]). :- use_module(a). go :- show(x)."},
       {"a.pl",
        ":- module(a, [go/1, (show)/1]). :- style_check(+singleton). go(_). show(X) :- "
        "write(X)."}});
  sample.check("go", "x");
  CHECK(sample.embeds("a"));
}

TEST_CASE("several files on the command line make one project") {
  Sample sample(
      {{"a.pl", ":- module(a, [a/0]). a :- write(a)."}, {"main.pl", "go :- a, write(go)."}}, 2);
  sample.check("go", "ago");
}

TEST_CASE("the files of modules get safe and distinct names") {
  Sample sample(
      {{"start.pl",
        ":- use_module([a, b, c, d, e, library(dcg/basics), library(main)]). go :- a, b, c, d, e."},
       {"a.pl", ":- module('../up', [a/0]). a :- write(a)."},
       {"b.pl", ":- module(start, [b/0]). b :- write(b)."},
       {"c.pl", ":- module('Start', [c/0]). c :- write(c)."},
       {"d.pl", ":- module('Main', [d/0]). d :- write(d)."},
       {"e.pl", ":- module('x.pl', [e/0]). e :- write(e)."}});
  sample.check("go", "abcde");
  std::string names;
  for (const ModuleText& text : sample.texts) names += text.file_name + ' ';
  CHECK(names == "start.pl ___up.pl start_2.pl Start_3.pl Main_2.pl x_pl.pl ");
}

}  // namespace
}  // namespace burnish
