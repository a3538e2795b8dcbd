#include "ui/zakat/accounts_tab.h"

#include "models/formats/formats.h"
#include "services/zakat/account_importer.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_dialog.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"
#include "ui/zakat/working_dialog.h"

namespace diwan {

AccountsTab::AccountsTab(DeskPage& page)
    : DeskTab(page, "accountsTab")
    , m_search(new SearchField("accountSearch", tr("Account or holder"), [this](const QString&) { reload(); }))
    , m_show(makeFilter("accountFilter", tr("Accounts shown"),
                        {{{}, tr("All accounts")}, {"exempt", tr("Exempt or opted out")}},
                        [this](const QString&) { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    const auto assess = [&page](const ListedAccount& row) { WorkingDialog::openOfAccount(page, row.number); };
    m_table->onActivated(assess);
    RowButtons buttons(m_table);
    layOut({m_search, m_show, nullptr,
            buttons.add("exemptAccount", tr("Exemption…"), std::bind_front(&AccountsTab::changeExemption, this)),
            buttons.add("assess", tr("Assess today…"), assess)},
           {{m_table, 1}});
    reload();
}

Action AccountsTab::importAction(DeskPage& page, const QString& path)
{
    const auto import = [&page](const FormDialog&, ImportRequest file) {
        return page.services().accounts.import(std::move(file));
    };
    const ImportForm form{ImportType::Accounts,
                          tr("Import accounts"),
                          tr("A CSV file or a workbook, with one account's balance on one day in each row. Accounts "
                             "with the same holder's id are pooled."),
                          AccountImporter::fields(),
                          {},
                          import};
    return {"importAccounts", tr("Import accounts…"), Icon::Import,
            [&page, form, path] { (new ImportDialog(page.desk(), form, page, path))->open(); }};
}

TableSpec<ListedAccount> AccountsTab::tableSpec() const
{
    using Row = const ListedAccount&;
    const auto exemption = [](Row row) {
        return row.exemption == Exemption::None ? QString()
                                                : tr("%1: %2").arg(titleOf(row.exemption), row.exemptionReason);
    };
    return {.name = "accountTable",
            .accessibleName = tr("Accounts"),
            .columns = {{tr("Account"), &ListedAccount::number, "account"},
                        {tr("Holder"), &ListedAccount::holder, "holder", CellKind::Text, ColumnWidth::Stretch},
                        {tr("Balance"), [](Row row) { return formatMoney(row.balance); }, {}, CellKind::Amount},
                        {tr("As of"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date},
                        {tr("Left out"), exemption, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = &ListedAccount::number,
            .load = [this](const PageRequest& rows) {
                return services().accounts.list({m_search->query(), m_show->currentIndex() == 1}, rows);
            }};
}

void AccountsTab::reload()
{
    EmptyMessage none{Icon::Zakat, tr("No accounts yet"), tr("Import their balances from a CSV file or a workbook."),
                      importAction(page())};
    none.action.name = "firstAccounts";
    m_table->setEmptyMessage(m_search->query().isEmpty() && m_show->currentIndex() == 0 ? none : DeskWords::noMatch());
    m_table->reload();
}

void AccountsTab::changeExemption(const ListedAccount& account)
{
    auto* form = new FormDialog("exemptionForm", tr("Exemption of %1").arg(account.number), tr("Save"), this);
    form->setIntroduction(
        tr("An account that is exempt or opted out counts for nothing. Approved runs do not change."));
    form->addChoice("kind", tr("The account is"), DeskWords::choicesOf<Exemption>());
    form->setValue("kind", codeOf(account.exemption == Exemption::None ? Exemption::Exempt : Exemption::None));
    form->addText("reason", tr("Reason"), tr("Kept in the book for good"));
    QLineEdit* from = form->addDate("from", tr("From"));
    form->addCheck("undo", tr("The exemption was a mistake: count it for all time"));
    const auto request = [form, number = account.number] {
        return ExemptionRequest{number, form->value("kind"), form->value("reason"), form->value("from"),
                                form->isChecked("undo")};
    };
    form->checkAs(request, [this] { return desk().today(); });
    form->onChanged([form, from] {
        const bool ends = form->value("kind") == codeOf(Exemption::None);
        form->setFieldVisible("undo", ends);
        form->setFieldVisible("from", !form->isChecked("undo"));
        from->setPlaceholderText(ends ? tr("Today") : tr("All time"));
    });
    form->onSubmit([this, form, request] {
        form->send(desk().caller, services().accounts.setExemption(request()),
                   [this, number = request().account](ExemptionChange change) {
                       page().announce(tr("Account %1: %2.").arg(number, titleOf(change.kind)));
                   });
    });
    form->open();
}

} // namespace diwan
