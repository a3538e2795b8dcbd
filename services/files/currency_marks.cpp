#include "services/files/currency_marks.h"

#include "models/formats/typed_text.h"

#include <QRegularExpression>

#include <map>

namespace diwan {

namespace {

struct MarkSpelling {
    const char* marks; ///< Between bars.
    const char* codes;
    bool firstIsUsual = true;
};

constexpr MarkSpelling markSpellings[]{
    {"$|dollar|dollars|دولار",
     "USD AUD BBD BMD BND BSD BZD CAD FJD GYD HKD JMD KYD LRD NAD NZD SBD SGD SRD TTD TWD XCD ARS BRL CLP COP CUP DOP "
     "MXN UYU",
     false},
    {"¥|￥", "JPY CNY", false},
    {"Rs|₨|rupee|rupees", "INR PKR LKR NPR MUR SCR", false},
    {"kr", "SEK NOK DKK ISK", false},
    {"Fr", "CHF XOF XAF DJF KMF GNF", false},
    {"﷼|ريال|riyal|riyals|rial", "SAR QAR OMR YER IRR", false},
    {"دينار|dinar|dinars", "KWD BHD JOD IQD LYD TND DZD", false},
    {"درهم|dirham|dirhams|Dh|Dhs", "AED MAD", false},
    {"جنيه", "EGP SDG GBP", false},
    {"£", "GBP EGP SYP LBP SSP GIP FKP SHP"},
    {"US$|$US|US dollar|US dollars|دولار أمريكي", "USD"},
    {"€|euro|euros|يورو", "EUR"},
    {"RM|ringgit", "MYR"},
    {"Rp|rupiah", "IDR"},
    {"S$|SG$", "SGD"},
    {"A$|AU$", "AUD"},
    {"C$|CA$|Can$", "CAD"},
    {"NZ$", "NZD"},
    {"HK$", "HKD"},
    {"B$", "BND BSD"},
    {"R$", "BRL"},
    {"R", "ZAR"},
    {"₹", "INR"},
    {"৳|Tk", "BDT"},
    {"₺|TL", "TRY"},
    {"₦", "NGN"},
    {"₱", "PHP"},
    {"₩", "KRW"},
    {"₽", "RUB"},
    {"₫", "VND"},
    {"฿", "THB"},
    {"₪", "ILS"},
    {"zł", "PLN"},
    {"KSh", "KES"},
    {"SFr", "CHF"},
    {"SR|ر.س|ريال سعودي|Saudi riyal|\u20C1", "SAR"},
    {"QR|ر.ق|ريال قطري", "QAR"},
    {"RO|ر.ع|ريال عماني", "OMR"},
    {"د.إ|درهم إماراتي", "AED"},
    {"د.م|درهم مغربي", "MAD"},
    {"KD|د.ك|دينار كويتي", "KWD"},
    {"BD|د.ب|دينار بحريني", "BHD"},
    {"JD|د.أ|دينار أردني", "JOD"},
    {"د.ع|دينار عراقي", "IQD"},
    {"د.ت|دينار تونسي", "TND"},
    {"E£|LE|ج.م|جنيه مصري", "EGP"},
};

// The hamza stays: it is all that tells the Emirati dirham from the Jordanian dinar.
QString markKey(QStringView text)
{
    return plainDigits(text).remove(u'.').remove(u' ').toUpper();
}

const std::map<QString, CurrencyMark>& marksByKey()
{
    static const auto table = [] {
        std::map<QString, CurrencyMark> built;
        for (const QString& code : Currency::allCodes())
            built[code] = {{Currency::parse(code)}, Currency::parse(code)};
        for (const MarkSpelling& spelling : markSpellings) {
            CurrencyMark mark;
            for (const QString& code : QString::fromLatin1(spelling.codes).split(u' '))
                mark.currencies << Currency::parse(code);
            if (spelling.firstIsUsual)
                mark.usual = mark.currencies.first();
            for (const QString& text : QString::fromUtf8(spelling.marks).split(u'|'))
                built[markKey(text)] = mark;
        }
        return built;
    }();
    return table;
}

bool isAlsoAWord(const QString& word)
{
    static const QStringList words =
        QString("ALL BAM BOB CHE COP CUP GEL MAD MOP PEN RUB SOS TOP TRY R LE FR RO QR BD SR").split(u' ');
    return words.contains(word, Qt::CaseInsensitive);
}

} // namespace

const CurrencyMark* CurrencyMark::find(QStringView text)
{
    const QString key = markKey(text);
    const auto& marks = marksByKey();
    if (const auto found = marks.find(key); found != marks.end())
        return &found->second;

    // A code with a symbol: "USD $".
    const auto code = key.size() == 4 ? marks.find(key.first(3)) : marks.end();
    const auto symbol = code == marks.end() ? marks.end() : marks.find(key.last(1));
    return symbol == marks.end() || key.back().isLetter() ? nullptr : both(&code->second, &symbol->second);
}

const CurrencyMark* CurrencyMark::inHeader(const QString& header)
{
    static const QRegularExpression bracketed(R"([(\[]([^)\]]+)[)\]])");
    if (const QString inside = bracketed.match(header).captured(1); !isAlsoAWord(inside) || inside.isUpper()) {
        if (const CurrencyMark* mark = find(inside))
            return mark;
    }
    static const QRegularExpression between(R"([\s_()\[\]/,:-]+|(?<=\p{Ll})(?=\p{Lu}{3}))");
    const CurrencyMark* found = nullptr;
    for (const QString& word : header.split(between, Qt::SkipEmptyParts)) {
        const CurrencyMark* mark = isAlsoAWord(word) ? nullptr : find(word);
        if (mark != nullptr)
            found = found == nullptr ? mark : both(found, mark);
    }
    return found;
}

const CurrencyMark* CurrencyMark::both(const CurrencyMark* one, const CurrencyMark* other)
{
    if (one->currencies.size() > other->currencies.size())
        std::swap(one, other);
    return other->allows(one->currencies.first()) ? one : nullptr;
}

} // namespace diwan
