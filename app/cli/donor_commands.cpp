// diwan-cli donors
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/donations/donor_service.h"
#include "services/donations/statement_service.h"
#include "services/notices/notice_service.h"

namespace diwan {
namespace {

QJsonObject contactJson(const Contact& contact)
{
    return {
        {"id", contact.id.value},        {"name", contact.person.name},           {"email", contact.person.email},
        {"phone", contact.person.phone}, {"accepts_email", contact.acceptsEmail}, {"accepts_sms", contact.acceptsSms}};
}

Report donorReport(const Donor& donor)
{
    const Contact& contact = donor.contact;
    return Report()
        .add("id", Text::tr("Donor"), contact.id.value)
        .add("name", Text::tr("Name"), contact.person.name)
        .add("email", Text::tr("E-mail"), contact.person.email)
        .add("phone", Text::tr("Phone"), contact.person.phone)
        .add("letters", Text::tr("Language"), contact.person.language)
        .add("accepts_email", Text::tr("Accepts e-mail"), contact.acceptsEmail)
        .add("accepts_sms", Text::tr("Accepts SMS"), contact.acceptsSms)
        .add("gifts", Text::tr("Gifts"), donor.gifts)
        .add("totals", Text::tr("Total"), donor.totals)
        .add("last_gift", Text::tr("Last gift"), donor.lastGift);
}

Report listDonors(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().donors.search(call["--search"], page));
    };
    const auto toJson = [](const Donor& donor) { return donorReport(donor).json(); };
    return Report().addTable("donors",
                             {{"id", Text::tr("Id"), figures},
                              {"name", Text::tr("Name")},
                              {"email", Text::tr("E-mail")},
                              {"phone", Text::tr("Phone")},
                              {"gifts", Text::tr("Gifts"), figures},
                              {"totals", Text::tr("Total"), figures}},
                             call.allRows(load, toJson, {.sortBy = "name"}));
}

Report showDonor(Invocation& call)
{
    return donorReport(call.await(call.services().donors.show(call.id<PartyId>("ID"))));
}

Report editDonor(Invocation& call)
{
    const std::optional<bool> acceptsEmail = call.yesOrNo("--accepts-email");
    const std::optional<bool> acceptsSms = call.yesOrNo("--accepts-sms");
    return donorReport(call.await(call.services().donors.change(
        call.id<PartyId>("ID"),
        [&](Contact& donor) {
            call.takeIfGiven("--name", donor.person.name);
            call.takeIfGiven("--email", donor.person.email);
            call.takeIfGiven("--phone", donor.person.phone);
            call.takeIfGiven("--letters", donor.person.language);
            donor.acceptsEmail = acceptsEmail.value_or(donor.acceptsEmail);
            donor.acceptsSms = acceptsSms.value_or(donor.acceptsSms);
        },
        call.seen())));
}

Report listDuplicates(Invocation& call)
{
    const auto described = [](const Contact& donor) {
        return QStringList{QString::number(donor.id.value), donor.person.name, donor.person.email, donor.person.phone}
            .join(u' ')
            .simplified();
    };
    QJsonArray pairs;
    QJsonArray lines;
    for (const auto& [earlier, later, likeness] : call.await(call.services().donors.duplicates())) {
        pairs +=
            QJsonObject{{"earlier", contactJson(earlier)}, {"later", contactJson(later)}, {"same", codeOf(likeness)}};
        lines += QJsonObject{{"earlier", described(earlier)}, {"later", described(later)}, {"same", codeOf(likeness)}};
    }
    return Report()
        .add("duplicates", {}, pairs)
        .addTable({}, {{"same", Text::tr("Same")}, {"earlier", Text::tr("Donor")}, {"later", Text::tr("May also be")}},
                  lines);
}

Report mergeDonor(Invocation& call)
{
    return donorReport(call.await(call.services().donors.merge(call.id<PartyId>("ID"), call.id<PartyId>("--into"))));
}

Report eraseDonorDetails(Invocation& call)
{
    const Erasure erased = call.await(call.services().donors.erase(call.id<PartyId>("ID")));
    QJsonArray alike;
    for (const PartyId other : erased.alike)
        alike += other.value;
    return donorReport(erased.donor).say(erased.inWords()).add("alike", {}, alike);
}

Report keepApart(Invocation& call)
{
    call.await(call.services().donors.keepApart(call.id<PartyId>("ID"), call.id<PartyId>("OTHER")));
    return Report().say(Text::tr("These two will not be suggested again.")).add("ok", {}, true);
}

Report writeStatements(Invocation& call)
{
    const StatementsMade made = call.await(call.services().statements.make(
        {call.id<PartyId>("--donor"), call["--from"], call["--to"], call["--folder"], call.has("--send")}));
    if (made.emailed > 0)
        call.await(call.services().notices.sendWaiting());
    return statementsReport(made);
}

} // namespace

Report statementsReport(const StatementsMade& made)
{
    return Report()
        .add("job", Text::tr("Job"), made.job.value)
        .add("statements", Text::tr("Statements"), made.statements)
        .add("emailed", Text::tr("By e-mail"), made.emailed);
}

QList<Command> donorCommands()
{
    const Parameter donor{"ID", {}, Text::tr("The donor's number"), required};
    const QList<Parameter> details{
        donor,
        {"--name", "NAME", Text::tr("A new name, or Anonymous")},
        choiceOf({"yes", "no"}, {"--accepts-email", "yes|no", Text::tr("Whether they may be sent e-mail")}),
        choiceOf({"yes", "no"}, {"--accepts-sms", "yes|no", Text::tr("Whether they may be sent SMS")})};
    const QList<Parameter> period{{"--from", "YYYY-MM-DD", Text::tr("The first day"), required},
                                  {"--to", "YYYY-MM-DD", Text::tr("The last day"), required},
                                  {"--donor", "ID", Text::tr("Only this donor")},
                                  {"--folder", "PATH", Text::tr("Where to save a PDF for each")},
                                  {"--send", {}, Text::tr("E-mail each donor theirs"), flag}};
    return {
        {{{"donors"}, Text::tr("Find, edit, merge and erase donors, and make their statements")}},
        {{{"donors", "list"},
          Text::tr("List donors by name"),
          {{"--search", "TEXT", Text::tr("Parts of a name, an address or a number, in any script")}, limitOption()}},
         listDonors},
        {{{"donors", "show"}, Text::tr("Show a donor and what they have given"), {donor}}, showDonor},
        {{{"donors", "edit"},
          Text::tr("Change a donor's details or consent"),
          details + contactOptions() + QList{wasOption()}},
         editDonor},
        {{{"donors", "erase"},
          Text::tr("Erase a donor's name, address and number for good; their gifts stay"),
          {donor}},
         eraseDonorDetails},
        {{{"donors", "duplicates"}, Text::tr("List donors who may be one person")}, listDuplicates},
        {{{"donors", "merge"},
          Text::tr("Make two donors one, for good"),
          {donor, {"--into", "ID", Text::tr("The donor to keep"), required}}},
         mergeDonor},
        {{{"donors", "keep-apart"},
          Text::tr("Say that two donors are not one person"),
          {donor, {"OTHER", {}, Text::tr("The other's number"), required}}},
         keepApart},
        {{{"donors", "statements"}, Text::tr("Make statements of gifts, as a job"), period}, writeStatements}};
}

} // namespace diwan
