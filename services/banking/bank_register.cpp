#include "services/banking/bank_register.h"

#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/banking/bank_records.h"
#include "services/operations/declared_operations.h"

#include <QRegularExpression>

#include <set>

namespace diwan {

namespace {

constexpr Operation readBankEntries = declared("statements.entries");

QString contractQuotedIn(const Reader& reader, const BankEntry& entry)
{
    static const QRegularExpression between(R"([\s,;:()+]+|\.(?!\w))");
    Values words;
    for (const QString& word :
         (entry.reference + u' ' + entry.description).split(between, Qt::SkipEmptyParts).mid(0, 50))
        words.insert(words.end(), {word, word.toUpper()});
    QString found;
    reader.queryEach("SELECT c.number FROM contract c JOIN contract_standing s ON s.contract_id = c.id "
                     "WHERE s.currency = ? AND s.sold IS NOT NULL AND c.number IN (%1)",
                     {entry.amount.currency()}, words, [&found](const Rows& row) { found = row.text(0); });
    return found;
}

} // namespace

BankRegister::BankRegister(OperationChain& chain, const JournalSources& sources)
    : m_chain(chain)
    , m_sources(sources)
{
}

Task<Page<BankStatement>> BankRegister::statements(PageRequest page)
{
    return m_chain.read(declared("statements.list"), [page = std::move(page)](const Reader& reader) {
        return statementListing().page(reader, page, statementIn);
    });
}

BankRegister::Suggested BankRegister::suggest(const Reader& reader) const
{
    const QList<BankEntry> entries = bankEntryListing()
                                         .where(bankEntryIsOpen())
                                         .page(reader, {.limit = mostEntriesSuggested, .descending = true}, bankEntryIn)
                                         .rows;
    if (entries.isEmpty())
        return {};
    std::set<std::pair<Currency, qint64>> amounts;
    for (const BankEntry& entry : entries)
        amounts.emplace(entry.amount.currency(), entry.amount.minorUnits());

    std::deque<BookItem> items;
    bookItemListing()
        .where("e.date BETWEEN ? AND ?",
               {entries.last().date.addDays(-mostDaysToMatch), entries.first().date.addDays(mostDaysToMatch)})
        .where(bookItemIsOpen())
        .inChunks(reader, 1000, bookItemIn, [&](const QList<BookItem>& chunk) {
            std::ranges::copy_if(chunk, std::back_inserter(items), [&amounts](const BookItem& item) {
                return amounts.contains({item.amount.currency(), item.amount.minorUnits()});
            });
            while (std::ssize(items) > mostItemsConsidered)
                items.pop_front();
        });
    QList<JournalSources::Key> keys;
    std::ranges::transform(items, std::back_inserter(keys), &BookItem::source);
    QList<MatchCandidate> candidates;
    for (const Counterparty& party : m_sources.counterparties(reader, keys))
        candidates += MatchCandidate{items[candidates.size()], party};
    Suggested suggested{suggestMatches({entries.rbegin(), entries.rend()}, candidates)};
    const auto keyOf = [](const BookItem& item) {
        return std::tuple(item.amount.currency(), item.amount.minorUnits(), item.date);
    };
    for (const BookItem& item : items)
        suggested.itemsLeft.insert(keyOf(item));
    for (const Suggestion& pair : std::as_const(suggested.pairs))
        suggested.itemsLeft.extract(keyOf(pair.item));
    return suggested;
}

Task<QList<Suggestion>> BankRegister::suggestions()
{
    return m_chain.read(readBankEntries, [this](const Reader& reader) { return suggest(reader).pairs; });
}

Task<Page<ListedBankEntry>> BankRegister::entries(BankEntryFilter filter, PageRequest page)
{
    auto read = [this, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        Validator validator;
        const auto state = validator.accept(validator.optional("state", filter.state, rule::oneOf<EntryState>));
        Listing listing = bankEntryListing();
        if (state)
            listing.where(state == EntryState::Open ? bankEntryIsOpen() : "NOT " + bankEntryIsOpen());
        if (filter.currency)
            listing.where("b.currency = ?", {*filter.currency});
        if (const qint64 number = numberAfterHash(filter.text))
            listing.where("b.id = ?", {number});
        else
            listing.whereAnyContains({"x.name", "x.description", "x.reference", "s.account"}, filter.text);
        Page<ListedBankEntry> found = listing.page(reader, page, [&](const Rows& row) {
            ListedBankEntry listed{bankEntryIn(row)};
            listed.match = matchOfEntry(reader, m_sources, listed.entry.id);
            if (!listed.match && listed.entry.amount.isPositive())
                listed.contract = contractQuotedIn(reader, listed.entry);
            return listed;
        });

        std::map<BankEntryId, ListedBankEntry*> open;
        for (ListedBankEntry& listed : found.rows) {
            if (!listed.match)
                open.emplace(listed.entry.id, &listed);
        }
        auto [suggested, itemsLeft] = open.empty() ? Suggested() : suggest(reader);
        for (const auto& [id, listed] : open) {
            const auto onDay = [entry = listed->entry](int later) {
                return std::tuple(entry.amount.currency(), entry.amount.minorUnits(), entry.date.addDays(later));
            };
            listed->alike = std::distance(itemsLeft.lower_bound(onDay(-mostDaysByName)),
                                          itemsLeft.upper_bound(onDay(mostDaysByName)));
        }
        suggested.removeIf([&open](const Suggestion& each) { return !open.contains(each.entry); });
        QList<BookItem> items;
        std::ranges::transform(suggested, std::back_inserter(items), &Suggestion::item);
        addWords(reader, m_sources, items);
        for (qsizetype index = 0; Suggestion & each : suggested) {
            each.item = items[index++];
            open[each.entry]->suggestion = each;
        }
        return found;
    };
    return m_chain.view(readBankEntries, {}, std::move(read));
}

Task<Page<BookItem>> BankRegister::openItems(BookItemFilter filter, PageRequest page)
{
    auto read = [this, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        Validator validator(m_chain.validationContext());
        const auto currency = validator.optional("currency", filter.currency, rule::currency);
        const auto from = validator.optional("from", filter.from, rule::date);
        const auto to = validator.optional("to", filter.to, rule::date);
        Listing listing = bookItemListing().where(bookItemIsOpen());
        if (const auto unit = validator.accept(currency))
            listing.where("l.currency = ?", {*unit});
        if (const auto day = validator.accept(from))
            listing.where("e.date >= ?", {*day});
        if (const auto day = validator.accept(to))
            listing.where("e.date <= ?", {*day});
        if (filter.likeliest) {
            const QString isOther = bookItemAmount() + " <> " + QString::number(filter.likeliest->minorUnits());
            listing.sortKeys({{"", {isOther, "-e.id"}}});
        }
        Page<BookItem> found =
            listing.whereAnyContains({m_sources.searchedSql()}, filter.text).page(reader, page, bookItemIn);
        addWords(reader, m_sources, found.rows);
        return found;
    };
    return m_chain.view(readBankEntries, {}, std::move(read));
}

Task<BankReport> BankRegister::report(QString currency, QString date)
{
    auto read = [this, currency = std::move(currency), date = std::move(date)](const Reader& reader) {
        Validator validator(m_chain.validationContext());
        const auto unit = validator.optional("currency", currency, rule::currency);
        const auto day = validator.optional("date", date, rule::date, QDate());
        return reconcile(reader, validator.accept(unit), *validator.context().currency, validator.accept(day));
    };
    return m_chain.read(declared("statements.report"), std::move(read));
}

} // namespace diwan
