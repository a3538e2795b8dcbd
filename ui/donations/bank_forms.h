// The forms that import the bank's statements, confirm matches and book a credit.
#pragma once

#include "models/donations/fund.h"
#include "services/banking/bank_register.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class FormDialog;
struct Confirmed;

class BankForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::BankForms)

public:
    static void import(DeskPage& page, const QString& file = {});
    static Action importAction(DeskPage& page);

    static void confirmAll(DeskPage& page);
    static void announce(DeskPage& page, const Confirmed& done);

    static void bookAsDonation(DeskPage& page, const ListedBankEntry& credit, const QList<Fund>& funds);
    static void bookAsInstalment(DeskPage& page, const ListedBankEntry& credit);

private:
    static void askToConfirm(DeskPage& page, const QList<Suggestion>& all);
    static FormDialog* makeCreditForm(DeskPage& page, const ListedBankEntry& credit, const QString& title);
    static void summarise(FormDialog& form, const ListedBankEntry& credit, const QString& whatWillHappen);
};

} // namespace diwan
