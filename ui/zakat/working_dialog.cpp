#include "ui/zakat/working_dialog.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/zakat_papers.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/card.h"
#include "ui/zakat/price_forms.h"
#include "ui/zakat/steps_view.h"

namespace diwan {

void WorkingDialog::openOfRun(DeskPage& page, RunId run, const QString& holder)
{
    page.readThenOpen(page.services().assessments.working(run, holder),
                      [&page](const HolderWorking& working) { (new WorkingDialog(page, working))->open(); });
}

void WorkingDialog::openOfAccount(DeskPage& page, const QString& account, const QString& policy)
{
    page.readThenOpen(
        page.services().assessments.assess(account, {}, policy),
        [&page](const AccountAssessed& assessed) { (new WorkingDialog(page, assessed.working))->open(); },
        [&page](const Error& error) { PriceForms::showRefusal(page, error); });
}

WorkingDialog::WorkingDialog(DeskPage& page, const HolderWorking& working)
    : SheetDialog("workingDialog", working.holder.isEmpty() ? working.holderReference : working.holder,
                  {680, int(std::min<qsizetype>(640, 200 + (42 * working.steps().size())))}, &page)
{
    const QString asOf = formatDate(working.date);
    setSubtitle(working.run ? tr("%1 · Run %2, as of %3 · %4")
                                  .arg(working.holderReference, QString::number(working.run->id.value), asOf,
                                       titleOf(working.run->status))
                            : tr("%1 · As of %2 · Nothing is charged by this").arg(working.holderReference, asOf));
    auto* steps = new StepsView("workingSteps");
    auto* card = new Card;
    card->body().addWidget(steps);
    body().addWidget(card);
    steps->setSteps(working.steps());
    addButton({"saveWorking", tr("Save as a PDF…"), Icon::Save, [this, &page, working] {
                   PdfSaving::ask(
                       page.desk(), banner(), workingPaper(working),
                       QString("zakat-%1-holder-%2.pdf").arg(isoText(working.date)).arg(working.holderId.value));
               }});
}

} // namespace diwan
