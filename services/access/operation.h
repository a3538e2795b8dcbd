// What access control is asked about: an operation, and the warrant on which it may be done for someone else.
#pragma once

#include "models/books/roles.h"
#include "models/keys/id.h"
#include "services/runtime/call_context.h"

namespace diwan {

enum class Audited { No, Yes };

/// Each is a row of DeclaredOperations. A denial is audited whatever it says.
class Operation {
public:
    QLatin1String name;
    Permission permission;
    Audited audited;

private:
    friend struct DeclaredOperations;

    constexpr Operation(const char* text, Permission needs, Audited isAudited = Audited::No)
        : name(text)
        , permission(needs)
        , audited(isAudited)
    {
    }
};

using ApprovalId = Id<struct ApprovalTag>;

/// Lets a call through though its operator is not signed in. Only code can make one.
struct Warrant {
    ApprovalId approval; ///< None for Diwan's own work, which may be anything.
    QString operation; ///< The one that was approved.
    QString approver;

    static std::shared_ptr<const Warrant> forOwnWork() { return std::make_shared<const Warrant>(); }
};

} // namespace diwan
