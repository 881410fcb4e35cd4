% SWI-Prolog matches the catcher while C is still 0, so the ball passes.
% entry: p(X)
% query: p(b)
p(X) :- catch(( zero(C), throw(ball(g(C, X))) ), ball(C), true).
zero(0).
