/* Burnish, a partial evaluator for Prolog, as a C library.
 *
 * A context holds a program, its entries, options and terms. burnish_specialize and burnish_analyze
 * give a result, which is complete in itself and may outlive the context.
 *
 * Text is UTF-8. Where a function takes a length, BURNISH_TERMINATED stands for "up to the NUL".
 * One thread at a time may use a context, except for burnish_cancel. Different contexts share
 * nothing. No function prints, exits or throws. After an error its output argument is null or zero,
 * unless it says otherwise.
 *
 * Later releases may add functions, enumerators, and members at the end of the structures that the
 * library hands out. Never allocate or copy those structures.
 */
#ifndef BURNISH_BURNISH_H
#define BURNISH_BURNISH_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif
/* NOLINTBEGIN(modernize-use-using) */

#define BURNISH_TERMINATED SIZE_MAX

typedef enum burnish_status {
  BURNISH_OK = 0,
  BURNISH_ERROR_ARGUMENT = 1, /* a null handle or pointer, or a value that is not allowed */
  BURNISH_ERROR_TERM = 2,     /* no term of this context, or one that does not fit its place */
  BURNISH_ERROR_PROGRAM = 3,  /* the input has errors; the result's diagnostics tell them */
  BURNISH_ERROR_CANCELLED = 4,
  BURNISH_ERROR_EVALUATOR = 5, /* an evaluator failed, or gave something other than answers */
  BURNISH_ERROR_MEMORY = 6,
  BURNISH_ERROR_INTERNAL = 7
} burnish_status;

/* Such as "0.1.0". */
const char* burnish_version(void);
const char* burnish_status_text(burnish_status status);

/* Contexts */

typedef struct burnish_context burnish_context;

/* `dialect` is "swi", "gnu" or "iso". */
burnish_status burnish_context_new(const char* dialect, burnish_context** context);
/* Null is allowed. */
void burnish_context_free(burnish_context* context);
/* What the last call that failed on this context found wrong. Valid until the next call on it. */
const char* burnish_error_message(const burnish_context* context);

/* The names and values are those of the command's options:
 *
 *   max-steps, max-term-size, max-code-size, jobs   a number; jobs is 1 at first
 *   keep-general, keep-loops                        true or false
 *   unfold                                          determinate, balanced or eager
 *   domain                                          epos, def, pos, shfr, pattern or reachability
 *   library-path                                    a folder; each call adds one
 *   path                                            ALIAS=FOLDER; each call adds one
 */
burnish_status burnish_set_option(burnish_context* context, const char* name, const char* value);

/* Terms
 *
 * A term belongs to its context and lives as long. Equal terms have equal handles, and 0 is none.
 * A variable is a number, which means one variable within a clause, an entry or a goal. A term must
 * be one that the dialect can read, and have at most 2^24 nodes. */

typedef uint64_t burnish_term;

typedef enum burnish_term_kind {
  BURNISH_VARIABLE = 0,
  BURNISH_INTEGER = 1,    /* that fits in 64 bits */
  BURNISH_BIG_NUMBER = 2, /* a larger integer, or a rational */
  BURNISH_FLOAT = 3,
  BURNISH_ATOM = 4,
  BURNISH_STRING = 5,
  BURNISH_COMPOUND = 6,
  BURNISH_EMPTY_LIST = 7,
  BURNISH_LIST_CELL = 8, /* its two arguments are the head and the tail */
  BURNISH_DICT = 9       /* of SWI-Prolog; its arguments are the tag, a key, its value, and so on */
} burnish_term_kind;

typedef struct burnish_term_info {
  burnish_term_kind kind;
  const char* text; /* of an atom or a string; a compound's name; a big number as N or NrD */
  size_t length;    /* of `text`, which also ends in a NUL */
  int64_t integer;  /* an integer's value, or a variable's number */
  double real;
  const burnish_term* arguments;
  size_t arity;
} burnish_term_info;

/* `number` must be below 2^24. */
burnish_status burnish_term_variable(burnish_context* context, uint32_t number, burnish_term* term);
burnish_status burnish_term_integer(burnish_context* context, int64_t value, burnish_term* term);
burnish_status burnish_term_float(burnish_context* context, double value, burnish_term* term);
burnish_status burnish_term_atom(burnish_context* context, const char* text, size_t length,
                                 burnish_term* term);
/* Only "swi" has strings, and compounds without arguments. */
burnish_status burnish_term_string(burnish_context* context, const char* text, size_t length,
                                   burnish_term* term);
/* `name` is an atom. */
burnish_status burnish_term_compound(burnish_context* context, burnish_term name,
                                     const burnish_term* arguments, size_t arity,
                                     burnish_term* term);
/* A `tail` of 0 ends the list. */
burnish_status burnish_term_list(burnish_context* context, const burnish_term* elements,
                                 size_t count, burnish_term tail, burnish_term* term);
/* Reads one term with the dialect's standard operators; an assertion also with its own. Variables
 * are numbered from 0 in order of first occurrence. This is also the way to make a big number. */
burnish_status burnish_term_read(burnish_context* context, const char* text, size_t length,
                                 burnish_term* term);
/* What these two give lives as long as the context. The text has the standard operators, and
 * variables called A, B, ... in order of first occurrence. */
burnish_status burnish_term_write(burnish_context* context, burnish_term term, const char** text);
burnish_status burnish_term_inspect(burnish_context* context, burnish_term term,
                                    const burnish_term_info** info);

/* The program
 *
 * Its parts load in the order in which they were added, like the files of the command. They are
 * read when a run starts, so that is when their errors show. `name` stands for a part in
 * diagnostics and origins, and the files that the part loads are sought beside it. Adding a name
 * again replaces that part. */

burnish_status burnish_add_file(burnish_context* context, const char* path);
burnish_status burnish_add_text(burnish_context* context, const char* name, const char* text,
                                size_t length);
/* Clauses, grammar rules, directives and assertions. Sentence i, from 0, counts as line i + 1. */
burnish_status burnish_add_terms(burnish_context* context, const char* name,
                                 const burnish_term* sentences, size_t count);

/* From now on these are all the clauses of a predicate of the program's first module. They stand
 * where its first clause did, or else at the end. */
burnish_status burnish_set_clauses(burnish_context* context, const char* name, size_t arity,
                                   const burnish_term* clauses, size_t count);

/* `Goal` or `Goal : Precondition`. Text is read with the program's operators. */
burnish_status burnish_add_entry(burnish_context* context, const char* specification);
burnish_status burnish_add_entry_term(burnish_context* context, burnish_term specification);
/* The text of a file of assertions and regular types. */
burnish_status burnish_add_assertions(burnish_context* context, const char* name, const char* text,
                                      size_t length);

/* Runs a builtin of the host during specialization. It sets `answers` to a list of terms: whatever
 * its variables stand for at run time, the goal must do just what unifying it with each of those in
 * turn does. The empty list is failure. The goal's variables are numbered from 0, and higher ones
 * are new. To leave the goal to run time, it leaves `answers` at 0.
 *
 * It is called from any thread, but never from two at once, and may use only the burnish_term
 * functions and burnish_cancel on its context. Any status but BURNISH_OK ends the run. */
typedef burnish_status (*burnish_evaluator)(void* data, burnish_context* context, burnish_term goal,
                                            burnish_term* answers);

/* It serves the calls of the program's first module, unless the program has clauses for that name
 * and arity. What a call that is left to run time does, only assertions tell. */
burnish_status burnish_add_evaluator(burnish_context* context, const char* name, size_t arity,
                                     burnish_evaluator evaluator, void* data);

/* Runs */

typedef struct burnish_result burnish_result;

/* Both give a result with BURNISH_OK and with BURNISH_ERROR_PROGRAM. */
burnish_status burnish_specialize(burnish_context* context, burnish_result** result);
/* If only clauses of a program of one module differ from the last analysis, it redoes only what
 * they can reach. */
burnish_status burnish_analyze(burnish_context* context, burnish_result** result);

/* Ends the run that is under way, or else the next one, with BURNISH_ERROR_CANCELLED. Any thread
 * may call it, and so may a signal handler. The context stays usable. */
burnish_status burnish_cancel(burnish_context* context);

/* Results
 *
 * All that a result gives lives as long as it does. Lines and columns count from 1, and columns are
 * in characters. Offsets and lengths are in bytes. */

typedef enum burnish_severity {
  BURNISH_SEVERITY_ERROR = 0,
  BURNISH_SEVERITY_WARNING = 1,
  BURNISH_SEVERITY_NOTE = 2
} burnish_severity;

typedef struct burnish_diagnostic {
  burnish_severity severity;
  const char* code; /* short and stable, such as "syntax" */
  const char* message;
  const char* file; /* empty, with line 0, if it has no place */
  size_t line;
  size_t column;
  const char* text; /* all of it, as the command prints it */
} burnish_diagnostic;

/* A sentence of the source. */
typedef struct burnish_origin {
  const char* file;
  size_t line;
  size_t column;
  size_t last_line;
} burnish_origin;

/* A clause or a directive of the residual program. */
typedef struct burnish_sentence {
  size_t offset; /* in the result's text */
  size_t length;
  size_t line;
  const char* module;
  const char* name; /* of a clause's predicate; null for a directive */
  size_t arity;
  int is_specialized; /* or else it is a sentence of the source, as it was */
  /* The clauses that were unfolded to make it, in that order. One that is not specialized has
   * itself. */
  const burnish_origin* const* origins;
  size_t origin_count;
} burnish_sentence;

/* One way in which a predicate is called. Its arguments are A, B, ... in the descriptions. */
typedef struct burnish_pattern {
  const char* module;
  const char* name;
  size_t arity;
  int is_entry;
  const char* call;
  const char* success; /* null, like `success_modes`, if such a call cannot succeed */
  /* A letter for each argument: g if it is ground, f if it is free, and else ?. */
  const char* call_modes;
  const char* success_modes;
} burnish_pattern;

/* Null is allowed. */
void burnish_result_free(burnish_result* result);
/* The residual program, or the report of an analysis. `length` may be null. */
burnish_status burnish_result_text(const burnish_result* result, const char** text, size_t* length);
burnish_status burnish_result_diagnostics(const burnish_result* result,
                                          const burnish_diagnostic* const** diagnostics,
                                          size_t* count);
/* Of a specialization, in the order of its text. */
burnish_status burnish_result_sentences(const burnish_result* result,
                                        const burnish_sentence* const** sentences, size_t* count);
/* One of those sentences, as a term of a context of the same dialect. */
burnish_status burnish_result_term(const burnish_result* result, size_t sentence,
                                   burnish_context* context, burnish_term* term);
/* Of an analysis, in the program's order. */
burnish_status burnish_result_patterns(const burnish_result* result,
                                       const burnish_pattern* const** patterns, size_t* count);
/* A count that the command's --stats prints, such as "clause_scans". */
burnish_status burnish_result_statistic(const burnish_result* result, const char* name,
                                        uint64_t* value);

/* NOLINTEND(modernize-use-using) */
#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
