#include "models/validation/validator.h"
#include "models/zakat/calculation.h"
#include "models/zakat/policy_words.h"
#include "tests/support/refusals.h"

#include <QJsonDocument>

namespace diwan {
namespace {

/// Its JSON may use single quotes. Gold is 100 dollars a gram unless `more` says otherwise.
Calculation calculated(const QString& assets, const QString& policy = {},
                       const QString& more = "'prices': {'gold': '100'}")
{
    const QString json = QString("{'currency': 'USD', 'assets': [%1], 'policy': {%2}, %3}").arg(assets, policy, more);
    const auto request =
        WorksheetRequest::fromJson(QJsonDocument::fromJson(QString(json).replace(u'\'', u'"').toUtf8()).object());
    const Worksheet sheet = validated(request, {});
    return calculateZakat(sheet, validated(request.policy, {.currency = sheet.currency}));
}

QString baseAndDue(const Calculation& result)
{
    return result.base.toString() + u' ' + result.due.toString();
}

const QString noPrices = "'prices': {}";

TEST(CalculationTest, MoneyAndMetalArePooledBeforeTheNisabIsTested)
{
    EXPECT_EQ(baseAndDue(calculated("{'kind': 'gold', 'grams': '50'}, {'kind': 'cash', 'amount': '3500'}")),
              "8500.00 212.50");
    EXPECT_EQ(baseAndDue(calculated("{'kind': 'stock', 'amount': '5000'}, {'kind': 'income', 'amount': '3499.99'}")),
              "8499.99 0.00");
}

TEST(CalculationTest, MetalCountsByItsFineWeightInAnyUnitAndIsRoundedOnce)
{
    EXPECT_EQ(baseAndDue(calculated("{'kind': 'gold', 'grams': '170', 'karat': '21'}")), "14875.00 371.88");
    EXPECT_EQ(calculated("{'kind': 'gold', 'tolas': '7.5'}").base.toString(), "8747.85");
    EXPECT_EQ(calculated("{'kind': 'gold', 'ounces': '3'}", {}, "'prices': {'gold': '3000', 'gold_per': 'troy-ounce'}")
                  .base.toString(),
              "9000.00");
    const Calculation halves = calculated("{'kind': 'gold', 'grams': '42.5'}, {'kind': 'gold', 'grams': '42.5'}", {},
                                          "'prices': {'gold': '80.0001'}");
    EXPECT_EQ(halves.base, halves.nisab);
}

TEST(CalculationTest, WornJewelleryIsExemptOrLiableOrLiableAboveTheAllowance)
{
    const QString worn = "{'kind': 'gold', 'grams': '600', 'karat': 18, 'worn': true}, {'kind': 'gold', 'grams': "
                         "'400', 'karat': 18, 'worn': true}";
    EXPECT_EQ(baseAndDue(calculated(worn, {}, noPrices)), "0.00 0.00");
    EXPECT_EQ(baseAndDue(calculated(worn, "'worn_jewellery': 'liable'")), "75000.00 1875.00");
    EXPECT_EQ(baseAndDue(calculated(worn, "'worn_jewellery': 'above-allowance', 'jewellery_allowance_grams': '850'")),
              "11250.00 281.25");
}

TEST(CalculationTest, HeldSharesCountInPartAndADoubtfulReceivableNotAtAll)
{
    EXPECT_EQ(baseAndDue(calculated(
                  "{'kind': 'shares', 'amount': '40000', 'intent': 'hold'}, {'kind': 'shares', 'amount': '1000'}, "
                  "{'kind': 'receivable', 'amount': '500'}, {'kind': 'receivable', 'amount': '9', 'doubtful': true}",
                  "'held_shares_percent': '25'")),
              "11500.00 287.50");
}

TEST(CalculationTest, DebtsComeOffThePoolAsThePolicySaysAndNeverBelowZero)
{
    const auto baseUnder = [](const QString& rule) {
        return calculated("{'kind': 'cash', 'amount': '20000'}", "'debts': '" + rule + u'\'',
                          "'prices': {'gold': '100'}, 'debts': [{'amount': '1000', 'due': 'now'}, "
                          "{'amount': '2000', 'due': 'next-year'}, {'amount': '40000', 'due': 'later'}]")
            .base.toString();
    };
    EXPECT_EQ((QStringList{baseUnder("none"), baseUnder("due-now"), baseUnder("next-year"), baseUnder("all")}),
              (QStringList{"20000.00", "19000.00", "17000.00", "0.00"}));
}

TEST(CalculationTest, TheRateAndTheRoundingAreThePolicys)
{
    const auto dueUnder = [](const QString& rounding) {
        return calculated("{'kind': 'cash', 'amount': '10000.10'}",
                          "'rate': '2.5775', 'rounding': '" + rounding + u'\'')
            .due.toString();
    };
    EXPECT_EQ((QStringList{dueUnder("half-up"), dueUnder("up"), dueUnder("down")}),
              (QStringList{"257.75", "257.76", "257.75"}));
}

TEST(CalculationTest, APriceIsNeededOnlyWhereItIsUsed)
{
    const QString cash = "{'kind': 'cash', 'amount': '50000'}";
    EXPECT_EQ(calculated(cash, "'nisab_amount': '35557'", noPrices).due.toString(), "1250.00");
    EXPECT_EQ(calculated(cash, "'nisab_metal': 'silver'", "'prices': {'silver': '2'}").nisab->toString(), "1190.00");
    EXPECT_THAT(refusalOf([&] { calculated(cash, {}, noPrices); }), mentions("gold price in USD"));
    EXPECT_THAT(refusalOf([&] { calculated(cash, "'nisab_amount': '1', 'nisab_currency': 'PKR'", noPrices); }),
                mentions("gold"));
    EXPECT_THAT(refusalOf([] { calculated("{'kind': 'silver', 'grams': '1'}"); }), mentions("silver price"));
}

TEST(CalculationTest, FindsCropsHerdsAndFitrStandOutsideThePool)
{
    const Calculation result =
        calculated("{'kind': 'livestock', 'animal': 'sheep', 'count': 30}, {'kind': 'rikaz', 'amount': '1000'}, "
                   "{'kind': 'crop', 'kg': '653', 'water': 'mixed', 'price_per_kg': '2'}, {'kind': 'crop', 'kg': "
                   "'652.9', 'water': 'rain'}, "
                   "{'kind': 'livestock', 'animal': 'sheep', 'count': 10}, {'kind': 'fitr', 'people': 4, 'kg_each': "
                   "'2.5', 'price_per_kg': '3'}",
                   {}, "'debts': [{'amount': '900'}]");
    EXPECT_EQ(baseAndDue(result), "0.00 327.95");
    EXPECT_EQ(result.dueAsFitr.toString(), "30.00");
    EXPECT_FALSE(result.nisab);
    ASSERT_EQ(result.inKind.size(), 2);
    EXPECT_EQ(result.inKind[0].options, QStringList{"1 sheep"});
    EXPECT_EQ(result.inKind[1].kg.toString(), "48.975");
}

TEST(CalculationTest, LinesOfOneCropReachItsNisabTogether)
{
    const Calculation result = calculated("{'kind': 'crop', 'name': 'Wheat', 'kg': '400', 'water': 'rain'}, "
                                          "{'kind': 'crop', 'name': 'wheat', 'kg': '400', 'water': 'irrigated'}, "
                                          "{'kind': 'crop', 'kg': '400', 'water': 'rain'}");
    ASSERT_EQ(result.inKind.size(), 2);
    EXPECT_EQ(result.inKind[1].kg.toString(), "20");
}

TEST(CalculationTest, EveryBadFieldIsNamedByItsPath)
{
    QStringList fields;
    const Error error = errorOf([] {
        calculated("{'kind': 'cash', 'amount': '-1'}, {'kind': 'gold', 'grams': '5', 'karat': '25', 'carat': '1'}, "
                   "{'kind': 'yacht'}, "
                   "{'kind': 'gold', 'grams': '1', 'tolas': '1'}",
                   {}, "'prices': {'gold': '0'}, 'debts': [{'amount': '1.005'}]");
    });
    for (const Violation& violation : error.violations())
        fields += violation.field;
    EXPECT_EQ(fields, (QStringList{"prices.gold", "assets[0].amount", "assets[1].karat", "assets[1].carat",
                                   "assets[2].kind", "assets[3].tolas", "debts[0].amount"}));
    EXPECT_THAT(refusalOf([] { calculated("{'kind': 'cash', 'amount': 0.1}"); }), mentions("in quotes"));
    EXPECT_THAT(refusalOf([] { calculated({}, {}, "'asets': []"); }), mentions("asets"));
    EXPECT_THAT(refusalOf([] { calculated({}, "'rate': '101', 'hawll': 'none'"); }),
                AllOf(mentions("at most 100"), mentions("hawll")));
}

TEST(PolicyTest, EveryPresetReadsBackFromItsJsonAndEveryKeyHasWords)
{
    for (const NamedPolicy& preset : presetPolicies())
        EXPECT_EQ(ZakatPolicy::fromJson(preset.rules.toJson()), preset.rules);
    const ZakatPolicy announced{.nisabAmount = Money(1, Currency::parse("PKR"))};
    QStringList keys;
    std::ranges::transform(policyKeys(), std::back_inserter(keys), &FieldWords::key);
    keys.sort();
    EXPECT_EQ(keys, announced.fields().keys());
    EXPECT_EQ(differencesBetween({}, {.hawl = HawlRule::Continuous}),
              QStringList{"Year of holding: from None to Any dip restarts it"});
}

/// Each count at which what is due changes, up to `last`.
QStringList thresholdsOf(Animal animal, CamelRule camels, int first, int last)
{
    QStringList rows;
    for (int count = first; count <= last; ++count) {
        if (const QStringList due = livestockDue(animal, count, camels); due != livestockDue(animal, count - 1, camels))
            rows += QString::number(count) + ": " + due.join(" | ");
    }
    return rows;
}

TEST(LivestockTest, SheepAndCattleFollowTheirTables)
{
    EXPECT_EQ(thresholdsOf(Animal::Sheep, {}, 1, 599),
              (QStringList{"40: 1 sheep", "121: 2 sheep", "201: 3 sheep", "400: 4 sheep", "500: 5 sheep"}));
    EXPECT_EQ(thresholdsOf(Animal::Cattle, {}, 1, 129),
              (QStringList{"30: 1 tabi", "40: 1 musinnah", "60: 2 tabi", "70: 1 musinnah + 1 tabi", "80: 2 musinnah",
                           "90: 3 tabi", "100: 1 musinnah + 2 tabi", "110: 2 musinnah + 1 tabi",
                           "120: 3 musinnah | 4 tabi"}));
}

TEST(LivestockTest, TheSchoolsAgreeOnCamelsUpTo120AndThenPart)
{
    EXPECT_EQ(
        thresholdsOf(Animal::Camel, CamelRule::Majority, 1, 150),
        (QStringList{"5: 1 sheep", "10: 2 sheep", "15: 3 sheep", "20: 4 sheep", "25: 1 bint_makhad", "36: 1 bint_labun",
                     "46: 1 hiqqah", "61: 1 jadhaah", "76: 2 bint_labun", "91: 2 hiqqah", "121: 3 bint_labun",
                     "130: 2 bint_labun + 1 hiqqah", "140: 1 bint_labun + 2 hiqqah", "150: 3 hiqqah"}));
    EXPECT_EQ(thresholdsOf(Animal::Camel, CamelRule::Hanafi, 120, 205),
              (QStringList{"125: 2 hiqqah + 1 sheep", "130: 2 hiqqah + 2 sheep", "135: 2 hiqqah + 3 sheep",
                           "140: 2 hiqqah + 4 sheep", "145: 1 bint_makhad + 2 hiqqah", "150: 3 hiqqah",
                           "155: 3 hiqqah + 1 sheep", "160: 3 hiqqah + 2 sheep", "165: 3 hiqqah + 3 sheep",
                           "170: 3 hiqqah + 4 sheep", "175: 1 bint_makhad + 3 hiqqah", "186: 1 bint_labun + 3 hiqqah",
                           "196: 4 hiqqah", "205: 4 hiqqah + 1 sheep"}));
}

TEST(LivestockTest, ALargeHerdHasEveryExactSplitSortedAsText)
{
    EXPECT_EQ(livestockDue(Animal::Camel, 409, {}),
              (QStringList{"10 bint_labun", "5 bint_labun + 4 hiqqah", "8 hiqqah"}));
    EXPECT_EQ(livestockDue(Animal::Cattle, 120'000, {}).size(), 1'001);
    EXPECT_EQ(livestockDue(Animal::Sheep, 2'000'000'099, {}), QStringList{"20000000 sheep"});
    EXPECT_THAT(refusalOf([] { livestockDue(Animal::Cattle, 10'000'001, {}); }), mentions("too many ways"));
}

} // namespace
} // namespace diwan
