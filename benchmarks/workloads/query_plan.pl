% An interpreter of relational algebra, with a fixed query over tables that arrive at run time.
% entry: well_paid(Staff, Departments, Rows)
% setup: findall([I, D, P], (between(1, 200, I), D is I mod 10, P is I * 37 mod 100), Staff), findall([D, F], (between(0, 9, D), F is D mod 3), Departments)
% bench: well_paid(Staff, Departments, _)
% ideal: by_hand(Staff, Departments, _)
% query: well_paid([], [[1, 1]], Rows)
% query: well_paid([[1, 2, 90], [short], [3, 2, 10]], [[2, 1], [2, 2]], Rows)
% query: well_paid([[1, 2, high]], [], Rows)
well_paid(Staff, Departments, Rows) :-
    Query = project([id, floor],
                    where(and(col(dept) == col(key), col(floor) > const(0)),
                          product(where(col(pay) > const(40), table(staff, [id, dept, pay])),
                                  table(departments, [key, floor])))),
    findall(Values, (row(Query, [staff-Staff, departments-Departments], Row), values(Row, Values)), Rows).

row(table(Name, Columns), Db, Row) :- memberchk(Name-Tuples, Db), member(Tuple, Tuples), zip(Columns, Tuple, Row).
row(where(Condition, Q), Db, Row) :- row(Q, Db, Row), satisfies(Condition, Row).
row(product(P, Q), Db, Row) :- row(P, Db, Left), row(Q, Db, Right), append(Left, Right, Row).
row(project(Columns, Q), Db, Row) :- row(Q, Db, Wide), pick(Columns, Wide, Row).

satisfies(and(A, B), Row) :- satisfies(A, Row), satisfies(B, Row).
satisfies(A == B, Row) :- operand(A, Row, X), operand(B, Row, Y), X == Y.
satisfies(A > B, Row) :- operand(A, Row, X), operand(B, Row, Y), X > Y.

operand(const(V), _, V).
operand(col(Name), Row, V) :- memberchk(Name=V, Row).

zip([], [], []).
zip([C|Cs], [V|Vs], [C=V|Row]) :- zip(Cs, Vs, Row).

pick([], _, []).
pick([C|Cs], Wide, [C=V|Row]) :- memberchk(C=V, Wide), pick(Cs, Wide, Row).

values([], []).
values([_=V|Row], [V|Vs]) :- values(Row, Vs).

% by hand
by_hand(Staff, Departments, Rows) :- findall([Id, Floor], h_row(Staff, Departments, Id, Floor), Rows).
h_row(Staff, Departments, Id, Floor) :-
    member([Id, Dept, Pay], Staff), Pay > 40,
    member([Key, Floor], Departments), Dept == Key, Floor > 0.
