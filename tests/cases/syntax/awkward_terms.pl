% dialect: swi
% entry: p(X)
% query: p(X)
:- op(700, xfx, ===>).
:- op(200, xfy, and).
p(X) :- t(X).
t(- 1). t(-(1)). t(-(-(1))). t(1 - -1). t(1 - (2 - 3)). t(-(a)). t((- 1) ^ 2). t(-(1 ^ 2)).
t((a, b)). t((a :- b)). t(\+ (a, b)). t(f(:-, (;), '|', [-])). t({a, b}). t('{}'(x, y)).
t('hello world'). t('don''t\n'). t(''). t(0'a). t(0' ). t(0xff). t(1.0e-7). t("text").
t('$VAR'(1)). t(a ===> (b and c) and d). t([a|b]). t(é). t('Ünï'). t(- (-)). t(* = *).
