#include "models/zakat/worksheet.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/typed_fields.h"

#include <QJsonArray>

namespace diwan {

namespace {

Decimal requireKarat(Decimal karat)
{
    if (Fraction(karat) > Fraction(24))
        refuseValue(Text::tr("Pure metal is 24 karat, and none is more. Sterling silver, 925, is 22.2."));
    return karat;
}

bool parseTruth(const QString& text)
{
    if (text != "true" && text != "false")
        refuseValue(Text::tr("Give true or false."));
    return text == "true";
}

Money checkSum(FieldReader& keys, Currency currency)
{
    const Constraint asMoney([currency](Decimal number) { return Money::exactly(number, currency); });
    return keys.required("amount", rule::number | rule::notNegative | asMoney).value.value_or(Money::zero(currency));
}

struct AssetLine {
    TypedFields fields;
    Currency currency;

    void checkMetal(FieldReader& keys, Asset& asset) const
    {
        const auto units = valuesOf<Weighing>();
        const auto given = std::ranges::find_if(units, [this](Weighing unit) { return fields.contains(codeOf(unit)); });
        asset.weighing = given == units.end() ? Weighing::Grams : *given;
        asset.weight = keys.required(codeOf(asset.weighing), rule::measure).value.value_or(Decimal());
        const Constraint second(
            [](const QString&) -> bool { refuseValue(Text::tr("Give the weight in one unit only.")); });
        for (const Weighing unit : units) {
            if (unit != asset.weighing)
                keys.optional(codeOf(unit), second);
        }
        keys.read("karat", rule::measure | rule::positive | Constraint(requireKarat), asset.karat);
        keys.read("worn", Constraint(parseTruth), asset.isWorn);
    }

    void checkByKind(FieldReader& keys, Asset& asset) const
    {
        using enum AssetKind;
        constexpr auto headCount = rule::range(0, std::numeric_limits<int>::max());
        if (asset.kind == Gold || asset.kind == Silver)
            return checkMetal(keys, asset);
        if (asset.kind == Livestock) {
            asset.animal = keys.required("animal", rule::oneOf<Animal>).value.value_or(Animal());
            asset.count = keys.required("count", headCount).value.value_or(0);
        } else if (asset.kind == Crop) {
            asset.weight = keys.required("kg", rule::measure).value.value_or(Decimal());
            asset.watering = keys.required("water", rule::oneOf<Watering>).value.value_or(Watering());
        } else if (asset.kind == Fitr) {
            asset.count = keys.required("people", headCount).value.value_or(0);
            asset.weight = keys.required("kg_each", rule::measure | rule::positive).value.value_or(Decimal());
        } else {
            asset.amount = checkSum(keys, currency);
        }
        if (asset.kind == Crop || asset.kind == Fitr)
            asset.pricePerKg =
                keys.optional("price_per_kg", rule::measure | rule::positive).value.value_or(std::nullopt);
        else if (asset.kind == Shares)
            keys.readCode("intent", asset.intent);
        else if (asset.kind == Receivable)
            keys.read("doubtful", Constraint(parseTruth), asset.isDoubtful);
    }

    Checked<Asset> check(Validator& validator) const
    {
        FieldReader keys(validator, fields);
        const auto kind = keys.required("kind", rule::oneOf<AssetKind>).value;
        if (!kind)
            return {};
        Asset asset{*kind, {}, Money::zero(currency)};
        keys.read("name", rule::label, asset.name);
        checkByKind(keys, asset);
        return keys.finish(asset);
    }
};

struct DebtLine {
    TypedFields fields;
    Currency currency;

    Checked<Debt> check(Validator& validator) const
    {
        FieldReader keys(validator, fields);
        Debt debt{{}, checkSum(keys, currency)};
        keys.read("name", rule::label, debt.name);
        keys.readCode("due", debt.due);
        return keys.finish(debt);
    }
};

struct PriceLines {
    TypedFields fields;
    Currency currency;

    Checked<QList<MetalPrice>> check(Validator& validator) const
    {
        FieldReader keys(validator, fields);
        QList<MetalPrice> prices;
        for (const Metal metal : valuesOf<Metal>()) {
            const auto price = keys.optional(codeOf(metal), rule::number | Constraint(requirePositivePrice)).value;
            WeightUnit unit = WeightUnit::Gram;
            keys.readCode(codeOf(metal) + "_per", unit);
            if (price && *price)
                prices += MetalPrice{metal, currency, {}, **price, unit};
        }
        return keys.finish(prices);
    }
};

QString pathOfLine(const QString& list, qsizetype index)
{
    return QString("%1[%2]").arg(list).arg(index);
}

template <typename Line, typename Valid>
void checkLines(Validator& validator, const QString& list, const QList<TypedFields>& lines, Currency currency,
                QList<Valid>& checked)
{
    for (qsizetype index = 0; index < lines.size(); ++index) {
        if (const auto line = validator.nested(pathOfLine(list, index), Line{lines[index], currency}).value)
            checked += *line;
    }
}

QList<TypedFields> linesIn(const QJsonValue& list, const QString& path, Violations& violations)
{
    if (!list.isArray() && !list.isUndefined() && !list.isNull())
        violations.add(path, {}, Text::tr("This must be a list, in square brackets."));
    const QJsonArray array = list.toArray();
    if (array.size() > WorksheetRequest::mostLines) {
        violations.add(path, {}, Text::tr("This can have at most %1 lines.").arg(WorksheetRequest::mostLines));
        return {};
    }
    QList<TypedFields> lines;
    for (const QJsonValue line : array)
        lines += typedFieldsOf(line, pathOfLine(path, lines.size()), violations);
    return lines;
}

} // namespace

Fraction Asset::grams() const
{
    constexpr std::array gramsInUnit{Decimal(1), gramsInTroyOunce, Decimal(116'638'038, 7)};
    return Fraction(weight) * Fraction(gramsInUnit.at(size_t(weighing)));
}

WorksheetRequest WorksheetRequest::fromJson(const QJsonObject& json)
{
    static const QStringList known{"currency", "policy", "prices", "assets", "debts"};
    Violations violations;
    for (const QString& key : json.keys()) {
        if (!known.contains(key))
            violations.add(key, {}, unknownKeyMessage(known));
    }
    const QJsonValue policy = json["policy"];
    WorksheetRequest request{json["currency"].toString(),
                             policy.toString(),
                             {policy.isString() ? TypedFields() : typedFieldsOf(policy, "policy", violations)},
                             typedFieldsOf(json["prices"], "prices", violations),
                             linesIn(json["assets"], "assets", violations),
                             linesIn(json["debts"], "debts", violations)};
    violations.throwIfAny();
    return request;
}

Checked<Worksheet> WorksheetRequest::check(Validator& validator) const
{
    const auto unit = checkCurrency(validator, currency).value;
    if (!unit)
        return {};
    Worksheet sheet{*unit, validator.nested("prices", PriceLines{prices, *unit}).value.value_or(QList<MetalPrice>())};
    checkLines<AssetLine>(validator, "assets", assets, *unit, sheet.assets);
    checkLines<DebtLine>(validator, "debts", debts, *unit, sheet.debts);
    return {sheet};
}

QString titleOf(AssetKind kind)
{
    return std::array{Text::tr("Cash", "an asset"), Text::tr("Gold"),         Text::tr("Silver"),
                      Text::tr("Shares"),           Text::tr("Trade stock"),  Text::tr("Receivable"),
                      Text::tr("Income"),           Text::tr("Crop"),         Text::tr("Livestock"),
                      Text::tr("Find (rikaz)"),     Text::tr("Zakat al-fitr")}
        .at(size_t(kind));
}

} // namespace diwan
