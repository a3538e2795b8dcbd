#include "ui/donations/payments_tab.h"

#include "models/formats/formats.h"
#include "services/payments/settling.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

PaymentsTab::PaymentsTab(DeskPage& page)
    : DonationTab(page, "paymentsTab")
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    using Row = const UnsettledPayment&;
    m_ask = makeButton({"askGatewayAgain", tr("Ask the gateway now"), Icon::Refresh,
                        [this, &page] { DeskWords::askGateway(page, m_ask); }});
    auto* problem = new Label({}, TextRole::Muted);
    problem->selectable()->setObjectName("paymentProblem");
    RowButtons<UnsettledPayment> buttons(
        m_table, [problem](const UnsettledPayment* row) { problem->setText(row ? row->problem : QString()); });
    setLayout(makeColumn(
        {underFilters(
             {m_ask, nullptr,
              buttons.add("resolvePayment", tr("Resolve…"), std::bind_front(&PaymentsTab::resolve, this),
                          [](Row row) { return row.status == IntentStatus::Pending; }),
              buttons.add("returnPayment", tr("Return to the card…"), std::bind_front(&PaymentsTab::giveBack, this),
                          [](Row row) { return row.status == IntentStatus::Suspense && !row.isRefund; })},
             m_table),
         problem}));
}

TableSpec<UnsettledPayment> PaymentsTab::tableSpec() const
{
    using Row = const UnsettledPayment&;
    const auto state = [](Row row) {
        return row.status == IntentStatus::Pending ? Cell(tr("Pending"), Tone::Warning)
                                                   : Cell(tr("In suspense"), Tone::Error);
    };
    return {.name = "paymentTable",
            .accessibleName = tr("Card payments that are not settled"),
            .columns = {{tr("Begun"), [](Row row) { return formatDateTime(row.opened); }},
                        {tr("Kind"), [](Row row) { return row.isRefund ? tr("Refund") : tr("Charge"); }},
                        {tr("Amount"), [](Row row) { return formatMoney(row.amount); }, {}, CellKind::Amount},
                        {tr("State"), state, {}, CellKind::Status},
                        {tr("Why"), &UnsettledPayment::problem, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .load = [this](const PageRequest& rows) { return services().unsettled.list(rows); },
            .empty = {Icon::Check, tr("Every card payment is settled"),
                      tr("One that the gateway has not answered for, or that could not be applied, would wait here.")}};
}

void PaymentsTab::resolve(const UnsettledPayment& payment)
{
    auto* form = new FormDialog("resolveForm", tr("Resolve %1").arg(formatMoney(payment.amount)), tr("Resolve"), this);
    form->setIntroduction(tr("Search the gateway's own records for this key, and say what you find. Diwan will not ask "
                             "the gateway about it again."));
    QLineEdit* key = form->addText("gateway-key", tr("Key"));
    key->setText(payment.gatewayKey);
    key->setReadOnly(true);
    form->addChoice("as", tr("Found"),
                    {{{}, tr("Choose…")},
                     {codeOf(Ruling::Finding::Made), tr("The money moved")},
                     {codeOf(Ruling::Finding::NotMade), tr("The money did not move")}});
    form->addText("reference", tr("Gateway's id"), tr("Such as pi_…"));
    form->addText("reason", tr("Reason"), tr("Kept in the audit log"));
    const auto ruling = [form, id = payment.id] {
        return Ruling{id, form->value("as"), form->value("reference"), form->value("reason")};
    };
    form->checkAs(ruling);
    form->onChanged([form] { form->setFieldVisible("reference", form->value("as") == codeOf(Ruling::Finding::Made)); });
    form->onSubmit([this, form, ruling] {
        form->send(desk().caller, services().unsettled.resolve(ruling()), [this](const Settlement& settled) {
            if (settled.status == IntentStatus::Suspense)
                return page().announce(whyNotCompleted(settled).summary(), Tone::Warning);
            page().announce(settled.status == IntentStatus::Completed ? tr("The payment is now in the book.")
                                                                      : tr("The payment was given up."));
        });
    });
    form->open();
}

void PaymentsTab::giveBack(const UnsettledPayment& payment)
{
    confirm(
        desk(), this,
        {"returnForm", tr("Return %1").arg(formatMoney(payment.amount)),
         tr("It goes back to the card that it came from, and leaves suspense."), tr("Return it")},
        [this, id = payment.id] { return services().unsettled.giveBack(id); },
        [this](const Settlement& settled) {
            if (settled.status == IntentStatus::Completed)
                return page().announce(tr("The money went back to the card."));
            page().announce(whyNotCompleted(settled).summary(), Tone::Warning);
        });
}

} // namespace diwan
