// Sets up funds, shows how each stands, and records what is spent from them. Thread-safe.
#pragma once

#include "models/keys/id.h"
#include "models/paging/page.h"
#include "models/validation/seen.h"
#include "services/funds/fund_records.h"
#include "services/funds/fund_requests.h"
#include "services/operations/operation_chain.h"

namespace diwan {

using MovementId = Id<struct MovementTag>;

struct FundStanding {
    Fund fund;
    Totals raised; ///< Gifts, net of refunds.
    Totals held;
    Totals spendable;

    /// Of the target, by the gifts in its currency. It is rounded down, so that 100 means reached.
    [[nodiscard]] std::optional<qint64> percentRaised() const;
};

struct ListedMovement {
    MovementId id;
    Movement movement;
    MovementId reverses;
    bool isReversed = false;
};

class FundService {
public:
    explicit FundService(OperationChain& chain);
    Q_DISABLE_COPY_MOVE(FundService)

    Task<QList<Fund>> list();
    Task<QList<FundStanding>> standings();
    Task<Fund> add(FundRequest request);
    /// `edit` is given the fund as it stands.
    Task<Fund> change(QString fund, std::function<void(FundRequest&)> edit, Seen seen = {});

    Task<MovementId> move(MovementRequest request);
    /// Undoes a movement that was entered by mistake, as of today.
    Task<MovementId> reverse(MovementId id, QString reason);
    /// Of every fund, if none is named.
    Task<Page<ListedMovement>> movements(QString fund, PageRequest page);

private:
    OperationChain& m_chain;
};

Seen seenOf(const FundRequest& fund);

} // namespace diwan
