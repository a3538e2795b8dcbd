# Completion for diwan and diwan-cli, which work out their own offers.

function __diwan_offers
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l begun (commandline --current-token --cut-at-cursor)
    set -l offers ($words[1] --complete $words[2..-1] "$begun" 2>/dev/null)
    if test "$offers[1]" = :files
        __fish_complete_path "$begun"
    else
        string join \n -- $offers
    end
end

complete --command diwan --command diwan-cli --no-files --arguments '(__diwan_offers)'
