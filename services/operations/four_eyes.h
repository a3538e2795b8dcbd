// The gate in front of work that one operator may not do alone.
#pragma once

#include "models/errors/error.h"
#include "services/operations/approval_records.h"

namespace diwan {

/// Undoes the transaction. The chain then files the proposal, and tells the caller its number.
class NeedsApproval : public Error {
public:
    explicit NeedsApproval(Proposal proposal);

    [[nodiscard]] const Proposal& proposal() const { return m_proposal; }

private:
    Proposal m_proposal;
};

/// Call it in the transaction that does the work, after the checks and before the records. It throws NeedsApproval
/// if anyone else could approve. Once someone has, the operation is run afresh, and this lets it pass if it still
/// comes to the same: the decision commits with the work, so it is done once.
void requireFourEyes(Transaction& tx, Proposal proposal);

/// The text fields of a request, by the names under which they wait.
template <typename Request>
struct TextField {
    const char* name;
    QString Request::* member;
};

template <typename Request, size_t Count>
QJsonObject keepFields(const Request& request, const TextField<Request> (&fields)[Count])
{
    QJsonObject kept;
    for (const auto& [name, member] : fields)
        kept.insert(QLatin1String(name), request.*member);
    return kept;
}

template <typename Request, size_t Count>
Request requestFrom(const QJsonObject& kept, const TextField<Request> (&fields)[Count])
{
    Request request;
    for (const auto& [name, member] : fields)
        request.*member = kept[QLatin1String(name)].toString();
    return request;
}

/// A date that was not typed is the day of the approval, and so is no term of it.
Term dateTerm(const QString& typed, QDate day);

} // namespace diwan
