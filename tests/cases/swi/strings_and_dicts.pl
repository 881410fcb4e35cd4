% dialect: swi
% entry: p(N, R)
% query: p(ann, R)
p(N, [S, L, Age, E]) :-
    string_concat("hi ", N, S), string_length("abc", L),
    D = person{name: N, age: 3}, Age = D.age,
    ( [] == '[]' -> E = same ; E = distinct ).
