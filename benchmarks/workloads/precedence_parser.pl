% An expression parser driven by a table of operators, one row for each level.
% entry: parse(Tokens, Tree)
% setup: findall(T, (between(1, 150, I), member(T, [num(I), *, '(', id(x), -, num(2), ^, id(n), ')', /, id(y), +]) ; T = num(0)), Tokens)
% bench: parse(Tokens, _)
% ideal: by_hand(Tokens, _)
% query: parse([], T)
% query: parse([num(1), -, num(2), -, num(3), ^, num(4), ^, id(x)], T)
% query: parse(['(', num(1), +], T)
parse(Tokens, Tree) :- phrase(expression(Tree), Tokens).

levels([left([(+)-add, (-)-sub]), left([(*)-mul, (/)-over]), right([(^)-pow])]).

expression(Tree) --> { levels(Levels) }, level(Levels, Tree).

level([], Tree) --> [Token], primary(Token, Tree).
level([Level|Tighter], Tree) --> level(Tighter, Left), rest(Level, Tighter, Left, Tree).

rest(left(Ops), Tighter, Left, Tree) -->
    (   operator(Ops, Name)
    ->  level(Tighter, Right), { Node =.. [Name, Left, Right] }, rest(left(Ops), Tighter, Node, Tree)
    ;   { Tree = Left }
    ).
rest(right(Ops), Tighter, Left, Tree) -->
    (   operator(Ops, Name)
    ->  level([right(Ops)|Tighter], Right), { Tree =.. [Name, Left, Right] }
    ;   { Tree = Left }
    ).

operator(Ops, Name) --> [Token], { memberchk(Token-Name, Ops) }.

primary(num(N), N) --> [].
primary(id(X), X) --> [].
primary('(', Tree) --> expression(Tree), [')'].

% by hand
by_hand(Tokens, Tree) :- h_sum(Tree, Tokens, []).
h_sum(T) --> h_product(L), h_sums(L, T).
h_sums(L, T) -->
    ( [+] -> h_product(R), h_sums(add(L, R), T) ; [-] -> h_product(R), h_sums(sub(L, R), T) ; { T = L } ).
h_product(T) --> h_power(L), h_products(L, T).
h_products(L, T) -->
    ( [*] -> h_power(R), h_products(mul(L, R), T) ; [/] -> h_power(R), h_products(over(L, R), T) ; { T = L } ).
h_power(T) --> [Token], h_primary(Token, L), ( [^] -> h_power(R), { T = pow(L, R) } ; { T = L } ).
h_primary(num(N), N) --> [].
h_primary(id(X), X) --> [].
h_primary('(', T) --> h_sum(T), [')'].
