#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/oversight/audit_service.h"
#include "services/oversight/evidence_service.h"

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
    return Report().addTable("entries",
                             {{"id", Text::tr("Entry"), figures},
                              {"time", Text::tr("Time")},
                              {"operator", Text::tr("Operator")},
                              {"operation", Text::tr("Operation")},
                              {"outcome", Text::tr("Outcome")},
                              {"trace", Text::tr("Trace")},
                              {"arguments", Text::tr("Arguments")},
                              {"message", Text::tr("Message")}},
                             call.allRows(load, toJson, {.descending = true}));
}

Report verifyAuditLog(Invocation& call)
{
    const ChainVerdict verdict =
        call.await(call.services().evidence.verify({call["--checkpoint"], call["--public-key"]}));
    Report report;
    report.add("ok", {}, verdict.isSound());
    if (verdict.isSound())
        report.say(Text::tr("The audit chain is unbroken, and matches the records."));
    else
        report.fail(Error::refused("check-failed", verdict.problem));
    return addChainVerdict(report, verdict)
        .add("keys", Text::tr("Signed with"), QJsonArray::fromStringList(verdict.keys));
}

Report checkpointReport(const Checkpoint& point)
{
    return Report()
        .add("entry", Text::tr("Signed up to entry"), point.entry)
        .add("hash", Text::tr("Its hash"), point.hash)
        .add("key", Text::tr("Public key"), point.key);
}

Report evidenceReport(const EvidenceSaved& saved)
{
    Report report = checkpointReport(saved.last).add("file", Text::tr("File"), saved.file);
    if (!saved.whyUnsigned.isEmpty())
        report.fail(Error::refused("check-failed",
                                   Text::tr("The log is saved, but could not be signed. %1").arg(saved.whyUnsigned)));
    return report;
}

Report saveCheckpoints(Invocation& call)
{
    return evidenceReport(call.await(call.services().evidence.saveCheckpoints(call["FILE"])));
}

Report exportAuditLog(Invocation& call)
{
    return evidenceReport(call.await(call.services().evidence.exportLog(call["FILE"])));
}

Report acceptBookAsItIs(Invocation& call)
{
    return checkpointReport(call.await(call.services().evidence.accept(call["--reason"])))
        .say(Text::tr("The book is signed as it now is. The finding and your reason are in its audit log."));
}

} // namespace

Report& addChainVerdict(Report& report, const ChainVerdict& verdict)
{
    if (verdict.isSound())
        report.say(verdict.coverage());
    return report.add("verified", Text::tr("Entries verified"), verdict.entries)
        .add("signed", {}, verdict.signedEntries)
        .add("unsigned", {}, verdict.unsignedEntries())
        .add("first_bad", Text::tr("First bad entry"), verdict.isSound() ? QJsonValue() : verdict.firstBad);
}

QList<Command> auditCommands()
{
    return {
        {{{"audit"}, Text::tr("Read, verify and export the audit log")}},
        {{{"audit", "list"},
          Text::tr("List entries, the newest first"),
          {choiceOf<AuditOutcome>({"--outcome", "OUTCOME", Text::tr("success, denied or error")}),
           {"--operation", "TEXT", Text::tr("Part of an operation's name")},
           {"--search", "TEXT", Text::tr("Anywhere in the entry, such as a trace")},
           limitOption()}},
         listAuditEntries},
        {{{"audit", "verify"},
          Text::tr("Verify the hash chain, the records that it covers, and its signed checkpoints"),
          {{"--checkpoint", "FILE", Text::tr("Also hold it to checkpoints, or a log, saved earlier")},
           {"--public-key", "HEX", Text::tr("Every checkpoint must be signed with this key")}}},
         verifyAuditLog},
        {{{"audit", "checkpoint"},
          Text::tr("Sign the log, and save its checkpoints to be kept elsewhere"),
          {{"FILE", {}, Text::tr("The file to write"), required}}},
         saveCheckpoints},
        {{{"audit", "export"},
          Text::tr("Sign the log, and save it in a form that can be verified without Diwan"),
          {{"FILE", {}, Text::tr("The file to write"), required}}},
         exportAuditLog},
        {{{"audit", "accept"}, Text::tr("Take a book that contradicts its checkpoints as it now is"), {reasonOption()}},
         acceptBookAsItIs}};
}

} // namespace diwan
