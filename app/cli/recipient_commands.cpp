// diwan-cli recipients
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/zakat/payout_service.h"

namespace diwan {

namespace {

Report recipientReport(const Recipient& recipient)
{
    return Report()
        .add("recipient", Text::tr("Number"), recipient.id.value)
        .add("name", Text::tr("Name"), recipient.person.name)
        .add("class", Text::tr("Class"), codeOf(recipient.recipientClass))
        .add("email", Text::tr("E-mail"), recipient.person.email)
        .add("phone", Text::tr("Phone"), recipient.person.phone)
        .add("about", Text::tr("About"), recipient.note)
        .add("eligible", Text::tr("Eligible"), recipient.isActive)
        .add("received", Text::tr("Received"), recipient.received);
}

Report registerRecipient(Invocation& call)
{
    return recipientReport(call.await(call.services().payouts.addRecipient(
        {{call["NAME"], call["--email"], call["--phone"]}, call["--class"], call["--about"]})));
}

Report editRecipient(Invocation& call)
{
    const std::optional<bool> isEligible = call.yesOrNo("--eligible");
    return recipientReport(call.await(call.services().payouts.changeRecipient(
        call["RECIPIENT"],
        [&](RecipientRequest& request) {
            call.takeIfGiven("--name", request.person.name);
            call.takeIfGiven("--email", request.person.email);
            call.takeIfGiven("--phone", request.person.phone);
            call.takeIfGiven("--class", request.recipientClass);
            call.takeIfGiven("--about", request.note);
            request.isActive = isEligible.value_or(request.isActive);
        },
        call.seen())));
}

Report listRegister(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().payouts.recipients(call["--search"], page));
    };
    return Report().addTable("recipients",
                             {{"recipient", Text::tr("#"), figures},
                              {"name", Text::tr("Name")},
                              {"class", Text::tr("Class")},
                              {"eligible", Text::tr("Eligible")},
                              {"received", Text::tr("Received"), figures},
                              {"about", Text::tr("About")}},
                             call.allRows(load, [](const Recipient& each) { return recipientReport(each).json(); }));
}

} // namespace

QList<Command> recipientCommands()
{
    const auto usualClass = [](Parameter::Kind kind) {
        return choiceOf<RecipientClass>({"--class", "CLASS", Text::tr("Their usual class, such as fuqara"), kind});
    };
    const QList<Parameter> details{{"--email", "ADDRESS", Text::tr("Their e-mail address")},
                                   {"--phone", "NUMBER", Text::tr("Their phone number")},
                                   {"--about", "TEXT", Text::tr("Why they are eligible")}};
    const QList<Parameter> adding{{"NAME", {}, Text::tr("A person or a body"), required}, usualClass(required)};
    const QList<Parameter> editing{
        {"RECIPIENT", {}, Text::tr("Their name, or #NUMBER"), required},
        {"--name", "NAME", Text::tr("A new name")},
        usualClass(Parameter::Kind::Optional),
        choiceOf({"yes", "no"}, {"--eligible", "yes|no", Text::tr("Whether they may be paid")})};
    return {{{{"recipients"}, Text::tr("Keep the register of those to whom zakat is paid")}},
            {{{"recipients", "add"}, Text::tr("Add a recipient"), adding + details}, registerRecipient},
            {{{"recipients", "edit"},
              Text::tr("Change a recipient, or end their eligibility"),
              editing + details + QList{wasOption()}},
             editRecipient},
            {{{"recipients", "list"},
              Text::tr("List recipients, with what each has received"),
              {{"--search", "TEXT", Text::tr("Part of a name or a note")}, limitOption()}},
             listRegister}};
}

} // namespace diwan
