% entry: kin(X)
% entry: plan(Day, What)
% query: kin(X)
% query: kin(cy)
% query: kin(eve)
% query: plan(dry, walk)
% query: plan(wet, What)
% present: kin(bob).
kin(X) :- child(X).
kin(X) :- cousin(X).
kin(X) :- child(X).

child(bob).
child(cy).
child(dee).

cousin(eve).
cousin(flo).

% As one table, plan(dry, walk) would leave a choice point.
plan(dry, What) :- outdoors(What).
plan(wet, What) :- indoors(What).

outdoors(walk).
outdoors(swim).

indoors(read).
indoors(cook).
