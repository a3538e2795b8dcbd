// One entry of a bank's statement, and how it is read from a row.
#pragma once

#include "services/banking/entry_sides.h"
#include "services/imports/row_importer.h"

namespace diwan {

using BankEntryId = Id<struct BankEntryTag>;

struct BankEntry {
    BankEntryId id;
    QString account; ///< As accountKey() gives it. Empty if the file names none.
    QDate date; ///< Of its booking.
    QDate valueDate;
    Money amount; ///< A credit is positive.
    QString reference;
    QString name;
    QString description;

    [[nodiscard]] QString words() const; ///< Its name and description, or else its reference.
};

struct BankRow {
    qint64 row = 0;
    BankEntry entry;
    std::optional<Money> balance; ///< After it, in a table that runs one.
};

QList<Field> bankFields();
/// The same however an account's number is spaced.
QString accountKey(const QString& written);

/// Nothing for a row that is skipped or rejected, as the pass is then told.
std::optional<BankRow> readBankRow(const Record& record, const EntrySides& sides, ImportPass& pass);

} // namespace diwan
