#include "program/loading/session.hpp"

#include "syntax/encoding.hpp"

namespace burnish::loading {

const SourceFile* Session::read(const std::string& path, Span place) {
  for (const auto& given : options.texts) {
    if (file_identity(given->name) != file_identity(path)) continue;
    const SourceFile& file = sources.add(path, decode_source(given->text));
    if (given->terms) built_texts.emplace(&file, given.get());
    return &file;
  }
  return read_source(sources, path, place, diagnostics);
}

}  // namespace burnish::loading
