#include "app/cli/contract_reports.h"

#include "app/cli/commands.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "models/errors/text.h"

namespace diwan {

namespace {

/// A person is shown it only if there is any.
void addIfAny(Report& report, const QString& key, const QString& label, const Money& amount)
{
    report.add(key, amount.isZero() ? QString() : label, amount);
}

Report& addTerms(Report& report, const Terms& terms)
{
    report.add("currency", {}, terms.cost.currency().code()).add("cost", Text::tr("Cost"), terms.cost);
    addIfAny(report, "direct_costs", Text::tr("Of which direct costs"), terms.directCosts);
    return report.add("profit", Text::tr("Profit"), terms.profit)
        .add("price", Text::tr("Price", "of a contract"), terms.price())
        .add("down_payment", Text::tr("Down payment"), terms.downPayment)
        .add("method", Text::tr("Schedule"), codeOf(terms.method))
        .add("recognition", {}, codeOf(terms.recognition))
        .add("effective_rate", Text::tr("Effective rate, %"), terms.effectiveRatePercent.toString(2))
        .add("instalment", {}, terms.schedule.first().amount());
}

QJsonObject instalmentJson(const Instalment& row)
{
    return {{"due", isoText(row.due)},
            {"amount", row.amount().toString()},
            {"principal", row.principal.toString()},
            {"profit", row.profit.toString()}};
}

QList<ReportColumn> instalmentColumns()
{
    return {{"due", Text::tr("Due", "a date")},
            {"amount", Text::tr("Amount"), figures},
            {"principal", Text::tr("Principal"), figures},
            {"profit", Text::tr("Profit"), figures}};
}

Report standingReport(const ContractView& view)
{
    const Contract& contract = view.contract;
    const Standing& standing = view.standing;
    Report report;
    report.add("id", Text::tr("Contract"), contract.number)
        .add("status", Text::tr("Status"), codeOf(standing.status))
        .add("date", Text::tr("As of"), view.date)
        .add("customer", Text::tr("Customer"), contract.customer)
        .add("supplier", Text::tr("Supplier"), contract.supplier)
        .add("asset", Text::tr("Asset"), contract.asset)
        .add("asset_class", {}, codeOf(contract.assetClass))
        .add("regime", Text::tr("Regime"), codeOf(contract.regime))
        .add("late_charge_rate", {}, contract.lateChargePercent.toString());
    addTerms(report, contract.termsAsIn(standing));
    addIfAny(report, "deposit", Text::tr("Deposit held"), standing.deposit);
    addIfAny(report, "owed_to_supplier", Text::tr("Owed to the supplier"), standing.owedToSupplier);
    addIfAny(report, "paid", Text::tr("Paid"), standing.paid);
    addIfAny(report, "waived", Text::tr("Waived"), standing.waived);
    addIfAny(report, "written_off", Text::tr("Written off, and not recovered"), standing.writtenOff);
    report.add("outstanding", Text::tr("Outstanding"), standing.outstanding)
        .add("arrears", Text::tr("Arrears"), standing.arrears)
        .add("days_late", Text::tr("Days late"), standing.daysLate)
        .add("next_due", standing.oldestDue.isValid() ? Text::tr("Oldest unpaid") : QString(), standing.oldestDue)
        .add("hardship", standing.isInHardship ? Text::tr("In hardship") : QString(), standing.isInHardship)
        .add("card", view.card.state == CardState::None ? QString() : Text::tr("Card"), codeOf(view.card.state));
    addIfAny(report, "late_charge", Text::tr("Late charge"), standing.lateCharge);
    addIfAny(report, "credit", Text::tr("Customer's credit"), standing.credit);
    addIfAny(report, "unearned_profit", Text::tr("Unearned profit"), standing.unearnedProfit);
    return report;
}

Report& addTables(Report& report, const ContractView& view)
{
    QJsonArray schedule;
    for (const Due& row : view.standing.schedule) {
        QJsonObject json = instalmentJson(row);
        json.insert("unpaid", row.unpaid.toString());
        schedule += json;
    }
    QJsonArray history;
    for (const ContractEvent& event : view.contract.events) {
        if (event.date > view.date)
            continue;
        const ContractEvent* reversal = view.contract.reversalOf(event.number);
        history +=
            QJsonObject{{"entry", event.number},
                        {"date", isoText(event.date)},
                        {"kind", codeOf(event.kind)},
                        {"amount", event.amount.toString()},
                        {"by", event.method ? QJsonValue(codeOf(*event.method)) : QJsonValue()},
                        {"reversed_by", reversal && reversal->date <= view.date ? reversal->number : QJsonValue()},
                        {"reason", event.reason}};
    }
    return report
        .addTable("schedule", instalmentColumns() << ReportColumn{"unpaid", Text::tr("Unpaid"), figures}, schedule)
        .addTable("history",
                  {{"entry", Text::tr("Entry"), figures},
                   {"date", Text::tr("Date")},
                   {"kind", Text::tr("What")},
                   {"amount", Text::tr("Amount"), figures},
                   {"by", Text::tr("By")},
                   {"reversed_by", Text::tr("Reversed by"), figures},
                   {"reason", Text::tr("Reason")}},
                  history);
}

} // namespace

Report termsReport(const Terms& terms)
{
    QJsonArray schedule;
    for (const Instalment& row : terms.schedule) {
        QJsonObject json = instalmentJson(row);
        json.insert("earns", terms.profitByMonth.at(schedule.size()).toString());
        schedule += json;
    }
    Report report;
    return addTerms(report, terms)
        .addTable("schedule", instalmentColumns() << ReportColumn{"earns", Text::tr("Earned in its month"), figures},
                  schedule);
}

Report contractSummary(const ContractView& view)
{
    Report report = standingReport(view);
    addIfAny(report, "rebate", Text::tr("Rebate given"), view.standing.rebate);
    return report;
}

Report contractReport(const ContractView& view)
{
    Report report = contractSummary(view);
    return addTables(report, view);
}

Report settlementReport(const SettlementView& settlement)
{
    Report report = standingReport(settlement.view);
    report.add("rebate", Text::tr("Rebate"), settlement.quote.rebate)
        .add("payable", Text::tr("Payable"), settlement.quote.payable);
    return addTables(report, settlement.view);
}

} // namespace diwan
