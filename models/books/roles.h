// The roles that an operator can have, and what each permits.
#pragma once

#include "models/keys/codes.h"

namespace diwan {

enum class OperatorRole { Administrator, Operator, Approver, Auditor };
template <>
inline constexpr std::array codes<OperatorRole>{"administrator", "operator", "approver", "auditor"};

enum class Permission {
    Anyone, ///< The ways of signing in.
    SignedIn, ///< Even with a temporary password.
    Read,
    Operate,
    Approve,
    OperateOrApprove,
    Administer,
};

/// The name under which Diwan does its own work, such as schedules. No operator can have it.
inline constexpr QLatin1String systemOperator("system");

bool permits(OperatorRole role, Permission permission);
QString titleOf(OperatorRole role);
QString describeRole(OperatorRole role);

/// Refuses what cannot be an operator's name.
QString parseOperatorName(const QString& text);

} // namespace diwan
