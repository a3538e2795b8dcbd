#include "services/contracts/disclosure.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"

namespace diwan {

namespace {

Document disclosureOf(const Terms& terms, const QString& title, const QString& reference,
                      const QList<Document::Fact>& about)
{
    Document document{.title = title, .reference = reference, .facts = about};
    document.figures = {{Text::tr("Profit"), formatMoney(terms.profit)},
                        {Text::tr("Price"), formatMoney(terms.price())}};
    for (const auto& [caption, value] : terms.inWords())
        document.facts += Document::Fact{caption, value};
    document.headings = {Text::tr("No."),    Text::tr("Due"),        Text::tr("Cost"),
                         Text::tr("Profit"), Text::tr("Instalment"), Text::tr("Left to pay")};
    document.figureColumns = 4;
    Money left = terms.price() - terms.downPayment;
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

} // namespace

Document disclosureOfQuote(const Terms& terms, QDate today)
{
    Document document = disclosureOf(terms, Text::tr("Murabaha quote"), formatDate(today), {});
    document.marks += Text::tr("QUOTE: this is not a sale, and binds nobody.");
    return document;
}

Document disclosureOfContract(const Contract& contract)
{
    return disclosureOf(contract.terms, Text::tr("Murabaha disclosure"), Text::tr("Contract %1").arg(contract.number),
                        {{Text::tr("Customer"), contract.customer},
                         {Text::tr("Asset"), contract.asset},
                         {Text::tr("Supplier"), contract.supplier}});
}

} // namespace diwan
