#include "services/donations/wording.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/rules.h"

#include <QRegularExpression>

#include <algorithm>

namespace diwan {
namespace {

const QRegularExpression& placeholderForm()
{
    static const QRegularExpression form(R"(\{([^{}\s]*)\})");
    return form;
}

QString parseWords(const WordingPart& part, const QString& text)
{
    QStringList lines;
    for (const QString& line : text.trimmed().split(u'\n'))
        lines += printable(line);
    if (part.isOneLine && lines.size() > 1)
        refuseValue(Text::tr("This is one line."));
    for (const QRegularExpressionMatch& found : placeholderForm().globalMatch(text)) {
        if (part.placeholders.isEmpty())
            refuseValue(Text::tr("This takes no placeholders."));
        if (!part.placeholders.contains(found.captured(1)))
            refuseValue(
                Text::tr("It has an unknown placeholder. These are known: %1.").arg(part.placeholdersInBraces()));
    }
    return requireLength(lines.join(u'\n'), part.isOneLine ? 300 : 2'000);
}

QString storedName(const WordingPart& part, Language language)
{
    return part.isLetterhead() ? part.name : part.name + u'.' + codeOf(language);
}

void storeText(Transaction& tx, const QString& name, const QString& text)
{
    tx.execute("DELETE FROM wording WHERE name = ?", {name});
    if (!text.isEmpty())
        tx.execute("INSERT INTO wording (name, text) VALUES (?, ?)", {name, text});
}

} // namespace

QList<WordingPart> wordingParts()
{
    const QStringList ofGift{"name", "institution", "amount", "fund", "date", "hijri_date", "receipt"};
    const QStringList ofPeriod{"name", "institution", "from", "to"};
    return {{"address", Text::tr("Address"), {}},
            {"thanks", Text::tr("Thanks"),
             Text::tr("Thank you for your gift to {institution}. May Allah accept it from you."), ofGift},
            {"footer", Text::tr("Small print"), {}},
            {"subject", Text::tr("E-mail subject"), Text::tr("Receipt {receipt}"), ofGift, true},
            {"email", Text::tr("E-mail"),
             Text::tr("Dear {name},\n\n{institution} received your gift of {amount} to its {fund} fund on {date}. Your "
                      "receipt is {receipt}.\n\nThank you."),
             ofGift},
            {"sms", Text::tr("SMS"),
             Text::tr("{institution} received your gift of {amount} to its {fund} fund on {date}. Your receipt is "
                      "{receipt}. Thank you."),
             ofGift, true},
            {"statement", Text::tr("Statement"),
             Text::tr(
                 "This statement lists the gifts that {institution} received from you from {from} to {to}. Thank you."),
             ofPeriod}};
}

Checked<Wording> Wording::check(Validator& validator) const
{
    const QList<WordingPart> parts = wordingParts();
    Wording valid;
    for (const auto& [name, text] : texts.asKeyValueRange()) {
        const auto part = std::ranges::find(parts, name, &WordingPart::name);
        const Constraint ofPart([&](const QString& typed) {
            if (part == parts.end())
                refuseValue(Text::tr("There is no such part of the wording."));
            return parseWords(*part, typed);
        });
        valid.texts.insert(name, validator.field(name, text, ofPart).value.value_or(QString()));
    }
    return {valid};
}

QString Wording::filled(const QString& part, const QMap<QString, QString>& values) const
{
    const QString text = texts.value(part);
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& found : placeholderForm().globalMatch(text)) {
        const QString value = values.value(found.captured(1), found.captured());
        result +=
            text.mid(copied, found.capturedStart() - copied) + (isWritingFromTheRight() ? isolated(value) : value);
        copied = found.capturedEnd();
    }
    return result + text.mid(copied);
}

Wording wordingOf(const Reader& reader, Language language)
{
    QHash<QString, QString> stored;
    for (Rows rows = reader.query("SELECT name, text FROM wording WHERE name <> 'logo'"); rows.next();)
        stored.insert(rows.text(0), rows.text(1));
    const WrittenIn wanted(language);
    Wording wording;
    for (const WordingPart& part : wordingParts())
        wording.texts.insert(part.name, stored.value(storedName(part, language), part.usual));
    return wording;
}

void storeWording(Transaction& tx, const Wording& wording, Language language)
{
    const WrittenIn wanted(language);
    for (const WordingPart& part : wordingParts()) {
        if (const auto text = wording.texts.constFind(part.name); text != wording.texts.cend())
            storeText(tx, storedName(part, language), *text == part.usual ? QString() : *text);
    }
}

void storeLogo(Transaction& tx, const QByteArray& png)
{
    storeText(tx, "logo", QString::fromLatin1(png.toBase64()));
}

} // namespace diwan
