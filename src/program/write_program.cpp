#include "program/write_program.hpp"

#include <algorithm>

#include "program/writing/side_by_side.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/spelling.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::string_view encoding_line = ":- encoding(utf8).\n";

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

bool holds_string(Term term) {
  return has_subterm(term, [&](Term part) { return part.is_string(); });
}

std::string_view flag_value(QuotedText meaning) {
  constexpr std::array<std::string_view, 4> values{"codes", "chars", "atom", "string"};
  return values.at(static_cast<std::size_t>(meaning));
}

std::string comment_lines(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    out.append(line.empty() ? "%" : "% ").append(comment_text(line)).append("\n");
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return out;
}

// Taken from the text, since a program that is only read for printing has no predicates.
PredicateKey predicate_of(Term clause) {
  const auto holds_head = [](Term term) {
    return term.is(atoms::neck, 2) || term.is(atoms::grammar_neck, 2) ||
           term.is(atoms::single_sided_neck, 2) || term.is(atoms::comma, 2);
  };
  while (holds_head(clause) || clause.is(atoms::colon, 2)) {
    clause = clause.arg(holds_head(clause) ? 0 : 1);
  }
  return clause.is_callable() ? key_of(clause) : PredicateKey{};
}

bool declares_module(Term sentence) {
  return sentence.is(atoms::neck, 1) &&
         (sentence.arg(0).is("module", 2) || sentence.arg(0).is("module", 3));
}

bool belong_together(const Item& previous, const Item& item) {
  if (previous.kind != item.kind || !item.comment.empty()) return false;
  return item.kind != Item::Kind::clause ||
         predicate_of(previous.sentence.term) == predicate_of(item.sentence.term);
}

class ItemWriter {
 public:
  ItemWriter(Store& store, const SyntaxSettings* final_syntax, WrittenItems* written)
      : store_(store), initial_syntax_(store), final_syntax_(final_syntax), written_(written) {}

  std::string write(std::span<const Item> items) && {
    const Item* previous = nullptr;
    for (const Item& item : items) {
      const bool starts_paragraph = previous != nullptr && !belong_together(*previous, item);
      // A directive may read the flag or change it, so it gets the value that it had.
      if (starts_paragraph || item.kind != Item::Kind::clause) restore_double_quotes();
      if (starts_paragraph) out_ += '\n';
      write_item(item);
      previous = &item;
    }
    restore_double_quotes();
    return std::move(out_);
  }

 private:
  void write_item(const Item& item) {
    const SyntaxSettings& settings = item.syntax ? *item.syntax : initial_syntax_;
    out_ += comment_lines(item.comment);
    if (!replaced_ && settings.double_quotes != QuotedText::string &&
        settings.back_quotes != QuotedText::string && holds_string(item.sentence.term)) {
      replaced_ = settings.double_quotes;
      set_double_quotes(QuotedText::string);
    }
    const std::size_t start = out_.size();
    if (item.kind == Item::Kind::assertion) {
      SyntaxSettings extended = settings;
      add_assertion_operators(store_, extended.operators);
      out_ += sentence_text(store_, item.sentence, extended);
    } else if (names_encoding(item.sentence.term)) {
      out_ += encoding_line;
    } else if (declares_module(item.sentence.term)) {
      out_ += sentence_text(store_, item.sentence, header_syntax(item.sentence.term, settings));
    } else if (item.sentence.term.is("end_of_file", 0)) {
      out_ += "end_of_file :-\n    true.\n";  // as a fact, it would end the text
    } else {
      out_ += sentence_text(store_, item.sentence, settings);
    }
    if (written_ != nullptr) written_->push_back({item, start, out_.size() - start - 1});
  }

  // A module declaration is read with the operators of whoever loads the file, who may have the
  // module's own already. So a name that is an operator later on gets its parentheses here.
  SyntaxSettings header_syntax(Term declaration, SyntaxSettings settings) const {
    if (final_syntax_ == nullptr) return settings;
    for_each_subterm(declaration, [&](Term part) {
      if (part.is_atom() && final_syntax_->operators.is_operator(part.name()) &&
          !settings.operators.is_operator(part.name())) {
        settings.operators.define(part.name(), {1, OperatorType::fx});
      }
      return true;
    });
    return settings;
  }

  bool names_encoding(Term sentence) const {
    return store_.dialect() == Dialect::swi && sentence.is(atoms::neck, 1) &&
           sentence.arg(0).is("encoding", 1);
  }

  void set_double_quotes(QuotedText meaning) {
    out_.append(":- set_prolog_flag(double_quotes, ").append(flag_value(meaning)).append(").\n");
  }

  void restore_double_quotes() {
    if (replaced_) set_double_quotes(*replaced_);
    replaced_.reset();
  }

  Store& store_;
  SyntaxSettings initial_syntax_;
  const SyntaxSettings* final_syntax_;
  WrittenItems* written_;
  std::optional<QuotedText> replaced_;  // the program's own double_quotes, while strings need it
  std::string out_;
};

// A paragraph's text does not depend on those before it.
std::string items_text(Store& store, const Program& program, Workers& workers,
                       WrittenItems* written) {
  constexpr std::size_t least_piece = 500;
  const std::span<const Item> items = program.items;
  std::vector<std::size_t> starts{0};
  for (std::size_t i = least_piece; workers.jobs() > 1 && written == nullptr && i < items.size();
       ++i) {
    if (i - starts.back() >= least_piece && !belong_together(items[i - 1], items[i]))
      starts.push_back(i);
  }
  std::vector<std::string> pieces(starts.size());
  starts.push_back(items.size());
  workers.for_each(pieces.size(), [&](std::size_t i) {
    pieces[i] = ItemWriter(store, program.final_syntax.get(), written)
                    .write(items.subspan(starts[i], starts[i + 1] - starts[i]));
  });
  std::string text = std::move(pieces.front());
  for (std::size_t i = 1; i < pieces.size(); ++i) text.append("\n").append(pieces[i]);
  return text;
}

}  // namespace

std::string write_program(Store& store, const Program& program, std::string_view header_comment) {
  Workers alone;
  return write_program(store, program, header_comment, alone);
}

std::string write_program(Store& store, const Program& program, std::string_view header_comment,
                          Workers& workers, WrittenItems* written) {
  const std::string header = comment_lines(header_comment);
  const std::string items = items_text(store, program, workers, written);
  std::string out = program.script_line.empty() ? "" : program.script_line + '\n';
  // Without the directive, SWI-Prolog decodes a file as the locale says.
  const bool needs_encoding =
      !is_ascii(header) || (!is_ascii(items) && !items.starts_with(encoding_line));
  if (store.dialect() == Dialect::swi && needs_encoding) out.append(encoding_line).append("\n");
  out += header;
  // A first line that starts with `#` is skipped as a script line.
  if (header.empty() ? out.empty() && items.starts_with('#') : !items.empty()) out += '\n';
  if (written != nullptr) {
    for (WrittenItem& item : *written) item.offset += out.size();
  }
  return out += items;
}

}  // namespace burnish
