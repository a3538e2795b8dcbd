// The requests to set up a fund and to move its money, as typed.
#pragma once

#include "models/donations/fund.h"
#include "models/ledger/journal.h"

namespace diwan {

/// "by": any method but a card.
Checked<PaymentMethod> checkWayOfPayingOut(Validator& validator, const QString& text, PaymentMethod usual);

struct FundRequest {
    QString name;
    QString kind;
    QString purpose;
    QString target;
    QString currency; ///< Of the target.
    bool isClosed = false;

    Checked<Fund> check(Validator& validator) const;
    static FundRequest from(const Fund& fund);
};

enum class MovementKind {
    Spending,
    Return, ///< What a fund's money has earned, such as a waqf's rent.
    Transfer,
};
template <>
inline constexpr std::array codes<MovementKind>{"spending", "return", "transfer"};

struct Movement {
    MovementKind kind = MovementKind::Spending;
    QString fund;
    QString toFund; ///< Of a transfer.
    Money amount; ///< Negative in a reversal.
    QDate date;
    PaymentMethod method = PaymentMethod::Transfer;
    QString payee;
    QString note;

    [[nodiscard]] JournalEntry journalEntry(qint64 id) const;
};

/// FundService checks the funds against the book.
struct MovementRequest {
    MovementKind kind = MovementKind::Spending;
    QString fund;
    QString toFund;
    QString amount;
    QString currency;
    QString method;
    QString date;
    QString payee;
    QString note;
    QString key;

    Checked<Movement> check(Validator& validator) const;
};

} // namespace diwan
