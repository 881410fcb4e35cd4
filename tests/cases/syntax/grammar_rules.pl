% dialect: swi
% entry: p(In, N, Rest)
% query: p(`12+3;`, N, Rest)
% query: p(`x`, N, Rest)
% query: p(not_a_list, N, Rest)
p(In, N, Rest) :- phrase(sum(N), In, Rest).
sum(N) --> num(A), ( "+" -> sum(B), { N is A + B } ; peek(_), { N = A } ).
num(N) --> digits([D|Ds]), !, { number_codes(N, [D|Ds]) }.
digits([D|Ds]) --> [D], { code_type(D, digit) }, digits(Ds).
digits([]) --> [].
peek(C), [C] --> [C].
