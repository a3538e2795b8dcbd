#include "ui/shell/sign_in_page.h"

#include "services/operators/sign_in_service.h"
#include "ui/desk/desk_page.h"
#include "ui/operators/password_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/ticker.h"

namespace diwan {

SignInPage::SignInPage(const Services& services, const QString& lockedBy, Actions actions)
    : m_services(services)
    , m_actions(std::move(actions))
    , m_operator(makeChoice("signInOperator", tr("Operator"), {}, [this](const QString&) { m_banner->hide(); }))
    , m_password(new QLineEdit)
    , m_submit(makeButton({"signIn", tr("Sign in"), Icon::None, [this] { signIn(); }}, ButtonKind::Primary))
{
    setObjectName("signInPage");
    nameControl(m_password, "signInPassword", tr("Password"));
    m_password->setEchoMode(QLineEdit::Password);
    connect(m_password, &QLineEdit::returnPressed, this, &SignInPage::signIn);
    m_banner->setDismissible(false);
    const auto offerOperators = [this] {
        QList<Choice> choices;
        for (const Operator& each : m_services.access.operators())
            choices += Choice{each.name, tr("%1 · %2").arg(each.name, titleOf(each.role))};
        offerChoices(m_operator, choices);
    };
    offerOperators();
    chooseValue(m_operator, lockedBy);
    new Ticker(*this, std::chrono::seconds(1), offerOperators);

    const auto recover = [this] {
        PasswordForms::recover({m_services, callerOfChosen(), this}, chosenName(),
                               std::bind_front(m_actions.enter, chosenName()));
    };
    m_forgot = makeButton({"forgotPassword", tr("Forgotten password…"), Icon::None, recover}, ButtonKind::Quiet);
    QPushButton* close =
        makeButton({"closeLockedBook", tr("Close book"), Icon::Back, m_actions.closeBook}, ButtonKind::Quiet);

    auto* card = new Card;
    card->setFixedWidth(13 * space::control);
    QVBoxLayout& column = card->body();
    column.setContentsMargins(space::small, space::small, space::small, space::small);
    QHBoxLayout* heading = makeRow({new IconView(Icon::Logo, 44)}, space::medium);
    heading->addLayout(
        makeColumn({new Label(services.book.name, TextRole::Title),
                    new Label(lockedBy.isEmpty() ? tr("Sign in to this book") : tr("Locked. Work under way goes on."),
                              TextRole::Muted)},
                   2),
        1);
    column.addLayout(heading);
    column.addSpacing(space::small);
    column.addLayout(makeColumn({new Label(tr("Operator")), m_operator}, space::tight));
    column.addLayout(makeColumn({new Label(tr("Password")), m_password}, space::tight));
    column.addWidget(m_banner);
    column.addSpacing(space::small);
    column.addLayout(makeRow({m_forgot, nullptr, m_submit}));
    QVBoxLayout* page = makeColumn({nullptr, card, close, nullptr}, space::medium);
    page->setAlignment(card, Qt::AlignHCenter);
    page->setAlignment(close, Qt::AlignHCenter);
    setLayout(page);
    setTabOrder(m_operator, m_password);
    setTabOrder(m_password, m_submit);
}

void SignInPage::showEvent(QShowEvent*)
{
    m_password->setFocus();
}

Caller& SignInPage::callerOfChosen()
{
    return m_caller.emplace(m_services.runtime.io, chosenName());
}

void SignInPage::setBusy(bool isBusy)
{
    for (QWidget* control : std::initializer_list<QWidget*>{m_operator, m_submit, m_forgot})
        control->setDisabled(isBusy);
}

void SignInPage::signIn()
{
    if (!m_submit->isEnabled())
        return;
    const QString password = m_password->text();
    m_password->clear();
    m_banner->hide();
    setBusy(true);
    const auto onProven = [this, password](const Operator& proven) {
        setBusy(false);
        const auto enter = std::bind_front(m_actions.enter, proven.name);
        proven.hasTemporaryPassword ? PasswordForms::change({m_services, *m_caller, this}, enter, password) : enter();
    };
    callerOfChosen().call(this, m_services.signIn.signIn(password), onProven, [this](const Error& error) {
        setBusy(false);
        m_banner->showError(error);
        m_password->setFocus();
    });
}

} // namespace diwan
