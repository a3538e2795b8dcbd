#include "services/files/cell_text.h"

namespace diwan {

namespace {

bool isPadding(QChar c)
{
    if (c.unicode() < 0x7F)
        return c.unicode() <= u' ';
    return c.isSpace() || c.category() == QChar::Other_Format;
}

QStringView unpadded(QStringView text)
{
    while (!text.isEmpty() && isPadding(text.front()))
        text = text.sliced(1);
    while (!text.isEmpty() && isPadding(text.back()))
        text.chop(1);
    return text;
}

QChar foldedLetter(QChar c)
{
    switch (c.unicode()) {
    case u'ة':
        return u'ه';
    case u'ى':
    case u'ی':
        return u'ي';
    case u'ک':
        return u'ك';
    case u'ı':
        return u'i';
    default:
        return c.toCaseFolded();
    }
}

bool isSilentInWord(QChar c)
{
    constexpr char16_t tatweel = 0x0640;
    return c.isMark() || c.category() == QChar::Other_Format || c == tatweel || QStringView(u"'’‘ʻʼʿʾ").contains(c);
}

} // namespace

QStringView bareText(QStringView cell)
{
    cell = unpadded(cell);
    if (cell.size() < 2)
        return cell;
    if (cell.front() == u'\'' && beginsLikeFormula(cell.sliced(1)))
        cell = unpadded(cell.sliced(1));
    if (cell.size() > 2 && cell[0] == u'=' && cell[1] == u'"' && cell.indexOf(u'"', 2) == cell.size() - 1)
        return unpadded(cell.sliced(2, cell.size() - 3));
    return cell;
}

QStringList foldedWords(QStringView text)
{
    const QString decomposed = plainDigits(text).normalized(QString::NormalizationForm_KD);
    QStringList words;
    QChar previous = u' ';
    for (const QChar c : decomposed) {
        if (isSilentInWord(c))
            continue;
        if (c.isLetterOrNumber()) {
            if (!previous.isLetterOrNumber() || previous.isDigit() != c.isDigit()
                || (previous.isLower() && c.isUpper()))
                words.append(QString());
            words.last() += foldedLetter(c);
        }
        previous = c;
    }
    return words;
}

QString foldedKey(QStringView text)
{
    return foldedWords(text).join(QString());
}

bool beginsLikeFormula(QStringView text)
{
    text = unpadded(text);
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front());
}

} // namespace diwan
