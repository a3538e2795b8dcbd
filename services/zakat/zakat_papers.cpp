#include "services/zakat/zakat_papers.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/zakat/account_records.h"

namespace diwan {

namespace {

void addRow(Document& document, const QStringList& cells, bool isTotal)
{
    if (isTotal)
        document.totalRows += document.rows.size();
    document.rows += cells;
}

void addSteps(Document& document, const QList<WorkingStep>& steps)
{
    document.headings = {Text::tr("Step"), Text::tr("Working"), Text::tr("Amount")};
    document.figureColumns = 1;
    for (const WorkingStep& step : steps)
        addRow(document, {step.title, step.detail, step.figure}, step.isTotal);
}

} // namespace

Document workingPaper(const HolderWorking& working)
{
    const QString asOf = formatDate(working.date);
    Document document{.title = Text::tr("Zakat assessment"),
                      .reference = working.run ? Text::tr("Run %1, as of %2").arg(working.run->id.value).arg(asOf)
                                               : Text::tr("As of %1").arg(asOf)};
    if (!working.run || working.run->status != RunStatus::Approved)
        document.marks += Text::tr("NOT APPROVED: nothing is owed by this assessment.");
    document.figures = {{Text::tr("Zakat due"), formatTotalsInLines(working.due())}};
    if (!working.holder.isEmpty())
        document.facts += Document::Fact{Text::tr("Holder"), working.holder};
    document.facts += Document::Fact{Text::tr("Reference"), working.holderReference};
    addSteps(document, working.steps());
    return document;
}

Document statementPaper(const HolderWorking& working, const QList<HolderDues>& dues, QDate today)
{
    Document document = workingPaper(working);
    document.title = Text::tr("Zakat statement");
    const auto [assessed, paid, outstanding, inAdvance] = totalDues(dues);
    if (dues.isEmpty())
        return document;
    document.figures += Document::Fact{Text::tr("Left to pay"), formatTotalsInLines(outstanding)};
    document.facts += Document::Fact{Text::tr("Assessed in all years"), formatTotals(assessed)};
    document.facts += Document::Fact{Text::tr("Paid by %1").arg(formatDate(today)), formatTotals(paid)};
    if (!inAdvance.isEmpty())
        document.facts += Document::Fact{Text::tr("Paid in advance"), formatTotals(inAdvance)};
    if (std::ranges::any_of(outstanding.amounts(), &Money::isPositive))
        document.closing =
            Text::tr("When you pay, please give the reference %1.").arg(holderReference(dues.first().identity));
    return document;
}

Document calculationPaper(const QList<PolicyCalculation>& calculations, const QString& payer, QDate today)
{
    const auto& [policy, calculation] = calculations.first();
    Document document{.title = Text::tr("Zakat calculation"), .reference = formatDate(today)};
    document.figures = {{Text::tr("Zakat due"), formatMoney(calculation.due)}};
    if (!payer.isEmpty())
        document.facts += Document::Fact{Text::tr("For"), payer};
    document.facts += Document::Fact{Text::tr("Policy"), policy.reference()};
    for (const DueInKind& due : calculation.inKind)
        document.facts += Document::Fact{Text::tr("In kind: %1").arg(due.title()), due.describe()};
    for (const PolicyCalculation& other : calculations.mid(1)) {
        document.facts +=
            Document::Fact{Text::tr("Under %1").arg(other.policy.reference()), formatMoney(other.calculation.due)};
    }
    addSteps(document, calculation.steps);
    document.closing =
        Text::tr("This is worked from the payer's own figures, and takes the year of holding as complete.");
    return document;
}

Document sourcesAndUsesPaper(const SourcesAndUses& statement)
{
    Document document{.title = Text::tr("Sources and uses of zakat"),
                      .reference = Text::tr("%1 to %2").arg(formatDate(statement.from), formatDate(statement.to))};
    document.figures = {{Text::tr("Sources"), formatMoney(statement.sources())},
                        {Text::tr("Uses"), formatMoney(statement.uses())}};
    document.headings = {Text::tr("Line"), Text::tr("Amount")};
    document.figureColumns = 1;
    for (const WorkingStep& line : statement.lines())
        addRow(document, {line.title, line.figure}, line.isTotal);
    return document;
}

} // namespace diwan
