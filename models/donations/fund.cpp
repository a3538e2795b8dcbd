#include "models/donations/fund.h"

#include "models/errors/text.h"

#include <QRegularExpression>

#include <map>

namespace diwan {
namespace {

QString fundKnownAs(QString name)
{
    static const std::map<QString, QString> otherNames{
        {defaultFund, u"sadaqa|sadaka|sedekah|shadaqah|صدقة"_qs},
        {zakatFund, u"zakah|zakaat|zakatalmal|zakatmal|zakatmaal|زكاة|الزكاة|زكاةالمال"_qs},
        {fitrFund, u"zakatalfitr|zakatulfitr|zakatfitr|zakatfitrah|fitrah|fitrana|زكاةالفطر"_qs},
        {"waqf", u"wakaf|wakf|وقف"_qs}};
    name.remove(u'-');
    for (const auto& [fund, names] : otherNames) {
        if (names.split(u'|').contains(name))
            return fund;
    }
    return {};
}

} // namespace

QString Fund::title() const
{
    if (!name.isEmpty())
        return name;
    const QMap<QString, QString> names{{defaultFund, Text::tr("Sadaqah")},
                                       {zakatFund, Text::tr("Zakat")},
                                       {fitrFund, Text::tr("Zakat al-fitr")},
                                       {"waqf", Text::tr("Waqf")}};
    return names.value(code, code);
}

QList<Fund> startingFunds()
{
    return {{defaultFund, FundKind::Unrestricted}, {zakatFund}, {fitrFund}, {"waqf", FundKind::Endowment}};
}

QString fundCodeFor(const QString& name)
{
    static const QRegularExpression between(R"([^\p{L}\p{M}\p{N}]+)");
    return name.normalized(QString::NormalizationForm_C).toLower().split(between, Qt::SkipEmptyParts).join(u'-');
}

std::optional<QString> findFundCode(const QString& text, const QStringList& funds)
{
    if (funds.contains(text))
        return text;
    const QString code = text.trimmed().isEmpty() ? QString(defaultFund) : fundCodeFor(text);
    for (const QString& candidate : {code, fundKnownAs(code)}) {
        if (funds.contains(candidate))
            return candidate;
    }
    return std::nullopt;
}

QString parseFund(const QString& text, const QStringList& funds)
{
    const std::optional<QString> code = findFundCode(text, funds);
    if (!code)
        refuseValue(Text::tr("The book has no such fund. Its funds are: %1.").arg(funds.join(", ")));
    return *code;
}

Checked<QString> checkFund(Validator& validator, const QString& name, const QString& text, const QStringList& funds)
{
    return validator.field(name, text, Constraint([&funds](const QString& typed) { return parseFund(typed, funds); }));
}

} // namespace diwan
