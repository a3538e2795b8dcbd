#include "models/keys/search_text.h"

#include <QHash>

namespace diwan {
namespace {

/// Letters that Unicode does not decompose, and marks that people leave out.
const QHash<char32_t, QString>& plainerForms()
{
    static const QHash<char32_t, QString> forms{
        {U'ß', "ss"},    {U'æ', "ae"},    {U'œ', "oe"},    {U'ø', "o"},     {U'ł', "l"},     {U'đ', "d"},
        {U'ı', "i"},     {U'ə', "a"},     {U'ة', u"ه"_qs}, {U'ہ', u"ه"_qs}, {U'ھ', u"ه"_qs}, {U'ى', u"ي"_qs},
        {U'ی', u"ي"_qs}, {U'ے', u"ي"_qs}, {U'ک', u"ك"_qs}, {U'ٱ', u"ا"_qs}, {U'ـ', {}},      {U'\'', {}},
        {U'’', {}},      {U'‘', {}},      {U'`', {}},      {U'ʿ', {}},      {U'ʾ', {}},      {U'ʼ', {}}};
    return forms;
}

} // namespace

QString searchText(const QString& text)
{
    QString plain;
    for (const char32_t sign : text.normalized(QString::NormalizationForm_KD).toCaseFolded().toUcs4()) {
        const QChar::Category category = QChar::category(sign);
        if (const auto form = plainerForms().constFind(sign); form != plainerForms().cend())
            plain += *form;
        else if (QChar::isDigit(sign))
            plain += QChar(u'0' + QChar::digitValue(sign));
        else if (QChar::isLetterOrNumber(sign) || category == QChar::Mark_SpacingCombining)
            plain += QString::fromUcs4(&sign, 1);
        else if (!QChar::isMark(sign) && category != QChar::Other_Format)
            plain += u' ';
    }
    return plain.simplified();
}

} // namespace diwan
