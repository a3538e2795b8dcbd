#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/notices/notice_service.h"

namespace diwan {

namespace {

Report listNotices(Invocation& call)
{
    NoticeFilter filter{.text = call["--search"]};
    if (const auto status = call.parsed("--status", parseCode<NoticeStatus>))
        filter.statuses += *status;

    const auto load = [&](const PageRequest& page) { return call.await(call.services().notices.list(filter, page)); };
    const auto toJson = [](const NoticeRow& notice) {
        return QJsonObject{{"id", notice.id.value},
                           {"recipient", notice.recipient},
                           {"channel", codeOf(notice.channel)},
                           {"address", notice.address},
                           {"title", notice.title},
                           {"body", notice.body},
                           {"status", codeOf(notice.status)},
                           {"attempts", notice.attempts},
                           {"problem", notice.problem},
                           {"attachment", notice.attachment},
                           {"retry_at", notice.retryAt.isValid()
                                            ? QJsonValue(notice.retryAt.toString(Qt::ISODateWithMs))
                                            : QJsonValue()},
                           {"updated", notice.updated.toString(Qt::ISODateWithMs)}};
    };
    return Report().addTable("notices",
                             {{"id", Text::tr("Id"), figures},
                              {"title", Text::tr("Notice")},
                              {"address", Text::tr("To")},
                              {"status", Text::tr("Status")},
                              {"problem", Text::tr("Problem")}},
                             call.allRows(load, toJson, {.descending = true}));
}

Report showNotice(Invocation& call)
{
    const auto id = call.id<NoticeId>("ID");
    const QList<NoticeRow> found = call.await(call.services().notices.list({.id = id}, {})).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-notice", Text::tr("There is no notice %1.").arg(id.value));
    const NoticeRow& notice = found.first();
    return Report()
        .quote(notice.body)
        .add("body", {}, notice.body)
        .add("title", Text::tr("Subject"), notice.title)
        .add("address", Text::tr("To"), notice.address)
        .add("attachment", Text::tr("Attachment"), notice.attachment)
        .add("status", Text::tr("Status"), codeOf(notice.status))
        .add("problem", Text::tr("Problem"), notice.problem);
}

Report retryFailedNotices(Invocation& call)
{
    const RetryReport done = call.await(call.services().notices.retry(call.id<NoticeId>("ID")));
    Report report;
    if (done.sent < done.tried)
        report.fail(Error::failed("not-sent", Text::tr("Notices that failed again: %1.").arg(done.tried - done.sent)));
    return report.add("tried", Text::tr("Tried"), done.tried).add("sent", Text::tr("Sent"), done.sent);
}

} // namespace

QList<Command> noticeCommands()
{
    return {
        {{{"notices"}, Text::tr("See and resend receipts and other e-mail and SMS")}},
        {{{"notices", "list"},
          Text::tr("List notices, the newest first"),
          {choiceOf<NoticeStatus>({"--status", "STATUS",
                                   Text::tr("queued, sending, sent, failed, unknown, skipped, withheld or replaced")}),
           {"--search", "TEXT", Text::tr("Part of a recipient, an address or a title")},
           limitOption()}},
         listNotices},
        {{{"notices", "show"}, Text::tr("Read one notice"), {{"ID", {}, Text::tr("Its number"), required}}},
         showNotice},
        {{{"notices", "retry"}, Text::tr("Send failed notices again"), {{"ID", {}, Text::tr("Only this one")}}},
         retryFailedNotices}};
}

} // namespace diwan
