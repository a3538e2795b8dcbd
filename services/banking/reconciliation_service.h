// Matches the bank's entries with the book, and books those that it lacks. An entry is in one match at most, so none
// is booked twice. Thread-safe.
#pragma once

#include "models/parties/person.h"
#include "services/banking/match_records.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class ContractService;
class DonationService;

struct MatchRequest {
    QList<BankEntryId> entries;
    QList<EntryId> items;
    QString currency; ///< As typed. It is needed only with no entry, and is the book's by default.
};

struct Confirmed {
    qint64 matched = 0;
    qint64 overtaken = 0; ///< One side had been matched or undone meanwhile.
};

struct BookedCredit {
    MatchId match;
    Money amount;
    QDate date;
    QString record; ///< The receipt's number, or the contract's.
};

class ReconciliationService {
public:
    static constexpr qsizetype mostInMatch = 1000;

    ReconciliationService(OperationChain& chain, DonationService& donations, ContractService& contracts);

    Task<MatchId> match(MatchRequest request);
    /// Exactly these pairs, as they were shown.
    Task<Confirmed> confirm(QList<Suggestion> suggestions);
    /// What was booked from an entry stays in the book.
    Task<> unmatch(MatchId match);

    /// Each books an open credit as a transfer on its day, or the first that is open, and matches the two.
    Task<BookedCredit> bookAsDonation(BankEntryId entry, Person donor, QString fund);
    Task<BookedCredit> bookAsInstalment(BankEntryId entry, QString contract);

private:
    using MakeRecord = std::function<QString(Transaction&, const Money& amount, QDate date, const ValidationContext&)>;

    Task<BookedCredit> book(BankEntryId entry, MakeRecord record);

    OperationChain& m_chain;
    DonationService& m_donations;
    ContractService& m_contracts;
};

} // namespace diwan
