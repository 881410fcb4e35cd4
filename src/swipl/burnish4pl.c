/* The foreign part of the pack: one predicate over the C API. Terms cross as text.
 *
 *     run_burnish(+File, +Entries, +Settings, -Outcome)
 *
 * Entries are strings, and settings are Name-Value with atoms. The outcome is refused(Message), or
 * clauses(List) with Module-Text for each specialized clause. */
#include <SWI-Prolog.h>
#include <burnish/burnish.h>

enum { as_text = CVT_ATOMIC | CVT_EXCEPTION | BUF_STACK | REP_UTF8 };

/* These give false after raising an exception. `status` keeps the first failure of the library. */
static int add_entries(burnish_context* context, term_t entries, burnish_status* status) {
  const term_t rest = PL_copy_term_ref(entries);
  const term_t entry = PL_new_term_ref();
  while (*status == BURNISH_OK && PL_get_list(rest, entry, rest)) {
    char* text = NULL;
    if (!PL_get_chars(entry, &text, as_text)) return FALSE;
    *status = burnish_add_entry(context, text);
  }
  return TRUE;
}

static int set_options(burnish_context* context, term_t settings, burnish_status* status) {
  const term_t rest = PL_copy_term_ref(settings);
  const term_t setting = PL_new_term_ref();
  const term_t part = PL_new_term_ref();
  while (*status == BURNISH_OK && PL_get_list(rest, setting, rest)) {
    char* name = NULL;
    char* value = NULL;
    if (!PL_get_arg(1, setting, part) || !PL_get_chars(part, &name, as_text) ||
        !PL_get_arg(2, setting, part) || !PL_get_chars(part, &value, as_text))
      return FALSE;
    *status = burnish_set_option(context, name, value);
  }
  return TRUE;
}

static int unify_refusal(term_t outcome, const char* message) {
  return PL_unify_term(outcome, PL_FUNCTOR_CHARS, "refused", 1, PL_UTF8_STRING, message);
}

static int unify_clauses(term_t outcome, burnish_context* context, const burnish_result* result) {
  const burnish_sentence* const* sentences = NULL;
  size_t count = 0;
  burnish_result_sentences(result, &sentences, &count);
  const term_t list = PL_new_term_ref();
  const term_t rest = PL_copy_term_ref(list);
  const term_t element = PL_new_term_ref();
  for (size_t i = 0; i < count; ++i) {
    if (!sentences[i]->is_specialized) continue;
    burnish_term clause = 0;
    const char* text = NULL;
    if (burnish_result_term(result, i, context, &clause) != BURNISH_OK ||
        burnish_term_write(context, clause, &text) != BURNISH_OK)
      return unify_refusal(outcome, burnish_error_message(context));
    if (!PL_unify_list(rest, element, rest) ||
        !PL_unify_term(element, PL_FUNCTOR_CHARS, "-", 2, PL_UTF8_CHARS, sentences[i]->module,
                       PL_UTF8_STRING, text))
      return FALSE;
  }
  return PL_unify_nil(rest) &&
         PL_unify_term(outcome, PL_FUNCTOR_CHARS, "clauses", 1, PL_TERM, list);
}

static foreign_t run_burnish(term_t file, term_t entries, term_t settings, term_t outcome) {
  char* path = NULL;
  if (!PL_get_file_name(file, &path, PL_FILE_OSPATH)) return FALSE;
  burnish_context* context = NULL;
  if (burnish_context_new("swi", &context) != BURNISH_OK) return PL_resource_error("memory");
  burnish_result* result = NULL;
  burnish_status status = burnish_add_file(context, path);
  int succeeds = add_entries(context, entries, &status) && set_options(context, settings, &status);
  if (succeeds) {
    if (status == BURNISH_OK) status = burnish_specialize(context, &result);
    succeeds = status == BURNISH_OK ? unify_clauses(outcome, context, result)
                                    : unify_refusal(outcome, burnish_error_message(context));
  }
  burnish_result_free(result);
  burnish_context_free(context);
  return succeeds;
}

install_t install_burnish4pl(void) {
  PL_register_foreign("run_burnish", 4, (pl_function_t)run_burnish, 0);
}
