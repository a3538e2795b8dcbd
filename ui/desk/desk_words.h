// The words and choices that several pages and forms share.
#pragma once

#include "models/donations/fund.h"
#include "models/ledger/journal.h"
#include "models/parties/person.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/empty_state.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class DeskWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::DeskWords)

public:
    static QList<Choice> methodsWithoutCard();
    static QString donor(const QString& name); ///< "Anonymous" for none.
    static QString gifts(qint64 count);
    static QList<Choice> funds(const QList<Fund>& funds);
    static QList<Choice> currencies(const QList<Currency>& currencies);
    static QList<Choice> allCurrencies(Currency first);

    /// What a tile that shows `totals` in one currency leaves out: "+4 currencies", after the detail.
    static QString withOtherCurrencies(const QString& detail, const Totals& totals, Currency shown);
    /// For text that wraps: no line ends between an amount and its currency.
    static QString wrappingTotals(const Totals& totals);
    static QString changeInTotals(const Totals& change); ///< The same, each with its sign.
    static EmptyMessage noMatch();

    /// Every value, by its titleOf().
    template <Coded Enum>
    static QList<Choice> choicesOf()
    {
        std::array<QString, codes<Enum>.size()> words;
        std::ranges::transform(valuesOf<Enum>(), words.begin(), [](Enum value) { return titleOf(value); });
        return choicesOf<Enum>(words);
    }
    /// The words are in the order of the enumerators.
    template <Coded Enum>
    static QList<Choice> choicesOf(const std::array<QString, codes<Enum>.size()>& words)
    {
        QList<Choice> choices;
        for (const Enum value : valuesOf<Enum>())
            choices += Choice{codeOf(value), words.at(size_t(value))};
        return choices;
    }

    /// None unless the text is an amount above zero.
    static std::optional<Money> amountTyped(const QString& amount, const QString& currency);
    /// Asks about the payments that have no answer yet, and tells the result.
    static void askGateway(DeskPage& page, QPushButton* button);

    /// The field `prefix` + "letters": the language of someone's receipts and notices.
    static void addLetters(FormDialog& form, const QString& prefix = {});
    /// From the fields `prefix` + "name", "email", "phone" and "letters".
    static Person personIn(const FormDialog& form, const QString& prefix = {});

    /// The fields "by" and "card". Cards are offered only where the book takes them.
    static void addTender(FormDialog& form, const Desk& desk, const QString& label);
    static void addCard(FormDialog& form, const Desk& desk);
    /// Shows the card only for a payment by card, and gives the method.
    static PaymentMethod followTender(FormDialog& form);
};

} // namespace diwan
