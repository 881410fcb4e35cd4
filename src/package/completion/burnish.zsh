#compdef burnish

_burnish_search_path() {
  compset -P '*[=:]' && _files -/
}

local context state state_descr line
local -A opt_args

_arguments -C \
  '(- :)'{-h,--help}'[print help]' \
  '(- :)--version[print the version]' \
  '1:command:((
    specialize\:"write a program specialized for its entries"
    check\:"specialize, then compare both programs in a real Prolog"
    analyze\:"infer call and success patterns"
    purity\:"infer when calls are pure"
    print\:"read a program and write it back"))' \
  '*:: :->command' && return
[[ $state == command ]] || return

local sources='_files -g "*.(pl|pro|prolog)(-.)"'
local -a loading=(
  '(- *)'{-h,--help}'[print help]'
  '--dialect=[the Prolog to read and write for]:dialect:(swi gnu iso)'
  '*--library-path=[where the library of SWI-Prolog is]:folder:_files -/'
  '*'{-p+,--path=}'[a search path for files of the program]:ALIAS=DIR:_burnish_search_path'
)
local -a writing=(
  '(-o --output --out-dir)'{-o+,--output=}'[write to a file]:file:_files'
  '(-q --quiet)'{-q,--quiet}'[hide notes]'
)
local -a program=(
  "*--assertions=[read more assertions]:file:$sources"
  "*:source file:$sources"
)
local -a input=(
  $loading $program
  '*'{-e+,--entry=}'[a goal to start from]:goal: '
  '(-j --jobs)'{-j+,--jobs=}'[threads at work]:number: '
  '--cache=[keep the results of each module]:folder:_files -/'
  '--domain=[the abstract domain]:domain:(reachability epos def pos pattern shfr)'
)
local -a unfolding=(
  '--keep-general[keep entry predicates right for all other calls]'
  '--keep-loops[never end where the original loops]'
  '--unfold=[how readily choices are unfolded]:rule:(determinate balanced eager)'
  '--max-steps=[budget of unfolding work]:number: '
  '--max-term-size=[budget of nodes in a term]:number: '
  '--max-code-size=[budget of nodes of new code]:number: '
)

case $words[1] in
  specialize)
    _arguments -S $input $unfolding $writing \
      '(-o --output)--out-dir=[write a file for each module]:folder:_files -/' \
      '--depfile=[write a make rule of the files that were read]:file:_files' \
      '--report=[write a page that shows what was done]:file:_files' \
      '--explain[say what is left general, and why]' \
      '--stats[print statistics]'
    ;;
  check)
    _arguments -S $input $unfolding \
      '*--query=[a goal to run on both programs]:goal: ' \
      '--time-limit=[seconds for loading, and for each query]:seconds: ' \
      '--max-answers=[answers to compare for each query]:number: '
    ;;
  analyze)
    _arguments -S $input $writing \
      '--format=[the form of the report]:format:(text json prolog)' \
      '--order=[which waiting clause is scanned next]:order:(calls components oldest newest)' \
      '(--merge)--max-variants=[call patterns that are kept apart]:number: ' \
      '(--max-variants)--merge[give one pattern for each predicate]' \
      '--goal-independent[give success patterns that hold for all calls]' \
      '(--module)--modules=[module by module, or all as one]:way:(modular flat)' \
      '--success-policy=[what an imported call gives at first]:policy:(under over)' \
      '(--modules)--module=[analyse this module alone]:module: ' \
      '--libraries=[what tells how library predicates succeed]:source:(auto source assertions)' \
      '--ignore-unknown-goals[assume that unknown goals call nothing of the program]' \
      '--stats[print statistics]'
    ;;
  purity)
    _arguments -S $loading $program $writing '--goal=[print the properties of this call]:goal: '
    ;;
  print)
    _arguments -S $loading $writing ":source file:$sources"
    ;;
esac
