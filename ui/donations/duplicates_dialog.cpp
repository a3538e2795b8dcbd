#include "ui/donations/duplicates_dialog.h"

#include "services/donations/donor_service.h"
#include "ui/donations/donor_completer.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

namespace {
Task<Page<LikelyDuplicate>> readDuplicates(DonorService* donors, PageRequest rows)
{
    const QList<LikelyDuplicate> all = co_await donors->duplicates();
    co_return Page<LikelyDuplicate>{all.mid(rows.offset, rows.limit), all.size()};
}
} // namespace

DuplicatesDialog::DuplicatesDialog(DeskPage& page)
    : SheetDialog("duplicatesDialog", tr("Likely duplicates"), {30 * space::control, 17 * space::control}, &page)
    , m_desk(page.desk())
    , m_table(new PagedTable(m_desk.caller, tableSpec()))
{
    RowButtons buttons(m_table);
    QPushButton* join = buttons.add("mergeDonors", tr("Merge…"), std::bind_front(&DuplicatesDialog::merge, this));
    QPushButton* apart =
        buttons.add("keepApart", tr("They are two people"), std::bind_front(&DuplicatesDialog::keepApart, this));
    body().addWidget(m_table, 1);
    body().addLayout(makeRow({join, apart, nullptr}));
    m_table->onActivated(std::bind_front(&DuplicatesDialog::merge, this));
    m_table->selectFirstRowByDefault();
    m_table->reload();
}

TableSpec<LikelyDuplicate> DuplicatesDialog::tableSpec() const
{
    using Row = const LikelyDuplicate&;
    const auto likeness = [](Row row) {
        return std::array{tr("E-mail"), tr("Phone"), tr("Name")}.at(size_t(row.likeness));
    };
    return {.name = "duplicateTable",
            .accessibleName = tr("Pairs of donors"),
            .columns = {{tr("Earlier"),
                         [](Row row) { return DonorCompleter::describe(row.earlier.person); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Later"),
                         [](Row row) { return DonorCompleter::describe(row.later.person); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Alike in"), likeness}},
            .key = [](Row row) { return QString("%1 %2").arg(row.earlier.id.value).arg(row.later.id.value); },
            .load = [this](const PageRequest& rows) { return readDuplicates(&m_desk.services.donors, rows); },
            .empty = {Icon::Check, tr("No likely duplicates"),
                      tr("No two donors share an e-mail address, a phone number or a name.")}};
}

void DuplicatesDialog::merge(const LikelyDuplicate& pair)
{
    auto* form = new FormDialog("mergeForm", tr("Merge two donors"), tr("Merge"), this);
    form->setIntroduction(tr("The one that you keep takes the other's gifts, any detail that it lacks, and the "
                             "stricter of the two consents. This cannot be undone."));
    form->addChoice("kept", tr("Keep"),
                    {{"earlier", DonorCompleter::describe(pair.earlier.person)},
                     {"later", DonorCompleter::describe(pair.later.person)}});
    form->onSubmit([this, form, pair] {
        const auto [merged, kept] = form->value("kept") == "earlier" ? std::pair(pair.later.id, pair.earlier.id)
                                                                     : std::pair(pair.earlier.id, pair.later.id);
        form->send(m_desk.caller, m_desk.services.donors.merge(merged, kept), [this](const Donor& donor) {
            banner().showMessage(Tone::Success,
                                 tr("They are now one donor: %1.").arg(DonorCompleter::describe(donor.contact.person)));
            m_table->reload();
        });
    });
    form->open();
}

void DuplicatesDialog::keepApart(const LikelyDuplicate& pair)
{
    m_desk.caller.call(
        this, m_desk.services.donors.keepApart(pair.earlier.id, pair.later.id),
        [this] {
            banner().showMessage(Tone::Success, tr("They will not be suggested again."));
            m_table->reload();
        },
        [this](const Error& error) { banner().showError(error); });
}

} // namespace diwan
