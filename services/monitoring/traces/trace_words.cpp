#include "services/monitoring/traces/trace_words.h"

#include <QHash>
#include <QLocale>

namespace diwan {

namespace {

constexpr auto wordsByName = std::to_array<std::pair<QStringView, const char*>>(
    {{u"accounts.import", QT_TRANSLATE_NOOP("diwan::TraceWords", "Import accounts")},
     {u"audit.append", QT_TRANSLATE_NOOP("diwan::TraceWords", "Note the error in the audit log")},
     {u"audit.verify", QT_TRANSLATE_NOOP("diwan::TraceWords", "Verify the audit log")},
     {u"book.check", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check the book")},
     {u"book.init", QT_TRANSLATE_NOOP("diwan::TraceWords", "Create the book")},
     {u"breakers.reset", QT_TRANSLATE_NOOP("diwan::TraceWords", "Reset a breaker")},
     {u"caches.evict", QT_TRANSLATE_NOOP("diwan::TraceWords", "Empty a cache")},
     {u"contracts.activate", QT_TRANSLATE_NOOP("diwan::TraceWords", "Conclude the sale")},
     {u"contracts.cancel", QT_TRANSLATE_NOOP("diwan::TraceWords", "Cancel a contract")},
     {u"contracts.charge", QT_TRANSLATE_NOOP("diwan::TraceWords", "Charge one saved card")},
     {u"contracts.collect", QT_TRANSLATE_NOOP("diwan::TraceWords", "Collect due instalments")},
     {u"contracts.create", QT_TRANSLATE_NOOP("diwan::TraceWords", "Create a contract")},
     {u"contracts.deposit", QT_TRANSLATE_NOOP("diwan::TraceWords", "Take a security deposit")},
     {u"contracts.discount", QT_TRANSLATE_NOOP("diwan::TraceWords", "Pass on a supplier discount")},
     {u"contracts.hardship", QT_TRANSLATE_NOOP("diwan::TraceWords", "Record a hardship")},
     {u"contracts.import", QT_TRANSLATE_NOOP("diwan::TraceWords", "Import contracts")},
     {u"contracts.pay", QT_TRANSLATE_NOOP("diwan::TraceWords", "Take a payment")},
     {u"contracts.pay-supplier", QT_TRANSLATE_NOOP("diwan::TraceWords", "Pay the supplier")},
     {u"contracts.possess", QT_TRANSLATE_NOOP("diwan::TraceWords", "Take possession of the asset")},
     {u"contracts.purchase", QT_TRANSLATE_NOOP("diwan::TraceWords", "Purchase the asset")},
     {u"contracts.refund", QT_TRANSLATE_NOOP("diwan::TraceWords", "Refund a customer's credit")},
     {u"contracts.remind", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send reminders")},
     {u"contracts.reschedule", QT_TRANSLATE_NOOP("diwan::TraceWords", "Reschedule a contract")},
     {u"contracts.reverse", QT_TRANSLATE_NOOP("diwan::TraceWords", "Reverse a payment")},
     {u"contracts.settle", QT_TRANSLATE_NOOP("diwan::TraceWords", "Settle a contract")},
     {u"contracts.waive", QT_TRANSLATE_NOOP("diwan::TraceWords", "Waive a debt")},
     {u"contracts.write-off", QT_TRANSLATE_NOOP("diwan::TraceWords", "Write a contract off")},
     {u"day.close", QT_TRANSLATE_NOOP("diwan::TraceWords", "Close the day")},
     {u"donations.add", QT_TRANSLATE_NOOP("diwan::TraceWords", "Take a donation")},
     {u"donations.batch", QT_TRANSLATE_NOOP("diwan::TraceWords", "Record a batch of gifts")},
     {u"donations.check-amount", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check the amount")},
     {u"donations.check-donor", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check the donor")},
     {u"donations.check-fund", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check the fund")},
     {u"donations.import", QT_TRANSLATE_NOOP("diwan::TraceWords", "Import donations")},
     {u"donations.refund", QT_TRANSLATE_NOOP("diwan::TraceWords", "Refund a donation")},
     {u"email.send", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send the e-mail")},
     {u"feed.latest", QT_TRANSLATE_NOOP("diwan::TraceWords", "Ask the price feed")},
     {u"funds.list", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the funds")},
     {u"gateway.charge", QT_TRANSLATE_NOOP("diwan::TraceWords", "Charge the card")},
     {u"gateway.find", QT_TRANSLATE_NOOP("diwan::TraceWords", "Ask the gateway what it took")},
     {u"gateway.records", QT_TRANSLATE_NOOP("diwan::TraceWords", "The sandbox looks it up")},
     {u"gateway.refund", QT_TRANSLATE_NOOP("diwan::TraceWords", "Refund the card")},
     {u"import.check", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check rows against the book")},
     {u"jobs.abandon", QT_TRANSLATE_NOOP("diwan::TraceWords", "Abandon a job")},
     {u"jobs.poll", QT_TRANSLATE_NOOP("diwan::TraceWords", "Look for a request to stop")},
     {u"jobs.resume", QT_TRANSLATE_NOOP("diwan::TraceWords", "Resume a job")},
     {u"jobs.stop", QT_TRANSLATE_NOOP("diwan::TraceWords", "Stop a job")},
     {u"notices.deliver", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send the notices")},
     {u"notices.read", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the notice")},
     {u"notices.recover", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send notices that were left behind")},
     {u"notices.resend", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send failed notices again")},
     {u"notices.retry", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send a notice again")},
     {u"notices.send", QT_TRANSLATE_NOOP("diwan::TraceWords", "Deliver a notice")},
     {u"receipts.draw", QT_TRANSLATE_NOOP("diwan::TraceWords", "Draw the receipt")},
     {u"receipts.read", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the receipt")},
     {u"recurring.charge", QT_TRANSLATE_NOOP("diwan::TraceWords", "Collect one recurring gift")},
     {u"recurring.collect", QT_TRANSLATE_NOOP("diwan::TraceWords", "Collect recurring gifts")},
     {u"payments.ask", QT_TRANSLATE_NOOP("diwan::TraceWords", "Collect one row")},
     {u"payments.collect", QT_TRANSLATE_NOOP("diwan::TraceWords", "Collect the payment")},
     {u"payments.recover", QT_TRANSLATE_NOOP("diwan::TraceWords", "Look for pending payments")},
     {u"payments.resolve", QT_TRANSLATE_NOOP("diwan::TraceWords", "Resolve pending payments")},
     {u"payments.settle", QT_TRANSLATE_NOOP("diwan::TraceWords", "Settle a pending payment")},
     {u"payments.suspense", QT_TRANSLATE_NOOP("diwan::TraceWords", "Hold a payment in suspense")},
     {u"prices.fetch", QT_TRANSLATE_NOOP("diwan::TraceWords", "Fetch prices")},
     {u"prices.fetch-one", QT_TRANSLATE_NOOP("diwan::TraceWords", "Fetch one price")},
     {u"prices.import", QT_TRANSLATE_NOOP("diwan::TraceWords", "Import prices")},
     {u"prices.set", QT_TRANSLATE_NOOP("diwan::TraceWords", "Set a price")},
     {u"schedules.look", QT_TRANSLATE_NOOP("diwan::TraceWords", "See whether it is due")},
     {u"schedules.run", QT_TRANSLATE_NOOP("diwan::TraceWords", "Run a schedule")},
     {u"settings.change", QT_TRANSLATE_NOOP("diwan::TraceWords", "Change settings")},
     {u"sms.send", QT_TRANSLATE_NOOP("diwan::TraceWords", "Send the SMS")},
     {u"documents.draw", QT_TRANSLATE_NOOP("diwan::TraceWords", "Draw the document")},
     {u"documents.letterhead", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the letterhead")},
     {u"donations.check-holder", QT_TRANSLATE_NOOP("diwan::TraceWords", "Check the holder")},
     {u"policies.list", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the zakat policies")},
     {u"zakat.approve", QT_TRANSLATE_NOOP("diwan::TraceWords", "Approve a zakat run")},
     {u"zakat.explain", QT_TRANSLATE_NOOP("diwan::TraceWords", "Write out the working")},
     {u"zakat.pay-out", QT_TRANSLATE_NOOP("diwan::TraceWords", "Pay zakat out")},
     {u"zakat.assess", QT_TRANSLATE_NOOP("diwan::TraceWords", "Assess an account")},
     {u"zakat.calculate", QT_TRANSLATE_NOOP("diwan::TraceWords", "Calculate the zakat")},
     {u"zakat.load-nisab", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the nisab")},
     {u"zakat.read-account", QT_TRANSLATE_NOOP("diwan::TraceWords", "Read the account")},
     {u"zakat.run", QT_TRANSLATE_NOOP("diwan::TraceWords", "Run zakat")}});

} // namespace

QString TraceWords::wordsFor(const QString& name)
{
    static const QHash<QStringView, const char*> words(wordsByName.begin(), wordsByName.end());
    const char* known = words.value(name);
    return known ? tr(known) : QString();
}

QString TraceWords::operation(const QString& name)
{
    static const QStringList looks{"activity",  "balances", "duplicates", "entries",  "entry", "history",
                                   "journal",   "list",     "preview",    "results",  "runs",  "show",
                                   "statement", "summary",  "totals",     "unsettled"};
    if (QString words = wordsFor(name); !words.isEmpty())
        return words;
    return looks.contains(name.section(u'.', -1)) ? tr("Look at the book (%1)").arg(name) : name;
}

QString TraceWords::task(const Span& span)
{
    if (span.executor == "cpu" && span.name.startsWith("zakat.chunk"))
        return tr("Calculate a part");
    if (span.name.contains(" chunk "))
        return tr("A batch of rows");
    if (span.executor == "batch" && span.name.startsWith("cache.refresh"))
        return tr("Refresh a cache");
    if (span.executor == "batch")
        return tr("Run as a job");
    // Recovery's reads are named after the work that they are for.
    const bool isPlainRead = wordsFor(span.name).isEmpty() || span.name.endsWith("recover")
                             || span.name.endsWith("resend") || span.name.endsWith("retry");
    return span.executor == "database" && isPlainRead ? tr("Read the book") : operation(span.name);
}

QString TraceWords::commit(const Span& span)
{
    static const QHash<QString, const char*> words{
        {"audit", QT_TR_NOOP("Save the audit entry")},
        {"audited", QT_TR_NOOP("Save it, with its audit entry")},
        {"contract", QT_TR_NOOP("Save the contract")},
        {"contract.step", QT_TR_NOOP("Save the contract's step")},
        {"donation", QT_TR_NOOP("Save the gift and its journal entry")},
        {"donations", QT_TR_NOOP("Save the gifts and their journal entries")},
        {"intent", QT_TR_NOOP("Save the intent to charge")},
        {"job", QT_TR_NOOP("Save the job's progress")},
        {"notice.failed", QT_TR_NOOP("Mark it as failed")},
        {"notice.queued", QT_TR_NOOP("Mark it as not sent")},
        {"notice.sending", QT_TR_NOOP("Mark it as being sent")},
        {"notice.sent", QT_TR_NOOP("Mark it as sent")},
        {"notice.unknown", QT_TR_NOOP("Mark it as perhaps sent")},
        {"payment.abandoned", QT_TR_NOOP("Record that nothing was charged")},
        {"payment.declined", QT_TR_NOOP("Record the decline")},
        {"payment.pending", QT_TR_NOOP("Leave the payment pending")},
        {"payment.suspense", QT_TR_NOOP("Hold the money in suspense")}};
    // The one database whose writer is not on `database` is the sandbox gateway's own.
    if (span.executor != "database")
        return tr("The sandbox records the charge");
    const char* known = span.folded > 1 ? nullptr : words.value(span.detail);
    return known ? tr(known) : tr("Save to the book");
}

QString TraceWords::step(const Span& span)
{
    switch (span.kind) {
    case SpanKind::Task:
        return task(span);
    case SpanKind::OutsideCall:
        return operation(span.name);
    case SpanKind::TurnWait:
        return tr("Wait for a turn");
    case SpanKind::RetryWait:
        return tr("Wait before trying again");
    case SpanKind::Commit:
        break;
    }
    return commit(span);
}

QString TraceWords::outcome(TraceOutcome outcome)
{
    return std::array{tr("Running"), tr("Done"), tr("Partly failed"), tr("Refused"), tr("Failed"), tr("Cancelled")}.at(
        static_cast<size_t>(outcome));
}

QString TraceWords::outcome(SpanOutcome outcome)
{
    return std::array{tr("Running"), tr("Done"), tr("Refused"), tr("Failed"), tr("Cancelled")}.at(
        static_cast<size_t>(outcome));
}

QString TraceWords::problem(const SpanEnding& ending)
{
    if (ending.outcome != SpanOutcome::Refused)
        return ending.problem;
    if (ending.code == "declined")
        return tr("The card was declined.");
    if (ending.code == "denied")
        return tr("The operator may not do this.");
    if (ending.code == "invalid")
        return tr("A value was not valid.");
    return tr("It was refused as \"%1\".").arg(ending.code);
}

QString TraceWords::time(Duration duration)
{
    const double ms = std::chrono::duration<double, std::milli>(duration).count();
    const auto shortly = [](double value) {
        return QLocale().toString(value, 'f', value < 1 ? 2 : value < 10 ? 1 : 0);
    };
    if (ms < 999.5)
        return tr("%1 ms").arg(shortly(ms));
    return tr("%1 s").arg(QLocale().toString(ms / 1000, 'f', ms < 10'000 ? 2 : ms < 100'000 ? 1 : 0));
}

} // namespace diwan
