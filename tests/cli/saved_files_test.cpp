// Files as people save them. Each gives the clean file's result, or a message that names the cause.
#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

constexpr std::u32string_view clean_program =
    U"% Greets.\ngreet(X) :- % aloud\n    word(X).\n/* data */\nword('caf\u00e9').\nword(b).\n";
constexpr std::string_view clean_result = "greet(caf\u00e9).\ngreet(b).\n";

// Latin-1 with a width of 1, or else UTF-16 or UTF-32.
std::string in_units(std::u32string_view text, std::size_t width, bool is_big_endian = false) {
  std::string bytes;
  for (const char32_t code : text) {
    for (std::size_t i = 0; i < width; ++i)
      bytes += static_cast<char>(code >> 8 * (is_big_endian ? width - 1 - i : i));
  }
  return bytes;
}

std::string replaced(std::string_view text, char old, std::string_view with) {
  std::string result;
  for (const char byte : text) result += byte == old ? with : std::string_view(&byte, 1);
  return result;
}

std::string clean_text() { return replaced(in_units(clean_program, 1), '\xE9', "\u00e9"); }

class SavedFiles : public Workspace {
 protected:
  ProcessResult specialize(std::string_view bytes, const std::string& dialect = "swi") const {
    write("in.pl", bytes);
    return run({"specialize", "in.pl", "-e", "greet(X)", "--dialect", dialect});
  }

  void check_clean(std::string_view bytes, const std::string& dialect = "swi") const {
    const ProcessResult result = specialize(bytes, dialect);
    INFO(dialect << ": " << bytes);
    CHECK(result.err.empty());
    CHECK(result.out == specialize(clean_text(), dialect).out);
  }
};

TEST_CASE_METHOD(SavedFiles, "The clean file gives the result that the others are held to") {
  CHECK_THAT(specialize(clean_text()).out, Catch::EndsWith(std::string(clean_result)));
}

TEST_CASE_METHOD(SavedFiles, "Each form of Unicode is read, with a byte order mark or without") {
  const std::string dialect = GENERATE("swi", "gnu", "iso");
  check_clean("\xEF\xBB\xBF" + clean_text(), dialect);
  for (const std::size_t width : {2, 4}) {
    for (const bool is_big_endian : {false, true}) {
      const std::string text = in_units(clean_program, width, is_big_endian);
      check_clean(text, dialect);
      check_clean(in_units(U"\uFEFF", width, is_big_endian) + text, dialect);
    }
  }
}

TEST_CASE_METHOD(SavedFiles, "A declared encoding is followed") {
  const std::string declared = specialize(":- encoding(utf8).\n" + clean_text()).out;
  CHECK_THAT(declared, Contains(std::string(clean_result)));
  CHECK(specialize(":- encoding(iso_latin_1).\n" + in_units(clean_program, 1)).out == declared);
  CHECK(
      specialize(in_units(U"\uFEFF:- encoding(utf16le).\n", 2) + in_units(clean_program, 2)).out ==
      declared);
  check_failure(specialize(":- encoding(ebcdic).\n" + clean_text()), 1, "not supported");
}

TEST_CASE_METHOD(SavedFiles, "Latin-1 that is not declared may stand only in comments") {
  check_clean("% Ren\xE9\n/* \xFC */ " + clean_text());
  for (const char* option : {"--report=page.html", "--explain"})
    CHECK(run({"specialize", "in.pl", option}).status == 0);
  write("in.pl", "p :- fail, q. % Ren\xE9\n");
  CHECK(run({"analyze", "in.pl", "--format", "json"}).status == 0);
  const ProcessResult refusal = specialize(in_units(clean_program, 1));
  check_failure(refusal, 1, "in.pl:5:10: error: this is not valid UTF-8");
  CHECK_THAT(refusal.err, Contains("encoding(iso_latin_1)"));
}

TEST_CASE_METHOD(SavedFiles, "Lines may end in any one way") {
  const std::string dialect = GENERATE("swi", "gnu", "iso");
  for (const char* ending : {"\r\n", "\r", "\r\r\n", "\n\f", "\n\f\n", " \t\n\v"})
    check_clean(replaced(clean_text(), '\n', ending), dialect);
  check_clean(replaced(clean_text(), '\n', "\r") + "\n", dialect);
  check_clean(clean_text().substr(0, clean_text().size() - 1), dialect);
  check_clean(clean_text() + "% no line end", dialect);
  check_clean(clean_text() + "end_of_file.\nword(c). Notes ' ( \xFF", dialect);
}

TEST_CASE_METHOD(SavedFiles, "Errors have their line, however lines end") {
  for (const char* ending : {"\r\n", "\r"}) {
    const ProcessResult result = specialize(replaced("a.\n% b\nc d.\ne.\n", '\n', ending));
    check_failure(result, 1, "in.pl:3:3: error");
    CHECK_THAT(result.err, Catch::EndsWith("\nc d.\n  ^\n"));
  }
}

TEST_CASE_METHOD(SavedFiles, "What cannot be seen is named") {
  check_failure(specialize(clean_text() + "% more\rword(c).\n"), 1,
                "in.pl:7:7: error: a carriage return without a line feed");
  check_failure(specialize(clean_text() + "\x1A"), 1, "U+001A");
}

TEST_CASE_METHOD(SavedFiles, "Neither the path nor the locale changes the result") {
  const std::string expected = specialize(clean_text()).out;
  const std::string name = "my files/\u00e9t\u00e9 'one' $HOME;.pl";
  write(name, clean_text());
  write("my files/top.pl", ":- include('\u00e9t\u00e9 \\'one\\' $HOME;').\n");
  CHECK(run({"specialize", name, "-e", "greet(X)"}).out == expected);
  CHECK(run({"specialize", "my files/top.pl", "-e", "greet(X)"}).out == expected);
  CHECK(run_script(R"sh(cat in.pl | "$0" specialize - -e 'greet(X)')sh").out == expected);
  write("real.pl", "half(X) :- X is 3 / 2.0.\n");
  for (const std::string locale : {"C", "POSIX", "C.UTF-8", "de_DE.ISO-8859-1", "nonsense"}) {
    const std::string command = "LC_ALL=" + locale + R"( "$0" )";
    CHECK(run_script(command + "specialize my*/*one* -e 'greet(X)'").out == expected);
    CHECK_THAT(run_script(command + "specialize real.pl").out, Contains("1.5"));
    CHECK_THAT(run_script(command + "check in.pl -e 'greet(X)' --query 'greet(X)'").out,
               Contains("same behaviour: 2 answers"));
  }
}

TEST_CASE_METHOD(SavedFiles, "Declarations in the Edinburgh style are accepted") {
  const std::string dialect = GENERATE("swi", "gnu", "iso");
  const ProcessResult result = specialize(R"(:- public greet/1, word/1.
:- mode greet(?), word(-Word), same(+, ?Other).
:- dynamic seen/1.
greet(X) :- word(X), \+ seen(X).
word(mode).
)",
                                          dialect);
  REQUIRE(result.status == 0);
  write("out.pl", result.out);
  CHECK_THAT(run({"check", "out.pl", "--dialect", dialect, "--query", "greet(mode)"}).out,
             Contains("same behaviour: 1 answer\n"));
  check_failure(specialize(":- mode greet(?) word.\n", dialect), 1, "in.pl:1:18: error");
}

}  // namespace
}  // namespace burnish::cli_test
