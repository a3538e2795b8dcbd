#include "services/approvals/approval_words.h"

#include "models/books/roles.h"
#include "models/contracts/contract_event.h"
#include "models/donations/fund.h"
#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/ledger/journal.h"
#include "models/zakat/policy_words.h"
#include "models/zakat/recipient.h"

namespace diwan {

namespace {

template <Coded Enum>
QString titleOfCode(const QString& code)
{
    const auto values = valuesOf<Enum>();
    const auto found = std::ranges::find(values, code, codeOf<Enum>);
    return found == values.end() ? wordFor(code) : titleOf(*found);
}

} // namespace

QString titleOf(const Approval& approval)
{
    const QHash<QString, QString> titles{
        {"donations.refund", Text::tr("Refund of a gift")},
        {"payments.return", Text::tr("Return of a card payment")},
        {"funds.move", Text::tr("Payment from a fund")},
        {"funds.reverse", Text::tr("Reversal in a fund")},
        {"zakat.pay-out", Text::tr("Zakat payout")},
        {"zakat.reverse", Text::tr("Reversal of a payout")},
        {"zakat.approve", Text::tr("Zakat run")},
        {"policies.save", Text::tr("Zakat policy")},
        {"policies.use", Text::tr("Zakat policy in force")},
        {"contracts.activate", Text::tr("Activation")},
        {"contracts.settle", Text::tr("Settlement with a rebate")},
        {"contracts.pay", Text::tr("Backdated payment with a rebate")},
        {"contracts.cancel", Text::tr("Cancellation at a loss")},
        {"contracts.reverse", Text::tr("Reversal of a payment")},
        {"contracts.refund", Text::tr("Refund of credit")},
        {"contracts.waive", Text::tr("Waiver")},
        {"contracts.write-off", Text::tr("Write-off")},
        {"contracts.discount", Text::tr("Supplier discount")},
        {"charity.pay", Text::tr("Payment to charity")},
        {"charity.reverse", Text::tr("Reversal of a payment to charity")},
        {"ledger.post", Text::tr("Manual entry")},
        {"ledger.reverse", Text::tr("Reversal of a manual entry")},
        {"imports.undo", Text::tr("Undoing of an import")},
        {"operators.add", Text::tr("New operator")},
        {"operators.role", Text::tr("Change of role")},
        {"operators.remove", Text::tr("Removal of an operator")},
        {"operators.reset", Text::tr("Reset of a password")},
        {"operators.recovery-code", Text::tr("New recovery code")},
        {"approvals.limit", Text::tr("Activation limit")},
    };
    return titles.value(approval.operation, approval.operation);
}

QString titleOf(const Term& term)
{
    QHash<QString, QString> titles{
        {"receipt", Text::tr("Receipt")},
        {"contract", Text::tr("Contract")},
        {"customer", Text::tr("Customer")},
        {"kind", Text::tr("Kind")},
        {"fund", Text::tr("Fund")},
        {"to", Text::tr("To fund")},
        {"payee", Text::tr("Paid to")},
        {"recipient", Text::tr("Recipient")},
        {"class", Text::tr("Class")},
        {"by", Text::tr("By")},
        {"date", Text::tr("Date")},
        {"reason", Text::tr("Reason")},
        {"note", Text::tr("Note")},
        {"memo", Text::tr("Memo")},
        {"debit", Text::tr("Debit")},
        {"credit", Text::tr("Credit")},
        {"entry", Text::tr("Entry")},
        {"payment", Text::tr("Payment")},
        {"charged-back", Text::tr("Charged back")},
        {"rebate", Text::tr("Rebate")},
        {"rebate-due", Text::tr("Rebate by the regime")},
        {"collected", Text::tr("Collected now")},
        {"resold-for", Text::tr("Resold for")},
        {"job", Text::tr("Job")},
        {"import", Text::tr("Import")},
        {"rows", Text::tr("Rows")},
        {"run", Text::tr("Run")},
        {"policy", Text::tr("Policy")},
        {"holders", Text::tr("Liable holders")},
        {"due", Text::tr("Due")},
        {"outdated", Text::tr("Outdated")},
        {"operator", Text::tr("Operator")},
        {"role", Text::tr("Role")},
        {"was", Text::tr("Until now")},
        {"currency", Text::tr("Currency")},
        {"limit", Text::tr("Limit")},
    };
    for (const FieldWords& key : policyKeys())
        titles.insert("policy." + key.key, key.title);
    return titles.value(term.name, term.name);
}

QString valueOf(const Term& term)
{
    for (const FieldWords& key : policyKeys()) {
        if (term.name == "policy." + key.key)
            return key.wordsFor(term.value);
    }
    if (term.name == u"by")
        return titleOfCode<PaymentMethod>(term.value);
    if (term.name == u"class")
        return titleOfCode<RecipientClass>(term.value);
    if (term.name == u"role" || term.name == u"was")
        return titleOfCode<OperatorRole>(term.value);
    if (term.name == u"kind")
        return titleOfCode<EventKind>(term.value);
    if (term.name == u"outdated" || term.name == u"charged-back" || (term.name == u"limit" && term.value == u"none"))
        return wordFor(term.value);
    if (term.name == u"fund" || term.name == u"to")
        return Fund{term.value}.title();
    const QDate day = term.name == u"date" ? QDate::fromString(term.value, Qt::ISODate) : QDate();
    return day.isValid() ? formatDate(day) : term.value;
}

QString titleOf(ApprovalStatus status)
{
    const std::array titles{Text::tr("Waiting"), Text::tr("Approved"), Text::tr("Rejected"), Text::tr("Withdrawn")};
    return titles.at(size_t(status));
}

QString summaryOf(const Approval& approval)
{
    QStringList values;
    for (const Term& term : approval.terms)
        values += Text::tr("%1: %2").arg(titleOf(term), valueOf(term));
    return values.join(u" · "_qs);
}

} // namespace diwan
