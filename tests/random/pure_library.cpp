#include "random/pure_library.hpp"

#include <cctype>
#include <string_view>

namespace burnish::fuzz {
namespace {

// Reads terms without operators. A clause is its head and then its goals, and ends in a full stop.
class Notation {
 public:
  explicit Notation(std::string_view text) : rest_(text) {}

  std::vector<Clause> clauses() {
    std::vector<Clause> all;
    while (!rest_.empty()) {
      const Node head = term(NodeKind::goal);
      all.push_back({head, accept(":-") ? conjunction(terms(NodeKind::goal)) : goal("true")});
      accept(".");
    }
    return all;
  }

  std::vector<Node> terms(NodeKind kind) {
    std::vector<Node> all{term(kind)};
    while (accept(",")) all.push_back(term(kind));
    return all;
  }

 private:
  bool accept(std::string_view token) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  Node term(NodeKind kind) {
    if (accept("[]")) return data("[]");
    if (accept("[")) {
      const std::vector<Node> elements = terms(NodeKind::data);
      const Node tail = accept("|") ? term(NodeKind::data) : data("[]");
      accept("]");
      return list(elements, tail);
    }
    Node node{kind, std::string(rest_.substr(0, rest_.find_first_of("()],|. "))), {}};
    rest_.remove_prefix(node.name.size());
    if (std::isupper(node.name[0]) != 0) return variable(node.name);
    if (accept("(")) {
      const bool is_control = node.name == ";" || node.name == "->" || node.name == "\\+";
      node.args = terms(is_control ? NodeKind::goal : NodeKind::data);
      accept(")");
    }
    return node;
  }

  std::string_view rest_;
};

Relation relation(const std::string& sorts, std::string_view text) {
  const std::vector<Clause> clauses = Notation(text).clauses();
  return {clauses.front().head.name, sorts, clauses};
}

}  // namespace

std::vector<Relation> recursive_relations() {
  const std::string_view append = "app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).";
  return {
      relation("llL", append),
      relation("llL", append),
      relation("llL", append),
      relation("LLl", append),
      relation("lL", "copy([],[]). copy([H|T],[H|R]) :- copy(T,R)."),
      relation("lL", "wrap([],[]). wrap([H|T],[f(H)|R]) :- wrap(T,R)."),
      relation("lL", "twice([],[]). twice([H|T],[H,H|R]) :- twice(T,R)."),
      relation("lL", "halve([],[]). halve([H,H|T],[H|R]) :- halve(T,R)."),
      relation("lL", "odds([],[]). odds([H],[H]). odds([H,I|T],[H|R]) :- odds(T,R)."),
      relation("lL", "paint([],[]). paint([H|T],[C|R]) :- next(H,C), paint(T,R)."),
      relation("lL", "vary([],[]). vary([H|T],[C|R]) :- edge(H,C), vary(T,R)."),
      relation("lL", "late([],[]). late([H|T],R) :- late(T,S), =(R,[H|S])."),
      relation("lL",
               "sift([],[]). sift([a|T],[a|R]) :- sift(T,R). sift([b|T],R) :- sift(T,R)."
               "sift([f(X)|T],[X|R]) :- sift(T,R)."),
      relation("lL", "sub([],[]). sub([H|T],[H|R]) :- sub(T,R). sub([H|T],R) :- sub(T,R)."),
      relation("llL", "rev([],A,A). rev([H|T],A,R) :- rev(T,[H|A],R)."),
      relation("lL", "nrev([],[]). nrev([H|T],R) :- nrev(T,S), app(S,[H],R)."),
      relation("llL", "zip([],L,[]). zip([X|T],[Y|U],[g(X,Y)|R]) :- zip(T,U,R)."),
      relation("llL", "mix([],L,L). mix([H|T],L,[H|R]) :- mix(L,T,R)."),
      relation("lLL", "deal([],[],[]). deal([H|T],[H|A],B) :- deal(T,B,A)."),
      relation("lE", "final([X],X). final([H|T],X) :- final(T,X)."),
      relation("El", "elem(X,[X|T]). elem(X,[H|T]) :- elem(X,T)."),
      relation("el", "has(X,[H|T]) :- ;(=(X,H), has(X,T))."),
      relation("ElL", "take(X,[X|T],T). take(X,[H|T],[H|R]) :- take(X,T,R)."),
      relation("lE", "all([],X). all([X|T],X) :- all(T,X)."),
      relation("lN", "len([],z). len([H|T],s(N)) :- len(T,N)."),
      relation("neL", "fill(z,X,[]). fill(s(N),X,[X|T]) :- fill(N,X,T)."),
      relation("nnN", "add(z,N,N). add(s(M),N,s(K)) :- add(M,N,K)."),
      relation("Nn", "below(z,N). below(s(M),s(N)) :- below(M,N)."),
      relation("tT", "flip(l(X),l(X)). flip(n(A,B),n(D,C)) :- flip(A,C), flip(B,D)."),
      relation("tT", "grow(l(X),n(l(X),l(X))). grow(n(A,B),n(C,D)) :- grow(A,C), grow(B,D)."),
      relation("tlL", "tips(l(X),L,[X|L]). tips(n(A,B),L,R) :- tips(B,L,M), tips(A,M,R)."),
      relation("tL", "flat(l(X),[X]). flat(n(A,B),R) :- flat(A,L), flat(B,M), app(L,M,R)."),
      relation("tE", "tip(l(X),X). tip(n(A,B),X) :- tip(A,X). tip(n(A,B),X) :- tip(B,X)."),
      relation("lT", "comb([],l(a)). comb([H|T],n(l(H),R)) :- comb(T,R)."),
  };
}

std::vector<Relation> choice_relations() {
  return {
      relation("E", "some(a). some(b). some(1). some(a)."),
      relation("eE", "edge(a,b). edge(a,1). edge(b,a). edge(X,X)."),
      relation("eE", "either(X,X). either(X,f(X)). either(X,Y)."),
      relation("eeE", "one(X,Y,Z) :- ;(=(Z,X), =(Z,Y))."),
      relation("eL", "few(X,[]). few(X,[X]). few(X,[a,Y|T]) :- few_more(T)."),
      relation("L", "few_more([]). few_more([b])."),
      relation("lL", "trim(L,L). trim([H|T],T)."),
      relation("tT", "turn(T,T). turn(n(A,B),n(B,A))."),
  };
}

std::vector<Relation> determinate_relations() {
  return {
      relation("eE", "next(a,b). next(b,1). next(1,a). next(0,0). next(f(X),X)."),
      relation("e", "is_a(a)."),
      relation("e", "is_one(X) :- =(X,1)."),
      relation("e", "never(X) :- fail."),
      relation("ee", "same(X,X)."),
      relation("ll", "alike(X,Y) :- same(X,Y)."),
      relation("lEL", "uncons([H|T],H,T)."),
      relation("l", "pair([X,Y])."),
      relation("tTT", "fork(n(A,B),A,B)."),
      relation("nN", "less(s(N),N)."),
  };
}

std::vector<Node> impure_goals() {
  return Notation(
             "var(X), nonvar(X), atomic(X), ==(X,Y), ==(X,a), \\==(X,Y), \\==(X,a), \\=(X,a),"
             "\\=(X,Y), !, !, !, \\+(=(X,b)), \\+(\\+(=(X,Y))), write(w), write(w), >(X,0),"
             "=:=(//(1,X),//(1,X)), ;(->(var(X),write(v)),true), ;(->(=(X,a),true),=(Y,b)),"
             ";(->(var(X),=(X,b)),true), ;(->(==(X,Y),fail),true), ;(true,write(r))")
      .terms(NodeKind::goal);
}

}  // namespace burnish::fuzz
