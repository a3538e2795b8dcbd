// Imports a file of donations: records gifts already received, or collects each by card. Thread-safe.
#pragma once

#include "services/donations/donation_records.h"
#include "services/donations/donation_rows.h"
#include "services/imports/imports.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

struct DonationImportRequest {
    ImportRequest file;
    QString fund; ///< For every row.
    bool chargesCards = false;
    bool sendsReceipts = false; ///< For gifts already received. One that is charged always has its receipt sent.
};

class DonationImportService {
public:
    DonationImportService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports, Payments& payments,
                          Notices& notices);

    Task<ImportReport> import(DonationImportRequest request);

private:
    void queueReceipts(bool isInBulk, Transaction& tx, std::span<const Donation> donations,
                       std::span<const RecordedDonation> recorded);
    Task<DonationRowRules> check(DonationImportRequest request);
    Task<ImportReport> thenSendReceipts(Task<ImportReport> import);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Imports& m_imports;
    Payments& m_payments;
    Notices& m_notices;
};

} // namespace diwan
