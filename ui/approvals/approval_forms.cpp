#include "ui/approvals/approval_forms.h"

#include "models/formats/formats.h"
#include "services/approvals/approval_service.h"
#include "services/approvals/approval_words.h"
#include "ui/desk/confirmation.h"

namespace diwan {

namespace {

QString fieldOf(const Approval& approval)
{
    return "request" + QString::number(approval.id.value);
}

} // namespace

QString ApprovalForms::headline(const Approval& approval)
{
    return approval.terms.isEmpty() ? titleOf(approval)
                                    : tr("%1: %2").arg(titleOf(approval), approval.terms.first().value);
}

QString ApprovalForms::withAmount(const Approval& approval)
{
    return approval.amount ? tr("%1, %2").arg(titleOf(approval), formatMoney(*approval.amount)) : titleOf(approval);
}

void ApprovalForms::approve(DeskPage& page, const Approval& approval)
{
    const ApprovalId id = approval.id;
    const QString consequence = tr("%1\n%2\n\nIt is checked again, and then carried out at once in the name of %3.")
                                    .arg(withAmount(approval), summaryOf(approval), approval.askedBy);
    confirm(
        page.desk(), &page, {"approveRequestForm", tr("Approve request %1").arg(id.value), consequence, tr("Approve")},
        [&page, id] { return page.services().approvals.approve(id); },
        [&page, id](const Approval&) { page.announce(tr("Request %1 is approved, and carried out.").arg(id.value)); });
}

void ApprovalForms::reject(DeskPage& page, const Approval& approval)
{
    const ApprovalId id = approval.id;
    auto* form = new FormDialog("rejectForm", tr("Reject request %1").arg(id.value), tr("Reject"), &page);
    form->setIntroduction(withAmount(approval));
    form->addText("reason", tr("Reason"), tr("%1 will see it").arg(approval.askedBy));
    form->onSubmit([form, &page, id] {
        form->send(
            page.desk().caller, page.services().approvals.reject(id, form->value("reason")),
            [&page, id](const Approval&) { page.announce(tr("Request %1 is rejected.").arg(id.value), Tone::Info); });
    });
    form->open();
}

void ApprovalForms::withdraw(DeskPage& page, const Approval& approval)
{
    const ApprovalId id = approval.id;
    confirm(
        page.desk(), &page,
        {"withdrawForm", tr("Withdraw request %1").arg(id.value), withAmount(approval), tr("Withdraw")},
        [&page, id] { return page.services().approvals.withdraw(id); },
        [&page, id](const Approval&) { page.announce(tr("Request %1 is withdrawn.").arg(id.value), Tone::Info); });
}

void ApprovalForms::approveSeveral(DeskPage& page)
{
    constexpr qsizetype mostAtOnce = 50;
    page.readThenOpen(
        page.services().approvals.list(ApprovalFilter::Waiting, {.limit = 1'000}),
        [&page](const Page<Approval>& waiting) {
            QList<Approval> others = waiting.rows;
            others.removeIf([&page](const Approval& each) { return each.askedBy == page.desk().operatorName; });
            if (others.isEmpty())
                return page.announce(tr("All that is waiting is your own, so another operator must approve it."),
                                     Tone::Info);
            chooseAmong(page, others.mid(0, mostAtOnce));
        });
}

void ApprovalForms::chooseAmong(DeskPage& page, const QList<Approval>& waiting)
{
    auto* form = new FormDialog("approveSeveralForm", tr("Approve several"), tr("Approve"), &page);
    form->setIntroduction(tr("Each is checked again, and carried out. One that is refused does not stop the rest."));
    for (const Approval& each : waiting) {
        form->addCheck(fieldOf(each), tr("%1. %2").arg(QString::number(each.id.value), withAmount(each)))
            ->setChecked(true);
        form->setHint(fieldOf(each), tr("%1. Asked by %2.").arg(summaryOf(each), each.askedBy));
    }
    const auto ticked = [form, waiting] {
        QList<Approval> chosen = waiting;
        chosen.removeIf([form](const Approval& each) { return !form->isChecked(fieldOf(each)); });
        return chosen;
    };
    form->onChanged([form, ticked] {
        const qsizetype count = ticked().size();
        form->allowSubmit(count > 0);
        form->setSubmitText(tr("Approve %1").arg(formatCount(count)));
    });
    form->onSubmit([form, ticked, &page] {
        QList<ApprovalId> ids;
        for (const Approval& each : ticked())
            ids += each.id;
        form->send(page.desk().caller, page.services().approvals.approveAll(ids),
                   std::bind_front(&ApprovalForms::announce, std::ref(page)));
    });
    form->open();
}

void ApprovalForms::announce(DeskPage& page, const QList<ApprovalOutcome>& outcomes)
{
    constexpr qsizetype mostShown = 4;
    QStringList failures;
    for (const auto& [id, error] : outcomes) {
        if (error)
            failures += tr("Request %1: %2").arg(QString::number(id.value), error->message().simplified());
    }
    const QString done = tr("Approved and carried out: %1 of %2.")
                             .arg(formatCount(outcomes.size() - failures.size()), formatCount(outcomes.size()));
    page.announce((QStringList{done} + failures.mid(0, mostShown)).join(u'\n'),
                  failures.isEmpty() ? Tone::Success : Tone::Warning);
}

void ApprovalForms::setLimit(DeskPage& page)
{
    page.readThenOpen(page.services().approvals.limits(),
                      std::bind_front(&ApprovalForms::showLimitForm, std::ref(page)));
}

void ApprovalForms::showLimitForm(DeskPage& page, const QList<Money>& limits)
{
    Totals inForce;
    for (const Money& limit : limits)
        inForce.add(limit);
    auto* form = new FormDialog("limitForm", tr("Activation limit"), tr("Set limit"), &page);
    form->setIntroduction(tr("A contract whose price is above the limit waits for approval before it is activated. "
                             "Once there is a limit, so does each in a currency that has none."));
    form->addNumber("amount", tr("Limit"), tr("Empty, to lift it"));
    form->addText("currency", tr("Currency"))->setText(page.desk().currency().code());
    form->setSummary(limits.isEmpty() ? tr("There is no limit now.") : tr("Now: %1").arg(formatTotals(inForce)));
    const auto request = [form] { return LimitRequest{form->value("amount"), form->value("currency")}; };
    form->checkAs(request);
    form->onSubmit([form, request, &page] {
        form->send(page.desk().caller, page.services().approvals.setLimit(request()),
                   [&page](const QList<Money>&) { page.announce(tr("The activation limit is changed.")); });
    });
    form->open();
}

} // namespace diwan
