# shellcheck shell=bash
# Completion for diwan and diwan-cli, which work out their own offers.

_diwan() {
    local offers
    offers=$("${1/#\~/$HOME}" --complete "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null | cut -f 1)
    COMPREPLY=()
    if [[ $offers == :files ]]; then
        compopt -o default
    elif [[ -n $offers ]]; then
        mapfile -t COMPREPLY <<<"$offers"
    fi
}

complete -F _diwan diwan diwan-cli
