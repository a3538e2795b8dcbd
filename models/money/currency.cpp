#include "models/money/currency.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <string_view>
#include <unordered_map>

namespace diwan {

namespace {

using CurrencyCode = std::array<char, 3>;

// ISO 4217 by minor unit, with the codes withdrawn since 2018, which older records still name. Metals and units of
// account have no minor unit and are left out. ICU's figures are those of cash in use, and differ (IQD, LBP, YER).
constexpr std::array<std::string_view, 5> codesByDecimals{
    "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
    "",
    "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF "
    "CHW CNY COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HRK "
    "HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR "
    "MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP "
    "SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VEF VES WST XAD XCD "
    "XCG YER ZAR ZMW ZWG ZWL",
    "BHD IQD JOD KWD LYD OMR TND",
    "CLF UYW",
};

const std::unordered_map<std::string_view, char>& decimalsByCode()
{
    static const auto table = [] {
        std::unordered_map<std::string_view, char> built;
        char decimals = 0;
        for (const std::string_view codes : codesByDecimals) {
            for (size_t at = 0; at < codes.size(); at += 4)
                built[codes.substr(at, 3)] = decimals;
            ++decimals;
        }
        return built;
    }();
    return table;
}

} // namespace

std::optional<Currency> Currency::find(QStringView code)
{
    code = code.trimmed();
    if (code.size() != 3)
        return std::nullopt;
    const CurrencyCode key{code[0].toUpper().toLatin1(), code[1].toUpper().toLatin1(), code[2].toUpper().toLatin1()};
    return withLetters({key.data(), key.size()});
}

std::optional<Currency> Currency::withLetters(std::string_view capitals)
{
    const auto found = decimalsByCode().find(capitals);
    if (found == decimalsByCode().end())
        return std::nullopt;
    return Currency({capitals[0], capitals[1], capitals[2]}, found->second);
}

Currency Currency::parse(const QString& code)
{
    if (const auto currency = find(code))
        return *currency;
    refuseValue(Text::tr("This is not the ISO 4217 code of a currency, such as USD or MYR."));
}

QStringList Currency::allCodes()
{
    QStringList codes;
    for (const auto& [code, decimals] : decimalsByCode())
        codes << QString::fromLatin1(code);
    codes.sort();
    return codes;
}

} // namespace diwan
