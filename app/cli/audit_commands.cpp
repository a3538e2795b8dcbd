#include "app/cli/commands.h"
#include "services/oversight/audit_service.h"

namespace diwan {

namespace {

Report listAuditEntries(Invocation& call)
{
    const AuditFilter filter{call["--outcome"], call["--operation"], call["--search"]};
    const auto load = [&](const PageRequest& page) { return call.await(call.services().audit.list(filter, page)); };
    const auto toJson = [](const AuditEntry& entry) {
        return QJsonObject{{"id", entry.id},
                           {"time", entry.time.toString(Qt::ISODateWithMs)},
                           {"operator", entry.operatorName},
                           {"operation", entry.operation},
                           {"arguments", entry.arguments},
                           {"outcome", codeOf(entry.outcome)},
                           {"message", entry.message},
                           {"trace", entry.trace},
                           {"hash", entry.hash}};
    };
    QJsonArray entries = call.allRows(load, toJson, {.descending = true});
    return Report().addTable("entries",
                             {{"id", Text::tr("Entry"), figures},
                              {"time", Text::tr("Time")},
                              {"operator", Text::tr("Operator")},
                              {"operation", Text::tr("Operation")},
                              {"outcome", Text::tr("Outcome")},
                              {"trace", Text::tr("Trace")},
                              {"arguments", Text::tr("Arguments")},
                              {"message", Text::tr("Message")}},
                             std::move(entries));
}

Report verifyAuditLog(Invocation& call)
{
    const ChainVerdict verdict = call.await(call.services().audit.verify());
    Report report;
    report.add("ok", {}, verdict.isSound())
        .add("verified", Text::tr("Entries verified"), verdict.entries)
        .add("first_bad", Text::tr("First bad entry"), verdict.isSound() ? QJsonValue() : verdict.firstBad);
    if (verdict.isSound())
        return report.say(Text::tr("The audit chain is unbroken, and matches the records."));
    return report.fail(Error::refused("check-failed", verdict.problem));
}

} // namespace

QList<Command> auditCommands()
{
    return {{{{"audit"}, Text::tr("Read and verify the audit log")}},
            {{{"audit", "list"},
              Text::tr("List entries, the newest first"),
              {choiceOf<AuditOutcome>({"--outcome", "OUTCOME", Text::tr("success, denied or error")}),
               {"--operation", "TEXT", Text::tr("Part of an operation's name")},
               {"--search", "TEXT", Text::tr("Anywhere in the entry, such as a trace")},
               limitOption()}},
             listAuditEntries},
            {{{"audit", "verify"}, Text::tr("Verify the hash chain, and the records that it covers")}, verifyAuditLog}};
}

} // namespace diwan
