% Text that looks like comments and layout. The clause has 34 bytes of code.
% entry: marks(X)
% bench: marks(_)
% ideal: by_hand(_)
marks([ 0'%, '% a''b', /* none */ '\x41\', 0'a ]).  % none

% by hand
by_hand([37, '% a''b', 'A', 97]).
