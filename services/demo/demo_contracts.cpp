#include "services/demo/demo_contracts.h"

#include "models/calendar/dates.h"
#include "models/validation/validator.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/contract_import_service.h"
#include "services/contracts/day_close_service.h"
#include "services/contracts/portfolio_service.h"
#include "services/demo/sample_files.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr int demoContracts = 300;
constexpr int daysSinceMovingIn = 45;

Task<> recordAll(ContractService* contracts, QList<EventRequest> events)
{
    for (const EventRequest& event : std::as_const(events))
        co_await contracts->record(event);
}

Task<> promiseThenRecord(ContractService* contracts, ContractRequest request, QList<EventRequest> events)
{
    co_await contracts->create(std::move(request));
    co_await recordAll(contracts, std::move(events));
}

QList<EventRequest> stepsTo(const ContractRequest& request, ContractStatus status, PaymentMethod method)
{
    QList<EventRequest> steps;
    for (const ContractStatus reached : valuesOf<ContractStatus>()) {
        if (const auto step = nextStepAfter(reached); step && reached < status)
            steps +=
                EventRequest{*step, request.number, request.date, step == EventKind::Sale ? codeOf(method) : QString()};
    }
    return steps;
}

struct Life {
    ContractRequest request;
    Money paidBefore;
    QList<EventRequest> events;
};

Life madeUpLife(MadeUp& madeUp, int number, QDate promised, QDate movedIn, QDate today)
{
    const ContractRequest request = madeUp.contract(number, promised);
    const Terms terms = validated(request.terms, {today});
    Life life{request, Money::zero(terms.cost.currency())};
    if (promised >= movedIn) {
        const auto status = promised.daysTo(today) > 30 ? ContractStatus::Active : ContractStatus(madeUp.between(0, 3));
        life.events = stepsTo(request, status, PaymentMethod::Transfer);
        if (status == ContractStatus::Promised)
            life.events +=
                {EventKind::Deposit, request.number, request.date, "transfer", {}, terms.downPayment.toString()};
    }
    const QDate stopsPaying = madeUp.chance(7) ? today.addDays(-madeUp.between(10, 220)) : today;
    for (const Instalment& row : terms.schedule) {
        if (row.due >= stopsPaying || &row == &terms.schedule.constLast())
            break;
        if (row.due < movedIn)
            life.paidBefore += row.amount();
        else
            life.events +=
                {EventKind::Payment, request.number, isoText(row.due), "transfer", {}, row.amount().toString()};
    }
    return life;
}

/// What is done about the contracts that are late, and a few that end early.
Task<> addTrouble(const Services* services, QDate today)
{
    using enum EventKind;
    const auto find = [services](const ContractFilter& filter) {
        return services->portfolio.list(filter, {.limit = 8});
    };
    const QString day = isoText(today.addDays(-2));
    QList<EventRequest> events;
    const auto addInTurn = [&events](const Page<ContractView>& found, const QList<EventRequest>& stories) {
        for (qsizetype index = 0; index < std::min(stories.size(), found.rows.size()); ++index) {
            events += stories[index];
            events.last().number = found.rows[index].contract.number;
        }
    };
    const Page<ContractView> late =
        co_await find({.group = codeOf(ContractGroup::AtRisk30), .currency = services->book.currency.code()});
    addInTurn(late, {{.kind = WriteOff, .date = day, .reason = "The business has closed"},
                     {.kind = HardshipStart, .date = day, .reason = "Illness"},
                     {.kind = Rescheduling, .date = day, .months = "18", .firstDue = isoText(today.addDays(20))}});
    for (const ContractView& view : late.rows.mid(3)) {
        if (view.standing.lateCharge.isPositive())
            events += EventRequest{LateChargePayment, view.contract.number};
    }
    const Page<ContractView> current = co_await find({.band = codeOf(AgeBand::Current)});
    addInTurn(current, {{.kind = Settlement, .method = "transfer"},
                        {.kind = Settlement, .method = "card"},
                        {.kind = Discount, .amount = "50"}});
    addInTurn(co_await find({.status = codeOf(ContractStatus::Promised)}),
              {{.kind = Cancellation, .reason = "The supplier has no stock"}});
    co_await recordAll(&services->contracts, events);
    for (const ContractView& view : current.rows.mid(2))
        co_await services->collections.saveCard(view.contract.number, {});
}

} // namespace

Task<> takeContractTo(ContractService* contracts, ContractRequest request, ContractStatus status, PaymentMethod method)
{
    const QList<EventRequest> steps = stepsTo(request, status, method);
    return promiseThenRecord(contracts, std::move(request), steps);
}

Task<> fillContracts(const Services* services, quint32 seed, QString file)
{
    MadeUp madeUp(seed);
    const QDate today = services->runtime.clock.today();
    const QDate movedIn = today.addDays(-daysSinceMovingIn);
    QList<std::pair<ContractRequest, Money>> older;
    std::vector<Task<>> lives;
    for (int number = 1; number <= demoContracts; ++number) {
        const QDate promised = today.addDays(-(demoContracts - number) * 365 / demoContracts);
        const Life life = madeUpLife(madeUp, number, promised, movedIn, today);
        if (promised < movedIn)
            older += {life.request, life.paidBefore};
        lives.push_back(promised < movedIn ? recordAll(&services->contracts, life.events)
                                           : promiseThenRecord(&services->contracts, life.request, life.events));
    }
    co_await services->contractImports.import(writeContractFile(file, older), isoText(movedIn));
    for (Outcome<void>& life : co_await whenAll(&services->runtime.io, "demo.contract", std::move(lives)))
        life.take();
    co_await addTrouble(services, today);
    for (int daysAgo = 2; daysAgo > 0; --daysAgo)
        co_await services->dayClose.close(isoText(today.addDays(-daysAgo)));
}

} // namespace diwan
