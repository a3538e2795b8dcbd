#include "models/formats/typed_text.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr char16_t arabicPoint = u'٫';
constexpr char16_t arabicThousands = u'٬';

int monthByName(const QString& name, const QLocale& locale)
{
    for (int month = 1; month <= 12; ++month) {
        for (const QLocale::FormatType length : {QLocale::ShortFormat, QLocale::LongFormat}) {
            if (name.compare(locale.monthName(month, length).remove(u'.'), Qt::CaseInsensitive) == 0)
                return month;
        }
    }
    return 0;
}

} // namespace

QString plainDigits(QStringView text)
{
    constexpr char16_t minusSign = 0x2212;
    QString plain;
    plain.reserve(text.size());
    for (const QChar c : text) {
        if (c.isSpace())
            plain += u' ';
        else if (c.isDigit())
            plain += QChar(u'0' + c.digitValue());
        else if (c == minusSign || c.category() == QChar::Punctuation_Dash)
            plain += u'-';
        else if (c >= u'！' && c <= u'～') // The full-width forms of ASCII.
            plain += QChar(c.unicode() - u'！' + u'!');
        else if (c == u'’')
            plain += u'\'';
        else if (c == u'،')
            plain += u',';
        else if (c.category() != QChar::Other_Format)
            plain += c;
    }
    return plain;
}

QString plainNumber(const QString& typed, const QLocale& locale)
{
    // A thousands mark counts only between whole groups: of three digits, or in India of two before the last.
    static const QRegularExpression form(
        R"(\A[+-]?(?:[0-9]*|[1-9][0-9]{0,2}(?:G[0-9]{3})+|[1-9][0-9]?(?:G[0-9]{2})+G[0-9]{3})(?:D[0-9]+)?\z)");
    const QString text = plainDigits(typed).trimmed();
    const bool hasDecimalComma = locale.decimalPoint() == u",";
    QString marked;
    for (const QChar c : text) {
        if (c == arabicPoint || c == (hasDecimalComma ? u',' : u'.'))
            marked += u'D';
        else if (c == arabicThousands || c == u' ' || c == u'\'' || (c == u',' && !hasDecimalComma)
                 || (c == u'.' && locale.groupSeparator() == u"."))
            marked += u'G';
        else
            marked += c.isLetter() ? u'?' : c;
    }
    return form.match(marked).hasMatch() ? marked.remove(u'G').replace(u'D', u'.') : text;
}

QString typedNumber(QString plain, const QLocale& locale)
{
    return locale.decimalPoint() == u"," ? plain.replace(u'.', u',') : plain;
}

QString plainDate(const QString& typed, const QLocale& locale)
{
    static const QRegularExpression form(
        R"(\A([0-9]{1,4})[./ -]+([0-9]{1,2}|[\pL\pM ]+?)[./ -]+([0-9]{1,4})\s*(AH|هـ?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    QString text = plainDigits(typed).trimmed();
    const auto match = form.match(text);
    if (!match.hasMatch())
        return text;
    QString day = match.captured(1);
    QString month = match.captured(2);
    QString year = match.captured(3);
    const bool isNamed = !month.front().isDigit();
    const QString order = locale.dateFormat(QLocale::ShortFormat);
    if (day.size() == 4)
        std::swap(day, year);
    else if (!isNamed && order.indexOf(u'M') < order.indexOf(u'd'))
        std::swap(day, month);
    if (isNamed)
        month = QString::number(monthByName(month, locale));
    if (year.size() != 4 || day.size() > 2 || month == u"0")
        return text;
    return year + u'-' + month.rightJustified(2, u'0') + u'-' + day.rightJustified(2, u'0')
           + (match.capturedLength(4) > 0 ? u" AH"_qs : QString());
}

} // namespace diwan
