// The statements in one file, worked out from all of its rows before any is stored. A table has one for each account
// and currency in it.
#pragma once

#include "services/banking/bank_entry.h"
#include "services/banking/bank_statement.h"
#include "services/files/record_file.h"

namespace diwan {

class FileStatements {
public:
    /// `account` is that of all of a table, or of a statement that names none. `currency` is that of a statement with
    /// no entry and no balance.
    FileStatements(const QString& account, Currency currency);

    void survey(RecordFile& file, const ImportPass& pass);

    [[nodiscard]] const std::vector<BankStatement>& all() const { return m_statements; }
    [[nodiscard]] const EntrySides& sides() const { return m_sides; }
    [[nodiscard]] QStringList warnings() const;
    [[nodiscard]] size_t indexOf(const BankRow& row) const;

private:
    /// A table's running balance, with what the rows above it come to.
    struct Landmark {
        Money balance;
        Money above;
        Money amount;
        QDate date;
    };
    struct Landmarks {
        Landmark first;
        Landmark last;
    };

    void begin(const FileLayout& layout);
    void add(const BankRow& row);
    void takeTableBalances(const FileLayout& layout);
    [[nodiscard]] QString accountOf(const QString& written) const;

    QString m_account;
    Currency m_currency;
    EntrySides m_sides;
    bool m_hasDebitsWithoutSigns = false; ///< In a format that goes by signs.
    QStringList m_otherStatuses; ///< The first few that are not known to mean booked.
    QString m_source;
    QString m_accountInTitle;
    std::vector<BankStatement> m_statements;
    std::vector<qint64> m_firstRows; ///< Of each statement, in a bank's own format.
    std::map<std::pair<QString, Currency>, size_t> m_byAccount; ///< Of a table.
    std::map<size_t, Landmarks> m_landmarks;
};

} // namespace diwan
