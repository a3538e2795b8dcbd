// The seeded work that the fault tests do, and what each step of it must leave in the book. It knows none of the
// product's code, so that it can judge it.
#pragma once

#include <QList>
#include <QString>

namespace diwan {

enum class Act {
    Give,
    Refund,
    Spend,
    PayOutZakat,
    PostEntry,
    Import,
    Pledge,
    CollectPledge,
    Promise,
    Purchase,
    Possess,
    Sell,
    Pay,
    Reverse,
    Waive,
    Settle,
    CloseDay,
    SaveCard,
    CollectInstalments,
    BackUp,
};

/// One record that a step makes.
struct Mark {
    QString text; ///< "gift|s3.0|1250|card", as the oracle reads it from the book.
    QString method; ///< By which money moved, if any did.
    qint64 centsIn = 0;
};

struct Step {
    Act act = Act::Give;
    qint64 cents = 0;
    QString method;
    QString card;
    QString subject; ///< A fund, a contract, or the key of a gift.
    QString payment; ///< The key of the payment that it reverses.
    QString key; ///< Also the name of its donor, or its note, by which its records are found.

    [[nodiscard]] QList<Mark> marks() const;
    [[nodiscard]] QString describe() const;
};

/// Its steps depend on each other, and on no other story's.
using Story = QList<Step>;
using Plan = QList<Story>;

struct Place {
    qsizetype story = 0;
    qsizetype step = 0;
};

inline constexpr int rowsInImport = 3;
inline constexpr QLatin1String dayOfSale("2026-01-01");
inline constexpr QLatin1String dayToClose("2026-05-01"); ///< After the last instalment.

/// A contract is priced in parts of its promise's amount, so that every share of it is whole.
struct Shares {
    static constexpr int cost = 100;
    static constexpr int downPayment = 10;
    static constexpr int profit = 9;
};

/// The office's story, whose jobs work on the whole book, and then `copies` of each other story.
Plan planFor(quint32 seed, int copies);

QString amountText(qint64 cents);

} // namespace diwan
