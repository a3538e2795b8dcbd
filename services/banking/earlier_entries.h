// Tells the entries of a statement that the book, or a statement above in the file, already has. An entry is the same
// if its account, day, amount and words all are, and each earlier one accounts for just one: two alike are both real.
#pragma once

#include "services/banking/bank_records.h"
#include "services/banking/file_statements.h"

#include <QHash>

#include <set>

namespace diwan {

/// For one pass over one file.
class EarlierEntries {
public:
    struct Row {
        BankRow read;
        size_t statement = 0;
        qint64 likeness = 0;
    };

    EarlierEntries(ImportPass& pass, const FileStatements& statements)
        : m_pass(pass)
        , m_statements(statements)
    {
    }

    [[nodiscard]] Row rowOf(BankRow read) const;
    /// Removes the duplicates, and counts them.
    void dropFrom(std::vector<Row>& rows, const Reader& reader);
    /// Asks for --matches, if entries look like those of a file in another format and it was not given.
    void requireAnswer() const;
    /// Pairs of names that the answer has made one account.
    [[nodiscard]] const std::set<std::pair<QString, QString>>& aliases() const { return m_aliases; }

private:
    /// What is known about one statement of the file.
    struct Surroundings {
        std::set<qint64> adjoiningInBook;
        std::set<size_t> adjoiningInFile;
        /// Those of the book that may be of its account and days, in another format or by another name, with that name.
        std::map<qint64, QString> inOtherFormats;
        std::set<QDate> daysLookedUp;
        QHash<qint64, qint64> taken; ///< By likeness: how many earlier entries are accounted for.
        std::multimap<std::tuple<QDate, Currency, qint64>, qint64> unmetInOtherFormats; ///< With their statement.
    };

    void lookUp(const std::vector<Row>& rows, const Reader& reader);
    void enter(size_t statement, const Reader& reader);
    bool repeats(const Row& row);
    bool matchesAnotherFormat(const Row& row, const Reader& reader);

    ImportPass& m_pass;
    const FileStatements& m_statements;
    // These hold at most an entry for each row, and a file's rows are limited.
    std::map<size_t, Surroundings> m_entered;
    std::map<std::pair<qint64, qint64>, qint64> m_inBook; ///< Counts, by likeness and statement, for the chunk in hand.
    std::map<std::pair<qint64, size_t>, qint64> m_above; ///< Likewise.
    std::set<std::pair<QString, QString>> m_aliases;
    qint64 m_matching = 0;
    QList<Violation> m_firstMatching;
};

} // namespace diwan
