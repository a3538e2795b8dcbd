#compdef diwan diwan-cli
# The programs work out their own offers.

local -a offers=(${(f)"$(${(Q)~words[1]} --complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
if [[ $offers[1] == :files ]]; then
    _files
else
    offers=(${${offers%$'\t'}/$'\t'/:})
    _describe diwan offers
fi
