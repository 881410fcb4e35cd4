# Writes OUTPUT, the source of build_id(), for the files that the file LIST names.
file(STRINGS "${LIST}" sources ENCODING UTF-8)
set(digests "")
foreach(source IN LISTS sources)
  file(SHA1 "${source}" digest)
  string(APPEND digests "${digest}")
endforeach()
string(SHA1 id "${digests}")
file(WRITE "${OUTPUT}"
  "#include \"api/build_id.hpp\"\nstd::string_view burnish::build_id() { return \"${id}\"; }\n")
