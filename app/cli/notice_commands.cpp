#include "app/cli/commands.h"
#include "models/errors/violations.h"
#include "services/notices/notice_service.h"

namespace diwan {

namespace {

Report listNotices(Invocation& call)
{
    NoticeFilter filter{.text = call["--search"]};
    Violations violations;
    if (const auto status =
            call.has("--status") ? violations.read("status", call["--status"], parseCode<NoticeStatus>) : std::nullopt)
        filter.statuses += *status;
    violations.throwIfAny();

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

Report retryFailedNotices(Invocation& call)
{
    const NoticeId id{call.number("ID", 1, std::numeric_limits<int>::max(), 0)};
    const RetryReport done = call.await(call.services().notices.retry(id));
    Report report;
    if (done.sent < done.tried)
        report.fail(Error::failed("not-sent", Text::tr("Notices that failed again: %1.").arg(done.tried - done.sent)));
    return report.add("tried", Text::tr("Tried"), done.tried).add("sent", Text::tr("Sent"), done.sent);
}

} // namespace

QList<Command> noticeCommands()
{
    return {{{{"notices"}, Text::tr("See and resend receipts and other e-mail and SMS")}},
            {{{"notices", "list"},
              Text::tr("List notices, the newest first"),
              {choiceOf<NoticeStatus>(
                   {"--status", "STATUS", Text::tr("queued, sending, sent, failed, unknown or skipped")}),
               {"--search", "TEXT", Text::tr("Part of a recipient, an address or a title")},
               limitOption()}},
             listNotices},
            {{{"notices", "retry"}, Text::tr("Send failed notices again"), {{"ID", {}, Text::tr("Only this one")}}},
             retryFailedNotices}};
}

} // namespace diwan
