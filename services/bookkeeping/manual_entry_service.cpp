#include "services/bookkeeping/manual_entry_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/ledger/chart_records.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/payments/request_keys.h"

#include <QJsonArray>

namespace diwan {

namespace {

constexpr Operation addLedgerAccount = declared("ledger.add-account");
constexpr Operation postEntry = declared("ledger.post");
constexpr Operation reverseEntry = declared("ledger.reverse");

constexpr qint64 mostOwnAccounts = 1'000;

EntryId recordEntry(Transaction& tx, const ManualEntry& entry, const QString& operation, EntryId reverses = {})
{
    static const Table table{"manual_entry", {"entry_id", "memo", "reverses"}};
    const EntryId id{tx.nextId({"journal_entry"})};
    postToLedger(tx, JournalEntry{entry.date, table.name, tx.nextId(table), entry.lines});
    tx.insert(table, {id, entry.memo, reverses});
    Totals debits;
    for (const JournalLine& line : entry.lines)
        debits.add(std::max(line.amount, Money::zero(line.amount.currency())));
    QJsonObject arguments{{"entry", id.value}, {"date", isoText(entry.date)}, {"debits", debits.toJson()}};
    if (reverses)
        arguments.insert("reverses", reverses.value);
    auditSuccess(tx, operation, arguments);
    return id;
}

RequestKey keyOf(const ManualEntryRequest& request, const ManualEntry& entry)
{
    // The date is taken as typed, so that a request repeated after midnight is still the same one.
    QStringList contents{postEntry.name, request.date.trimmed(), entry.memo};
    for (const JournalLine& line : entry.lines)
        contents << line.account << line.fund << line.amount.toStringWithCode();
    return {request.key, contents};
}

constexpr TextField<ManualEntryRequest> entryFields[]{{"memo", &ManualEntryRequest::memo},
                                                      {"currency", &ManualEntryRequest::currency},
                                                      {"date", &ManualEntryRequest::date},
                                                      {"key", &ManualEntryRequest::key}};
constexpr TextField<ManualLine> lineFields[]{{"account", &ManualLine::account},
                                             {"debit", &ManualLine::debit},
                                             {"credit", &ManualLine::credit},
                                             {"fund", &ManualLine::fund}};

// Accounts are kept by name, since a title that was typed may mean nothing in the approver's language.
QJsonObject keptOf(const ManualEntryRequest& request, const ManualEntry& entry)
{
    QJsonArray lines;
    for (ManualLine line : request.lines) {
        line.account = entry.lines.at(lines.size()).account;
        lines += keepFields(line, lineFields);
    }
    QJsonObject kept = keepFields(request, entryFields);
    kept.insert("lines", lines);
    return kept;
}

ManualEntryRequest entryRequestFrom(const QJsonObject& kept)
{
    ManualEntryRequest request = requestFrom(kept, entryFields);
    for (const QJsonValue line : kept["lines"].toArray())
        request.lines += requestFrom(line.toObject(), lineFields);
    return request;
}

/// Adds the lines to its terms, and their debits as its amount.
Proposal withLines(Proposal proposal, const QList<JournalLine>& lines)
{
    Money debits = Money::zero(lines.first().amount.currency());
    for (const JournalLine& line : lines) {
        const bool isDebit = line.amount.isPositive();
        const QString account = line.fund.isEmpty() ? line.account : line.account + " (" + line.fund + u')';
        proposal.terms += Term{isDebit ? u"debit"_qs : u"credit"_qs,
                               account + u' ' + (isDebit ? line.amount : -line.amount).toString()};
        if (isDebit)
            debits += line.amount;
    }
    proposal.amount = debits;
    return proposal;
}

void requireReversible(const EntryDetails& details)
{
    const QString number = QString::number(details.entry.id.value);
    if (!details.isManual) {
        throw Error::refused("not-manual", Text::tr("Entry %1 is not a manual one. Correct its own record instead: %2.")
                                               .arg(number, details.entry.sourceTitle));
    }
    if (!details.canBeReversed())
        throw Error::refused("reversed", Text::tr("Entry %1 has been reversed, or is itself a reversal.").arg(number));
}

} // namespace

ManualEntryService::ManualEntryService(OperationChain& chain, const JournalSources& sources)
    : m_chain(chain)
    , m_sources(sources)
{
    chain.whenApproved(postEntry,
                       [this](const QJsonObject& kept) { return withoutResult(post(entryRequestFrom(kept))); });
    chain.whenApproved(reverseEntry, [this](const QJsonObject& kept) {
        return withoutResult(reverse({kept["entry"].toInteger()}, kept["reason"].toString()));
    });
}

Task<LedgerAccount> ManualEntryService::addAccount(QString title, QString kind)
{
    const QJsonObject arguments{{"kind", kind}};
    auto add = [title = std::move(title), kind = std::move(kind)](Transaction& tx, const ValidationContext& context) {
        const Chart chart = loadChart(tx);
        Validator validator(context);
        const auto words = validator.required("title", title, rule::oneLine | rule::length(60));
        const auto sort = validator.required("kind", kind, rule::oneOf<AccountKind>);
        LedgerAccount account =
            validator.accept(validator.across(words.field, std::bind_front(&Chart::newAccount, &chart), sort, words));
        if (tx.insert({"ledger_account", {"name", "title"}}, {account.name, account.title}) > mostOwnAccounts)
            throw Error::refused("too-many", Text::tr("At most %1 accounts can be added.").arg(mostOwnAccounts));
        auditSuccess(tx, addLedgerAccount.name, {{"account", account.name}});
        return account;
    };
    return m_chain.write(addLedgerAccount, arguments, std::move(add));
}

Task<ListedEntry> ManualEntryService::post(ManualEntryRequest request)
{
    const QJsonObject arguments{{"date", request.date}, {"currency", request.currency}};
    auto record = [this, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        const JournalReader journal(tx, m_sources);
        const ManualEntry entry = request.checked(context, journal.chart());
        const RequestKey key = keyOf(request, entry);
        if (const auto earlier = key.earlierAnswer(tx))
            return journal.find({earlier->result.toLongLong()});
        requireOpenPeriod(tx, entry.date);
        requireFourEyes(tx, withLines({postEntry.name,
                                       keptOf(request, entry),
                                       {},
                                       {{"memo", entry.memo}, dateTerm(request.date, entry.date)},
                                       request.key},
                                      entry.lines));
        const EntryId id = recordEntry(tx, entry, postEntry.name);
        key.remember(tx, {.result = QString::number(id.value)});
        return journal.find(id);
    };
    return m_chain.write(postEntry, arguments, std::move(record));
}

Task<ListedEntry> ManualEntryService::reverse(EntryId id, QString reason)
{
    auto undo = [this, id, reason = std::move(reason)](Transaction& tx, const ValidationContext& context) {
        Validator validator(context);
        const QString why = validator.accept(validator.required("reason", reason, rule::label));
        const JournalReader journal(tx, m_sources);
        const EntryDetails original = journal.details(id);
        requireReversible(original);
        ManualEntry opposite{inOpenPeriod(tx, original.entry.date), why};
        for (const ListedLine& line : original.entry.lines)
            opposite.lines += JournalLine{line.account, -line.amount, line.fund};
        requireFourEyes(tx, withLines({reverseEntry.name,
                                       {{"entry", id.value}, {"reason", why}},
                                       {},
                                       {{"entry", QString::number(id.value)}, {"reason", why}}},
                                      opposite.lines));
        return journal.find(recordEntry(tx, opposite, reverseEntry.name, id));
    };
    return m_chain.write(reverseEntry, {{"entry", id.value}}, std::move(undo));
}

JournalSource manualEntrySource()
{
    const auto describe = [](const Rows& row) {
        return SourceRecord{row.isNull(1) ? row.text(0)
                                          : Text::tr("Reversal of entry %1: %2").arg(row.text(1), row.text(0))};
    };
    return {"manual_entry", QT_TRANSLATE_NOOP("Text", "Manual entry"), "manual_entry s", "s.memo, s.reverses", describe,
            {"s.memo"}};
}

} // namespace diwan
