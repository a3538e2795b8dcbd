#include "ui/ledger/entry_form.h"

#include "models/formats/formats.h"
#include "models/formats/typed_text.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "ui/desk/desk_words.h"

#include <QGridLayout>

namespace diwan {

ManualLine EntryForm::LineControls::typed() const
{
    return {account->currentData().toString(), plainNumber(debit->text()), plainNumber(credit->text()),
            fund->currentData().toString()};
}

bool EntryForm::LineControls::isBlank() const
{
    const ManualLine line = typed();
    return (line.account + line.debit + line.credit).isEmpty();
}

EntryForm::EntryForm(DeskPage& page, Chart chart, Currency currency)
    : FormDialog("entryForm", tr("New entry"), tr("Post"), &page)
    , m_chart(std::move(chart))
    , m_grid(new QGridLayout(new QWidget))
    , m_add(makeButton({"addEntryLine", tr("Add a line"), Icon::Plus,
                        [this] {
                            addLine();
                            m_lines.last().account->setFocus();
                        }},
                       ButtonKind::Quiet))
{
    setIntroduction(tr("For what no record posts: capital, costs, and money moved between cash, bank and card."));
    setFieldsAcross(2);
    addText("memo", tr("Memo"), tr("Kept in the book for good"));
    addDate("date", tr("Date"), page.desk().today());
    m_lastInOrder = addChoice("currency", tr("Currency"), DeskWords::allCurrencies(currency));

    m_grid->setContentsMargins(0, space::small, 0, 0);
    m_grid->setHorizontalSpacing(space::small);
    m_grid->setVerticalSpacing(space::tight);
    for (int column = 0; const auto& [title, share] :
                         {std::pair{tr("Account"), 5}, {tr("Whose money"), 4}, {tr("Debit"), 3}, {tr("Credit"), 3}}) {
        m_grid->addWidget(new Label(title, TextRole::Caption), 0, column);
        m_grid->setColumnStretch(column++, share);
    }
    addWidget(m_grid->parentWidget());
    auto* actions = new QWidget;
    actions->setLayout(makeRow({m_add, nullptr}));
    addWidget(actions);
    addLine();
    addLine();

    onChanged([this] { sayWhatWillHappen(); });
    onSubmit([this, &page] {
        const auto onPosted = [this, &page](const ListedEntry& entry) {
            finish();
            const QString number = QString::number(entry.id.value);
            page.announce(tr("Entry %1 was posted.").arg(number), Tone::Success,
                          {"showPosted", tr("Show"), Icon::None,
                           [&page, number] { page.focusOn({{"tab", "journal"}, {"entry", number}}); }});
        };
        page.desk().caller.call(this, page.services().manualEntries.post(request()), onPosted,
                                std::bind_front(&EntryForm::showRefusal, this));
    });
}

void EntryForm::addLine()
{
    const QString number = QString::number(m_lines.size() + 1);
    QList<Choice> accounts{{{}, tr("Choose…")}};
    for (const LedgerAccount& each : m_chart.accounts()) {
        if (each.use != LedgerAccount::Use::Control)
            accounts += Choice{each.name, each.title};
    }
    const auto changed = [this](const QString&) { linesChanged(); };
    const auto amountField = [&](const QString& name, const QString& label) {
        auto* field = new QLineEdit;
        nameControl(field, name + number, label.arg(number));
        field->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
        connect(field, &QLineEdit::textChanged, this, changed);
        return field;
    };
    const LineControls line{makeChoice("account" + number, tr("Account of line %1").arg(number), accounts, changed),
                            makeChoice("fund" + number, tr("Fund of line %1").arg(number),
                                       QList<Choice>{{{}, tr("The institution")}} + DeskWords::funds(m_chart.funds()),
                                       changed),
                            amountField("debit", tr("Debit of line %1")),
                            amountField("credit", tr("Credit of line %1")), new Label({}, TextRole::Caption)};
    const int row = m_grid->rowCount();
    for (int column = 0;
         QWidget * control : std::initializer_list<QWidget*>{line.account, line.fund, line.debit, line.credit}) {
        control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_grid->addWidget(control, row, column++);
        control->show();
        setTabOrder(std::exchange(m_lastInOrder, control), control);
    }
    setTabOrder(m_lastInOrder, m_add);
    line.problem->setObjectName("lineProblem" + number);
    line.problem->setTone(Tone::Error);
    m_grid->addWidget(line.problem->wrapped(), row + 1, 0, 1, -1);
    line.problem->hide();
    m_lines += line;
    m_add->setEnabled(m_lines.size() < ManualEntryRequest::mostLines);
    m_grid->parentWidget()->updateGeometry();
    linesChanged();
}

void EntryForm::linesChanged()
{
    for (const LineControls& line : std::as_const(m_lines)) {
        const bool holdsFunds = m_chart.at(line.typed().account).use == LedgerAccount::Use::Money;
        line.fund->setEnabled(holdsFunds);
        if (!holdsFunds)
            line.fund->setCurrentIndex(0);
    }
    sayWhatWillHappen();
}

void EntryForm::sayWhatWillHappen()
{
    const Currency currency = Currency::parse(value("currency"));
    const Money zero = Money::zero(currency);
    Money debits = zero;
    Money credits = zero;
    try {
        for (const ManualLine& line : request().lines) {
            debits += DeskWords::amountTyped(line.debit, currency.code()).value_or(zero);
            credits += DeskWords::amountTyped(line.credit, currency.code()).value_or(zero);
        }
    } catch (const Error& overflow) {
        return setSummary(overflow.summary(), {}, Tone::Warning);
    }
    if (debits.isZero() && credits.isZero())
        setSummary(tr("The debits must equal the credits. A blank line is left out."));
    else if (debits == credits)
        setSummary(tr("Debits and credits of %1 will be posted.").arg(formatMoney(debits)), {}, Tone::Success);
    else
        setSummary((debits > credits ? tr("Still to credit: %1.") : tr("Still to debit: %1."))
                       .arg(formatMoney(std::max(debits - credits, credits - debits))));
}

void EntryForm::showRefusal(const Error& error)
{
    for (const LineControls& line : std::as_const(m_lines))
        line.problem->clear();
    const QList<LineControls> sent = linesInUse();
    QString summary = error.summary();
    QList<Violation> others;
    for (const Violation& violation : error.violations()) {
        if (violation.field == "lines") {
            summary = violation.message;
        } else if (violation.field.startsWith("line.")) {
            Label* problem = sent.at(violation.field.section(u'.', 1, 1).toInt() - 1).problem;
            const QString message = violation.field.endsWith(".account") && violation.value.isEmpty()
                                        ? tr("Choose an account.")
                                        : violation.message;
            problem->setText((problem->text() + u' ' + message).trimmed());
        } else {
            others += violation;
        }
    }
    for (const LineControls& line : std::as_const(m_lines))
        line.problem->setHidden(line.problem->text().isEmpty());
    m_grid->parentWidget()->updateGeometry();
    showError(Error::refused(error.code(), summary, others));
}

QList<EntryForm::LineControls> EntryForm::linesInUse() const
{
    QList<LineControls> used = m_lines;
    used.removeIf(std::mem_fn(&LineControls::isBlank));
    return used;
}

ManualEntryRequest EntryForm::request() const
{
    ManualEntryRequest typed{.memo = value("memo"), .currency = value("currency"), .date = value("date")};
    std::ranges::transform(linesInUse(), std::back_inserter(typed.lines), &LineControls::typed);
    return typed;
}

} // namespace diwan
