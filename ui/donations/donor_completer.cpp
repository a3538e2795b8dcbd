#include "ui/donations/donor_completer.h"

#include "ui/desk/desk_words.h"
#include "ui/widgets/form_dialog.h"

#include <QAbstractItemView>
#include <QStandardItemModel>

namespace diwan {

DonorCompleter::DonorCompleter(const Desk& desk, QLineEdit* name, const std::function<void(const Person&)>& onChosen)
    : QCompleter(name)
    , m_offers(new QStandardItemModel(this))
{
    setModel(m_offers);
    setCompletionMode(UnfilteredPopupCompletion);
    // Not the field's own completer, which would put a highlighted offer into the field without its details.
    setWidget(name);
    nameControl(popup(), "donorOffers", tr("Donors with such a name"));

    connect(name, &QLineEdit::textEdited, this, [this, &desk](const QString& text) {
        m_searching.drop();
        if (text.trimmed().size() < 2)
            return offer({}, {});
        desk.caller.latest(m_searching, this, desk.services.donors.search(text, {.limit = 50}),
                           std::bind_front(&DonorCompleter::offer, this, text.trimmed()),
                           [this](const Error&) { offer({}, {}); });
    });
    connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this, name, onChosen](const QModelIndex& offered) {
                if (!offered.isValid())
                    return;
                const Person person = m_people.at(offered.row());
                m_searching.drop();
                name->setText(person.name);
                onChosen(person);
            });
}

void DonorCompleter::addTo(FormDialog& form, const Desk& desk, const QString& placeholder)
{
    QLineEdit* name = form.addText("donor.name", tr("Donor"), placeholder);
    const auto chosen = std::make_shared<std::optional<Person>>();
    new DonorCompleter(desk, name, [&form, chosen](const Person& person) {
        *chosen = person;
        form.setValue("donor.email", person.email);
        form.setValue("donor.phone", person.phone);
        form.setValue("donor.letters", person.language);
    });
    // One donor's receipt must not go to another's address.
    connect(name, &QLineEdit::textEdited, &form, [&form, chosen] {
        const std::optional<Person> earlier = std::exchange(*chosen, std::nullopt);
        if (earlier && form.value("donor.email") == earlier->email)
            form.setValue("donor.email", {});
        if (earlier && form.value("donor.phone") == earlier->phone)
            form.setValue("donor.phone", {});
        if (earlier && form.value("donor.letters") == earlier->language)
            form.setValue("donor.letters", {});
    });
}

QString DonorCompleter::describe(const Person& person)
{
    QStringList details{DeskWords::donor(person.name), person.email, person.phone};
    details.removeAll(QString());
    return details.join(tr(" · "));
}

void DonorCompleter::offer(const QString& typed, const Page<Donor>& found)
{
    QList<Person> others;
    m_people.clear();
    for (const Donor& donor : found.rows) {
        if (const Person& person = donor.contact.person; !person.name.isEmpty())
            (person.name.startsWith(typed, Qt::CaseInsensitive) ? m_people : others) += person;
    }
    m_people += others;
    m_offers->clear();
    for (const Person& person : std::as_const(m_people))
        m_offers->appendRow(new QStandardItem(describe(person)));
    if (m_people.isEmpty() || !widget()->hasFocus())
        return popup()->hide();
    complete({0, 0, std::max(widget()->width(), 13 * space::control), widget()->height()});
    // Enter takes an offer only once the operator has moved to it.
    popup()->setCurrentIndex({});
}

} // namespace diwan
