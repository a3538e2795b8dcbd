// One statement of one account: its balances, and what its entries come to.
#pragma once

#include "models/money/money.h"

#include <QDate>

namespace diwan {

struct BankStatement {
    Money credits; ///< In the statement's currency.
    Money debits = credits; ///< Positive too.
    Money lastDay = credits; ///< What the entries of `lastDate` come to.
    qint64 id = 0;
    qint64 job = 0;
    QString source; ///< Its format, and the columns that it had.
    QString account;
    QString number;
    bool isPage = false; ///< Of a longer one. Its number is then written as 12/3.
    QDate firstDate; ///< Of its entries, as is `lastDate`.
    QDate lastDate;
    qint64 entries = 0;
    std::optional<Money> opening;
    std::optional<Money> closing;
    QDate closingDate;
    bool hasOtherCurrencies = false; ///< Among its entries.

    [[nodiscard]] Currency currency() const { return credits.currency(); }
    [[nodiscard]] Money movement() const { return credits - debits; }
    [[nodiscard]] bool changesCurrency() const;
    /// The closing balance, less the opening one and the entries. None if that cannot be worked out.
    [[nodiscard]] std::optional<Money> gap() const;
    [[nodiscard]] bool isUnbalanced() const;
    [[nodiscard]] QString problem() const; ///< A sentence, or nothing.
    /// Whether the other begins where this ends, by their balances. They then share no entry, even on the same day.
    [[nodiscard]] bool leadsInto(const BankStatement& other) const;
    /// Nor do these.
    [[nodiscard]] bool isAnotherPageOf(const BankStatement& other) const;

    void add(QDate date, const Money& amount);
};

} // namespace diwan
