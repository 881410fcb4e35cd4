#include "program/writing/embedding.hpp"

#include <algorithm>

#include "program/loading/sentence_stream.hpp"
#include "program/write_program.hpp"
#include "program/writing/links.hpp"

namespace burnish::writing {
namespace {

constexpr std::string_view loader_text = R"(
:- dynamic text/2.
load(Module, Into, Imports, Reexport) :-
    ( var(Into) -> prolog_load_context(module, Into) ; true ),
    (   retract(text(Module, Lines))
    ->  atomic_list_concat(Lines, '\n', Text),
        source_file(load(_, _, _, _), File),
        atomic_list_concat([File, Module], '#', Id),
        setup_call_cleanup(
            open_string(Text, Stream),
            ( set_stream(Stream, file_name(Id)),
              load_files(Into:Id, [stream(Stream), imports(Imports), reexport(Reexport)]) ),
            close(Stream))
    ;   '$import_list'(Into, Module, Imports, Reexport)
    ).
)";

}  // namespace

Term source_module_switch(Store& store, Atom module) {
  return store.compound("$set_source_module", {module});
}

Embedding::Embedding(Store& store, const Project& project) : store_(store) {
  std::string name = root_name(project) + "_modules";
  while (std::ranges::count(project.modules, store.atom(name), &Program::module) > 0) name += '_';
  holder_ = store.atom(name);
}

void Embedding::add(const Program& module, std::vector<Item> items) {
  Program program;
  program.final_syntax = module.final_syntax;
  program.items = std::move(items);
  const std::string text = write_program(store_, program, "");
  std::vector<Term> lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = std::string_view(text).substr(start, end - start);
    // The stream holds characters, which must not be decoded again.
    if (line != ":- encoding(utf8).") lines.emplace_back(store_.atom(line));
    start = end + 1;
  }
  texts_.push_back(store_.compound("text", {module.module, store_.list(lines)}));
}

Term Embedding::load_goal(Atom module, Term into, Term selection, bool is_reexport) {
  is_used_ = true;
  const Term goal =
      store_.compound("load", {module, into, selection ? selection : store_.atom("all"),
                               is_reexport ? atoms::truth : atoms::falsity});
  return store_.compound(atoms::colon, {holder_, goal});
}

std::vector<Item> Embedding::prelude(Atom module) const {
  if (!is_used_) return {};
  const Item model{.syntax = std::make_shared<SyntaxSettings>(store_)};
  std::vector<Item> items{directive_at(store_, model, source_module_switch(store_, holder_))};
  items.front().comment =
      "These modules need a text of their own. load/4 loads each once, and imports from it.";
  Sources sources;
  Diagnostics none;
  loading::SentenceStream stream(store_, sources, sources.add("", std::string(loader_text)), none);
  while (auto reading = stream.next(model.syntax, true)) {
    reading->item.sentence.span = {};
    items.push_back(std::move(reading->item));
  }
  for (const Term text : texts_) items.push_back({Item::Kind::clause, {text}, {}, model.syntax});
  items.push_back(directive_at(store_, model, source_module_switch(store_, module)));
  return items;
}

}  // namespace burnish::writing
