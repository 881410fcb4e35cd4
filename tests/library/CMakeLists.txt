function(burnish_library_test check)
  add_test(NAME "library/${check}"
    COMMAND swipl "${CMAKE_CURRENT_SOURCE_DIR}/library.pl" $<TARGET_FILE:burnish> ${check} ${ARGN})
endfunction()

# `./dev library` takes all files. These few have unusual syntax or ways of loading.
burnish_library_test(print clp/clpb dicts http/html_write latex2html/latex2html pldoc/doc_man)
burnish_library_test(specialize latex2html/sty_pldoc optparse pldoc/doc_modes prolog_code ugraphs)
burnish_library_test(tests)
