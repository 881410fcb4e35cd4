# usage: zsh complete.zsh FUNCTIONS RESULT LINE...
# Types each line and a tab into an interactive zsh, and writes a line of what it offers to RESULT.
export FUNCTIONS=$1 RESULT=$2
shift 2

>$RESULT.setup <<'END'
fpath=($FUNCTIONS $fpath)
autoload -U compinit && compinit -D -u
compadd() {
  local -a found
  # With these options, compadd only filters a list.
  if (( ! ${@[(I)-[ADO]*]} )); then
    builtin compadd -O found "$@"
    all_found+=($found)
  fi
  builtin compadd "$@"
}
record() {
  all_found=()
  zle complete-word
  print -r -- $all_found >>$RESULT
  BUFFER=
  print RECORDED
}
zle -N record
bindkey -e '^I' record
unsetopt auto_list auto_menu
print READY
END

zmodload zsh/zpty
zpty shell TERM=vt100 zsh -f -i
zpty -w shell 'source $RESULT.setup'
zpty -r -m shell screen '*READY*' || exit
for line; do
  zpty -w -n shell $line$'\t'
  zpty -r -m shell screen '*RECORDED*' || exit
done
zpty -d shell
