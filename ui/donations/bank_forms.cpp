#include "ui/donations/bank_forms.h"

#include "models/formats/formats.h"
#include "services/banking/bank_import_service.h"
#include "services/banking/reconciliation_service.h"
#include "services/contracts/contract_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_dialog.h"
#include "ui/donations/donor_completer.h"

namespace diwan {

void BankForms::import(DeskPage& page, const QString& file)
{
    const ImportForm form{
        .type = ImportType::Statements,
        .title = tr("Import a bank statement"),
        .introduction =
            tr("camt.053, MT940, OFX, or the bank's table. Entries that the book has already are left out."),
        .fields = bankFields(),
        .addFields =
            [](FormDialog& dialog) {
                dialog.addText("account", tr("Account"), tr("Optional, if the file names none"));
            },
        .import =
            [&page](const FormDialog& dialog, ImportRequest request) {
                return page.services().bankImports.import(std::move(request), dialog.value("account"));
            }};
    (new ImportDialog(page.desk(), form, page, file))->open();
}

Action BankForms::importAction(DeskPage& page)
{
    return {"importStatement", tr("Import statement…"), Icon::Import, [&page] { import(page); }};
}

void BankForms::confirmAll(DeskPage& page)
{
    page.readThenOpen(page.services().bank.suggestions(), [&page](const QList<Suggestion>& all) {
        if (all.isEmpty())
            page.announce(tr("No match is suggested."), Tone::Info);
        else
            askToConfirm(page, all);
    });
}

void BankForms::askToConfirm(DeskPage& page, const QList<Suggestion>& all)
{
    auto* form = new FormDialog("confirmAllForm", tr("Confirm the suggestions"), tr("Confirm"), &page);
    form->setIntroduction(tr("Matching posts nothing to the ledger, and each match can be taken back."));
    for (const auto& [ground, text] : {std::pair(MatchGround::Reference, tr("By reference: %1")),
                                       {MatchGround::Name, tr("By amount, date and name: %1")},
                                       {MatchGround::AmountAndDate, tr("By amount and date alone: %1")}}) {
        const qint64 count = std::ranges::count(all, ground, &Suggestion::ground);
        QCheckBox* box = form->addCheck(codeOf(ground), text.arg(formatCount(count)));
        box->setChecked(count > 0 && ground != MatchGround::AmountAndDate);
        box->setEnabled(count > 0);
    }
    const auto chosen = [form, all] {
        QList<Suggestion> ticked = all;
        ticked.removeIf([form](const Suggestion& each) { return !form->isChecked(codeOf(each.ground)); });
        return ticked;
    };
    form->onChanged([form, chosen] {
        const qint64 count = chosen().size();
        form->setSummary(tr("Entries that will be matched: %1.").arg(formatCount(count)));
        form->allowSubmit(count > 0);
    });
    form->onSubmit([form, &page, chosen] {
        form->send(page.desk().caller, page.services().reconciliation.confirm(chosen()),
                   [&page](const Confirmed& done) { announce(page, done); });
    });
    form->open();
}

void BankForms::announce(DeskPage& page, const Confirmed& done)
{
    const QString matched = tr("Entries matched: %1.").arg(formatCount(done.matched));
    if (done.overtaken == 0)
        page.announce(matched);
    else
        page.announce(
            tr("%1 Left out, since they had changed meanwhile: %2.").arg(matched, formatCount(done.overtaken)),
            Tone::Warning);
}

FormDialog* BankForms::makeCreditForm(DeskPage& page, const ListedBankEntry& credit, const QString& title)
{
    auto* form = new FormDialog("creditForm", title, tr("Book and match"), &page);
    form->setIntroduction(
        tr("%1 came in on %2. The bank says: %3")
            .arg(formatMoney(credit.entry.amount), formatDate(credit.entry.date), credit.entry.words().left(200)));
    return form;
}

void BankForms::summarise(FormDialog& form, const ListedBankEntry& credit, const QString& whatWillHappen)
{
    if (!credit.suggestion && credit.alike == 0)
        return form.setSummary(whatWillHappen);
    const QString known = credit.suggestion ? credit.suggestion->item.words : tr("see Match by hand");
    form.setSummary(
        tr("%1\nThe book may have this money already, and would then count it twice: %2.").arg(whatWillHappen, known),
        {}, Tone::Warning);
}

void BankForms::bookAsDonation(DeskPage& page, const ListedBankEntry& credit, const QList<Fund>& funds)
{
    FormDialog* form = makeCreditForm(page, credit, tr("Book as a donation"));
    DonorCompleter::addTo(*form, page.desk(), tr("A name, or Anonymous"));
    form->addChoice("fund", tr("Fund"), DeskWords::funds(funds));
    form->addText("donor.email", tr("E-mail"), tr("Optional, for the receipt"));
    form->addText("donor.phone", tr("Phone"), tr("Optional, for the receipt"));
    DeskWords::addLetters(*form, "donor.");
    form->setValue("donor.name", credit.entry.name);
    form->onChanged([form, credit] {
        summarise(*form, credit,
                  tr("A gift of %1 by transfer will go to the %2 fund.")
                      .arg(formatMoney(credit.entry.amount), form->shownChoice("fund")));
    });
    form->onSubmit([form, &page, id = credit.entry.id] {
        const Person donor = DeskWords::personIn(*form, "donor.");
        form->send(
            page.desk().caller, page.services().reconciliation.bookAsDonation(id, donor, form->value("fund")),
            [&page](const BookedCredit& booked) {
                page.announce(
                    tr("%1 is booked and matched, with receipt %2.").arg(formatMoney(booked.amount), booked.record));
            });
    });
    form->open();
}

void BankForms::bookAsInstalment(DeskPage& page, const ListedBankEntry& credit)
{
    FormDialog* form = makeCreditForm(page, credit, tr("Book as an instalment"));
    form->addText("id", tr("Contract"), tr("Its number"))->setText(credit.contract);
    form->onChanged([form, &page, credit, reading = std::make_shared<Latest>()] {
        reading->drop();
        form->allowSubmit(false);
        if (form->value("id").isEmpty())
            return form->setSummary({});
        const auto show = [form, credit](const ContractView& view) {
            summarise(*form, credit,
                      tr("%1 will be paid on %2, the contract of %3, who owes %4.")
                          .arg(formatMoney(credit.entry.amount), view.contract.number, view.contract.customer,
                               formatMoney(view.standing.wholeDebt())));
            form->allowSubmit(true);
        };
        page.desk().caller.latest(*reading, form, page.services().contracts.show(form->value("id"), {}), show,
                                  [form](const Error& error) { form->setSummary(error.summary(), {}, Tone::Warning); });
    });
    form->onSubmit([form, &page, id = credit.entry.id] {
        form->send(page.desk().caller, page.services().reconciliation.bookAsInstalment(id, form->value("id")),
                   [&page](const BookedCredit& booked) {
                       page.announce(
                           tr("%1 is paid on %2, and matched.").arg(formatMoney(booked.amount), booked.record));
                   });
    });
    form->open();
}

} // namespace diwan
