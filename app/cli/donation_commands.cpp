#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "models/calendar/dates.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"

namespace diwan {

namespace {

Report addDonation(Invocation& call)
{

    const Receipt receipt =
        call.await(call.services().donations.give({.donor = {call["--donor"], call["--email"], call["--phone"]},
                                                   .amount = call["--amount"],
                                                   .currency = call["--currency"],
                                                   .fund = call["--fund"],
                                                   .method = call["--by"],
                                                   .card = call["--card"],
                                                   .date = call["--date"],
                                                   .key = call["--key"]}));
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

Report importDonationFile(Invocation& call)
{
    const DonationImportRequest request{importRequestOf(call), call["--fund"], call.has("--charge")};
    return importReport(call.await(call.services().donationImports.import(request)));
}

DonationFilter donationFilterOf(const Invocation& call)
{
    return {call["--search"], call["--fund"], call["--from"], call["--to"]};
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
            {"amount", donation.amount.toString()},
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
                                          {"currency", Text::tr("Currency")},
                                          {"fund", Text::tr("Fund")},
                                          {"by", Text::tr("By")}},
                                         call.allRows(load, donationJson));
}

} // namespace

QList<Command> donationCommands()
{
    const QList<Parameter> gift{{"--donor", "NAME", Text::tr("The donor's name, or Anonymous"), required},
                                {"--amount", "AMOUNT", Text::tr("With a decimal point and no grouping"), required},
                                currencyOption(),
                                {"--fund", "FUND", Text::tr("sadaqah by default")},
                                dateOption(),
                                {"--key", "KEY", Text::tr("With the same key again, the donation is not taken twice")}};
    const QList<Parameter> file{{"--fund", "FUND", Text::tr("The fund of every row")},
                                {"--charge", {}, Text::tr("Collect each row by card"), flag}};
    const QList<Parameter> filter{
        {"--fund", "FUND", Text::tr("Only this fund")},
        {"--from", "YYYY-MM-DD", Text::tr("On or after this day")},
        {"--to", "YYYY-MM-DD", Text::tr("On or before this day")},
        {"--search", "TEXT", Text::tr("Part of a donor's name or address, or a receipt number")}};
    return {
        {{{"donations"}, Text::tr("Take, import and list donations")}},
        {{{"donations", "add"}, Text::tr("Take one donation"), gift + tenderOptions() + contactOptions()}, addDonation},
        {{{"donations", "import"}, Text::tr("Import a file of donations"), importParameters() + file},
         importDonationFile},
        {{{"donations", "list"}, Text::tr("List donations, the oldest first"), filter + QList{limitOption()}},
         listDonations},
        {{{"donations", "totals"}, Text::tr("Count and sum donations"), filter}, totalDonations}};
}

} // namespace diwan
