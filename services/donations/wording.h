// The words of receipts and statements, which an institution can change.
#pragma once

#include "models/language/language.h"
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

    [[nodiscard]] QString placeholdersInBraces() const { return u'{' + placeholders.join("}, {") + u'}'; }
    /// The letterhead is the same in every language.
    [[nodiscard]] bool isLetterhead() const { return placeholders.isEmpty(); }
};

QList<WordingPart> wordingParts(); ///< With the usual words in the current language.

struct Wording {
    QMap<QString, QString> texts; ///< By part.

    /// Refuses an unknown part or placeholder.
    Checked<Wording> check(Validator& validator) const;
    /// In one pass, so that a value which looks like a placeholder stays as it is. One with no value is left.
    [[nodiscard]] QString filled(const QString& part, const QMap<QString, QString>& values) const;
};

/// Every part: the book's own words, or else the usual ones.
Wording wordingOf(const Reader& reader, Language language);
/// Only the parts that it has. An empty one goes back to the usual words.
void storeWording(Transaction& tx, const Wording& wording, Language language);

void storeLogo(Transaction& tx, const QByteArray& png);

} // namespace diwan
