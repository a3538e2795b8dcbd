// What an operator may ask of the ledger, as typed. Empty text filters nothing.
#pragma once

#include "models/ledger/chart.h"
#include "services/storage/listing.h"

namespace diwan {

/// Both ends are included. One that is not valid is open.
struct DateRange {
    QDate from;
    QDate to;

    /// For a query on `journal_entry e`.
    void restrict(Listing& listing) const;
};

/// In place of a fund: the money that belongs to none.
inline constexpr QLatin1String ownMoney("-");

struct JournalQuery {
    QString from;
    QString to;
    QString source; ///< The table of the records.
    QString account;
    QString fund;
    QString text; ///< Part of a record's description, or # and an entry's number.

    struct Valid {
        DateRange dates;
        QString source;
        QString account;
        std::optional<QString> fund; ///< Empty text is the institution's own money.
        QString text;

        [[nodiscard]] bool isOnlyByDate() const
        {
            return source.isEmpty() && account.isEmpty() && !fund && text.isEmpty();
        }
    };
    [[nodiscard]] Valid checked(const ValidationContext& context, const Chart& chart, const QStringList& sources) const;
};

/// Of an account, of a fund, or of one fund's part of an account.
struct StatementQuery {
    QString account;
    QString fund;
    QString currency; ///< The book's own if empty.
    QString from;
    QString to; ///< Today if empty.

    bool operator==(const StatementQuery&) const = default;

    struct Valid {
        QString account;
        std::optional<QString> fund;
        Currency currency;
        DateRange dates;
    };
    [[nodiscard]] Valid checked(const ValidationContext& context, const Chart& chart) const;
};

} // namespace diwan
