// The functions that make terms and take them apart.
#include "context.hpp"

using namespace burnish::library;

namespace {

template <class Output, class Make>
burnish_status from_terms(burnish_context* context, Output* output, Make make) {
  clear(output);
  return with_context(context, [&](burnish_context& given) {
    Output& place = required(output);
    place = make(given.terms);
  });
}

}  // namespace

burnish_status burnish_term_variable(burnish_context* context, uint32_t number,
                                     burnish_term* term) {
  return from_terms(context, term, [&](HostTerms& terms) { return terms.variable(number); });
}

burnish_status burnish_term_integer(burnish_context* context, int64_t value, burnish_term* term) {
  return from_terms(context, term,
                    [&](HostTerms& terms) { return terms.constant(terms.store().integer(value)); });
}

burnish_status burnish_term_float(burnish_context* context, double value, burnish_term* term) {
  return from_terms(context, term,
                    [&](HostTerms& terms) { return terms.constant(terms.store().real(value)); });
}

burnish_status burnish_term_atom(burnish_context* context, const char* text, size_t length,
                                 burnish_term* term) {
  return from_terms(context, term, [&](HostTerms& terms) {
    return terms.constant(terms.store().atom(text_at(text, length)));
  });
}

burnish_status burnish_term_string(burnish_context* context, const char* text, size_t length,
                                   burnish_term* term) {
  return from_terms(context, term, [&](HostTerms& terms) {
    require(terms.store().dialect() == burnish::Dialect::swi, BURNISH_ERROR_TERM,
            "the dialect has no strings");
    return terms.constant(terms.store().string(text_at(text, length)));
  });
}

burnish_status burnish_term_compound(burnish_context* context, burnish_term name,
                                     const burnish_term* arguments, size_t arity,
                                     burnish_term* term) {
  return from_terms(context, term, [&](HostTerms& terms) {
    return terms.compound(terms.term(name), terms.terms(arguments, arity));
  });
}

burnish_status burnish_term_list(burnish_context* context, const burnish_term* elements,
                                 size_t count, burnish_term tail, burnish_term* term) {
  return from_terms(context, term, [&](HostTerms& terms) {
    const burnish::Term end = tail == 0 ? burnish::atoms::nil : terms.term(tail);
    return terms.admit(terms.store().list(terms.terms(elements, count), end));
  });
}

burnish_status burnish_term_read(burnish_context* context, const char* text, size_t length,
                                 burnish_term* term) {
  return from_terms(context, term,
                    [&](HostTerms& terms) { return terms.read(text_at(text, length)); });
}

burnish_status burnish_term_write(burnish_context* context, burnish_term term, const char** text) {
  return from_terms(context, text,
                    [&](HostTerms& terms) { return terms.text(terms.term(term)).c_str(); });
}

burnish_status burnish_term_inspect(burnish_context* context, burnish_term term,
                                    const burnish_term_info** info) {
  return from_terms(context, info,
                    [&](HostTerms& terms) { return &terms.inspect(terms.term(term)); });
}
