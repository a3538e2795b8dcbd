// Offers the book's donors under a name as it is typed, so that a second gift goes to the same person.
#pragma once

#include "services/donations/donor_service.h"
#include "ui/desk/desk_page.h"

#include <QCompleter>
#include <QLineEdit>

class QStandardItemModel;

namespace diwan {

class FormDialog;

class DonorCompleter final : public QCompleter {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonorCompleter)

public:
    /// It belongs to the field.
    DonorCompleter(const Desk& desk, QLineEdit* name, const std::function<void(const Person&)>& onChosen);

    /// The field "donor.name", whose choice fills in "donor.email" and "donor.phone".
    static void addTo(FormDialog& form, const Desk& desk, const QString& placeholder);
    /// "Name · address · number"
    static QString describe(const Person& person);

private:
    void offer(const QString& typed, const Page<Donor>& found);

    QStandardItemModel* m_offers;
    QList<Person> m_people;
    Latest m_searching;
};

} // namespace diwan
