#include "ui/desk/column_picker.h"

#include "ui/desk/desk_page.h"

#include <QGridLayout>

namespace diwan {

namespace {

/// By position, since two columns may have one header.
QString columnValue(qsizetype index)
{
    return u'#' + QString::number(index + 1);
}

} // namespace

QString ColumnPicker::fieldTitle(const QString& field)
{
    const QMap<QString, QString> titles{{"donor", tr("Donor")},
                                        {"first_name", tr("First name")},
                                        {"last_name", tr("Last name")},
                                        {"amount", tr("Amount")},
                                        {"currency", tr("Currency")},
                                        {"date", tr("Date")},
                                        {"fund", tr("Fund")},
                                        {"email", tr("E-mail")},
                                        {"phone", tr("Phone")},
                                        {"language", tr("Language")},
                                        {"reference", tr("Reference")},
                                        {"receipt", tr("Receipt")},
                                        {"status", tr("Status")},
                                        {"test", tr("Test payment")},
                                        {"card", tr("Card")},
                                        {"fund_kind", tr("Kind of fund")},
                                        {"debit", tr("Money out")},
                                        {"credit", tr("Money in")},
                                        {"direction", tr("Debit or credit")},
                                        {"name", tr("Name")},
                                        {"description", tr("Description")},
                                        {"value_date", tr("Value date")},
                                        {"account", tr("Account")},
                                        {"holder", tr("Holder")},
                                        {"holder_id", tr("Holder's id")},
                                        {"balance", tr("Balance")},
                                        {"price", tr("Price")},
                                        {"id", tr("Number")},
                                        {"customer", tr("Customer")},
                                        {"supplier", tr("Supplier")},
                                        {"asset", tr("Asset")},
                                        {"asset_class", tr("Class of asset")},
                                        {"cost", tr("Cost")},
                                        {"down_payment", tr("Down payment")},
                                        {"rate", tr("Rate")},
                                        {"profit", tr("Fixed profit")},
                                        {"months", tr("Months")},
                                        {"start", tr("Start")},
                                        {"first_due", tr("First due")},
                                        {"method", tr("Method")},
                                        {"round_to", tr("Round to")},
                                        {"recognition", tr("Recognition")},
                                        {"regime", tr("Regime")},
                                        {"late_charge_rate", tr("Late charge rate")},
                                        {"paid", tr("Instalments paid")},
                                        {"outstanding", tr("Outstanding")},
                                        {"as_of", tr("Paid up to")}};
    return titles.value(field, field);
}

ColumnPicker::ColumnPicker(const QList<Field>& fields, const std::function<void()>& onChosen)
{
    const int across = fields.size() > 15 ? 6 : fields.size() > 6 ? 5 : 4;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, space::small, 0, 0);
    grid->setSpacing(space::small);
    grid->setAlignment(Qt::AlignTop);
    for (int place = 0; const Field& field : fields) {
        const QString title = fieldTitle(field.name);
        QComboBox* box = makeChoice(field.name + "Column", tr("Column for %1").arg(title), {},
                                    [this, name = field.name, onChosen](const QString& value) {
                                        m_chosen.insert(name, value);
                                        onChosen();
                                    });
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_boxes.insert(field.name, box);
        grid->addLayout(makeColumn({new Label(title, TextRole::Caption), box}, 2), place / across, place % across);
        grid->setColumnStretch(place++ % across, 1);
    }
    setEnabled(false);
}

void ColumnPicker::showColumns(const FileColumns& found)
{
    QList<Choice> choices{{{}, tr("None")}};
    for (qsizetype index = 0; index < found.headers.size(); ++index) {
        const QString& header = found.headers[index];
        choices += Choice{columnValue(index), header.isEmpty() ? tr("Column %1").arg(index + 1) : header.left(80)};
    }
    for (const auto& [field, box] : m_boxes.asKeyValueRange()) {
        offerChoices(box, choices);
        const QSignalBlocker quiet(box);
        chooseValue(
            box, m_chosen.value(field, found.byField.contains(field) ? columnValue(found.byField[field]) : QString()));
    }
    setEnabled(!found.headers.isEmpty());
}

void ColumnPicker::forgetFile()
{
    m_chosen.clear();
    showColumns({});
}

} // namespace diwan
