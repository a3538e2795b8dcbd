#include "services/contracts/portfolio_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/ledger/ledger_checks.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

constexpr QLatin1String isUnderWay("s.status IN ('promised', 'purchased', 'possessed')");

QString hasStoppedCard()
{
    return "s.status = 'active' AND EXISTS (SELECT 1 FROM contract_card k WHERE k.contract_id = s.contract_id AND "
           + cardHasStopped + u')';
}

QDate parseMonth(const QString& text)
{
    const QDate month = QDate::fromString(text + "-01", Qt::ISODate);
    if (!month.isValid() || text.size() != 7)
        refuseValue(Text::tr("Write a month as YYYY-MM."));
    return month;
}

void keepFromBand(Listing& listing, AgeBand band, QDate today)
{
    listing.where("s.oldest_due <= ?", {today.addDays(-leastDaysLate(band))});
}

void keepGroup(Listing& listing, ContractGroup group, QDate today)
{
    switch (group) {
    case ContractGroup::Arrears:
        return keepFromBand(listing, AgeBand::To30, today);
    case ContractGroup::AtRisk30:
        return keepFromBand(listing, atRisk30, today);
    case ContractGroup::AtRisk90:
        return keepFromBand(listing, atRisk90, today);
    case ContractGroup::UnderWay:
        listing.where(isUnderWay);
        return;
    case ContractGroup::Hardship:
        listing.where("s.hardship = 1 AND s.status = 'active'");
        return;
    case ContractGroup::Credit:
        listing.where("s.credit <> 0");
        return;
    case ContractGroup::CardStopped:
        listing.where(hasStoppedCard());
        return;
    case ContractGroup::Charity:
        listing.where("s.charity > 0");
        return;
    }
}

Listing listingOf(const ContractFilter& filter, QDate today)
{
    Validator validator;
    const auto status = validator.optional("status", filter.status, rule::oneOf<ContractStatus>);
    const auto group = validator.optional("only", filter.group, rule::oneOf<ContractGroup>);
    const auto band = validator.optional("ageing", filter.band, rule::oneOf<AgeBand>);
    const auto month = validator.optional("due-in", filter.dueIn, Constraint(parseMonth));
    const auto currency = validator.optional("currency", filter.currency, rule::currency);

    Listing listing("s.contract_id", "contract_standing s LEFT JOIN contract c ON c.id = s.contract_id "
                                     "LEFT JOIN party p ON p.id = c.customer_id");
    if (const auto wanted = validator.accept(status))
        listing.where("s.status = ?", {*wanted});
    if (const auto wanted = validator.accept(currency))
        listing.where("s.currency = ?", {*wanted});
    if (const auto wanted = validator.accept(group))
        keepGroup(listing, *wanted, today);
    if (const auto wanted = validator.accept(band)) {
        if (wanted != AgeBand::Current)
            keepFromBand(listing, *wanted, today);
        if (wanted != AgeBand::Over180)
            listing.where("s.oldest_due > ?", {today.addDays(-leastDaysLate(AgeBand(int(*wanted) + 1)))});
    }
    if (const auto first = validator.accept(month)) {
        listing.where("EXISTS (SELECT 1 FROM contract_due d WHERE d.contract_id = s.contract_id AND d.due >= ? "
                      "AND d.due < ?)",
                      {std::max(*first, today), first->addMonths(1)});
    }
    return listing.whereAnyContains({"c.number", "p.name", "c.asset"}, filter.text);
}

Totals arrearsOn(const Reader& reader, QDate today)
{
    Totals arrears;
    for (Rows rows =
             reader.query("SELECT currency, SUM(unpaid) FROM contract_due WHERE due < ? GROUP BY currency", {today});
         rows.next();)
        arrears.add(rows.money(1, 0));
    return arrears;
}

} // namespace

PortfolioService::PortfolioService(OperationChain& chain, const Clock& clock)
    : m_chain(chain)
    , m_clock(clock)
{
}

Task<Page<ContractView>> PortfolioService::list(ContractFilter filter, PageRequest page)
{
    auto read = [this, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        const QDate today = m_clock.today();
        const Page<ContractId> ids =
            listingOf(filter, today)
                .sortKeys({{"", {"s.contract_id"}},
                           {"created", {}},
                           {"id", {"c.number"}},
                           {"customer", {"LOWER(p.name)"}},
                           {"asset", {"LOWER(c.asset)"}},
                           {"status", {"s.status", "COALESCE(s.oldest_due, '')"}},
                           {"price", {"s.currency", "s.price"}},
                           {"outstanding", {"s.currency", "s.outstanding"}}})
                .page(reader, page, [](const Rows& row) { return ContractId{row.integer(0)}; });
        Page<ContractView> views{.total = ids.total};
        for (const Contract& contract : loadContracts(reader, ids.rows)) {
            // A desk in a later time zone may have dated an event after this one's today.
            views.rows += ContractView{.contract = contract,
                                       .date = std::max(today, contract.lastDate()),
                                       .card = savedCardOf(reader, contract.id)};
        }
        return views;
    };
    return m_chain.read(declared("contracts.list"), std::move(read));
}

Task<Portfolio> PortfolioService::summary()
{
    return m_chain.read(declared("contracts.summary"), [this](const Reader& reader) {
        const QDate today = m_clock.today();
        const auto count = [&reader](const QString& condition) {
            return reader.integer("SELECT COUNT(*) FROM contract_standing s WHERE " + condition);
        };
        Portfolio portfolio{.underWay = count(isUnderWay),
                            .stoppedCards = count(hasStoppedCard()),
                            .arrears = arrearsOn(reader, today)};
        for (Rows rows = reader.query("SELECT currency, COUNT(*), SUM(CASE WHEN oldest_due < ? THEN 1 ELSE 0 END), "
                                      "SUM(outstanding), MIN(COALESCE(earned_through, sold)) FROM contract_standing "
                                      "WHERE status = 'active' GROUP BY currency",
                                      {today});
             rows.next();) {
            portfolio.active += rows.integer(1);
            portfolio.inArrears += rows.integer(2);
            portfolio.outstanding.add(rows.money(3, 0));
            portfolio.daysToClose = std::max(portfolio.daysToClose, rows.date(4).daysTo(today) - 1);
        }
        return portfolio;
    });
}

Task<QList<PortfolioReport>> PortfolioService::reports()
{
    return m_chain.read(declared("contracts.portfolio"), [this](const Reader& reader) {
        const QDate today = m_clock.today();
        const Totals arrears = arrearsOn(reader, today);
        std::map<Currency, PortfolioReport> byCurrency;
        for (Rows rows = reader.query("SELECT currency, oldest_due, COUNT(*), SUM(outstanding), SUM(CASE WHEN credit > "
                                      "0 THEN credit ELSE 0 END), SUM(CASE WHEN credit < 0 THEN -credit ELSE 0 END) "
                                      "FROM contract_standing GROUP BY currency, oldest_due");
             rows.next();) {
            const Currency unit = rows.currency(0);
            if (!byCurrency.contains(unit)) {
                const auto held = [&](const QString& name) { return -ledgerBalanceOf(reader, name).in(unit); };
                byCurrency.emplace(unit, PortfolioReport{Ageing(unit), arrears.in(unit), held(account::deferredProfit),
                                                         held(account::charityPayable), held(account::deposits)});
            }
            PortfolioReport& report = byCurrency.at(unit);
            report.customerCredit += rows.money(4, 0);
            report.owedBack += rows.money(5, 0);
            if (!rows.isNull(1))
                report.ageing.add(bandOf(rows.date(1).daysTo(today)), {rows.integer(2), rows.money(3, 0)});
        }
        // By day, which the index has in order, and then by month.
        for (Rows rows = reader.query("SELECT due, currency, COUNT(*), SUM(unpaid) FROM contract_due WHERE due >= ? "
                                      "GROUP BY due, currency ORDER BY due",
                                      {today});
             rows.next();) {
            const QDate month = rows.date(0).addDays(1 - rows.date(0).day());
            QList<ExpectedCash>& expected = byCurrency.at(rows.currency(1)).expected;
            if (expected.isEmpty() || expected.last().month != month)
                expected += ExpectedCash{month, 0, Money::zero(rows.currency(1))};
            expected.last().instalments += rows.integer(2);
            expected.last().amount += rows.money(3, 1);
        }
        QList<PortfolioReport> reports;
        for (const auto& [currency, report] : byCurrency)
            reports += report;
        return reports;
    });
}

} // namespace diwan
