// The library shares its process: with other threads, and with many runs. The sanitizers of
// `./dev sanitize` judge these tests too.
#include <malloc.h>

#include <catch2/catch.hpp>
#include <future>

#include "api/programs.hpp"

namespace api_test {
namespace {

std::string specialized_and_analysed(const std::string& program, const std::string& entry) {
  burnish::Context context;
  context.add_text("program.pl", program);
  context.add_entry(entry);
  return std::string(context.specialize().text()).append(context.analyze().text());
}

TEST_CASE("two threads specialize different programs at once", "[threads]") {
  const auto repeatedly = [](const std::string& program, const std::string& entry) {
    return std::async(std::launch::async, [=] {
      std::vector<std::string> texts(10);
      for (std::string& text : texts) text = specialized_and_analysed(program, entry);
      return texts;
    });
  };
  const std::string lambda = "inc(A, B) :- maplist([X, Y]>>(Y is X + 1), A, B).\n";
  auto first = repeatedly(power_program, "power(X, 30, Y)");
  auto second = repeatedly(lambda, "inc(A, B)");
  CHECK(first.get() == std::vector(10, specialized_and_analysed(power_program, "power(X, 30, Y)")));
  CHECK(second.get() == std::vector(10, specialized_and_analysed(lambda, "inc(A, B)")));
}

TEST_CASE("another thread cancels a run", "[threads]") {
  burnish::Context context;
  context.add_text("long.pl", "go :- started, n(0).\nn(N) :- N < 10**15, M is N + 1, n(M).\n");
  context.add_entry("go");
  context.set_option("max-steps", "1000000000000");
  std::promise<void> started;
  std::once_flag once;
  context.add_evaluator("started", 0, [&](burnish::Context&, burnish::Term goal) {
    std::call_once(once, [&] { started.set_value(); });
    return burnish::Terms{goal};
  });
  auto status =
      std::async(std::launch::async, [&] { return status_of([&] { context.specialize(); }); });
  started.get_future().wait();
  context.cancel();
  CHECK(status.get() == BURNISH_ERROR_CANCELLED);
}

TEST_CASE("a thousand runs leak nothing") {
  const auto memory_after = [](int runs) {
    for (int i = 0; i < runs; i += 4) {
      specialized_and_analysed(append_program, "app([a, " + std::to_string(i) + "], X, Y)");
      specialized(power_program, "power(99999999999999999999, 3, Y)");
      specialized("broken(", "p");
    }
    const struct mallinfo2 info = mallinfo2();
    return info.uordblks + info.hblkhd;
  };
  const std::size_t settled = memory_after(100);
  // The smallest block, lost in one run of four, would be twice as much.
  CHECK(memory_after(1000) <= settled + 4000);
}

}  // namespace
}  // namespace api_test
