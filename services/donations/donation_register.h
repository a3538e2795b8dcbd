// Lists, sums and exports the donations in the book, but for those of imports that were undone. Thread-safe.
#pragma once

#include "models/donations/donation.h"
#include "models/paging/page.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class TableExportService;

/// As typed. An empty value filters nothing.
struct DonationFilter {
    QString text; ///< Part of the donor's name, e-mail address or phone number, or a receipt number.
    QString fund;
    QString from;
    QString to;
    PartyId donor;
};

struct ListedDonation {
    DonationId id;
    QString receipt;
    QString donor; ///< Empty for an anonymous gift.
    Money amount;
    Money refunded;
    QDate date;
    QString fund;
    PaymentMethod method = PaymentMethod::Cash;
    PartyId donorId;
    QString fundTitle;
    QMap<Channel, NoticeStatus> delivery; ///< Of its receipt.
};

struct DonationTotals {
    qint64 count = 0;
    Totals totals; ///< Net of refunds, whenever those were made.
};

class DonationRegister {
public:
    DonationRegister(OperationChain& chain, Book& book, TableExportService& exports)
        : m_chain(chain)
        , m_book(book)
        , m_exports(exports)
    {
    }

    /// The oldest first. It also sorts by date, receipt, donor, fund, method and amount.
    Task<Page<ListedDonation>> list(DonationFilter filter, PageRequest page);
    Task<DonationTotals> totals(DonationFilter filter);
    /// Every day from `first` to `last`.
    Task<QMap<QDate, DonationTotals>> totalsByDay(QDate first, QDate last);
    /// From one snapshot, as a file that an import reads back. Its amounts are net of refunds. Gives the number of
    /// rows.
    Task<qint64> save(DonationFilter filter, QString path);

private:
    OperationChain& m_chain;
    Book& m_book;
    TableExportService& m_exports;
};

} // namespace diwan
