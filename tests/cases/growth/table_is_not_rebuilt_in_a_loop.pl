% Written into the loop, the table would be built again for each element.
% entry: p(Is, Xs)
% query: p([1,26,3], Xs)
% query: p([1,a], Xs)
% present: Table
p(Is, Xs) :- look_up(Is, t(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z), Xs).
look_up([], _, []).
look_up([I|Is], T, [X|Xs]) :- arg(I, T, X), look_up(Is, T, Xs).
