// Input that is very large but within the limits, and input beyond them. No run has over 2 GB.
#include <fmt/core.h>

#include <algorithm>

#include "cli/workspace.hpp"

namespace burnish::cli_test {
namespace {

// In the pattern, {0} is the number of the repeat and {1} the next.
std::string repeated(std::size_t count, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += fmt::format(fmt::runtime(pattern), i, i + 1);
  return text;
}

class Capped : public Workspace {
 public:
  ProcessResult run_capped(const std::string& arguments) const {
    return run_script("ulimit -v 2000000; exec \"$0\" " + arguments);
  }

  ProcessResult specialize(const std::string& program) const {
    write("large.pl", program);
    return run_capped("specialize large.pl -e 'p(X, Y)' -o fast.pl");
  }

  // What SWI-Prolog answers to `p(Input, Y)` with the residual program.
  std::string answer(const std::string& program, const std::string& input) const {
    const ProcessResult result = specialize(program);
    INFO(result.err.substr(0, 500));
    REQUIRE(result.status == 0);
    return run_script("swipl -q -g 'p(" + input + ", Y), print(Y)' -t halt fast.pl").out;
  }
};

}  // namespace

TEST_CASE_METHOD(Capped, "A list of 500,000 elements") {
  const std::string program = "data([" + repeated(499'999, "{0},") + "end]).\n" +
                              "count([], N, N).\n"
                              "count([_|T], A, N) :- B is A + 1, count(T, B, N).\n"
                              "p(X, Y) :- data(L), count(L, X, Y).\n";
  CHECK(answer(program, "7") == "500007");
}

TEST_CASE_METHOD(Capped, "A body of 50,000 goals") {
  const std::string program = "p(X0, Y) :- " + repeated(50'000, "next(X{0}, X{1}), ") +
                              "Y = X50000.\nnext(A, B) :- B is A + 1.\n";
  CHECK(answer(program, "7") == "50007");
}

TEST_CASE_METHOD(Capped, "A body of 50,000 alternatives") {
  CHECK(answer("p(X, Y) :- " + repeated(50'000, "X-Y = {0}-{1} ; ") + "fail.\n", "49999") ==
        "50000");
}

TEST_CASE_METHOD(Capped, "A table of a million facts") {
  const std::string program =
      repeated(1'000'000, "next({0}, {1}).\n") + "p(X, Y) :- next(999999, N), Y is X + N.\n";
  CHECK(answer(program, "7") == "1000007");
}

TEST_CASE_METHOD(Capped, "A chain of 5,000 conditions is kept as it is") {
  const std::string program = "p(X, Y) :- " + repeated(5'000, "X == {0} -> Y = {1} ; ") + "fail.\n";
  CHECK_THAT(specialize(program).err, Contains("nest too deeply"));
  CHECK(answer(program, "4999") == "5000");
}

TEST_CASE_METHOD(Capped, "Brackets nest up to the limit") {
  const auto nested = [](std::size_t depth) {
    return "p(_, Y) :- Y = " + repeated(depth, "f(") + "a" + repeated(depth, ")") + ".\n";
  };
  REQUIRE(specialize(nested(99'990)).status == 0);
  CHECK(std::ranges::count(read("fast.pl"), ')') >= 99'990);
  check_failure(specialize(nested(100'001)), 1, "nested more than 100000 deep");
}

TEST_CASE_METHOD(Capped, "An integer has up to ten million digits") {
  const auto with_digits = [](std::size_t count) {
    return "p(_, " + std::string(count, '7') + ").\n";
  };
  REQUIRE(specialize(with_digits(1'000'000)).status == 0);
  CHECK(read("fast.pl").find(std::string(1'000'000, '7') + ")") != std::string::npos);
  const ProcessResult refused = specialize(with_digits(10'000'001));
  check_failure(refused, 1, "large.pl:1:6: error: this integer has more than 10000000 digits");
  CHECK(refused.err.size() < 1000);
}

TEST_CASE_METHOD(Capped, "A file has up to 512 MB, even if it has no end") {
  write("sparse.pl", "");
  fs::resize_file(path("sparse.pl"), (std::uintmax_t{512} << 20U) + 1);
  check_failure(run_capped("print sparse.pl"), 1, "512 MB");
  check_failure(run_capped("print - </dev/zero"), 1, "512 MB");
}

TEST_CASE_METHOD(Workspace, "A small program fits into little address space") {
  write("loop.pl",
        "p(X) :- count(3000), X = done.\ncount(0) :- !.\ncount(N) :- M is N - 1, count(M).");
  const ProcessResult result =
      run_script(R"sh(ulimit -v 100000; "$0" specialize loop.pl -e 'p(X)')sh");
  CHECK(result.out.ends_with("p(done).\n"));
}

TEST_CASE_METHOD(Capped, "Running out of memory is an error, and leaves the old output") {
  write("large.pl", repeated(500'000, "next({0}, {1}).\n"));
  write("fast.pl", tidy_text);
  check_failure(run_script(R"(ulimit -v 150000; "$0" specialize large.pl -o fast.pl)"), 1,
                "memory");
  CHECK(read("fast.pl") == tidy_text);
}

}  // namespace burnish::cli_test
