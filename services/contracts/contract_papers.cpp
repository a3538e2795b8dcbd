#include "services/contracts/contract_papers.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

namespace {

Document disclosureOf(const Terms& terms, const QString& title, const QString& reference,
                      const QList<Document::Fact>& about)
{
    Document document{.title = title, .reference = reference, .facts = about};
    document.figures = {{Text::tr("Profit"), formatMoney(terms.profit)},
                        {Text::tr("Price", "of a contract"), formatMoney(terms.price())}};
    for (const auto& [caption, value] : terms.inWords())
        document.facts += Document::Fact{caption, value};
    document.headings = {Text::tr("No."),    Text::tr("Due", "a date"), Text::tr("Cost"),
                         Text::tr("Profit"), Text::tr("Instalment"),    Text::tr("Left to pay")};
    document.figureColumns = 4;
    Money left = totalOf(terms.schedule);
    for (const Instalment& row : terms.schedule) {
        left += -row.amount();
        document.rows += QStringList{formatCount(document.rows.size() + 1),
                                     formatDate(row.due),
                                     formatAmount(row.principal),
                                     formatAmount(row.profit),
                                     formatAmount(row.amount()),
                                     formatAmount(left)};
    }
    document.closing =
        Text::tr("The institution buys the asset and takes possession of it, and only then sells it at this price. "
                 "Once it is sold, the price never rises.");
    return document;
}

QList<Document::Fact> partiesTo(const Contract& contract)
{
    return {{Text::tr("Customer"), contract.customer}, {Text::tr("Asset"), contract.asset}};
}

} // namespace

Document disclosureOfQuote(const Terms& terms, QDate today)
{
    Document document = disclosureOf(terms, Text::tr("Murabaha quote"), formatDate(today), {});
    document.marks += Text::tr("QUOTE: this is not a sale, and binds nobody.");
    return document;
}

Document disclosureOfContract(const Contract& contract, QDate day)
{
    const WrittenIn theirs(contract.customerLanguage.value_or(currentLanguage()));
    const Standing standing = contract.standingOn(day);
    Document document = disclosureOf(contract.termsAsIn(standing), Text::tr("Murabaha disclosure"),
                                     Text::tr("Contract %1").arg(contract.number),
                                     partiesTo(contract) << Document::Fact{Text::tr("Supplier"), contract.supplier});
    if (const Money discount = contract.terms.cost - standing.cost; discount.isPositive()) {
        document.facts += Document::Fact{Text::tr("Supplier discount"),
                                         Text::tr("%1, which has lowered the price from %2")
                                             .arg(formatMoney(discount), formatMoney(contract.terms.price()))};
    }
    document.facts += {{Text::tr("Late charge"), lateChargeInWords(contract.regime, contract.lateChargePercent)},
                       {Text::tr("Early settlement"), rebateInWords(contract.regime)}};
    return document;
}

Document settlementLetter(const Contract& contract, QDate day, const SettlementQuote& quote)
{
    const WrittenIn theirs(contract.customerLanguage.value_or(currentLanguage()));
    const Standing standing = contract.standingOn(day);
    const bool isSettled = standing.status == ContractStatus::Settled;
    Document letter{.title = isSettled ? Text::tr("Letter of settlement") : Text::tr("Early settlement"),
                    .reference = Text::tr("Contract %1").arg(contract.number),
                    .figures = {{Text::tr("Payable on %1").arg(formatDate(day)), formatMoney(quote.payable)}},
                    .facts = partiesTo(contract),
                    .headings = {Text::tr("Working"), contract.currency().code()},
                    .figureColumns = 1};
    const auto add = [&letter](const QString& caption, const Money& amount) {
        if (!amount.isZero())
            letter.rows += QStringList{caption, formatAmount(amount)};
    };
    const auto total = [&letter](const QString& caption, const Money& amount) {
        letter.totalRows += letter.rows.size();
        letter.rows += QStringList{caption, formatAmount(amount)};
    };
    add(Text::tr("Price", "of a contract"), standing.price());
    add(Text::tr("Paid"), -standing.paid);
    add(Text::tr("Forgiven"), standing.outstanding + standing.paid - standing.price());
    total(Text::tr("Outstanding"), standing.outstanding);
    add(Text::tr("Rebate (ibra')"), -quote.rebate);
    add(Text::tr("Late charge"), standing.lateCharge);
    add(Text::tr("Refunded from a payment that was later reversed"), standing.owedBack());
    total(Text::tr("Payable"), quote.payable);
    letter.closing = isSettled
                         ? Text::tr("The price is paid in full, and no instalment is owed.")
                         : Text::tr("Paying this amount on that day closes the contract. On another day, or after "
                                    "another payment, the amount may differ.");
    return letter;
}

} // namespace diwan
