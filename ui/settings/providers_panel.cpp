#include "ui/settings/providers_panel.h"

#include "ui/desk/confirmation.h"
#include "ui/settings/provider_form.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/empty_state.h"

namespace diwan {

ProvidersPanel::ProvidersPanel(DeskPage& page)
    : m_page(page)
{
    setObjectName("providers");
    QVBoxLayout* column = makeColumn({}, space::medium);
    setLayout(column);
    if (page.services().book.isSandbox) {
        column->addWidget(
            new EmptyState({Icon::Info, tr("A sandbox reaches no outside service"),
                            tr("Its card gateway, mail, SMS and price feed are simulated. In a real book, you set up "
                               "Stripe, a mail server, Twilio and a price feed here.")}));
        return;
    }
    for (const ServiceKind kind : {ServiceKind::Gateway, ServiceKind::Mail, ServiceKind::Sms, ServiceKind::PriceFeed})
        column->addWidget(makeCard(kind));
    column->addStretch(1);
    m_onChanged = page.desk().caller.watch<ProvidersChanged>(page.services().events, this, [this] { refresh(); });
    refresh();
}

QWidget* ProvidersPanel::makeCard(ServiceKind kind)
{
    const QString name = codeOf(kind);
    const Parts parts{{kind},
                      new Label({}, TextRole::Muted),
                      new DetailsGrid(name + "Details"),
                      new Banner,
                      makeButton({name + "Test", tr("Test"), Icon::None, [this, kind] { askWhomToTest(kind); }}),
                      makeButton({name + "TurnOff", tr("Turn off…"), Icon::None, [this, kind] { turnOff(kind); }}),
                      makeButton({name + "SetUp", tr("Set up…"), Icon::None, [this, kind] { setUp(kind); }})};
    parts.note->wrapped()->setText(std::array{
        tr("Not set up, so this book takes no cards."), tr("Not set up, so no e-mail is sent."),
        tr("Not set up, so no SMS is sent."), tr("Not set up, so gold and silver prices are typed or imported.")}
                                       .at(size_t(kind)));
    parts.result->setObjectName(name + "Result");
    auto* card = new Card(serviceTitle(kind));
    for (QPushButton* button : {parts.test, parts.turnOff, parts.setUp}) {
        card->addToHeader(button);
        button->hide();
    }
    card->body().addLayout(makeColumn({parts.note, parts.details, parts.result}));
    parts.note->hide();
    m_cards.emplace(kind, parts);
    return card;
}

void ProvidersPanel::refresh()
{
    m_page.desk().caller.latest(
        m_reading, this, m_page.services().providers.list(),
        [this](const QList<ProviderState>& states) {
            std::ranges::for_each(states, std::bind_front(&ProvidersPanel::display, this));
        },
        m_page.errorToBanner());
}

void ProvidersPanel::display(const ProviderState& state)
{
    Parts& parts = m_cards.at(state.kind);
    parts.state = state;
    const bool isSetUp = state.setup.has_value();
    parts.note->setVisible(!isSetUp);
    for (QWidget* part : std::initializer_list<QWidget*>{parts.details, parts.test, parts.turnOff})
        part->setVisible(isSetUp);
    parts.setUp->setText(isSetUp ? tr("Change…") : tr("Set up…"));
    parts.setUp->setAccessibleName(tr("%1: %2").arg(serviceTitle(state.kind), parts.setUp->text()));
    parts.setUp->show();
    if (!state.setup)
        return;
    const ProviderFacts facts = factsOf(state.setup->provider);
    parts.details->setDetails({{tr("Provider"), tr("%1, at %2").arg(facts.title, state.setup->address)},
                               {tr("Account"), state.setup->account},
                               {tr("Sender"), state.setup->sender},
                               {facts.secretTitle, secretInWords(state)}});
}

QString ProvidersPanel::secretInWords(const ProviderState& state)
{
    const QString variable = factsOf(state.setup.value_or(ProviderSetup()).provider).secretVariable;
    return std::array{QString(), tr("Missing on this computer. Give it under Change, or in %1.").arg(variable),
                      tr("In this computer's keychain"), tr("From the environment variable %1").arg(variable)}
        .at(size_t(state.secret));
}

void ProvidersPanel::setUp(ServiceKind kind)
{
    const auto onSaved = [this, kind](const ProviderState& state) {
        display(state);
        m_cards.at(kind).result->showMessage(Tone::Info, tr("Saved. Press Test to try it."));
    };
    (new ProviderForm(m_page.desk(), m_cards.at(kind).state, onSaved, this))->open();
}

void ProvidersPanel::askWhomToTest(ServiceKind kind)
{
    if (kind != ServiceKind::Mail && kind != ServiceKind::Sms)
        return test(kind, {});
    auto* form = new FormDialog("providerTestForm", tr("Send a test message"), tr("Test"), this);
    form->addText("to", tr("To"),
                  kind == ServiceKind::Mail ? tr("The sender's own address")
                                            : tr("Empty, to check the account and send nothing"));
    form->onSubmit([this, form, kind] {
        test(kind, form->value("to"));
        form->finish();
    });
    form->open();
}

void ProvidersPanel::test(ServiceKind kind, const QString& recipient)
{
    const Parts& parts = m_cards.at(kind);
    parts.test->setEnabled(false);
    parts.result->showMessage(Tone::Info, tr("Testing…"));
    m_page.desk().caller.call(
        this, m_page.services().providers.test(codeOf(kind), recipient),
        [&parts](const QString& outcome) {
            parts.test->setEnabled(true);
            parts.result->showMessage(Tone::Success, outcome);
        },
        [&parts](const Error& error) {
            parts.test->setEnabled(true);
            parts.result->showError(error);
        });
}

void ProvidersPanel::turnOff(ServiceKind kind)
{
    confirm(
        m_page.desk(), this,
        {"turnOffForm", tr("Turn off: %1").arg(serviceTitle(kind)),
         tr("The book stops using it, and its secret leaves this computer's keychain."), tr("Turn off")},
        [this, kind] { return m_page.services().providers.remove(codeOf(kind)); },
        [this, kind] {
            m_cards.at(kind).result->hide();
            refresh();
        });
}

} // namespace diwan
