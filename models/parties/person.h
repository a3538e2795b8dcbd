// Someone the institution deals with, and how to reach them.
#pragma once

#include "models/errors/violations.h"
#include "models/validation/checked.h"

namespace diwan {

struct Person {
    QString name; ///< Empty for an anonymous donor.
    QString email;
    QString phone;
    QString reference; ///< The institution's own number for them, if it has one.
    QString language; ///< The code of the one that they are written to in. Empty for the book's usual one.

    /// What tells them from another of their role: the reference, or else all their details together.
    [[nodiscard]] QString identity() const;
    [[nodiscard]] bool isUnknown() const { return name.isEmpty() && email.isEmpty() && phone.isEmpty(); }

    /// Of one as typed, whose name is required.
    Checked<Person> check(Validator& validator) const;
};

/// These give empty text for empty text.
QString parseEmail(const QString& text);
QString parsePhone(const QString& text); ///< Its digits, after a plus if it had one.

/// Whether the text stands where a name is withheld: "Anonymous", "Hamba Allah", "فاعل خير".
bool isPlaceholderName(const QString& text);

/// Whether the text is what an export writes where it has no id or reference: "NULL", "#N/A", "0", "NONREF".
bool isPlaceholderReference(const QString& text);

} // namespace diwan
