# Writes OUTPUT, a C++ file that holds each Prolog file under FOLDER as a string.
file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${FOLDER}/*.pl")
list(SORT names)
set(rows "")
foreach(name IN LISTS names)
  file(READ "${FOLDER}/${name}" text)
  string(APPEND rows "    BuiltinText{\"${name}\", R\"prolog(${text})prolog\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include <array>

#include \"assertions/builtin_texts.hpp\"

namespace burnish {

std::span<const BuiltinText> builtin_texts() {
  static constexpr std::array texts{
${rows}  };
  return texts;
}

}  // namespace burnish
")
