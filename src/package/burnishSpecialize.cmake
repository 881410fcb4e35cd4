# burnish_specialize(OUTPUT file SOURCES file... [ENTRIES spec...] [DIALECT swi|gnu|iso]
#                    [ASSERTIONS file...] [PATHS alias=folder...] [OPTIONS word...]
#                    [DEPENDS file-or-target...] [TARGET name])
#
# Adds a rule that makes OUTPUT again whenever a file that Burnish read for it changes.
cmake_policy(VERSION 3.20...3.25)

# Appends one word to the shell command in `variable`.
function(_burnish_append_word variable word)
  string(REPLACE "'" "'\\''" word "${word}")
  set(${variable} "${${variable}} \\\n  '${word}'" PARENT_SCOPE)
endfunction()

function(burnish_specialize)
  set(single OUTPUT DIALECT TARGET)
  set(multiple SOURCES ENTRIES ASSERTIONS PATHS OPTIONS DEPENDS)
  foreach(keyword IN LISTS single multiple)
    set(given_${keyword} "")
  endforeach()

  # A CMake list cannot hold Prolog text such as `p('[', (a ; b))`, so each argument is read singly.
  set(words "")
  set(keyword "")
  set(index 0)
  while(index LESS ARGC)
    set(argument "${ARGV${index}}")
    math(EXPR index "${index} + 1")
    if(argument IN_LIST single OR argument IN_LIST multiple)
      set(keyword "${argument}")
    elseif(keyword STREQUAL "")
      message(FATAL_ERROR "burnish_specialize: unexpected argument '${argument}'")
    elseif(keyword STREQUAL "ENTRIES")
      _burnish_append_word(words "--entry")
      _burnish_append_word(words "${argument}")
    else()
      list(APPEND given_${keyword} ${argument})
      if(keyword IN_LIST single)
        set(keyword "")
      endif()
    endif()
  endwhile()
  foreach(keyword IN ITEMS OUTPUT SOURCES)
    if(given_${keyword} STREQUAL "")
      message(FATAL_ERROR "burnish_specialize: ${keyword} is missing")
    endif()
  endforeach()

  if(NOT given_DIALECT STREQUAL "")
    if(NOT given_DIALECT MATCHES "^(swi|gnu|iso)$")
      message(FATAL_ERROR
        "burnish_specialize: DIALECT is '${given_DIALECT}', but must be swi, gnu or iso")
    endif()
    _burnish_append_word(words "--dialect=${given_DIALECT}")
  endif()
  foreach(path IN LISTS given_PATHS)
    if(NOT path MATCHES "^([^=]+)=(.+)$")
      message(FATAL_ERROR "burnish_specialize: PATHS has '${path}', but takes ALIAS=FOLDER")
    endif()
    cmake_path(ABSOLUTE_PATH CMAKE_MATCH_2 NORMALIZE OUTPUT_VARIABLE folder)
    _burnish_append_word(words "--path=${CMAKE_MATCH_1}=${folder}")
  endforeach()
  set(inputs "")
  foreach(file IN LISTS given_ASSERTIONS)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    list(APPEND inputs "${file}")
    _burnish_append_word(words "--assertions=${file}")
  endforeach()
  foreach(file IN LISTS given_SOURCES)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    list(APPEND inputs "${file}")
    _burnish_append_word(words "${file}")
  endforeach()
  foreach(word IN LISTS given_OPTIONS)
    _burnish_append_word(words "${word}")
  endforeach()

  cmake_path(ABSOLUTE_PATH given_OUTPUT BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE
    OUTPUT_VARIABLE output)
  cmake_path(GET output PARENT_PATH output_folder)
  string(MD5 name "${output}")
  set(stem "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/burnish/${name}")
  _burnish_append_word(words "--output=${output}")
  _burnish_append_word(words "--depfile=${stem}.d")

  # In a script, the words are safe from the generators, which would expand `$(X)` and `$<X>`.
  set(script "exec \"$1\" specialize${words}\n")
  file(CONFIGURE OUTPUT "${stem}.sh" CONTENT "@script@" @ONLY)
  add_custom_command(OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${output_folder}"
    COMMAND sh "${stem}.sh" "$<TARGET_FILE:burnish::command>"
    DEPENDS ${inputs} ${given_DEPENDS} "${stem}.sh" "$<TARGET_FILE:burnish::command>"
    DEPFILE "${stem}.d"
    COMMENT "Specializing ${given_OUTPUT}"
    VERBATIM)
  if(NOT given_TARGET STREQUAL "")
    add_custom_target("${given_TARGET}" ALL DEPENDS "${output}")
  endif()
endfunction()
