# Brings the tree under `prefix` into line with Debian's policy.

function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Programs must be stripped. Their symbols stay in the package, where thread dumps find them by build id.
foreach(program diwan diwan-cli)
    set(program "${prefix}/bin/${program}")
    execute_process(COMMAND readelf --notes "${program}" OUTPUT_VARIABLE notes COMMAND_ERROR_IS_FATAL ANY)
    if(NOT notes MATCHES "Build ID: (..)([0-9a-f]+)")
        message(FATAL_ERROR "${program} has no build id.")
    endif()
    set(folder "${prefix}/lib/debug/.build-id/${CMAKE_MATCH_1}")
    set(symbols "${folder}/${CMAKE_MATCH_2}.debug")
    file(MAKE_DIRECTORY "${folder}")
    run(objcopy --only-keep-debug "${program}" "${symbols}")
    run(chmod 644 "${symbols}")
    run(strip --remove-section=.comment "${program}")
endforeach()

set(docs "${prefix}/share/doc/diwan")
file(REMOVE "${docs}/LICENSE")
file(CREATE_LINK ../../common-licenses/GPL-3 "${docs}/LICENSE" SYMBOLIC)
file(COPY_FILE "${CMAKE_CURRENT_LIST_DIR}/copyright" "${docs}/copyright")
set(ENV{LC_ALL} C)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file("${CMAKE_CURRENT_LIST_DIR}/changelog.in" "${docs}/changelog" @ONLY)
file(GLOB pages "${prefix}/share/man/man1/*.1")
run(gzip --best --no-name "${docs}/changelog" ${pages})

file(RENAME "${prefix}/share/zsh/site-functions" "${prefix}/share/zsh/vendor-completions")
# The package itself puts Diwan in every user's menu.
file(REMOVE_RECURSE "${prefix}/share/diwan")
run(chmod -R u=rwX,go=rX "${prefix}")
