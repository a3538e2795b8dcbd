#include "ui/approvals/approvals_page.h"

#include "models/formats/formats.h"
#include "services/approvals/approval_service.h"
#include "services/approvals/approval_words.h"
#include "ui/approvals/approval_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/scroll_pane.h"

namespace diwan {

ApprovalsPage::ApprovalsPage(const Desk& desk)
    : DeskPage(desk, "approvals", tr("Approvals"), tr("What one operator has asked for, and another must agree to"))
    , m_filter(makeFilter(
          "approvalFilter", tr("Which requests"),
          {{codeOf(ApprovalFilter::Waiting), tr("Waiting")}, {codeOf(ApprovalFilter::Decided), tr("Decided")}},
          [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk.caller, tableSpec()))
    , m_card(new Card)
    , m_details(new DetailsGrid("requestDetails"))
{
    follow<ApprovalsChanged, OperatorsChanged>();
    addButtonFor(Permission::Administer,
                 {"activationLimit", tr("Activation limit…"), Icon::None, [this] { ApprovalForms::setLimit(*this); }});
    m_several = addButton(
        {"approveSeveral", tr("Approve several…"), Icon::Approvals, [this] { ApprovalForms::approveSeveral(*this); }});
    m_table->selectFirstRowByDefault();
    m_table->onLoaded([this, &desk](qint64 total) {
        m_several->setEnabled(total > 0 && filter() == ApprovalFilter::Waiting && desk.may(Permission::Approve));
    });
    RowButtons<Approval> buttons(m_table, std::bind_front(&ApprovalsPage::showRequest, this));
    m_approve = buttons.add("approve", tr("Approve…"), std::bind_front(&ApprovalForms::approve, std::ref(*this)));
    m_reject = buttons.add("reject", tr("Reject…"), std::bind_front(&ApprovalForms::reject, std::ref(*this)));
    m_withdraw = buttons.add("withdraw", tr("Withdraw…"), std::bind_front(&ApprovalForms::withdraw, std::ref(*this)));

    m_note->wrapped()->setObjectName("requestNote");
    m_card->setObjectName("requestCard");
    m_card->body().addWidget(makeScrollPane(makeColumn({m_details, nullptr})), 1);
    m_card->body().addWidget(m_note);
    m_card->body().addLayout(makeRow({nullptr, m_withdraw, m_reject, m_approve}));
    m_card->hide();
    QHBoxLayout* both = makeRow({}, space::medium);
    for (const auto& [part, share] : {std::pair<QWidget*, int>{m_table, 12}, {m_card, 7}}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        both->addWidget(part, share);
    }
    body().addLayout(makeRow({m_filter, nullptr}));
    body().addLayout(both, 1);
    filterChanged();
}

ApprovalFilter ApprovalsPage::filter() const
{
    return parseCode<ApprovalFilter>(m_filter->currentData().toString());
}

TableSpec<Approval> ApprovalsPage::tableSpec() const
{
    using Row = const Approval&;
    const auto status = [](Row row) {
        constexpr std::array tones{Tone::Info, Tone::Success, Tone::Warning, Tone::Neutral};
        return Cell(titleOf(row.status), tones.at(size_t(row.status)));
    };
    return {.name = "approvalTable",
            .accessibleName = tr("Requests"),
            .columns = {{tr("No."), [](Row row) { return QString::number(row.id.value); }, "asked", CellKind::Amount},
                        {tr("Request"), ApprovalForms::headline, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Amount"), [](Row row) { return row.amount ? formatMoney(*row.amount) : QString(); },
                         "amount", CellKind::Amount},
                        {tr("Asked by"), &Approval::askedBy},
                        {tr("Status"), status, {}, CellKind::Status}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .load = [this](const PageRequest& page) { return services().approvals.list(filter(), page); }};
}

void ApprovalsPage::filterChanged()
{
    m_table->sortBy("asked", filter() == ApprovalFilter::Waiting ? Qt::AscendingOrder : Qt::DescendingOrder);
    refresh();
}

void ApprovalsPage::refresh()
{
    const Action addOne{"showOperators", tr("Operators"), Icon::Person,
                        [this] { desk().go("settings", {{"operators", {}}}); }};
    if (filter() == ApprovalFilter::Decided)
        m_table->setEmptyMessage(
            {Icon::Approvals, tr("Nothing has been decided yet"), tr("Each request stays here for good.")});
    else if (services().access.operators().size() == 1)
        m_table->setEmptyMessage({Icon::Approvals, tr("You are the only operator"),
                                  tr("Your refunds, payouts and write-offs go through, and are audited as "
                                     "self-approved. Add an approver, and they wait here."),
                                  addOne});
    else
        m_table->setEmptyMessage({Icon::Check, tr("Nothing is waiting"),
                                  tr("Refunds, payouts, write-offs and the like wait here for a second operator.")});
    m_table->refresh();
}

void ApprovalsPage::focusOn(const Focus& focus)
{
    chooseValue(m_filter, focus.value("show"));
}

void ApprovalsPage::showRequest(const Approval* approval)
{
    m_card->setVisible(approval != nullptr);
    if (!approval)
        return;
    m_card->setTitle(tr("%1. %2").arg(QString::number(approval->id.value), titleOf(*approval)));
    QList<Detail> details{
        {tr("Amount"), approval->amount ? formatMoney(*approval->amount) : QString(), TextRole::Strong}};
    for (const Term& term : approval->terms)
        details += Detail{titleOf(term), valueOf(term)};
    const auto signedBy = [](const QString& name, const QDateTime& time) {
        return name.isEmpty() ? QString() : tr("%1 by %2").arg(formatDateTime(time), name);
    };
    details << Detail{tr("Asked"), signedBy(approval->askedBy, approval->asked)}
            << Detail{titleOf(approval->status), signedBy(approval->decidedBy, approval->decided)}
            << Detail{tr("Because"), approval->reason};
    m_details->setDetails(details);

    const bool isWaiting = approval->status == ApprovalStatus::Waiting;
    const bool isOwn = approval->askedBy == desk().operatorName;
    const bool mayDecide = isWaiting && !isOwn && desk().may(Permission::Approve);
    m_approve->setVisible(mayDecide);
    m_reject->setVisible(mayDecide);
    m_withdraw->setVisible(isWaiting && isOwn);
    m_note->setText(isOwn ? tr("It is your own, so another operator must approve it.")
                          : tr("It waits for an approver or an administrator."));
    m_note->setVisible(isWaiting && !mayDecide);
}

} // namespace diwan
