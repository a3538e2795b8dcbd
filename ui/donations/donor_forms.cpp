#include "ui/donations/donor_forms.h"

#include "services/donations/donor_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/statement_making.h"

namespace diwan {

DonorForm::DonorForm(DeskPage& page, const Contact& donor)
    : FormDialog("donorForm", tr("Edit donor"), tr("Save"), &page)
{
    addText("name", tr("Name"))->setText(DeskWords::donor(donor.person.name));
    addText("email", tr("E-mail"))->setText(donor.person.email);
    addCheck("accepts-email", tr("May be sent e-mail"))->setChecked(donor.acceptsEmail);
    addText("phone", tr("Phone"))->setText(donor.person.phone);
    addCheck("accepts-sms", tr("May be sent SMS"))->setChecked(donor.acceptsSms);
    DeskWords::addLetters(*this);
    setValue("letters", donor.person.language);
    setSeen(seenOf(donor));
    checkAs([this] { return DeskWords::personIn(*this); });
    onSubmit([this, &page, donor] {
        const Contact typed{donor.id, DeskWords::personIn(*this), isChecked("accepts-email"), isChecked("accepts-sms")};
        const auto edit = [typed](Contact& stored) {
            stored = {stored.id, typed.person, typed.acceptsEmail, typed.acceptsSms};
        };
        send(page.desk().caller, page.services().donors.change(donor.id, edit, seen()), [&page](const Donor& saved) {
            page.announce(tr("The details of %1 were saved.").arg(DeskWords::donor(saved.contact.person.name)));
        });
    });
}

StatementForm::StatementForm(DeskPage& page, const Contact& donor)
    : FormDialog("statementForm", donor.id ? tr("Statement") : tr("Statements for all donors"),
                 donor.id ? tr("Make statement") : tr("Make statements"), &page)
    , m_donor(donor.id)
{
    const QDate today = page.desk().today();
    setIntroduction(donor.id ? tr("A PDF of what %1 gave between two dates.").arg(DeskWords::donor(donor.person.name))
                             : tr("A PDF for each donor who gave between two dates."));
    addDate("from", tr("From"), QDate(today.year(), 1, 1));
    addDate("to", tr("To"), today);
    addFolder("folder", tr("Save in"));
    addCheck("email", tr("E-mail it to the donor"));
    checkAs([this] { return request(); });
    onSubmit([this, &page] { start(page); });
}

void StatementForm::start(DeskPage& page)
{
    std::ignore = validated(request(), {page.desk().today()});
    StatementMaking::start(page, page.services().statements.make(request()), isChecked("email"));
    finish();
}

StatementRequest StatementForm::request() const
{
    return {m_donor, value("from"), value("to"), value("folder"), isChecked("email")};
}

} // namespace diwan
