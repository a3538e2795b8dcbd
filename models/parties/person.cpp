#include "models/parties/person.h"

#include "models/errors/text.h"
#include "models/language/language.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

#include <QRegularExpression>
#include <QSet>

namespace diwan {

QString Person::identity() const
{
    if (!reference.isEmpty())
        return reference;
    return name.normalized(QString::NormalizationForm_C).toCaseFolded() + u'\n' + email.toLower() + u'\n' + phone;
}

Checked<Person> Person::check(Validator& validator) const
{
    const auto fullName = validator.required("name", name, rule::label);
    const auto address = validator.optional("email", email, rule::email, {});
    const auto number = validator.optional("phone", phone, rule::phone, {});
    const Constraint known([](const QString& code) { return codeOf(parseCode<Language>(code)); });
    const auto letters = validator.optional("letters", language, known, {});
    return combineInto<Person>(fullName, address, number, Checked<QString>{QString()}, letters);
}

QString parseEmail(const QString& text)
{
    // Nothing that could end a mail header or name a second recipient.
    static const QRegularExpression form(R"(\A[^\p{Z}\p{C}@<>(),;:"\\]+@([\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}\z)");
    QString address = text.trimmed();
    if (!address.isEmpty() && (address.size() > 254 || !form.match(address).hasMatch()))
        refuseValue(Text::tr("This is not an e-mail address, such as name@example.org."));
    return address;
}

QString parsePhone(const QString& text)
{
    const QString written = text.trimmed();
    QString digits;
    bool hasOtherSigns = false;
    for (const QChar sign : written.mid(written.startsWith(u'+') ? 1 : 0)) {
        if (sign.isDigit())
            digits += QChar(u'0' + sign.digitValue());
        else
            hasOtherSigns |= !sign.isSpace() && !QStringView(u"-.()").contains(sign);
    }
    if (!written.isEmpty() && (hasOtherSigns || digits.size() < 7 || digits.size() > 15))
        refuseValue(Text::tr("A phone number has 7 to 15 digits, such as +44 7700 900123."));
    return written.startsWith(u'+') ? u'+' + digits : digits;
}

bool isPlaceholderName(const QString& text)
{
    static const QSet<QString> placeholders =
        [](const QStringList& words) {
            return QSet<QString>(words.cbegin(), words.cend());
        }(QStringLiteral("|anonymous|anon|anonymousdonor|anonymousanonymous|unknown|none|notshared|notsharedbydonor|"
                         "notsharedbydonornotsharedbydonor|withheld|anonim|hambaallah|tanpanama|noname|"
                         "فاعلخير|فاعلةخير|مجهول")
              .split(u'|'));
    QString letters = text.toCaseFolded();
    if (letters.trimmed() == "n/a")
        return true;
    letters.removeIf([](QChar sign) { return !sign.isLetterOrNumber() && !sign.isSurrogate(); });
    return placeholders.contains(letters);
}

bool isPlaceholderReference(const QString& text)
{
    static const QStringList fillers =
        QStringLiteral("null|nil|na|nan|undefined|blank|nonref|noref|notprovided|notavailable|tbc|tbd").split(u'|');
    QString letters = text.toCaseFolded();
    letters.removeIf([](QChar sign) { return !sign.isLetterOrNumber(); });
    return isPlaceholderName(text) || fillers.contains(letters) || text == u"\\N"
           || std::ranges::all_of(letters, [](QChar sign) { return sign.digitValue() == 0; });
}

} // namespace diwan
