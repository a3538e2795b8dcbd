# Writes PAGE from TEMPLATE, with the options and commands that PROGRAM lists for itself.

cmake_minimum_required(VERSION 3.25)

execute_process(COMMAND "${PROGRAM}" --manual-reference OUTPUT_VARIABLE REFERENCE OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)
configure_file("${TEMPLATE}" "${PAGE}" @ONLY)
file(TOUCH "${PAGE}")
