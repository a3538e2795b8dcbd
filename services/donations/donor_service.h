// Finds donors, keeps their details and consent, and merges those who are one person. Thread-safe.
#pragma once

#include "models/money/money.h"
#include "models/paging/page.h"
#include "models/validation/seen.h"
#include "services/operations/operation_chain.h"
#include "services/parties/duplicates.h"

namespace diwan {

struct Donor {
    Contact contact;
    qint64 gifts = 0;
    Totals totals; ///< Net of refunds.
    QDate lastGift;
};

struct Erasure {
    Donor donor;
    QList<PartyId> alike; ///< Other donors who may be the same person, and are not erased.

    [[nodiscard]] QString inWords() const;
};

struct DonorsChanged {};

/// The donor that the id leads to now. Refuses an id that is no donor's.
Contact requireDonor(const Reader& reader, PartyId id);

class DonorService {
public:
    explicit DonorService(OperationChain& chain)
        : m_chain(chain)
    {
    }

    /// It also sorts by name and e-mail.
    Task<Page<Donor>> search(QString text, PageRequest page);
    Task<Donor> show(PartyId id);
    /// `edit` is given the donor as they stand, and leaves their details as typed.
    Task<Donor> change(PartyId id, std::function<void(Contact&)> edit, Seen seen = {});
    /// For good. Their gifts stay, as those of an anonymous donor.
    Task<Erasure> erase(PartyId id);

    Task<QList<LikelyDuplicate>> duplicates();
    Task<Donor> merge(PartyId merged, PartyId into);
    /// They are not suggested again.
    Task<> keepApart(PartyId one, PartyId other);

private:
    OperationChain& m_chain;
};

Seen seenOf(const Contact& donor);

} // namespace diwan
