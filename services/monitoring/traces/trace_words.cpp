#include "services/monitoring/traces/trace_words.h"

#include <QHash>
#include <QLocale>

namespace diwan {

QString TraceWords::wordsFor(const QString& name)
{
    static const QHash<QString, const char*> words{
        {"accounts.import", QT_TR_NOOP("Import accounts")},
        {"audit.append", QT_TR_NOOP("Note the error in the audit log")},
        {"audit.verify", QT_TR_NOOP("Verify the audit log")},
        {"book.check", QT_TR_NOOP("Check the book")},
        {"book.init", QT_TR_NOOP("Create the book")},
        {"breakers.reset", QT_TR_NOOP("Reset a breaker")},
        {"caches.evict", QT_TR_NOOP("Empty a cache")},
        {"contracts.activate", QT_TR_NOOP("Conclude the sale")},
        {"contracts.cancel", QT_TR_NOOP("Cancel a contract")},
        {"contracts.charge", QT_TR_NOOP("Charge one saved card")},
        {"contracts.collect", QT_TR_NOOP("Collect due instalments")},
        {"contracts.create", QT_TR_NOOP("Create a contract")},
        {"contracts.deposit", QT_TR_NOOP("Take a security deposit")},
        {"contracts.discount", QT_TR_NOOP("Pass on a supplier discount")},
        {"contracts.hardship", QT_TR_NOOP("Record a hardship")},
        {"contracts.import", QT_TR_NOOP("Import contracts")},
        {"contracts.pay", QT_TR_NOOP("Take a payment")},
        {"contracts.pay-supplier", QT_TR_NOOP("Pay the supplier")},
        {"contracts.possess", QT_TR_NOOP("Take possession of the asset")},
        {"contracts.purchase", QT_TR_NOOP("Purchase the asset")},
        {"contracts.refund", QT_TR_NOOP("Refund a customer's credit")},
        {"contracts.remind", QT_TR_NOOP("Send reminders")},
        {"contracts.reschedule", QT_TR_NOOP("Reschedule a contract")},
        {"contracts.reverse", QT_TR_NOOP("Reverse a payment")},
        {"contracts.settle", QT_TR_NOOP("Settle a contract")},
        {"contracts.waive", QT_TR_NOOP("Waive a debt")},
        {"contracts.write-off", QT_TR_NOOP("Write a contract off")},
        {"day.close", QT_TR_NOOP("Close the day")},
        {"donations.add", QT_TR_NOOP("Take a donation")},
        {"donations.batch", QT_TR_NOOP("Record a batch of gifts")},
        {"donations.check-amount", QT_TR_NOOP("Check the amount")},
        {"donations.check-donor", QT_TR_NOOP("Check the donor")},
        {"donations.check-fund", QT_TR_NOOP("Check the fund")},
        {"donations.collect", QT_TR_NOOP("Collect one row")},
        {"donations.import", QT_TR_NOOP("Import donations")},
        {"donations.refund", QT_TR_NOOP("Refund a donation")},
        {"email.send", QT_TR_NOOP("Send the e-mail")},
        {"feed.latest", QT_TR_NOOP("Ask the price feed")},
        {"funds.list", QT_TR_NOOP("Read the funds")},
        {"gateway.charge", QT_TR_NOOP("Charge the card")},
        {"gateway.find", QT_TR_NOOP("Ask the gateway what it took")},
        {"gateway.records", QT_TR_NOOP("The sandbox looks it up")},
        {"gateway.refund", QT_TR_NOOP("Refund the card")},
        {"import.check", QT_TR_NOOP("Check rows against the book")},
        {"jobs.abandon", QT_TR_NOOP("Abandon a job")},
        {"jobs.poll", QT_TR_NOOP("Look for a request to stop")},
        {"jobs.resume", QT_TR_NOOP("Resume a job")},
        {"jobs.stop", QT_TR_NOOP("Stop a job")},
        {"notices.deliver", QT_TR_NOOP("Send the notices")},
        {"notices.read", QT_TR_NOOP("Read the notice")},
        {"notices.recover", QT_TR_NOOP("Send notices that were left behind")},
        {"notices.resend", QT_TR_NOOP("Send failed notices again")},
        {"notices.retry", QT_TR_NOOP("Send a notice again")},
        {"notices.send", QT_TR_NOOP("Deliver a notice")},
        {"receipts.draw", QT_TR_NOOP("Draw the receipt")},
        {"receipts.read", QT_TR_NOOP("Read the receipt")},
        {"recurring.charge", QT_TR_NOOP("Collect one recurring gift")},
        {"recurring.collect", QT_TR_NOOP("Collect recurring gifts")},
        {"payments.collect", QT_TR_NOOP("Collect the payment")},
        {"payments.recover", QT_TR_NOOP("Look for pending payments")},
        {"payments.resolve", QT_TR_NOOP("Resolve pending payments")},
        {"payments.settle", QT_TR_NOOP("Settle a pending payment")},
        {"payments.suspense", QT_TR_NOOP("Hold a payment in suspense")},
        {"prices.fetch", QT_TR_NOOP("Fetch prices")},
        {"prices.fetch-one", QT_TR_NOOP("Fetch one price")},
        {"prices.import", QT_TR_NOOP("Import prices")},
        {"prices.set", QT_TR_NOOP("Set a price")},
        {"schedules.look", QT_TR_NOOP("See whether it is due")},
        {"schedules.run", QT_TR_NOOP("Run a schedule")},
        {"settings.change", QT_TR_NOOP("Change settings")},
        {"sms.send", QT_TR_NOOP("Send the SMS")},
        {"documents.draw", QT_TR_NOOP("Draw the document")},
        {"documents.letterhead", QT_TR_NOOP("Read the letterhead")},
        {"donations.check-holder", QT_TR_NOOP("Check the holder")},
        {"policies.list", QT_TR_NOOP("Read the zakat policies")},
        {"zakat.approve", QT_TR_NOOP("Approve a zakat run")},
        {"zakat.explain", QT_TR_NOOP("Write out the working")},
        {"zakat.pay-out", QT_TR_NOOP("Pay zakat out")},
        {"zakat.assess", QT_TR_NOOP("Assess an account")},
        {"zakat.calculate", QT_TR_NOOP("Calculate the zakat")},
        {"zakat.load-nisab", QT_TR_NOOP("Read the nisab")},
        {"zakat.read-account", QT_TR_NOOP("Read the account")},
        {"zakat.run", QT_TR_NOOP("Run zakat")}};
    const char* known = words.value(name);
    return known ? tr(known) : QString();
}

QString TraceWords::operation(const QString& name)
{
    static const QStringList looks{"activity", "balances", "history", "list",   "results",
                                   "runs",     "show",     "summary", "totals", "unsettled"};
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
