#include "tests/faults/rig/teller.h"

#include "services/backups/backup_service.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/day_close_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "services/zakat/payout_service.h"

#include <thread>

namespace diwan {

namespace {

Answer doneIf(bool isDone)
{
    return isDone ? Answer() : Answer{Answer::Verdict::Unsure, "pending"};
}

Answer giveGift(const OpenBook& book, const Step& step)
{
    // The address has a receipt sent, whose commits then mingle with the next step's.
    const Receipt receipt = book.run(book.services().donations.give({.donor = {step.key, "donor@example.org"},
                                                                     .amount = amountText(step.cents),
                                                                     .fund = step.subject,
                                                                     .method = step.method,
                                                                     .card = step.card,
                                                                     .key = step.key}));
    return receipt.isPending() ? doneIf(false) : Answer{.words = receipt.number};
}

Answer importGifts(const OpenBook& book, const Step& step)
{
    const bool charges = step.method == "card";
    QString text = charges ? u"reference,donor,amount,card token\n"_qs : u"reference,donor,amount,method\n"_qs;
    for (int row = 0; row < rowsInImport; ++row) {
        text +=
            QString("%1.%2,%1.%2,%3,%4\n")
                .arg(step.key, QString::number(row), amountText(step.cents + row), charges ? step.card : step.method);
    }
    QFile file(book.fileCalled(step.key + ".csv"));
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
        throw std::runtime_error("The file to import cannot be written");
    file.close();
    const ImportReport report =
        book.run(book.services().donationImports.import({.file = {file.fileName()}, .chargesCards = charges}));
    return doneIf(report.imported + report.duplicates == rowsInImport);
}

ContractRequest promiseOf(const Step& step)
{
    return {.number = step.subject,
            .customer = {"Omar Farouk"},
            .supplier = "Gulf Motors",
            .asset = "Van",
            .terms = {.cost = amountText(step.cents * Shares::cost),
                      .downPayment = amountText(step.cents * Shares::downPayment),
                      .profit = amountText(step.cents * Shares::profit),
                      .months = "3",
                      .start = dayOfSale},
            .date = dayOfSale};
}

EventRequest eventOf(const Step& step)
{
    static const std::map<Act, EventKind> kinds{
        {Act::Purchase, EventKind::Purchase}, {Act::Possess, EventKind::Possession}, {Act::Sell, EventKind::Sale},
        {Act::Pay, EventKind::Payment},       {Act::Reverse, EventKind::Reversal},   {Act::Waive, EventKind::Waiver},
        {Act::Settle, EventKind::Settlement}};
    return {.kind = kinds.at(step.act),
            .number = step.subject,
            .date = step.act <= Act::Sell ? QString(dayOfSale) : QString(),
            .method = step.method,
            .card = step.card,
            .amount = amountText(step.cents),
            .reason = step.key,
            .key = step.key,
            .payment = step.payment};
}

Answer call(const OpenBook& book, const Step& step)
{
    const Services& services = book.services();
    const QString& key = step.key;
    const QString amount = amountText(step.cents);
    switch (step.act) {
    case Act::Give:
        return giveGift(book, step);
    case Act::Refund:
        return doneIf(!book.run(services.refunds.refund({step.subject, amount, {}, key, key})).isPending);
    case Act::Spend:
        book.run(services.funds.move({.fund = step.subject,
                                      .amount = amount,
                                      .method = step.method,
                                      .payee = "Bakery",
                                      .note = key,
                                      .key = key}));
        return {};
    case Act::PayOutZakat:
        book.run(services.payouts.payOut({"Yusuf", "fuqara", amount, {}, step.method, {}, key, key}));
        return {};
    case Act::PostEntry:
        book.run(services.manualEntries.post(
            {.memo = key, .lines = {{"assets:bank", amount}, {"equity:capital", {}, amount}}, .key = key}));
        return {};
    case Act::Import:
        return importGifts(book, step);
    case Act::Pledge:
        book.run(services.recurring.add(
            {.donor = {key}, .amount = amount, .card = step.card, .every = "month", .times = "1", .key = key}));
        return {};
    case Act::CollectPledge:
        book.run(services.recurring.collect());
        return doneIf(!book.run(services.recurring.list(false, {})).rows.first().nextDue.isValid());
    case Act::Promise:
        book.run(services.contracts.create(promiseOf(step)));
        return {};
    case Act::CloseDay:
        book.run(services.dayClose.close(dayToClose));
        return {};
    case Act::SaveCard:
        book.run(services.collections.saveCard(step.subject, step.card));
        return {};
    case Act::CollectInstalments:
        book.run(services.collections.collect());
        return doneIf(book.run(services.contracts.show(step.subject, {})).standing.outstanding.isZero());
    case Act::BackUp:
        book.run(services.backups.backUp(book.fileCalled(key + ".backup")));
        return {};
    default:
        book.run(services.contracts.record(eventOf(step)));
        return {};
    }
}

Answer::Verdict verdictOn(const Error& error, const Step& step)
{
    using enum Answer::Verdict;
    const QString& code = error.code();
    // A contract and a backup take no key. Their names do its work.
    if ((step.card == "declined" && code == "declined")
        || ((step.act == Act::Promise || step.act == Act::BackUp) && error.message().contains("already exists"))) {
        return Done;
    }
    if (step.act == Act::BackUp)
        return error.summary().contains("No backup was made") ? NotDone : Unsure;
    const bool keepsWhatItHasDone =
        QList{Act::Import, Act::CollectPledge, Act::CloseDay, Act::CollectInstalments}.contains(step.act);
    return keepsWhatItHasDone || code == "pending" || code == "unsure-commit" ? Unsure : NotDone;
}

} // namespace

Answer perform(const OpenBook& book, const Step& step)
{
    try {
        return call(book, step);
    } catch (const Error& error) {
        const Answer::Verdict verdict = verdictOn(error, step);
        return {verdict,
                verdict == Answer::Verdict::Done ? QString() : error.code() + ": " + error.message().simplified()};
    }
}

void inParallel(const Plan& plan, const QList<qsizetype>& next, const std::function<bool(Place)>& doStep)
{
    std::atomic<qsizetype> taken = 0;
    const auto work = [&] {
        for (qsizetype story = taken++; story < plan.size(); story = taken++) {
            for (qsizetype step = next[story]; step < plan[story].size() && doStep({story, step});)
                ++step;
        }
    };
    std::array<std::jthread, 4> tellers;
    for (std::jthread& teller : tellers)
        teller = std::jthread(work);
}

} // namespace diwan
