// The words of receipts and statements, which an institution can change.
#pragma once

#include "models/validation/validator.h"
#include "services/storage/transaction.h"

#include <QMap>

namespace diwan {

struct WordingPart {
    QString name;
    QString title;
    QString usual;
    QStringList placeholders; ///< Each is written in braces.
    bool isOneLine = false;
};

QList<WordingPart> wordingParts();

struct Wording {
    QMap<QString, QString> texts; ///< By part.

    /// Refuses an unknown part or placeholder.
    Checked<Wording> check(Validator& validator) const;
    /// In one pass, so that a value which looks like a placeholder stays as it is. One with no value is left.
    [[nodiscard]] QString filled(const QString& part, const QMap<QString, QString>& values) const;
};

/// Every part: the book's own words, or else the usual ones.
Wording wordingOf(const Reader& reader);
/// Only the parts that it has. An empty one goes back to the usual words.
void storeWording(Transaction& tx, const Wording& wording);

void storeLogo(Transaction& tx, const QByteArray& png);
} // namespace diwan
