// Which goals evaluate, which stay, and that large ones cost little.
#include <catch2/catch.hpp>

#include "evaluators/named_facts.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Each row is `Goal ==> Answers`, or `Goal ==> stays`. New0 and New1 are an answer's own variables.
void check_rows(Dialect dialect, std::initializer_list<std::string> rows) {
  Store store(dialect);
  for (const std::string& row : rows) {
    const std::size_t arrow = row.find(" ==> ");
    const Sentence sentence =
        parse_sentence(store, "row((" + row.substr(0, arrow) + ")," + row.substr(arrow + 4) + ")",
                       SyntaxSettings(store));
    const Term expected = map_variables(store, sentence.term.arg(1), [&](VariableId id) {
      const std::string_view name = sentence.variable_names[id].text();
      return Term::variable(name.starts_with("New") ? first_new_variable + name.back() - '0' : id);
    });
    const auto answers = evaluate(store, sentence.term.arg(0), NamedFacts(sentence.variable_names));
    CAPTURE(row, answers.has_value());
    CHECK(((answers ? store.list(*answers) : Term(store.atom("stays"))) == expected));
  }
}

Term value_of(Store& store, Term expression, std::size_t max_size = 2000) {
  const Term goal = store.compound(atoms::is, {Term::variable(0), expression});
  const auto answers = evaluate(store, goal, NoFacts(), max_size);
  return answers ? answers->at(0).arg(0) : Term();
}

}  // namespace

TEST_CASE("arithmetic has each dialect's results") {
  check_rows(
      Dialect::swi,
      {"X is 1+2 ==> [3 is 1+2]", "4 is 1+2 ==> []", "X is 4/2 ==> [2 is 4/2]",
       "X is 7/2 ==> [3.5 is 7/2]", "X is 2**3 ==> [8 is 2**3]", "X is 1r2+1 ==> [3r2 is 1r2+1]",
       "X is 2^64 ==> [18446744073709551616 is 2^64]", "X is max(1,1.0) ==> [1.0 is max(1,1.0)]",
       "X is round(2.5) ==> [3 is round(2.5)]", R"(X is "a"+[1] ==> [98 is "a"+[1]])",
       "X is I ==> [I is I]", "1 =:= 1.0 ==> [1 =:= 1.0]", "1 < inf ==> [1 < inf]", "2 < 1 ==> []",
       "sum_list([1,2],X) ==> [sum_list([1,2],3)]"});
  check_rows(Dialect::gnu,
             {"X is 4/2 ==> [2.0 is 4/2]", "X is 2**3 ==> [8.0 is 2**3]", "X is 2^3 ==> [8 is 2^3]",
              "X is max(1,1.0) ==> [1 is max(1,1.0)]", "X is round(2.5) ==> [2 is round(2.5)]",
              "X is 1152921504606846975+1 ==> stays", "X is 3^36 ==> stays",
              "X is floor(1) ==> stays", "X is -(0.0) ==> stays", "0.0 == -0.0 ==> stays"});
  check_rows(Dialect::iso, {"X is 7/2 ==> [3.5 is 7/2]", "X is 4/2 ==> stays",
                            "X is 2**3 ==> stays", "X is sin(1) ==> stays", "atom([]) ==> stays"});
}

TEST_CASE("what throws, varies or is too large stays") {
  check_rows(Dialect::swi,
             {"X is 1/0 ==> stays", "X is 1.5 mod 2 ==> stays", "X is 1.0e308*10 ==> stays",
              "X is foo ==> stays", "X is Y+1 ==> stays", "X is random(5) ==> stays",
              "X is cputime ==> stays", "X is 7**(2**40) ==> stays", "X is 1<<1000000000 ==> stays",
              "numlist(1,500000000,X) ==> stays", "between(1,500000000,F) ==> stays",
              "between(1,inf,F) ==> stays", "length(F,500000000) ==> stays",
              "functor(F,f,500000000) ==> stays", "atom_length(abc,X) ==> stays",
              "must_be(integer,a) ==> stays", "arg(1,f(g(X)),X) ==> stays"});
  check_rows(Dialect::gnu, {"functor(F,f,256) ==> stays", "atom_length('é',F) ==> stays",
                            "atom_length(12,F) ==> stays", "arg(F,f(a),X) ==> stays"});
}

TEST_CASE("what a system does in a way of its own stays") {
  check_rows(Dialect::swi, {"sub_atom(aba,F,U,F,a) ==> stays", "arg(F,f(a,X),F) ==> stays",
                            "f(a) =.. [U1|U2] ==> stays", "number_string(F,'12') ==> stays",
                            "X is (1r2+1r2)/3 ==> stays", "X is -9223372036854775808/ -1 ==> stays",
                            "9007199254740993 > 9007199254740992.0 ==> stays"});
  check_rows(Dialect::gnu, {"f(4294967297) == f(1) ==> stays", "compare(F,4294967297,1) ==> stays",
                            "functor(f(a),F,F) ==> stays", "functor(f(a),1,F) ==> stays",
                            "append(F,L,[a]) ==> stays", "sub_atom(a,F,0,2,'') ==> stays",
                            "sub_atom(a,2,0,F,'') ==> stays", "max_list([1.0,1],X) ==> stays",
                            "X is max(9007199254740992,9007199254740993) ==> stays"});
}

TEST_CASE("tests are decided by shapes and facts") {
  check_rows(Dialect::swi, {"var(U) ==> [var(U)]",
                            "var(N) ==> []",
                            "var(X) ==> stays",
                            "atom(I) ==> []",
                            "number(I) ==> [number(I)]",
                            "atom([]) ==> []",
                            "is_list([X|L]) ==> [is_list([X|L])]",
                            "ground(f(X,U)) ==> []",
                            "f(X) == g(Y) ==> []",
                            "X == X ==> [X == X]",
                            "F == t ==> []",
                            "F == X ==> []",
                            "U1 == U2 ==> stays",
                            "f(X,X) == f(a,b) ==> []",
                            R"(a \= b ==> [a \= b])",
                            R"(F \= t ==> [])",
                            R"(X \= F ==> [])",
                            R"(U \= t ==> stays)",
                            R"(f(F,F) \= f(X,Y) ==> stays)",
                            "dif(f(X),g(Y)) ==> [dif(f(X),g(Y))]",
                            "dif(F,a) ==> stays",
                            "compare(U,f(a,X),f(b,Y)) ==> [compare(<,f(a,X),f(b,Y))]",
                            "compare(X,1,2) ==> stays",
                            "F1 @< F2 ==> stays",
                            "must_be(nonneg,3) ==> [must_be(nonneg,3)]"});
}

TEST_CASE("terms are taken apart and built") {
  check_rows(
      Dialect::swi,
      {"functor(f(X),Y,Z) ==> [functor(f(X),f,1)]",
       "functor(U,f,2) ==> [functor(f(New0,New1),f,2)]", "functor(X,f,2) ==> stays",
       "arg(1,f(Y),X) ==> [arg(1,f(Y),Y)]", "arg(U,f(a,b),X) ==> stays",
       "arg(F,f(a,b),X) ==> [arg(1,f(a,b),a),arg(2,f(a,b),b)]", "f(X) =.. U ==> [f(X) =.. [f,X]]",
       "f(X) =.. Y ==> stays", "U =.. [f,X] ==> [f(X) =.. [f,X]]", "Y =.. [f,X] ==> stays",
       "copy_term(f(F,G,F),X) ==> [copy_term(f(F,G,F),f(New0,G,New0))]",
       "copy_term(U,X) ==> stays"});
  check_rows(Dialect::gnu, {"Y =.. [f,X] ==> [f(X) =.. [f,X]]"});
}

TEST_CASE("text is converted, joined and split") {
  check_rows(Dialect::swi,
             {"atom_length('aā',U) ==> [atom_length('aā',2)]",
              "atom_codes(U,[97]) ==> [atom_codes(a,[97])]",
              "atom_concat(a,1,U) ==> [atom_concat(a,1,a1)]",
              "atom_concat(F1,F2,a) ==> [atom_concat('',a,a),atom_concat(a,'',a)]",
              "sub_atom(aba,F1,F2,F3,a) ==> [sub_atom(aba,0,1,2,a),sub_atom(aba,2,1,0,a)]",
              "atom_number('12',U) ==> [atom_number('12',12)]", "atom_number(foo,U) ==> []",
              "atomic_list_concat([a,1],-,U) ==> [atomic_list_concat([a,1],-,'a-1')]",
              "atomic_list_concat(U,-,'a-1') ==> [atomic_list_concat([a,'1'],-,'a-1')]",
              R"(split_string("a, b",","," ",U) ==> [split_string("a, b",","," ",["a","b"])])",
              "code_type(49,digit(U)) ==> [code_type(49,digit(1))]"});
}

TEST_CASE("lists are searched and sorted") {
  check_rows(
      Dialect::swi,
      {"length([X,Y],U) ==> [length([X,Y],2)]", "length([a|U],2) ==> [length([a,New0],2)]",
       "member(X,[a,b]) ==> [member(a,[a,b]),member(b,[a,b])]", "between(1,2,X) ==> stays",
       "memberchk(b-F,[a-X,b-Y|Z]) ==> [memberchk(b-Y,[a-X,b-Y|Z])]",
       "memberchk(b-Z,[a-X,b-Y]) ==> [memberchk(b-Y,[a-X,b-Y])]", "memberchk(X,[a,b]) ==> stays",
       "nth1(2,[a,b|Y],X) ==> [nth1(2,[a,b|Y],b)]", "append([a],Y,X) ==> [append([a],Y,[a|Y])]",
       "option(f(X),[f=1,f(2)]) ==> [option(f(2),[f=1,f(2)])]",
       "option(f(X),[g(Y)],d) ==> [option(f(d),[g(Y)],d)]",
       "sort([b,1,a,b],X) ==> [sort([b,1,a,b],[1,a,b])]", "sort([Y,a],X) ==> stays",
       "keysort([b-Y,a-Z],X) ==> [keysort([b-Y,a-Z],[a-Z,b-Y])]"});
}

TEST_CASE("large expressions take neither stack nor exponential time") {
  Store store;
  const Term one = store.integer(1);
  Term sum = store.integer(0);
  for (int i = 0; i < 500000; ++i) sum = store.compound(atoms::plus, {sum, one});
  CHECK((value_of(store, sum) == store.integer(500000)));

  Term doubled = one;
  Term squared = store.integer(3);
  for (int i = 0; i < 200; ++i) {
    doubled = store.compound(atoms::plus, {doubled, doubled});
    squared = store.compound("*", {squared, squared});
  }
  CHECK((value_of(store, doubled) == value_of(store, parse(store, "2^200"))));
  CHECK(!value_of(store, squared));
}

TEST_CASE("large terms are compared without recursion") {
  Store store;
  Term left = store.integer(1);
  Term right = store.integer(2);
  for (int i = 0; i < 100000; ++i) {
    left = store.compound("f", {left, left, Term::variable(0)});
    right = store.compound("f", {right, right, Term::variable(0)});
  }
  for (const char* relation : {"@<", "\\==", "\\="}) {
    const auto answers = evaluate(store, store.compound(relation, {left, right}), NoFacts());
    CHECK((answers && answers->size() == 1));
  }
}

}  // namespace burnish
