#include "services/access/access_control.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"

namespace diwan {

void AccessControl::addOperator(Transaction& tx, const QString& name)
{
    tx.insert({"operator", {"name"}}, {name});
}

AccessControl::AccessControl(const Book& book)
{
    book.readNow([this](const Reader& reader) {
        if (Rows row = reader.query("SELECT name FROM operator ORDER BY id"); row.next())
            m_operator = row.text(0);
    });
}

void AccessControl::require(const QString& name, Permission permission) const
{
    if (!name.isEmpty() && name == m_operator)
        return;
    const QString denial = permission == Permission::Read
                               ? Text::tr("Access denied: %1 is not an operator of this book, and may not read it.")
                               : Text::tr("Access denied: %1 is not an operator of this book, and may not change it.");
    throw Error::denied(denial.arg(printable(name)));
}

} // namespace diwan
