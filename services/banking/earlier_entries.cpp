#include "services/banking/earlier_entries.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/banking/bank_accounts.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

/// The pages of one day are near each other in a file.
constexpr size_t mostPagesOfADay = 200;

/// Those that lead into the statement, or follow from it, directly or through others, and its other pages.
std::set<size_t> chainedTo(const BankStatement& statement, std::span<const BankStatement> others)
{
    std::set<size_t> found;
    for (const bool isBefore : {true, false}) {
        for (const BankStatement* end = &statement; end != nullptr;) {
            const BankStatement* const last = std::exchange(end, nullptr);
            for (size_t index = 0; index < others.size() && end == nullptr; ++index) {
                const BankStatement& other = others[index];
                if ((isBefore ? other.leadsInto(*last) : last->leadsInto(other)) && other.opening != statement.opening
                    && found.insert(index).second)
                    end = &other;
            }
        }
    }
    for (size_t index = 0; index < others.size(); ++index) {
        if (others[index].isAnotherPageOf(statement))
            found.insert(index);
    }
    return found;
}

template <typename Key>
qint64 countOutside(const std::map<std::pair<qint64, Key>, qint64>& counts, qint64 likeness, const std::set<Key>& left)
{
    qint64 sum = 0;
    for (auto each = counts.lower_bound({likeness, Key()}); each != counts.end() && each->first.first == likeness;
         ++each)
        sum += left.contains(each->first.second) ? 0 : each->second;
    return sum;
}

} // namespace

EarlierEntries::Row EarlierEntries::rowOf(BankRow read) const
{
    const size_t statement = m_statements.indexOf(read);
    const BankEntry& entry = read.entry;
    Digest digest;
    digest.add(m_statements.all()[statement].account)
        .add(entry.date.toJulianDay())
        .add(entry.amount.toStringWithCode());
    // A spreadsheet drops the zeros in front of a number.
    const QString reference = foldedKey(entry.reference);
    digest.add(QStringView(std::ranges::find_if(reference, [](QChar c) { return c != u'0'; }), reference.cend()));
    // OFX gives each entry an id, and its banks reword an entry from one download to the next. A short id may only
    // count the entries of its file.
    if (m_pass.report.layout.format != FileFormat::Ofx || reference.size() < 8)
        digest.add(foldedKey(entry.name)).add(foldedKey(entry.description));
    return {std::move(read), statement, digest.number()};
}

void EarlierEntries::lookUp(const std::vector<Row>& rows, const Reader& reader)
{
    // What is common is kept, so that no chunk has to count it all again.
    constexpr qint64 common = 8;
    for (auto each = m_inBook.begin(); each != m_inBook.end();) {
        const qint64 likeness = each->first.first;
        const auto end = m_inBook.upper_bound({likeness, std::numeric_limits<qint64>::max()});
        each = countOutside(m_inBook, likeness, {}) < common ? m_inBook.erase(each, end) : end;
    }
    std::set<qint64> unseen;
    for (const Row& row : rows) {
        const auto known = m_inBook.lower_bound({row.likeness, 0});
        if (known == m_inBook.end() || known->first.first != row.likeness)
            unseen.insert(row.likeness);
    }
    // Two ranges of the index: with <>, each chunk would step over every like entry that this job has stored.
    for (const QString& otherJobs : QStringList{"job_id < ?", "job_id > ?"}) {
        reader.queryEach("SELECT likeness, statement_id FROM bank_entry b WHERE " + importStands("b") + " AND "
                             + otherJobs + " AND likeness IN (%1)",
                         {m_pass.report.job.value}, Values(unseen.begin(), unseen.end()),
                         [this](const Rows& found) { ++m_inBook[{found.integer(0), found.integer(1)}]; });
    }
}

void EarlierEntries::enter(size_t index, const Reader& reader)
{
    // In a bank's own format no statement is come back to.
    if (!isTable(m_pass.report.layout.format))
        m_entered.clear();
    Surroundings& around = m_entered[index];
    const BankStatement& statement = m_statements.all()[index];
    const QList<BankStatement> stored =
        allOf(reader, statementListing().where(
                          "currency = ? AND last_date >= ? AND first_date <= ? AND job_id <> ?",
                          {statement.currency(), statement.firstDate, statement.lastDate, m_pass.report.job.value}));
    for (const size_t other : chainedTo(statement, stored))
        around.adjoiningInBook.insert(stored[qsizetype(other)].id);
    for (const BankStatement& other : stored) {
        const bool isAlike = other.source == statement.source && other.account == statement.account;
        if (!isAlike && mayBeOneAccount(other.account, statement.account) && !around.adjoiningInBook.contains(other.id))
            around.inOtherFormats.emplace(other.id, other.account);
    }
    const size_t first = index - std::min(index, mostPagesOfADay);
    for (const size_t other : chainedTo(statement, std::span(m_statements.all()).subspan(first, index - first)))
        around.adjoiningInFile.insert(first + other);
    around.adjoiningInFile.insert(index);
}

void EarlierEntries::dropFrom(std::vector<Row>& rows, const Reader& reader)
{
    lookUp(rows, reader);
    const bool mayRepeatAbove = m_statements.all().size() > 1 && !isTable(m_pass.report.layout.format);
    std::vector<Row> fresh;
    for (Row& row : rows) {
        if (!m_entered.contains(row.statement))
            enter(row.statement, reader);
        if (repeats(row) || matchesAnotherFormat(row, reader)) {
            m_pass.countDuplicate(row.read.row);
            continue;
        }
        if (mayRepeatAbove)
            ++m_above[{row.likeness, row.statement}];
        fresh.push_back(std::move(row));
    }
    rows = std::move(fresh);
}

bool EarlierEntries::repeats(const Row& row)
{
    Surroundings& around = m_entered.at(row.statement);
    const qint64 earlier = countOutside(m_inBook, row.likeness, around.adjoiningInBook)
                           + countOutside(m_above, row.likeness, around.adjoiningInFile);
    return earlier > 0 && ++around.taken[row.likeness] <= earlier;
}

// Each format words an entry differently, so only its day and amount can be compared.
bool EarlierEntries::matchesAnotherFormat(const Row& row, const Reader& reader)
{
    Surroundings& around = m_entered.at(row.statement);
    const BankEntry& entry = row.read.entry;
    if (around.inOtherFormats.empty() || m_pass.matches == Matches::Import)
        return false;
    if (around.daysLookedUp.insert(entry.date).second) {
        for (Rows found = reader.query("SELECT statement_id, currency, amount FROM bank_entry b WHERE date = ? AND "
                                           + importStands("b"),
                                       {entry.date});
             found.next();) {
            if (around.inOtherFormats.contains(found.integer(0)))
                around.unmetInOtherFormats.emplace(std::tuple(entry.date, found.currency(1), found.integer(2)),
                                                   found.integer(0));
        }
    }
    const auto unmet =
        around.unmetInOtherFormats.find({entry.date, entry.amount.currency(), entry.amount.minorUnits()});
    if (unmet == around.unmetInOtherFormats.end())
        return false;
    m_aliases.emplace(m_statements.all()[row.statement].account, around.inOtherFormats.at(unmet->second));
    around.unmetInOtherFormats.erase(unmet);
    if (++m_matching <= 20) {
        m_firstMatching += Violation{"matches", entry.amount.toStringWithCode() + ", " + isoText(entry.date),
                                     Text::tr("An earlier file had an entry of this day and amount."), row.read.row};
    }
    return true;
}

void EarlierEntries::requireAnswer() const
{
    if (m_matching == 0 || m_pass.matches)
        return;
    throw Error::refused(
        "matches",
        Text::tr("Entries that have the day and amount of one from a file of another format or account name: %1. If "
                 "the files are of one account, use --matches skip; if not, use --matches import.")
            .arg(m_matching),
        m_firstMatching);
}

} // namespace diwan
