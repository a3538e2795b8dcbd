// The words and choices that several pages and forms share.
#pragma once

#include "models/ledger/journal.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/empty_state.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class DeskWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::DeskWords)

public:
    static QString method(PaymentMethod method);
    static QString gifts(qint64 count);
    static QString fund(const QString& code);
    static QList<Choice> funds(const QStringList& codes);
    static QList<Choice> currencies(const QList<Currency>& currencies);
    static QList<Choice> allCurrencies(Currency first);

    /// What a tile that shows `totals` in one currency leaves out: "+4 currencies", after the detail.
    static QString withOtherCurrencies(const QString& detail, const Totals& totals, Currency shown);
    static EmptyMessage noMatch();

    /// The fields "by" and "card". Cards are offered only where the book takes them.
    static void addTender(FormDialog& form, const Desk& desk, const QString& label);
    /// Shows the card only for a payment by card, and gives the method.
    static PaymentMethod followTender(FormDialog& form);
};

} // namespace diwan
