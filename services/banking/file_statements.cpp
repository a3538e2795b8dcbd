#include "services/banking/file_statements.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "services/files/file_limits.h"
#include "services/imports/row_status.h"

namespace diwan {

FileStatements::FileStatements(const QString& account, Currency currency)
    : m_account(accountKey(account))
    , m_currency(currency)
{
}

QString FileStatements::accountOf(const QString& written) const
{
    // A table's column of accounts may well be the other party's.
    if (!m_account.isEmpty() && (m_firstRows.empty() || written.trimmed().isEmpty()))
        return m_account;
    return written.trimmed().isEmpty() ? m_accountInTitle : accountKey(written);
}

void FileStatements::survey(RecordFile& file, const ImportPass& pass)
{
    begin(file.layout());
    const FileLayout& layout = file.layout();
    const auto forEachRecord = [&file](const std::function<void(const Record&)>& visit) {
        file.rewind();
        for (std::vector<Record> records; !(records = file.next(1000)).empty();) {
            CallContext::current().throwIfStopRequested();
            for (const Record& record : records) {
                if (!record.shapeProblem())
                    visit(record);
            }
        }
    };
    if (isTable(layout.format) && layout.columns.contains("direction") && layout.columns.contains("amount"))
        forEachRecord([this](const Record& record) { m_sides.survey(record); });
    forEachRecord([&](const Record& record) {
        // The passes tell of bad rows.
        ImportPass silent{.today = pass.today};
        const std::optional<BankRow> row = readBankRow(record, m_sides, silent);
        if (!row)
            return;
        add(*row);
        m_hasDebitsWithoutSigns =
            m_hasDebitsWithoutSigns || (record.text("kind") == u"DEBIT" && row->entry.amount.isPositive());
        const QString status = printable(record.text("status").left(40));
        if (m_otherStatuses.size() < 5 && !m_otherStatuses.contains(status) && statusOf(status) != RowStatus::Completed)
            m_otherStatuses += status;
    });
    if (isTable(layout.format))
        takeTableBalances(layout);
    for (BankStatement& statement : m_statements) {
        if (!statement.firstDate.isValid())
            statement.firstDate = statement.lastDate =
                statement.closingDate.isValid() ? statement.closingDate : pass.today;
        statement.closingDate = std::max(statement.closingDate, statement.lastDate);
    }
}

QStringList FileStatements::warnings() const
{
    QStringList all;
    if (!m_otherStatuses.isEmpty())
        all += Text::tr("Statuses that were taken to mean booked: %1.").arg(m_otherStatuses.join(u", "));
    if (m_hasDebitsWithoutSigns && std::ranges::all_of(m_statements, &Money::isZero, &BankStatement::debits))
        all += Text::tr("The file has debits with no minus, which its format makes money coming in. Check them.");
    return all;
}

void FileStatements::begin(const FileLayout& layout)
{
    m_source = codeOf(layout.format);
    m_accountInTitle = accountKey(layout.titles.account);
    if (isTable(layout.format)) {
        m_source = "table";
        for (const QString& field : QStringList{"reference", "name", "description"})
            m_source += u' ' + layout.columns.value(field).toLower();
    }
    for (const StatementHead& head : layout.statements) {
        const std::optional<StatedBalance>& known = head.opening ? head.opening : head.closing;
        m_firstRows.push_back(head.firstRow);
        m_statements.push_back({.credits = Money::zero(known ? known->amount.currency() : m_currency),
                                .source = m_source,
                                .account = accountOf(head.account),
                                .number = printable(head.number),
                                .isPage = head.isPage});
        if (head.opening)
            m_statements.back().opening = head.opening->amount;
        if (head.closing) {
            m_statements.back().closing = head.closing->amount;
            m_statements.back().closingDate = head.closing->date;
        }
    }
}

size_t FileStatements::indexOf(const BankRow& row) const
{
    if (m_firstRows.empty())
        return m_byAccount.at({accountOf(row.entry.account), row.entry.amount.currency()});
    return std::ranges::upper_bound(m_firstRows, row.row) - m_firstRows.begin() - 1;
}

void FileStatements::add(const BankRow& row)
{
    const BankEntry& entry = row.entry;
    const Money zero = Money::zero(entry.amount.currency());
    if (m_firstRows.empty()
        && m_byAccount.try_emplace({accountOf(entry.account), zero.currency()}, m_statements.size()).second) {
        if (std::ssize(m_statements) == FileLimits::statements)
            FileLimits::refuseStatements();
        m_statements.push_back({.credits = zero, .source = m_source, .account = accountOf(entry.account)});
    }
    const size_t index = indexOf(row);
    BankStatement& statement = m_statements[index];
    if (statement.entries == 0 && !statement.opening)
        statement.credits = statement.debits = statement.lastDay = zero;
    if (row.balance) {
        const Landmark here{*row.balance, statement.movement(), entry.amount, entry.date};
        m_landmarks.try_emplace(index, Landmarks{here, here}).first->second.last = here;
    }
    statement.add(entry.date, entry.amount);
}

void FileStatements::takeTableBalances(const FileLayout& layout)
{
    for (const auto& [index, marks] : m_landmarks) {
        const auto& [first, last] = marks;
        BankStatement down = m_statements[index];
        BankStatement up = down;
        const Money total = down.movement();
        down.opening = first.balance - first.above - first.amount;
        down.closing = last.balance + total - last.above - last.amount;
        up.closing = first.balance + first.above;
        up.opening = last.balance - total + last.above;
        // The balances tell whether the oldest row or the newest comes first, and failing that the dates do.
        const bool isOldestFirst =
            down.isUnbalanced() == up.isUnbalanced() ? first.date <= last.date : up.isUnbalanced();
        m_statements[index] = isOldestFirst ? down : up;
    }
    if (m_statements.size() != 1)
        return;
    BankStatement& only = m_statements.front();
    const auto take = [&only](std::optional<Money>& balance, const QList<Decimal>& stated) {
        if (stated.size() == 1 && stated.first().scale() <= only.currency().decimals())
            balance = Money::exactly(stated.first(), only.currency());
    };
    take(only.opening, layout.openingBalances);
    take(only.closing, layout.closingBalances);
}

} // namespace diwan
