#include "services/contracts/portfolio_service.h"

#include "services/storage/listing.h"

namespace diwan {

PortfolioService::PortfolioService(OperationChain& chain, const Clock& clock)
    : m_chain(chain)
    , m_clock(clock)
{
}

Task<Page<ContractView>> PortfolioService::list(ContractFilter filter, PageRequest page)
{
    auto read = [this, filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        const QDate today = m_clock.today();
        Listing listing("c.number", "contract c LEFT JOIN party p ON p.id = c.customer_id");
        if (!filter.status.isEmpty()) {
            Violations violations;
            const auto status = violations.read("status", filter.status, parseCode<ContractStatus>);
            violations.throwIfAny();
            listing.where(statusOfContract + QString(" = ?"), {*status});
        }
        if (filter.isUnderWayOnly)
            listing.where(statusOfContract + QString(" <> 'active'"));
        if (filter.isInArrearsOnly) {
            listing.where(statusOfContract + QString(" = 'active'"))
                .where("EXISTS (SELECT 1 FROM instalment i WHERE i.contract_id = c.id AND i.due < ?)", {today});
        }
        return listing.whereAnyContains({"c.number", "p.name", "c.asset"}, filter.text)
            .sortKeys({{"", {"c.id"}},
                       {"created", {}},
                       {"id", {"c.number"}},
                       {"customer", {"LOWER(p.name)"}},
                       {"asset", {"LOWER(c.asset)"}},
                       {"status", {"(SELECT COUNT(*) FROM contract_step s WHERE s.contract_id = c.id)"}},
                       {"price", {"c.currency", "c.cost + c.profit"}}})
            .page(reader, page, [&](const Rows& row) {
                const Contract contract = loadContract(reader, row.text(0));
                // A desk in a later time zone may have dated a step after this one's today.
                const QDate day = std::max(today, contract.steps.last());
                return ContractView{contract, day, contract.standingOn(day)};
            });
    };
    return m_chain.read(Operation("contracts.list"), std::move(read));
}

Task<Portfolio> PortfolioService::summary()
{
    return m_chain.read(Operation("contracts.summary"), [this](const Reader& reader) {
        Portfolio portfolio;
        for (Rows rows =
                 reader.query("SELECT c.currency, " + statusOfContract
                                  + ", c.cost + c.profit - c.down_payment, (SELECT SUM(i.principal + i.profit) "
                                    "FROM instalment i WHERE i.contract_id = c.id AND i.due < ?) FROM contract c",
                              {m_clock.today()});
             rows.next();) {
            if (rows.code<ContractStatus>(1) != ContractStatus::Active) {
                ++portfolio.underWay;
                continue;
            }
            ++portfolio.active;
            portfolio.outstanding.add(rows.money(2, 0));
            if (!rows.isNull(3)) {
                ++portfolio.inArrears;
                portfolio.arrears.add(rows.money(3, 0));
            }
        }
        return portfolio;
    });
}

} // namespace diwan
