#include "services/ledger/period_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/ledger/periods.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation closePeriod = declared("period.close");

// Today stays open, so that money can always be taken and a mistake corrected.
QDate requireOver(QDate day, const ValidationContext& context)
{
    if (day >= context.today)
        refuseValue(
            Text::tr("A period can be closed only up to yesterday, %1.").arg(isoText(context.today.addDays(-1))));
    return day;
}

void requireNotClosed(const Reader& reader, QDate day)
{
    if (const QDate closed = closedThrough(reader); closed.isValid() && day <= closed)
        throw Error::refused("period-closed", Text::tr("The period up to %1 is closed already.").arg(isoText(closed)));
}

} // namespace

PeriodService::PeriodService(OperationChain& chain, Book& book, Finish finish)
    : m_chain(chain)
    , m_book(book)
    , m_finish(std::move(finish))
{
}

Task<PeriodClosing> PeriodService::close(QString lastDay)
{
    const QJsonObject arguments{{"date", lastDay}};
    return m_chain.run(closePeriod, arguments, finishAndClose(std::move(lastDay)));
}

Task<PeriodClosing> PeriodService::finishAndClose(QString typed)
{
    Validator validator(m_chain.validationContext());
    const QDate day = validator.accept(
        validator.required("date", typed, rule::date | Constraint(requireModern) | Constraint(requireOver)));
    co_await m_book.read("period.check", [day](const Reader& reader) { requireNotClosed(reader, day); });
    const qint64 entries = co_await m_finish(day);
    co_await m_book.write([day, entries](Transaction& tx) {
        requireNotClosed(tx, day);
        tx.insert({"closed_period", {"last_day", "last_entry"}},
                  {day, tx.integer("SELECT MAX(id) FROM journal_entry")});
        auditSuccess(tx, closePeriod.name, {{"date", isoText(day)}, {"entries", entries}});
    });
    co_return PeriodClosing{day, entries};
}

Task<Page<ClosedPeriod>> PeriodService::list(PageRequest page)
{
    return m_chain.read(declared("period.list"), [page = std::move(page)](const Reader& reader) {
        return Listing("id, last_day, (SELECT MAX(last_day) FROM closed_period WHERE last_day < p.last_day)",
                       "closed_period p")
            .sortKeys({{"", {"last_day"}}, {"date", {}}})
            .page(reader, page, [&reader](const Rows& row) {
                return ClosedPeriod{row.date(2).addDays(1), row.date(1),
                                    voucherOf(reader, "closed_period", row.integer(0))};
            });
    });
}

Task<QDate> PeriodService::lastClosedDay()
{
    return m_chain.read(declared("period.list"), closedThrough);
}

} // namespace diwan
