// The reader against the real systems: the same text gives the same term, or an error in both.
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <catch2/catch.hpp>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <random>

#include "syntax/reader.hpp"
#include "syntax/reading/quoted.hpp"
#include "term/number.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Lines = std::vector<std::string>;

std::string codes_of(Store& store, std::string_view text) {
  const Term list = reading::text_to_term(store, text, QuotedText::codes);
  std::string shown;
  for (const Term code : list_elements(list).value_or(std::vector<Term>())) {
    shown += fmt::format("{}{}", shown.empty() ? "" : ",", code.small_value());
  }
  return "[" + shown + "]";
}

// As shapes.pl writes it.
std::string shape(Store& store, Term term) {
  if (term.is_variable()) return fmt::format("_{}", term.variable_id());
  if (term.is_real()) return fmt::format("{:.16e}", term.real_value());
  if (term.is_integer()) return integer_value(term).get_str();
  if (term.is_number()) {
    const mpq_class value = rational_value(term);
    return value.get_num().get_str() + "r" + value.get_den().get_str();
  }
  if (term.is_string()) return "s" + codes_of(store, term.string_value());
  if (term == atoms::nil) return "nil";
  if (term.is_atom()) return codes_of(store, store.spelling(term.name()));
  if (term.name() == atoms::dict) return "dict";
  std::string text = shape(store, term.name()) + "(";
  for (const Term arg : term.args()) text += shape(store, arg) + " ";
  return text + ")";
}

Lines real_shapes(Dialect dialect, const Lines& texts) {
  const auto path = std::filesystem::temp_directory_path() / fmt::format("terms-{}.txt", getpid());
  {
    std::ofstream file(path);
    for (const std::string& text : texts) file << text << '\n';
  }
  const std::string goal =
      fmt::format("consult('{}/shapes.pl'), main('{}'), halt", READER_TESTS_DIR, path.string());
  const std::string command =
      fmt::format("LC_ALL=C.UTF-8 {} \"{}\" </dev/null",
                  dialect == Dialect::swi ? "swipl -f none -q -g" : "gprolog --init-goal", goal);
  std::FILE* output = popen(command.c_str(), "r");
  REQUIRE(output != nullptr);
  Lines shapes;
  for (std::array<char, 4096> line{}; std::fgets(line.data(), line.size(), output) != nullptr;) {
    const std::string_view text = line.data();
    if (text.starts_with("> ")) shapes.emplace_back(text.substr(2, text.size() - 3));
  }
  pclose(output);
  std::filesystem::remove(path);
  return shapes;
}

SyntaxSettings with_test_operators(Store& store) {
  using enum OperatorType;
  SyntaxSettings settings(store);
  settings.operators.define(store.atom("yf"), {200, yf});
  settings.operators.define(store.atom("xf"), {200, xf});
  settings.operators.define(store.atom("fx"), {200, fx});
  settings.operators.define(store.atom("yfx"), {200, yfx});
  settings.operators.define(store.atom("x y"), {700, xfx});
  settings.operators.define(store.atom("both"), {700, fy});
  settings.operators.define(store.atom("both"), {500, yfx});
  return settings;
}

void check_agreement(Dialect dialect, const Lines& texts) {
  const Lines expected = real_shapes(dialect, texts);
  REQUIRE(expected.size() == texts.size());
  Store store(dialect);
  const SyntaxSettings settings = with_test_operators(store);
  Sources sources;
  Diagnostics diagnostics;
  std::string differences;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    Reader reader(store, sources.add("text", texts[i] + " .\n"), diagnostics);
    const auto sentence = reader.attempt(settings).sentence;
    const std::string found = sentence ? shape(store, sentence->term) : "error";
    if (found == expected[i]) continue;
    differences += fmt::format("{}  gives  {}  not  {}\n", texts[i], found, expected[i]);
  }
  INFO((dialect == Dialect::swi ? "swi" : "gnu"));
  INFO(differences);
  CHECK(differences.empty());
}

Lines random_texts(const Lines& pieces, std::size_t count, std::size_t longest) {
  std::mt19937 random(1);
  Lines texts(count);
  for (std::string& text : texts) {
    for (std::size_t left = 1 + random() % longest; left > 0; --left) {
      text += pieces[random() % pieces.size()];
    }
  }
  return texts;
}

TEST_CASE("tricky terms read as in the real systems") {
  std::ifstream file(READER_TESTS_DIR "/terms.txt");
  Lines texts;
  for (std::string line; std::getline(file, line);) texts.push_back(line);
  REQUIRE(texts.size() > 200);
  check_agreement(GENERATE(Dialect::swi, Dialect::gnu), texts);
}

TEST_CASE("random runs of operators read as in the real systems") {
  const Lines pieces{"a ", "a ", "b ",   "X ",   "1 ",  "- ",    "-",      "+ ",       "\\+ ",
                     "= ", "* ", "^ ",   ":- ",  ", ",  "| ",    "( ",     ") ",       "f(",
                     "[ ", "] ", "{ ",   "} ",   "yf ", "xf ",   "fx ",    "yfx ",     "'-' ",
                     "-(", "; ", "(a) ", "[a] ", "is ", "both ", "'x y' ", "dynamic ", "f(a) "};
  check_agreement(GENERATE(Dialect::swi, Dialect::gnu), random_texts(pieces, 40'000, 6));
}

TEST_CASE("random runs of characters read as in the real systems") {
  const Lines pieces{"0", "0'", "1", "7", "16'", "'", "'", "\"", "`",  "\\", "x", "e",  "a",
                     "b", "r",  "_", " ", ".5",  "-", "+", "/*", "*/", "n",  "é", "Inf"};
  check_agreement(GENERATE(Dialect::swi, Dialect::gnu), random_texts(pieces, 40'000, 6));
}

}  // namespace
}  // namespace burnish
