#include "models/donations/donation.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/validation/validator.h"

namespace diwan {

namespace {

QString fundKnownAs(QString name)
{
    static const std::map<QString, QString> otherNames{
        {defaultFund, u"sadaqa|sadaka|sedekah|shadaqah|صدقة"_qs},
        {zakatFund, u"zakah|zakaat|zakatalmal|zakatmal|zakatmaal|زكاة|زكاةالمال"_qs},
        {"fitr", u"zakatalfitr|zakatulfitr|zakatfitr|zakatfitrah|fitrah|fitrana|زكاةالفطر"_qs},
        {"waqf", u"wakaf|wakf|وقف"_qs}};
    name.removeIf([](QChar sign) { return sign.isSpace() || sign == u'-'; });
    for (const auto& [fund, names] : otherNames) {
        if (names.split(u'|').contains(name))
            return fund;
    }
    return {};
}

} // namespace

QStringList startingFunds()
{
    return {defaultFund, zakatFund, "fitr", "waqf"};
}

QString parseFund(const QString& text, const QStringList& funds)
{
    QString fund = text.trimmed().isEmpty() ? defaultFund : text.trimmed().toLower();
    if (!funds.contains(fund))
        fund = fundKnownAs(fund);
    if (!funds.contains(fund))
        refuseValue(Text::tr("The book has no such fund. Its funds are: %1.").arg(funds.join(", ")));
    return fund;
}

Checked<QString> checkFund(Validator& validator, const QString& name, const QString& text, const QStringList& funds)
{
    return validator.field(name, text, Constraint([&funds](const QString& typed) { return parseFund(typed, funds); }));
}

JournalEntry Donation::journalEntry(DonationId id) const
{
    JournalEntry entry{date, "donation", id.value};
    entry.move(amount, account::holding(method), account::donations + fund, fund);
    return entry;
}

QString receiptNumber(int year, qint64 number)
{
    return QString::number(year) + u'-' + QString::number(number).rightJustified(6, u'0');
}

} // namespace diwan
