#include "ui/zakat/fund_statement_form.h"

#include "services/documents/printer.h"
#include "services/zakat/zakat_papers.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/card.h"
#include "ui/zakat/steps_view.h"

namespace diwan {

FundStatementForm::FundStatementForm(DeskPage& page, Currency currency)
    : FormDialog("fundStatementForm", tr("Sources and uses of zakat"), tr("Save as a PDF"), &page)
    , m_page(page)
    , m_lines(new StepsView("fundStatement"))
{
    const QDate today = page.desk().today();
    addDate("from", tr("From"), QDate(today.year(), 1, 1));
    addDate("to", tr("To"), today);
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(currency));
    PdfSaving::addFileField(*this, "zakat-sources-and-uses.pdf");
    auto* card = new Card;
    card->body().addWidget(m_lines);
    card->setFixedSize(12 * space::control, 12 * space::control);
    setAside(card);
    checkAs([this] { return request(); }, [today] { return today; });
    onChanged([this] { read(); });
    onSubmit([this, &page] {
        const QString file = value("file");
        send(page.desk().caller, page.services().printer.save(sourcesAndUsesPaper(*m_statement), file), [&page, file] {
            page.announce(tr("Saved as %1.").arg(file), Tone::Success, PdfSaving::openAction(file));
        });
    });
}

FundPeriodRequest FundStatementForm::request() const
{
    return {value("currency"), value("from"), value("to")};
}

void FundStatementForm::read()
{
    const FundPeriodRequest period = request();
    if (const QStringList asked{period.currency, period.from, period.to}; std::exchange(m_asked, asked) == asked)
        return;
    allowSubmit(false);
    const auto show = [this](const SourcesAndUses& statement) {
        m_statement = statement;
        m_lines->setSteps(statement.lines());
        allowSubmit(true);
    };
    m_page.desk().caller.latest(
        m_reading, this, m_page.services().payouts.sourcesAndUses(period), show, [this](const Error& error) {
            m_lines->setSteps({{tr("No statement"),
                                error.violations().isEmpty() ? error.summary() : error.violations().first().message}});
        });
}

} // namespace diwan
