#include "services/demo/made_up.h"

#include "models/calendar/dates.h"
#include "models/calendar/hijri_calendar.h"
#include "models/language/language.h"
#include "services/gateways/simulated_price_feed.h"

namespace diwan {

namespace {

struct MadeUpAsset {
    QString name;
    QString supplier;
    AssetClass assetClass;
    int dollars;
};

const std::vector<MadeUpAsset>& assetsOnSale()
{
    static const std::vector<MadeUpAsset> assets{
        {"Delivery van", "Harbour Road Motors", AssetClass::Vehicle, 28'000},
        {"Family car", "Harbour Road Motors", AssetClass::Vehicle, 19'000},
        {"Refrigerated truck", "Northgate Commercial Vehicles", AssetClass::Vehicle, 54'000},
        {"Tractor", "Three Wells Farm Supply", AssetClass::Vehicle, 33'000},
        {"Irrigation pumps", "Three Wells Farm Supply", AssetClass::Goods, 6'500},
        {"Bakery ovens", "Copper Lane Catering Supply", AssetClass::Goods, 12'000},
        {"Solar panels", "Noon Light Energy", AssetClass::Goods, 9'000},
        {"Sewing machines", "Old Souk Textile Machinery", AssetClass::Goods, 4'200},
        {"Dental chair", "Cedar Clinic Equipment", AssetClass::Goods, 15'000},
        {"Shop unit", "Riverside Estates", AssetClass::Property, 120'000},
    };
    return assets;
}

} // namespace

QList<Currency> MadeUp::currencies()
{
    QList<Currency> list;
    for (const QString& code : QStringList{"USD", "GBP", "SAR", "MYR", "KWD"})
        list += Currency::parse(code);
    return list;
}

QString MadeUp::accountNumber(int index)
{
    return "SAV-" + QString::number(100'001 + index);
}

Person MadeUp::person(int index)
{
    static const QStringList given =
        QString(
            "Amina Omar Maryam Yusuf Sana Bilal Khadija Hamza Zainab Idris Layla Tariq Nadia Faisal Huda Samir Aisha "
            "Karim Salma Jamal Farah Imran Ruqayya Zayd Hana Musa Noor Rashid Safiya Harun Dina Adam Siti Budi Nurul "
            "Azlan Dewi Emre Elif Anas Iman Ilyas Yasmin Nabil Asma Sulaiman Halima Ismail Rania Malik Sumaya Anwar "
            "Leila Daud Najwa Hakim Samira Yahya Warda")
            .split(u' ');
    static const QStringList family =
        QString(
            "Salih Farouk Idrisi Rahman Qureshi Haddad Mansour Siddiqui Abdi Chaudhry Nasser Yilmaz Santoso Hashim "
            "Bakr Darwish Malek Osman Patel Khoury Diallo Wibowo Ansari Hamdan Karimi Aziz Sharif Zaman Demir Bello "
            "Kamara Latif Mirza Najjar Othman Rashidi Saleh Taha Usmani Wahab Yaqub Zaki Begum Cisse Fadel Ghani "
            "Habib Jaber Kassim Lubis Mahmud Noorani Rizvi Sultani Toure Warsame Yasin Bashir Hakimi Nasution Sow")
            .split(u' ');
    // The lists' lengths share no factor, so that each pair comes once before any comes again.
    const QString& first = given.at(index % given.size());
    const QString& last = family.at(index % family.size());
    return {.name = first + u' ' + last,
            .email = index % 5 == 0 ? QString() : (first + u'.' + last).toLower() + "@example.org",
            .phone = index % 3 == 0 ? "+447700900" + QString::number(100 + index % 900) : QString(),
            .language = index % 7 == 3    ? codeOf(Language::Arabic)
                        : index % 11 == 6 ? codeOf(Language::Indonesian)
                                          : QString()};
}

Currency MadeUp::currency()
{
    static const QList<Currency> all = currencies();
    return chance(55) ? all.first() : oneOf(all);
}

Money MadeUp::worth(qint64 dollars, Currency currency)
{
    const qint64 whole = (Fraction(dollars) * Fraction(simulatedDollarRate(currency))).rounded(Rounding::Up);
    qint64 unit = 1;
    while (whole / unit >= 200)
        unit *= 10;
    unit *= whole / unit >= 20 ? 5 : 1;
    return Money::exactly(Decimal(whole / unit * unit), currency);
}

DonationRequest MadeUp::gift(QDate day)
{
    constexpr std::array usualGifts{5, 10, 10, 20, 20, 25, 25, 30, 50, 50, 75, 100, 100, 250};
    const HijriDate hijri = HijriCalendar().dateOf(day);
    const bool isRamadan = hijri.month == 9;
    QString fund = defaultFund;
    qint64 dollars = oneOf(usualGifts);
    if (isRamadan && hijri.day > 22 && chance(45)) {
        fund = "fitr";
        dollars = qint64{12} * between(1, 6);
    } else if (chance(isRamadan ? 35 : 12)) {
        fund = zakatFund;
        dollars = between(100, 900);
    } else if (chance(4)) {
        fund = "waqf";
        dollars = between(200, 1'500);
    }
    const Money amount = worth(dollars, currency());
    return {.donor = chance(4) ? Person{"Anonymous"} : person(between(0, 3'499)),
            .amount = amount.toString(),
            .currency = amount.currency().code(),
            .fund = fund,
            .date = isoText(day)};
}

ContractRequest MadeUp::contract(qint64 number, QDate day)
{
    const MadeUpAsset& asset = oneOf(assetsOnSale());
    const Currency unit = currency();
    const qint64 dollars = asset.dollars * between(75, 130) / 100;
    const Regime regime = unit.code() == "MYR"   ? Regime::Malaysia
                          : unit.code() == "SAR" ? Regime::Saudi
                                                 : Regime::Aaoifi;
    return {.number = "MUR-" + QString::number(1'000 + number),
            .customer = person(between(0, 3'499)),
            .supplier = asset.supplier,
            .asset = asset.name,
            .assetClass = codeOf(asset.assetClass),
            .regime = codeOf(regime),
            .terms = {.cost = worth(dollars, unit).toString(),
                      .currency = unit.code(),
                      .downPayment = worth(dollars * between(10, 25) / 100, unit).toString(),
                      .rate = Decimal(qint64{25} * between(14, 30), 2).toString(),
                      .months = QString::number(12 * between(1, 4)),
                      .start = isoText(day),
                      .method = codeOf(chance(40) ? ProfitMethod::Annuity : ProfitMethod::Flat)},
            .date = isoText(day),
            .lateChargeRate = chance(60) ? u"4"_qs : QString()};
}

} // namespace diwan
