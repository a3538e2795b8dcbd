// Catches the Error that a call is expected to throw, so that a test can look inside it.
#pragma once

#include "models/errors/error.h"
#include "tests/support/printers.h"

namespace diwan {

template <typename Call>
Error errorOf(Call call)
{
    try {
        call();
    } catch (const Error& error) {
        return error;
    }
    ADD_FAILURE() << "The call did not throw";
    return Error::refused("none", {});
}

template <typename Call>
QString refusalOf(Call call)
{
    return errorOf(call).message();
}

} // namespace diwan
