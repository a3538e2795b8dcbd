// The kinds of file that can be imported.
#pragma once

#include "models/keys/codes.h"

namespace diwan {

/// Each is imported by the operation CODE.import.
enum class ImportType { Donations, Statements, Accounts, Prices, Contracts };
template <>
inline constexpr std::array codes<ImportType>{"donations", "statements", "accounts", "prices", "contracts"};

inline QString operationOf(ImportType type)
{
    return codeOf(type) + ".import";
}

} // namespace diwan
