#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/donations/batch_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"
#include "services/donations/refund_service.h"
#include "services/notices/notice_service.h"
#include "services/payments/settling.h"

namespace diwan {

namespace {

Report addDonation(Invocation& call)
{
    return takeGift(call, {.donor = personOf(call, "--donor"),
                           .amount = call["--amount"],
                           .currency = call["--currency"],
                           .fund = call["--fund"],
                           .method = call["--by"],
                           .card = call["--card"],
                           .date = call["--date"],
                           .key = call["--key"],
                           .holder = call["--holder"]});
}

Report importDonationFile(Invocation& call)
{
    const DonationImportRequest request{importRequestOf(call), call["--fund"], call.has("--charge"),
                                        call.has("--send-receipts")};
    Report report = importReport(call.await(call.services().donationImports.import(request)));
    if (request.sendsReceipts && !request.file.isDryRun)
        call.await(call.services().notices.sendWaiting());
    return report;
}

Report refundGift(Invocation& call)
{
    const Refund refund = call.await(call.services().refunds.refund(
        {call["--donation"], call["--amount"], call["--by"], call["--reason"], call["--key"]}));
    Report report;
    if (refund.isPending)
        report.say(whyNotCompleted({.isRefund = true}).summary());
    return report.add("receipt", Text::tr("Receipt"), refund.receipt)
        .add("refunded", Text::tr("Refunded"), refund.amount)
        .add("left", Text::tr("Left of the gift"), refund.left)
        .add("currency", {}, refund.amount.currency().code())
        .add("status", Text::tr("Status"), codeOf(refund.isPending ? IntentStatus::Pending : IntentStatus::Completed));
}

Report recordTray(Invocation& call)
{
    BatchRequest request{call["--count"], call["--total"], call["--currency"], call["--date"], call["--key"]};
    for (const QString& gift : call.arguments().given.value("--gift")) {
        const auto part = [&gift](int index) { return gift.section(u';', index, index).trimmed(); };
        request.lines += BatchLine{{part(0), part(4), gift.section(u';', 5).trimmed()}, part(1), part(2), part(3)};
    }
    const BatchRecorded batch = call.await(call.services().batches.record(request));
    return Report()
        .say(Text::tr("The receipts are %1 to %2.").arg(batch.receipts.first(), batch.receipts.last()))
        .add("batch", Text::tr("Batch"), batch.id)
        .add("count", Text::tr("Gifts"), batch.receipts.size())
        .add("total", Text::tr("Total"), batch.total)
        .add("currency", {}, batch.total.currency().code())
        .add("receipts", {}, QJsonArray::fromStringList(batch.receipts));
}

DonationFilter donationFilterOf(const Invocation& call)
{
    return {call["--search"], call["--fund"], call["--from"], call["--to"], call.id<PartyId>("--donor")};
}

Report totalDonations(Invocation& call)
{
    const DonationTotals sum = call.await(call.services().donationRegister.totals(donationFilterOf(call)));
    return Report().add("count", Text::tr("Donations"), sum.count).add("totals", Text::tr("Total"), sum.totals);
}

QJsonObject donationJson(const ListedDonation& donation)
{
    QJsonObject delivery;
    for (const auto& [channel, status] : donation.delivery.asKeyValueRange())
        delivery.insert(codeOf(channel), codeOf(status));
    return {{"receipt", donation.receipt},
            {"date", isoText(donation.date)},
            {"donor", donation.donor.isEmpty() ? QString("Anonymous") : donation.donor},
            {"anonymous", donation.donor.isEmpty()},
            {"donor_id", donation.donorId ? QJsonValue(donation.donorId.value) : QJsonValue()},
            {"amount", donation.amount.toString()},
            {"refunded", donation.refunded.toString()},
            {"currency", donation.amount.currency().code()},
            {"fund", donation.fund},
            {"by", codeOf(donation.method)},
            {"delivery", delivery}};
}

Report listDonations(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().donationRegister.list(donationFilterOf(call), page));
    };
    return totalDonations(call).addTable("donations",
                                         {{"receipt", Text::tr("Receipt")},
                                          {"date", Text::tr("Date")},
                                          {"donor", Text::tr("Donor")},
                                          {"amount", Text::tr("Amount"), figures},
                                          {"refunded", Text::tr("Refunded"), figures},
                                          {"currency", Text::tr("Currency")},
                                          {"fund", Text::tr("Fund")},
                                          {"by", Text::tr("By")}},
                                         call.allRows(load, donationJson));
}

Report exportDonations(Invocation& call)
{
    const qint64 rows = call.await(call.services().donationRegister.save(donationFilterOf(call), call["FILE"]));
    return Report().add("exported", Text::tr("Rows exported"), rows);
}

} // namespace

Report takeGift(Invocation& call, const DonationRequest& request)
{
    const Receipt receipt = call.await(call.services().donations.give(request));
    Report report;
    if (receipt.isPending())
        report.say(whyNotCompleted({}).summary());
    if (call.services().book.isSandbox)
        report.say(Text::tr("Demo: no real money moved."));
    return report.add("receipt", Text::tr("Receipt"), receipt.isPending() ? QJsonValue() : receipt.number)
        .add("amount", Text::tr("Amount"), receipt.amount)
        .add("currency", {}, receipt.amount.currency().code())
        .add("status", Text::tr("Status"),
             codeOf(receipt.isPending() ? IntentStatus::Pending : IntentStatus::Completed));
}

QList<Command> donationCommands()
{
    const QList<Parameter> gift{{"--donor", "NAME", Text::tr("The donor's name, or Anonymous"), required},
                                {"--amount", "AMOUNT", Text::tr("With a decimal point and no grouping"), required},
                                currencyOption(),
                                {"--fund", "FUND", Text::tr("sadaqah by default")},
                                dateOption(),
                                keyOption()};
    const QList<Parameter> file{
        {"--fund", "FUND", Text::tr("The fund of every row")},
        {"--charge", {}, Text::tr("Collect each row by card"), flag},
        {"--send-receipts", {}, Text::tr("Send each donor a receipt, though nothing is charged"), flag}};
    const QList<Parameter> refund{
        {"--donation", "RECEIPT|KEY", Text::tr("Its receipt number, or the key that it was taken with"), required},
        {"--amount", "AMOUNT", Text::tr("All that is left of it by default")},
        reasonOption(),
        choiceOf<PaymentMethod>({"--by", "METHOD", Text::tr("The way that the gift came by default")}),
        keyOption()};
    const QList<Parameter> tray{
        {"--count", "N", Text::tr("How many gifts there should be"), required},
        {"--total", "AMOUNT", Text::tr("What they should come to"), required},
        {"--gift", "LINE", Text::tr("DONOR;AMOUNT;FUND;CHEQUE;EMAIL;PHONE, once for each. Only the amount is needed"),
         Parameter::Kind::Repeated},
        currencyOption(),
        dateOption(),
        keyOption()};
    const QList<Parameter> filter{
        {"--fund", "FUND", Text::tr("Only this fund")},
        {"--from", "YYYY-MM-DD", Text::tr("On or after this day")},
        {"--to", "YYYY-MM-DD", Text::tr("On or before this day")},
        {"--donor", "ID", Text::tr("Only this donor")},
        {"--search", "TEXT", Text::tr("Part of a donor's name or address, or a receipt number")}};
    const Parameter holder{"--holder", "ID",
                           Text::tr("With the zakat fund: the holder, or account, whose zakat it pays")};
    return {{{{"donations"}, Text::tr("Take, import, refund and list donations")}},
            {{{"donations", "add"},
              Text::tr("Take one donation"),
              gift + tenderOptions() + contactOptions() + QList{holder}},
             addDonation},
            {{{"donations", "import"}, Text::tr("Import a file of donations"), importParameters() + file},
             importDonationFile},
            {{{"donations", "batch"}, Text::tr("Record a tray of cash and cheques"), tray}, recordTray},
            {{{"donations", "refund"}, Text::tr("Give back a donation, or part of it"), refund}, refundGift},
            {{{"donations", "list"},
              Text::tr("List donations, the oldest first; export saves them"),
              filter + QList{limitOption()}},
             listDonations},
            {{{"donations", "export"},
              Text::tr("Save donations as a file that an import reads back"),
              QList<Parameter>{{"FILE", {}, Text::tr("Its name ends in .csv or .xlsx"), required}} + filter},
             exportDonations},
            {{{"donations", "totals"}, Text::tr("Count and sum donations, net of refunds"), filter}, totalDonations}};
}

} // namespace diwan
