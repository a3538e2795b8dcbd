#include "ui/contracts/contract_panel.h"

#include "models/formats/formats.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/contract_papers.h"
#include "services/payments/payment_service.h"
#include "ui/contracts/contract_details.h"
#include "ui/contracts/event_form.h"
#include "ui/contracts/event_words.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/pdf_saving.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/card.h"

#include <QMenu>

namespace diwan {

namespace {

constexpr std::array stageEvents{EventKind::Promise, EventKind::Purchase, EventKind::Possession, EventKind::Sale};

std::optional<EventKind> nextActionFor(const Standing& standing)
{
    if (standing.isUnderWay())
        return nextStepAfter(standing.status);
    if (standing.status == ContractStatus::Settled && standing.lateCharge.isPositive())
        return EventKind::LateChargePayment;
    if (standing.wholeDebt().isPositive())
        return EventKind::Payment;
    if (standing.credit.isPositive())
        return EventKind::Refund;
    return standing.owedToSupplier.isPositive() ? std::optional(EventKind::SupplierPayment) : std::nullopt;
}

} // namespace

ContractPanel::ContractPanel(DeskPage& page, OnRecorded onRecorded)
    : m_page(page)
    , m_onRecorded(std::move(onRecorded))
    , m_card(new Card)
    , m_status(new Badge)
    , m_nextStep(makeButton({"nextStep", tr("Next step"), Icon::None,
                             [this] { record(nextActionFor(m_view->standing).value_or(EventKind::Payment)); }},
                            ButtonKind::Primary))
    , m_details(new ContractDetails(page.desk().caller, [this](int entry) { record(EventKind::Reversal, entry); }))
{
    setObjectName("contractPanel");
    m_status->setObjectName("contractStatus");
    m_card->addToHeader(m_status);
    m_card->addToHeader(makeMenu());
    m_card->addToHeader(m_nextStep);
    m_card->body().addLayout(makeStages());
    QVBoxLayout* column = makeColumn({m_card, m_details}, space::tight);
    column->setStretchFactor(m_details, 1);
    setLayout(column);
    setFixedWidth(15 * space::control);
    hide();
}

QLayout* ContractPanel::makeStages()
{
    QHBoxLayout* row = makeRow({}, space::tight);
    for (const QString& name : {tr("Promised"), tr("Purchased"), tr("Possessed"), tr("Sold")}) {
        const Stage stage{new IconView(Icon::Check, 14), new Label(name), new Label({}, TextRole::Caption)};
        QVBoxLayout* column = makeColumn({stage.date}, 0);
        column->insertLayout(0, makeRow({stage.mark, stage.name}, space::tight));
        row->addLayout(column, 1);
        m_stages.push_back(stage);
    }
    return row;
}

QPushButton* ContractPanel::makeMenu()
{
    using enum EventKind;
    QPushButton* button = makeButton({"contractActions", tr("More"), Icon::Down});
    QMenu* menu = &addMenuTo(*button);
    const auto offer = [this, menu](const QString& name, const QString& text, const std::function<void()>& run,
                                    const std::function<bool()>& isOffered) {
        m_offers.emplace_back(addMenuAction(*menu, {name, text, Icon::None, run}), isOffered);
    };
    const auto offerEvents = [&](std::initializer_list<EventKind> kinds) {
        for (const EventKind kind : kinds) {
            offer(
                codeOf(kind), tr("%1…").arg(EventWords::action(kind)), [this, kind] { record(kind); },
                [this, kind] { return appliesTo(kind, m_view->standing) && nextActionFor(m_view->standing) != kind; });
        }
        menu->addSeparator();
    };
    const auto is = [this](ContractStatus status) { return m_view->standing.status == status; };
    offer(
        "saveCard", tr("Collect from a card…"), [this] { saveCard(); },
        [this, is] { return is(ContractStatus::Active) && m_page.services().payments.takesCards(); });
    offer(
        "removeCard", tr("Stop collecting from the card…"), [this] { removeCard(); },
        [this] { return m_view->card.state != CardState::None; });
    offerEvents({Deposit, Payment, Settlement, LateChargePayment, Refund, SupplierPayment, Discount});
    offerEvents(
        {HardshipStart, HardshipEnd, Rescheduling, Waiver, LateChargeWaiver, WriteOff, Cancellation, BrokenPromise});
    offer(
        "saveDisclosure", tr("Save the disclosure…"),
        [this] { savePaper(disclosureOfContract(m_view->contract, m_view->date), "murabaha"); }, [] { return true; });
    const auto saveLetter = [this] {
        const auto& [contract, date, standing, card] = *m_view;
        savePaper(settlementLetter(contract, date, quoteSettlement(contract, standing, {})), "settlement");
    };
    offer("saveFinalLetter", tr("Save the letter of settlement…"), saveLetter,
          [is] { return is(ContractStatus::Settled); });
    offer("openContractTrace", tr("Open trace"), [this] { openTrace(); }, [] { return true; });
    return button;
}

void ContractPanel::showContract(const ContractView& view)
{
    show();
    m_view = view;
    m_card->setTitle(view.contract.number);
    const Cell status = EventWords::status(view.standing);
    m_status->setStatus(status.text, status.tone);
    const std::optional<EventKind> next = nextActionFor(view.standing);
    m_nextStep->setVisible(next.has_value());
    if (next)
        m_nextStep->setText(EventWords::action(*next));
    for (const auto& [action, isOffered] : m_offers)
        action->setVisible(isOffered());
    showStages();
    m_details->showContract(view);
}

void ContractPanel::showStages()
{
    const QDate movedIn = m_view->contract.dateOf(EventKind::MoveIn);
    const bool isCancelled = m_view->standing.status == ContractStatus::Cancelled;
    for (size_t index = 0; const Stage& stage : m_stages) {
        const QDate reached = m_view->contract.dateOf(stageEvents.at(index++));
        const bool isDone = reached.isValid() || movedIn.isValid();
        stage.mark->setIcon(isDone        ? Icon::Check
                            : isCancelled ? Icon::Close
                                          : Icon::Forward,
                            isDone ? Tone::Success : Tone::Neutral);
        stage.name->setEnabled(isDone);
        stage.date->setText(reached.isValid() ? formatDate(reached)
                            : isDone          ? tr("Before import")
                            : isCancelled     ? tr("Never")
                                              : tr("To come"));
    }
}

void ContractPanel::showHistory()
{
    m_details->showHistory();
}

void ContractPanel::openTrace()
{
    if (m_view)
        (new TraceDialog(m_page.desk(), {.contract = m_view->contract.number}, &m_page))->open();
}

void ContractPanel::record(EventKind kind, int reversed)
{
    const auto onRecorded = [this](const ContractView& view) {
        const Contract& contract = view.contract;
        m_onRecorded(
            {.contract = contract, .date = std::max(m_page.desk().today(), contract.lastDate()), .card = view.card});
        m_page.announce(EventWords::whatHappened(contract));
    };
    (new EventForm(m_page.desk(), *m_view, kind, reversed, onRecorded, &m_page))->open();
}

void ContractPanel::saveCard()
{
    const Desk& desk = m_page.desk();
    const QString number = m_view->contract.number;
    auto* form = new FormDialog("cardForm", tr("Collect from a card"), tr("Save card"), &m_page);
    form->setIntroduction(tr("Each instalment of %1 will be charged to this card when it falls due.").arg(number));
    DeskWords::addCard(*form, desk);
    if (const Money due = m_view->standing.dueBy(m_view->date); due.isPositive())
        form->setSummary(tr("%1 is due already, and will be charged at the next collection.").arg(formatMoney(due)));
    form->onSubmit([this, form, &desk, number] {
        form->send(desk.caller, desk.services.collections.saveCard(number, form->value("card")), [this, number] {
            m_page.announce(tr("The instalments of %1 will be collected by card.").arg(number));
        });
    });
    form->open();
}

void ContractPanel::removeCard()
{
    const QString number = m_view->contract.number;
    confirm(
        m_page.desk(), &m_page,
        {"removeCardForm", tr("Stop collecting"), tr("The card of %1 will be forgotten.").arg(number),
         tr("Stop collecting")},
        [this, number] { return m_page.services().collections.removeCard(number); },
        [this, number] { m_page.announce(tr("Nothing more is collected by card for %1.").arg(number)); });
}

void ContractPanel::savePaper(const Document& paper, const QString& name)
{
    PdfSaving::ask(m_page.desk(), m_page.banner(), paper,
                   QString("%1-%2.pdf").arg(name).arg(m_view->contract.id.value));
}

} // namespace diwan
