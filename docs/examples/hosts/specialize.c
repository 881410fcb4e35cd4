/* A host in C. It prints a program specialized for some entries.
 *
 *     cc specialize.c $(pkg-config --cflags --libs burnish) -o specialize
 *     ./specialize ../calculator.pl 'area(W, H, Area)'
 */
#include <burnish/burnish.h>
#include <stdio.h>

static void print_diagnostics(const burnish_result* result) {
  const burnish_diagnostic* const* diagnostics = NULL;
  size_t count = 0;
  burnish_result_diagnostics(result, &diagnostics, &count);
  for (size_t i = 0; i < count; ++i) fputs(diagnostics[i]->text, stderr);
}

int main(int argc, char** argv) {
  if (argc < 2) {
    fputs("usage: specialize FILE [ENTRY]...\n", stderr);
    return 2;
  }
  burnish_context* context = NULL;
  burnish_result* result = NULL;
  const char* text = NULL;

  burnish_status status = burnish_context_new("swi", &context);
  if (status == BURNISH_OK) status = burnish_add_file(context, argv[1]);
  for (int i = 2; i < argc && status == BURNISH_OK; ++i)
    status = burnish_add_entry(context, argv[i]);
  if (status == BURNISH_OK) status = burnish_specialize(context, &result);
  /* A program with errors has a result too. */
  if (result != NULL) print_diagnostics(result);
  if (status == BURNISH_OK) status = burnish_result_text(result, &text, NULL);

  if (status == BURNISH_OK) {
    fputs(text, stdout);
  } else {
    fprintf(stderr, "specialize: %s\n", burnish_status_text(status));
  }
  burnish_result_free(result);
  burnish_context_free(context);
  return status == BURNISH_OK && fflush(stdout) == 0 ? 0 : 1;
}
