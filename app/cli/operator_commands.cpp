#include "app/cli/commands.h"
#include "app/cli/secret_input.h"
#include "app/cli/shared_options.h"
#include "services/operators/operator_service.h"
#include "services/operators/sign_in_service.h"

namespace diwan {

namespace {

QString passwordStateOf(const Operator& shown)
{
    return shown.password.isEmpty() ? u"none"_qs : shown.hasTemporaryPassword ? u"temporary"_qs : u"own"_qs;
}

Report operatorReport(const Operator& shown)
{
    Report report;
    if (shown.hasTemporaryPassword)
        report.say(Text::tr("They can do nothing until they choose their own password: diwan-cli operators password"));
    return report.add("name", Text::tr("Name"), shown.name)
        .add("role", Text::tr("Role"), codeOf(shown.role))
        .add("password", {}, passwordStateOf(shown));
}

Report withRecoveryCode(Report report, const QString& code)
{
    if (!code.isEmpty())
        report.say(Text::tr("The recovery code can set any operator's password, once. It is shown only now: print it, "
                            "and lock it away."));
    return report.add("recovery_code", Text::tr("Recovery code"), code.isEmpty() ? QJsonValue() : QJsonValue(code));
}

Report listOperators(Invocation& call)
{
    QJsonArray rows;
    for (const Operator& each : call.await(call.services().operators.list()))
        rows += QJsonObject{{"name", each.name}, {"role", codeOf(each.role)}, {"password", passwordStateOf(each)}};
    return Report().addTable(
        "operators", {{"name", Text::tr("Name")}, {"role", Text::tr("Role")}, {"password", Text::tr("Password")}},
        rows);
}

Report addOperator(Invocation& call)
{
    OperatorService& operators = call.services().operators;
    return operatorReport(call.await(
        operators.add({call["NAME"], call["--role"]}, askForNewPassword(Text::tr("Their temporary password: ")))));
}

Report changeOperatorRole(Invocation& call)
{
    return operatorReport(call.await(call.services().operators.changeRole({call["NAME"], call["--role"]})));
}

Report resetOperatorPassword(Invocation& call)
{
    OperatorService& operators = call.services().operators;
    return operatorReport(
        call.await(operators.resetPassword(call["NAME"], askForNewPassword(Text::tr("Their temporary password: ")))));
}

Report removeOperator(Invocation& call)
{
    call.await(call.services().operators.remove(call["NAME"]));
    return Report().add("removed", Text::tr("Removed"), call["NAME"]);
}

Report changeOwnPassword(Invocation& call)
{
    const Services& services = call.services();
    const QString current = services.access.needsPassword() ? call.password() : QString();
    const QString code =
        call.await(services.signIn.changePassword(current, askForNewPassword(Text::tr("New password: "))));
    return withRecoveryCode(Report().say(Text::tr("The password is set.")), code);
}

Report recoverOperator(Invocation& call)
{
    const Services& services = call.servicesBeforeSignIn();
    const QString code = askForSecret("DIWAN_RECOVERY_CODE", Text::tr("Recovery code: "));
    const QString next = call.await(services.signIn.recover(code, askForNewPassword(Text::tr("New password: "))));
    return withRecoveryCode(Report().say(Text::tr("The password is set, and the old code no longer works.")), next);
}

Report renewRecoveryCode(Invocation& call)
{
    const RecoveryCode renewed = call.await(call.services().operators.renewRecoveryCode());
    Report report = withRecoveryCode({}, renewed.code);
    if (const qint64 request = renewed.awaitedApproval)
        report.fail(Error::awaitingApproval(
            request,
            Text::tr("This code replaces the old one once another operator has approved request %1.").arg(request)));
    return report;
}

} // namespace

QList<Command> operatorCommands()
{
    const Parameter name{"NAME", {}, Text::tr("The operator's name"), required};
    const Parameter role =
        choiceOf<OperatorRole>({"--role", "ROLE", Text::tr("administrator, operator, approver or auditor"), required});
    return {
        {{{"operators"}, Text::tr("Who works in the book, with their roles and passwords")}},
        {{{"operators", "list"}, Text::tr("List them")}, listOperators},
        {{{"operators", "add"},
          Text::tr("Add one, with a temporary password from the terminal or DIWAN_NEW_PASSWORD"),
          {name, role}},
         addOperator},
        {{{"operators", "role"}, Text::tr("Give one another role"), {name, role}}, changeOperatorRole},
        {{{"operators", "reset"}, Text::tr("Give one a new temporary password"), {name}}, resetOperatorPassword},
        {{{"operators", "remove"}, Text::tr("Take away one's access; the audit log keeps their name"), {name}},
         removeOperator},
        {{{"operators", "password"}, Text::tr("Set your own password, from the terminal or DIWAN_NEW_PASSWORD")},
         changeOwnPassword},
        {{{"operators", "recover"},
          Text::tr("Set the password of --operator with the recovery code, from the terminal or DIWAN_RECOVERY_CODE")},
         recoverOperator},
        {{{"operators", "recovery-code"}, Text::tr("Replace the recovery code")}, renewRecoveryCode}};
}

} // namespace diwan
