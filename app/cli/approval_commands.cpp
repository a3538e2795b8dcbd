#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/validation/rules.h"
#include "services/approvals/approval_service.h"
#include "services/approvals/approval_words.h"

namespace diwan {

namespace {

QJsonObject approvalJson(const Approval& approval)
{
    QJsonArray terms;
    for (const Term& term : approval.terms)
        terms += QJsonObject{{"name", term.name}, {"value", term.value}};
    const std::optional<Money>& amount = approval.amount;
    return {{"id", approval.id.value},
            {"operation", approval.operation},
            {"title", titleOf(approval)},
            {"amount", amount ? QJsonValue(amount->toString()) : QJsonValue()},
            {"currency", amount ? QJsonValue(amount->currency().code()) : QJsonValue()},
            {"terms", terms},
            {"summary", summaryOf(approval)},
            {"asked_by", approval.askedBy},
            {"asked", timeOrNull(approval.asked)},
            {"status", codeOf(approval.status)},
            {"decided_by", approval.decidedBy.isEmpty() ? QJsonValue() : QJsonValue(approval.decidedBy)},
            {"decided", timeOrNull(approval.decided)},
            {"reason", approval.reason}};
}

Report approvalReport(const Approval& approval)
{
    const QList<std::pair<QString, QString>> labels{
        {"id", Text::tr("Request")},  {"status", Text::tr("Status")},         {"asked_by", Text::tr("Asked by")},
        {"asked", Text::tr("Asked")}, {"decided_by", Text::tr("Decided by")}, {"reason", Text::tr("Because")}};
    Report report;
    report.say(approval.amount ? Text::tr("%1: %2").arg(titleOf(approval), approval.amount->toStringWithCode())
                               : titleOf(approval));
    const QJsonObject json = approvalJson(approval);
    for (const auto& [key, label] : labels)
        report.add(key, label, json[key]);
    for (const QString& key : json.keys())
        report.add(key, {}, json[key]);
    QJsonArray terms;
    for (const Term& term : approval.terms)
        terms += QJsonObject{{"title", titleOf(term)}, {"value", valueOf(term)}};
    return report.addTable({}, {{"title", Text::tr("Term")}, {"value", Text::tr("Value")}}, terms);
}

Report listRequests(Invocation& call)
{
    Validator validator;
    const ApprovalFilter filter = validator.accept(
        validator.optional("show", call["--show"], rule::oneOf<ApprovalFilter>, ApprovalFilter::Waiting));
    const auto load = [&](const PageRequest& page) { return call.await(call.services().approvals.list(filter, page)); };
    return Report().addTable("approvals",
                             {{"id", Text::tr("Request"), figures},
                              {"title", Text::tr("What")},
                              {"amount", Text::tr("Amount"), figures},
                              {"currency", {}},
                              {"asked_by", Text::tr("Asked by")},
                              {"status", Text::tr("Status")},
                              {"summary", Text::tr("Terms")}},
                             call.allRows(load, approvalJson));
}

Report showRequest(Invocation& call)
{
    return approvalReport(call.await(call.services().approvals.show(call.id<ApprovalId>("REQUEST"))));
}

Report approveRequests(Invocation& call)
{
    if (!call.has("REQUEST"))
        throw Error::refused(usageErrorCode, Text::tr("Give the number of each request to approve."));
    Validator validator;
    QList<ApprovalId> ids;
    for (const QString& typed : call.arguments().given.value("REQUEST"))
        ids += ApprovalId{
            validator.required("request", typed, rule::range(1, std::numeric_limits<int>::max())).value.value_or(0)};
    validator.violations().throwIfAny();

    QJsonArray rows;
    QList<Error> errors;
    for (const auto& [id, error] : call.await(call.services().approvals.approveAll(ids))) {
        rows += QJsonObject{{"id", id.value},
                            {"ok", !error},
                            {"code", error ? QJsonValue(error->code()) : QJsonValue()},
                            {"message", error ? error->message() : Text::tr("Approved, and carried out.")}};
        if (error)
            errors += *error;
    }
    Report report;
    report.add("approved", {}, qint64(ids.size() - errors.size()))
        .addTable("results", {{"id", Text::tr("Request"), figures}, {"message", Text::tr("Result")}}, rows);
    if (errors.isEmpty())
        return report;
    return report.fail(
        ids.size() == 1
            ? errors.first()
            : Error::refused("not-all-approved",
                             Text::tr("%1 of the %2 requests were not completed.").arg(errors.size()).arg(ids.size())));
}

Report rejectRequest(Invocation& call)
{
    return approvalReport(
        call.await(call.services().approvals.reject(call.id<ApprovalId>("REQUEST"), call["--reason"])));
}

Report withdrawRequest(Invocation& call)
{
    return approvalReport(call.await(call.services().approvals.withdraw(call.id<ApprovalId>("REQUEST"))));
}

Report activationLimit(Invocation& call)
{
    ApprovalService& approvals = call.services().approvals;
    const QString amount = call["AMOUNT"] == "none" ? QString() : call["AMOUNT"];
    Totals limits;
    for (const Money& limit :
         call.await(call.has("AMOUNT") ? approvals.setLimit({amount, call["--currency"]}) : approvals.limits()))
        limits.add(limit);
    return Report()
        .say(limits.isEmpty()
                 ? Text::tr("No activation waits for approval.")
                 : Text::tr("An activation waits if its price is above the limit, or in another currency."))
        .add("limits", Text::tr("Limit"), limits);
}

} // namespace

QList<Command> approvalCommands()
{
    const Parameter request{"REQUEST", {}, Text::tr("Its number"), required};
    return {{{{"approvals"}, Text::tr("What waits for a second operator")}},
            {{{"approvals", "list"},
              Text::tr("List requests, the oldest first"),
              {choiceOf<ApprovalFilter>({"--show", "WHICH", Text::tr("waiting (the default), decided or all")}),
               limitOption()}},
             listRequests},
            {{{"approvals", "show"}, Text::tr("Show exactly what is asked"), {request}}, showRequest},
            {{{"approvals", "approve"},
              Text::tr("Check requests again, and carry them out"),
              {{"REQUEST", {}, Text::tr("The number of each"), Parameter::Kind::Repeated}}},
             approveRequests},
            {{{"approvals", "reject"}, Text::tr("Turn a request down"), {request, reasonOption()}}, rejectRequest},
            {{{"approvals", "withdraw"}, Text::tr("Take back a request of your own"), {request}}, withdrawRequest},
            {{{"approvals", "limit"},
              Text::tr("Show or set the price above which a contract's activation waits"),
              {{"AMOUNT", {}, Text::tr("The new limit, or none")}, currencyOption()}},
             activationLimit}};
}

} // namespace diwan
