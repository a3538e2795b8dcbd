#include "services/files/title_facts.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/cell_text.h"
#include "services/files/currency_marks.h"

namespace diwan {

namespace {

QStringList keysOfLabels(const QString& labels)
{
    QStringList keys;
    for (const QString& label : labels.split(u'|'))
        keys += foldedKey(label);
    return keys;
}

} // namespace

void addTitleFacts(TitleFacts& facts, const FileRow& title)
{
    static const QStringList ofCurrency =
        keysOfLabels(u"currency|account currency|currency code|ccy|mata uang|kode mata uang|mata wang|العملة|"
                     "عملة الحساب|devise|währung|moneda"_qs);
    static const QStringList ofAccount =
        keysOfLabels(u"account|account number|account no|a/c no|iban|no rekening|nomor rekening|nombor akaun|no akaun|"
                     "رقم الحساب|konto|kontonummer|numéro de compte"_qs);
    // A label and its value are two cells, or one with a colon in it.
    QStringList parts;
    for (const QString& cell : title.cells) {
        for (const QStringView part : bareText(cell).left(200).split(u':')) {
            if (!part.trimmed().isEmpty())
                parts += part.trimmed().toString();
        }
    }
    for (qsizetype index = 1; index < parts.size(); ++index) {
        const QString label = foldedKey(parts[index - 1]);
        const QString& value = parts[index];
        if (!facts.currency && ofCurrency.contains(label)) {
            const CurrencyMark* const mark = CurrencyMark::find(value.section(u' ', 0, 0));
            facts.currency = mark != nullptr && mark->currencies.size() == 1 ? mark->usual : std::nullopt;
        } else if (facts.account.isEmpty() && ofAccount.contains(label)
                   && std::ranges::count_if(value, [](QChar c) { return c.isDigit(); }) >= 4) {
            facts.account = value;
        }
    }
}

void requireSameTitles(const TitleFacts& facts, const FileRow& row)
{
    if (!facts.currency && facts.account.isEmpty())
        return;
    TitleFacts stated;
    addTitleFacts(stated, row);
    if ((facts.currency && stated.currency && stated.currency != facts.currency)
        || (!facts.account.isEmpty() && !stated.account.isEmpty() && stated.account != facts.account)) {
        throw Error::refused(
            "several-tables",
            Text::tr("Row %1 begins a table of another account or currency. Save each as a file of its own.")
                .arg(row.number));
    }
}

} // namespace diwan
