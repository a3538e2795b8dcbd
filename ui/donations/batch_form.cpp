#include "ui/donations/batch_form.h"

#include "models/formats/formats.h"
#include "models/formats/typed_text.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/donor_completer.h"
#include "ui/widgets/row_buttons.h"

#include <QKeyEvent>
#include <QTableView>

namespace diwan {

BatchForm::BatchForm(DeskPage& page, const QList<Fund>& funds)
    : FormDialog("batchForm", tr("Batch of cash and cheques"), tr("Record the batch"), &page)
    , m_fund(makeChoice("lineFund", tr("Fund"), DeskWords::funds(funds)))
    , m_table(new PagedTable(page.desk().caller, tableSpec()))
{
    const Desk& desk = page.desk();
    setIntroduction(
        tr("Count the tray first. Then type each gift, and press Enter. Nothing is recorded until the two agree."));
    setFieldsAcross(2);
    addNumber("count", tr("Gifts counted"));
    addNumber("total", tr("Total counted"));
    addDate("date", tr("Date"), desk.today());
    QComboBox* currency = addChoice("currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));

    addWidget(makeEntryRow(desk));
    m_table->setFixedHeight(7 * space::control);
    m_table->onActivated(std::bind_front(&BatchForm::takeBack, this));
    addWidget(m_table);
    RowButtons buttons(m_table);
    QPushButton* correct = buttons.add("correctLine", tr("Correct"), std::bind_front(&BatchForm::takeBack, this));
    QPushButton* drop = buttons.add("removeLine", tr("Remove"), std::bind_front(&BatchForm::remove, this));
    auto* actions = new QWidget;
    actions->setLayout(makeRow({correct, drop, nullptr}));
    addWidget(actions);

    QWidget* previous = currency;
    for (QWidget* next :
         std::initializer_list<QWidget*>{m_donor, m_amount, m_fund, m_cheque, &m_table->view(), correct, drop})
        setTabOrder(std::exchange(previous, next), next);

    onChanged([this] { linesChanged(); });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().batches.record(request()), [&page](const BatchRecorded& batch) {
            page.announce(tr("The batch was recorded: %1, %2, with receipts %3 to %4.")
                              .arg(DeskWords::gifts(batch.receipts.size()), formatMoney(batch.total),
                                   batch.receipts.first(), batch.receipts.last()));
        });
    });
}

QWidget* BatchForm::makeEntryRow(const Desk& desk)
{
    const auto setUp = [](QLineEdit* field, const QString& name, const QString& label) {
        nameControl(field, name, label);
        field->setPlaceholderText(label);
    };
    setUp(m_donor, "lineDonor", tr("Donor, if known"));
    setUp(m_amount, "lineAmount", tr("Amount"));
    setUp(m_cheque, "lineCheque", tr("Cheque no."));
    new DonorCompleter(desk, m_donor, [this](const Person& person) {
        m_knownDonor = person;
        m_amount->setFocus();
    });
    QPushButton* add = makeButton({"addLine", tr("Add"), Icon::Plus, [this] { addLine(); }});
    add->setFocusPolicy(Qt::NoFocus);

    QHBoxLayout* row = makeRow();
    for (const auto& [field, share] :
         {std::pair<QWidget*, int>{m_donor, 4}, {m_amount, 2}, {m_fund, 3}, {m_cheque, 2}}) {
        row->addWidget(field, share);
        field->installEventFilter(this);
    }
    row->addWidget(add);
    m_problem->setObjectName("lineProblem");
    m_problem->setTone(Tone::Error);
    QVBoxLayout* column = makeColumn({m_problem}, space::tight);
    column->insertLayout(0, row);
    column->setContentsMargins(0, space::small, 0, 0);
    auto* entry = new QWidget;
    entry->setLayout(column);
    return entry;
}

TableSpec<BatchForm::Line> BatchForm::tableSpec() const
{
    using Row = const Line&;
    const auto amount = [this](Row row) {
        const std::optional<Money> typed = DeskWords::amountTyped(row.gift.amount, value("currency"));
        return typed ? Cell(formatAmount(*typed)) : Cell(typedNumber(row.gift.amount), Tone::Error);
    };
    const auto rows = [this] {
        QList<Line> newestFirst;
        for (qsizetype number = m_lines.size(); number > 0; --number)
            newestFirst += Line{number, m_lines.at(number - 1)};
        return newestFirst;
    };
    return {.name = "batchTable",
            .accessibleName = tr("Gifts entered"),
            .columns = {{tr("No."), [](Row row) { return formatCount(row.number); }, {}, CellKind::Amount},
                        {tr("Donor"),
                         [](Row row) { return DonorCompleter::describe(row.gift.donor); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Fund"), [this](Row row) { return m_fund->itemText(m_fund->findData(row.gift.fund)); }},
                        {tr("Paid by"),
                         [](Row row) {
                             return row.gift.cheque.isEmpty() ? tr("Cash") : tr("Cheque %1").arg(row.gift.cheque);
                         }},
                        {tr("Amount"), amount, {}, CellKind::Amount}},
            .rows = rows,
            .empty = {Icon::Donations, tr("No gifts entered yet"), tr("One with no cheque number is cash.")}};
}

bool BatchForm::eventFilter(QObject* watched, QEvent* event)
{
    const bool isEntryField = watched == m_donor || watched == m_amount || watched == m_fund || watched == m_cheque;
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (!isEntryField || (key != Qt::Key_Return && key != Qt::Key_Enter))
        return FormDialog::eventFilter(watched, event);
    if (watched == m_donor && m_amount->text().isEmpty())
        m_amount->setFocus();
    else
        addLine();
    return true;
}

void BatchForm::addLine()
{
    const QString name = m_donor->text().trimmed();
    const BatchLine line{name == m_knownDonor.name ? m_knownDonor : Person{name}, plainNumber(m_amount->text()),
                         m_fund->currentData().toString(), m_cheque->text().trimmed()};
    const Currency currency = Currency::parse(value("currency"));
    if (!DeskWords::amountTyped(line.amount, currency.code())) {
        m_problem->setText(
            tr("Type an amount above zero, such as %1.").arg(formatAmount(Money::parse("25", currency))));
        m_amount->selectAll();
        return m_amount->setFocus();
    }
    if (m_lines.size() >= BatchRequest::mostLines)
        return m_problem->setText(tr("A batch holds up to %1 gifts.").arg(formatCount(BatchRequest::mostLines)));
    m_lines += line;
    m_knownDonor = {};
    m_problem->clear();
    for (QLineEdit* field : {m_donor, m_amount, m_cheque})
        field->clear();
    m_donor->setFocus();
    linesChanged();
}

void BatchForm::takeBack(const Line& line)
{
    if (!m_amount->text().isEmpty())
        return m_problem->setText(tr("Add or clear the gift that you are typing first."));
    m_knownDonor = line.gift.donor;
    m_donor->setText(line.gift.donor.name);
    m_amount->setText(typedNumber(line.gift.amount));
    chooseValue(m_fund, line.gift.fund);
    m_cheque->setText(line.gift.cheque);
    m_amount->selectAll();
    m_amount->setFocus();
    remove(line);
}

void BatchForm::remove(const Line& line)
{
    m_lines.removeAt(line.number - 1);
    m_table->select({});
    linesChanged();
}

void BatchForm::linesChanged()
{
    m_table->reload();
    banner().hide();
    sayWhatIsLeft();
}

void BatchForm::sayWhatIsLeft()
{
    Money entered = Money::zero(Currency::parse(value("currency")));
    for (const BatchLine& line : std::as_const(m_lines))
        entered =
            entered + DeskWords::amountTyped(line.amount, value("currency")).value_or(Money::zero(entered.currency()));
    const std::optional<Money> total = DeskWords::amountTyped(value("total"), value("currency"));
    const qsizetype count = value("count").toInt();
    const QString soFar = tr("Entered: %1, %2.").arg(DeskWords::gifts(m_lines.size()), formatMoney(entered));
    if (!total || count <= 0)
        setSummary(soFar);
    else if (entered == *total && count == m_lines.size())
        setSummary(tr("%1 That agrees with the count.").arg(soFar), {}, Tone::Success);
    else if (entered < *total && m_lines.size() < count)
        setSummary(tr("%1 To go: %2, %3.")
                       .arg(soFar, DeskWords::gifts(count - m_lines.size()), formatMoney(*total - entered)));
    else
        setSummary(tr("%1 That does not agree with the count of %2, %3.")
                       .arg(soFar, DeskWords::gifts(count), formatMoney(*total)),
                   {}, Tone::Warning);
}

void BatchForm::done(int result)
{
    if (result == Accepted || m_lines.isEmpty() || isBusy())
        return FormDialog::done(result);
    banner().showMessage(Tone::Warning, tr("These gifts have not been recorded."),
                         {"discardBatch", tr("Discard them"), Icon::None, [this] { FormDialog::done(Rejected); }});
    fitHeight();
}

BatchRequest BatchForm::request() const
{
    return {.count = value("count"),
            .total = value("total"),
            .currency = value("currency"),
            .date = value("date"),
            .lines = m_lines};
}

} // namespace diwan
