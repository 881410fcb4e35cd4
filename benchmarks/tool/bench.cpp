// usage: bench [FILE...] [OPTION...]   Checks and measures residual programs; see --help.
#include "run.hpp"

int main(int argc, char** argv) { return burnish::run_bench({argv + 1, argv + argc}); }
