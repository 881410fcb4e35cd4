# Completion of burnish(1) for bash. It works with and without the bash-completion package.

_burnish_options() {
  local loading='--help --dialect --library-path --path'
  local input="$loading --entry --assertions --jobs --cache --domain"
  local unfolding='--keep-general --keep-loops --unfold --max-steps --max-term-size --max-code-size'
  case $1 in
    specialize)
      echo "$input $unfolding --output --out-dir --depfile --report --explain --stats --quiet"
      ;;
    check) echo "$input $unfolding --query --time-limit --max-answers" ;;
    analyze)
      echo "$input --format --order --max-variants --merge --goal-independent --modules" \
        "--success-policy --module --libraries --ignore-unknown-goals --output --stats --quiet"
      ;;
    purity) echo "$loading --goal --assertions --output --quiet" ;;
    print) echo "$loading --output --quiet" ;;
  esac
}

# Adds what compgen finds with these arguments.
_burnish_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" || true)
}

# Takes the start of a path, and a pattern of the files to leave out.
_burnish_offer_paths() {
  compopt -o filenames 2>/dev/null
  local start=${1#[\"\']}
  _burnish_offer -o plusdirs -f -X "$2" -- "${start//\\/}"
}

_burnish_offer_sources() {
  local extension
  for extension in pl pro prolog; do _burnish_offer_paths "$1" "!*.$extension"; done
}

_burnish() {
  local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]}
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _burnish_offer -W 'specialize check analyze purity print --help --version' -- "$word"
    return
  fi

  # Bash makes three words of `--option=value`, and of `alias=folder`.
  if [[ $word == = ]]; then
    word=
    [[ $option == -* ]] || option='alias='
  elif [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $option == -* ]] || option='alias='
  fi

  case $option in
    --dialect) _burnish_offer -W 'swi gnu iso' -- "$word" ;;
    --domain) _burnish_offer -W 'reachability epos def pos pattern shfr' -- "$word" ;;
    --unfold) _burnish_offer -W 'determinate balanced eager' -- "$word" ;;
    --format) _burnish_offer -W 'text json prolog' -- "$word" ;;
    --order) _burnish_offer -W 'calls components oldest newest' -- "$word" ;;
    --modules) _burnish_offer -W 'modular flat' -- "$word" ;;
    --success-policy) _burnish_offer -W 'under over' -- "$word" ;;
    --libraries) _burnish_offer -W 'auto source assertions' -- "$word" ;;
    --out-dir | --cache | --library-path | alias=) _burnish_offer_paths "$word" '*' ;;
    -o | --output | --depfile | --report) _burnish_offer_paths "$word" '' ;;
    -e | --entry | --query | --goal | --module | -p | --path) ;;
    -j | --jobs | --max-* | --time-limit) ;;
    *)
      if [[ $word == -* ]]; then
        _burnish_offer -W "$(_burnish_options "${COMP_WORDS[1]}")" -- "$word"
      else
        _burnish_offer_sources "$word"
      fi
      ;;
  esac
  return 0
}

complete -F _burnish burnish
