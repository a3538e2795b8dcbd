#include "services/files/date_words.h"

#include "services/files/cell_text.h"

#include <QHash>
#include <QLocale>
#include <QSet>

#include <array>

namespace diwan {

namespace {

using MonthSpellings = std::array<const char*, 12>;

constexpr std::array dateLanguages{QLocale::English, QLocale::Indonesian, QLocale::Malay,   QLocale::Arabic,
                                   QLocale::French,  QLocale::German,     QLocale::Spanish, QLocale::Portuguese,
                                   QLocale::Italian, QLocale::Dutch,      QLocale::Turkish};

// Those that Qt's locales lack, with the names used in the Levant and North Africa.
constexpr MonthSpellings moreGregorianMonths{
    "كانون الثاني|جانفي",
    "شباط|فيفري|Pebruari|Peb",
    "آذار|Mrz",
    "نيسان|أفريل",
    "أيار|ماي",
    "حزيران|جوان",
    "تموز|جويلية|يوليوز",
    "آب|أوت|غشت|Agt|Agu|Ags|Agus|Agust",
    "أيلول|شتنبر|Sept",
    "تشرين الأول",
    "تشرين الثاني|نونبر|Nopember|Nop",
    "كانون الأول|دجنبر",
};

constexpr MonthSpellings hijriMonths{
    "محرم|المحرم|Muharram|Muharam",
    "صفر|Safar|Shafar",
    "ربيع الأول|ربيع أول|Rabi al-Awwal|Rabi ul-Awwal|Rabi I|Rabiulawal",
    "ربيع الآخر|ربيع الثاني|ربيع ثاني|Rabi al-Thani|Rabi ul-Thani|Rabi al-Akhir|Rabi II|Rabiulakhir",
    "جمادى الأولى|جمادى الأول|Jumada al-Ula|Jumada al-Awwal|Jumada I|Jumadilawal|Jamadilawal",
    "جمادى الآخرة|جمادى الآخر|جمادى الثانية|جمادى الثاني|Jumada al-Akhirah|Jumada al-Akhira|Jumada al-Thani|"
    "Jumada al-Thaniyah|Jumada II|Jumadilakhir|Jamadilakhir",
    "رجب|Rajab|Rejab",
    "شعبان|Shaban|Shaaban|Syaban|Syaaban|Syakban",
    "رمضان|Ramadan|Ramadhan|Ramzan",
    "شوال|Shawwal|Shawal|Syawal",
    "ذو القعدة|ذي القعدة|Dhu al-Qadah|Dhu al-Qidah|Dhul Qadah|Dhul Qidah|Zulkaidah|Zulkaedah|Dzulqadah",
    "ذو الحجة|ذي الحجة|Dhu al-Hijjah|Dhul Hijjah|Zulhijah|Zulhijjah|Dzulhijjah",
};

QHash<QString, NamedMonth> allMonthNames()
{
    QHash<QString, NamedMonth> months;
    for (int number = 1; number <= 12; ++number) {
        QStringList gregorian = QString::fromUtf8(moreGregorianMonths.at(number - 1)).split(u'|');
        for (const QLocale::Language language : dateLanguages) {
            const QLocale locale(language);
            for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat})
                gregorian << locale.monthName(number, format) << locale.standaloneMonthName(number, format);
        }
        for (const QString& name : gregorian)
            months.insert(foldedKey(name), {number, Era::Gregorian});
        for (const QString& name : QString::fromUtf8(hijriMonths.at(number - 1)).split(u'|'))
            months.insert(foldedKey(name), {number, Era::Hijri});
    }
    return months;
}

QSet<QString> allDateFillers()
{
    QStringList words =
        foldedWords(u"st nd rd th er of the de del at um pukul jam tues thur thurs jumaat ahad يوم الساعة");
    for (const QLocale::Language language : dateLanguages) {
        for (int day = 1; day <= 7; ++day) {
            words << foldedWords(QLocale(language).dayName(day, QLocale::LongFormat))
                  << foldedWords(QLocale(language).dayName(day, QLocale::ShortFormat));
        }
    }
    // "Mar" is March before it is a Spanish Tuesday.
    words.removeIf([](const QString& word) { return monthNamed(word).has_value(); });
    return {words.begin(), words.end()};
}

} // namespace

std::optional<NamedMonth> monthNamed(const QString& key)
{
    static const QHash<QString, NamedMonth> months = allMonthNames();
    const auto found = months.constFind(key);
    return found == months.cend() ? std::nullopt : std::optional(*found);
}

Era eraNamed(const QString& word)
{
    static const QStringList hijri = foldedWords(u"ah h hijri hijrah hijriah hijriyah هـ هجري هجرية");
    static const QStringList gregorian = foldedWords(u"ad ce m masehi masihi م ميلادي");
    if (hijri.contains(word))
        return Era::Hijri;
    return gregorian.contains(word) ? Era::Gregorian : Era::Unstated;
}

bool isDateFiller(const QString& word)
{
    static const QSet<QString> fillers = allDateFillers();
    return fillers.contains(word);
}

} // namespace diwan
