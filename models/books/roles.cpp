#include "models/books/roles.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/validation/rules.h"

namespace diwan {

bool permits(OperatorRole role, Permission permission)
{
    using enum OperatorRole;
    switch (permission) {
    case Permission::Anyone:
    case Permission::SignedIn:
    case Permission::Read:
        return true;
    case Permission::Operate:
        return role == Administrator || role == Operator;
    case Permission::Approve:
        return role == Administrator || role == Approver;
    case Permission::OperateOrApprove:
        return role == Administrator || role == Operator || role == Approver;
    case Permission::Administer:
        return role == Administrator;
    }
    return false;
}

QString titleOf(OperatorRole role)
{
    const std::array titles{Text::tr("Administrator"), Text::tr("Operator"), Text::tr("Approver"), Text::tr("Auditor")};
    return titles.at(size_t(role));
}

QString describeRole(OperatorRole role)
{
    const std::array words{Text::tr("Does everything, and approves what others ask for."),
                           Text::tr("Does the daily work, and asks for approval where it is needed."),
                           Text::tr("Reads everything, and approves or rejects what others ask for."),
                           Text::tr("Reads and verifies everything, and changes nothing.")};
    return words.at(size_t(role));
}

QString parseOperatorName(const QString& text)
{
    QString name = requireLength(requireOneLine(text), 60).normalized(QString::NormalizationForm_C);
    if (name.compare(systemOperator, Qt::CaseInsensitive) == 0)
        refuseValue(Text::tr("Diwan does its own work under this name. Choose another."));
    return name;
}

} // namespace diwan
