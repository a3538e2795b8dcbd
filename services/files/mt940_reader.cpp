#include "services/files/mt940_reader.h"

#include "models/calendar/dates.h"
#include "models/keys/labels.h"
#include "services/files/file_limits.h"

#include <QRegularExpression>

namespace diwan {

namespace {

// Banks that count interest in months of 30 days write 30 February.
QDate dayOrMonthsEnd(int year, int month, int day)
{
    const QDate first(year, month, 1);
    return day > 31 ? QDate() : QDate(year, month, std::min(day, first.daysInMonth()));
}

/// A booking date has no year, and may be across New Year from its value date.
QDate nearestTo(QDate valueDate, QStringView monthAndDay)
{
    const int month = monthAndDay.first(2).toInt();
    const int apart = month - valueDate.month();
    return dayOrMonthsEnd(valueDate.year() + (apart < -6 ? 1 : 0) - (apart > 6 ? 1 : 0), month,
                          monthAndDay.sliced(2).toInt());
}

/// A full line was cut wherever it ended, and a shorter one between words.
QString unwrapped(const QStringList& lines)
{
    constexpr qsizetype fullLine = 65;
    QString text;
    for (const QString& line : lines)
        text += line.size() == fullLine ? line : line + u' ';
    return text;
}

} // namespace

Mt940Reader::Mt940Reader(FileBlocks& blocks, const QString& encoding, QDate today)
    : BankFileReader(blocks, encoding)
    , m_today(today)
{
}

std::optional<QString> Mt940Reader::nextLine()
{
    while (m_hasMore && m_text.size() - m_at <= FileLimits::cellLength) {
        m_text = m_text.sliced(std::exchange(m_at, 0));
        m_hasMore = stream.appendTo(m_text);
    }
    if (m_at >= m_text.size())
        return std::nullopt;
    const QStringView rest = QStringView(m_text).sliced(m_at);
    const QStringView line(rest.begin(), std::ranges::find_if(rest, [](QChar c) { return c == u'\n' || c == u'\r'; }));
    if (line.size() > FileLimits::cellLength)
        FileLimits::refuseValue();
    m_at = std::min(m_text.size(), m_at + line.size() + 1);
    return line.toString();
}

std::optional<Mt940Reader::Tagged> Mt940Reader::nextField()
{
    // Only known tags, since a line of details can begin with a time such as :12:30.
    static const QRegularExpression tag(
        R"(\A[\x00-\x20\x{FEFF}]*+(?:-?\}?\{.*\{4:)?:(2[01]|25P?|28C?|6[02][FM]?|6[145]|86|13D?|34F|90[CD]|NS):)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression endOfMessage(R"(\A\s*+-(?:\}|XXX|[\x00-\x20]*+\z))");
    qsizetype length = 0;
    while (const std::optional<QString> line = nextLine()) {
        if (line->isEmpty())
            continue;
        const auto tagged = tag.match(*line);
        if (tagged.hasMatch() || endOfMessage.match(*line).hasMatch()) {
            std::optional<Tagged> ended = std::exchange(m_begun, std::nullopt);
            if (tagged.hasMatch())
                m_begun = {tagged.captured(1).toUpper(), {line->sliced(tagged.capturedLength())}};
            if (ended)
                return ended;
        } else if (m_begun) {
            m_begun->lines += *line;
            length += line->size();
            if (length > FileLimits::cellLength)
                FileLimits::refuseValue();
        }
    }
    return std::exchange(m_begun, std::nullopt);
}

std::optional<BankFileReader::Entry> Mt940Reader::nextEntry()
{
    std::optional<Entry> entry;
    while (std::optional<Tagged> field = m_ahead ? std::exchange(m_ahead, std::nullopt) : nextField()) {
        const QString tag = field->tag.left(2);
        const QString first = printable(field->lines.first());
        if (entry && tag != u"86" && tag != u"NS") {
            m_ahead = std::move(field);
            break;
        }
        if (field->tag == u"60M" || field->tag == u"62M")
            statement().isPage = true;
        if (entry) {
            addDetails(*entry, field->lines);
        } else if (tag == u"20") {
            beginStatement();
            statement().number = first.left(100);
            m_currency.clear();
        } else if (tag == u"25") {
            statement().account = first.left(100);
        } else if (tag == u"28") {
            statement().number = first.left(100);
        } else if (tag == u"60") {
            const StatedBalance opening = readBalance(first);
            m_currency = opening.amount.currency().code();
            statement().opening = statement().opening.value_or(opening);
        } else if (tag == u"62") {
            statement().closing = readBalance(first);
        } else if (tag == u"61") {
            entry = readEntry(field->lines);
        }
    }
    return entry;
}

QDate Mt940Reader::dayOf(QStringView digits) const
{
    // A value date can fall early in the next year.
    const int year = 2000 + digits.first(2).toInt();
    return dayOrMonthsEnd(year > m_today.year() + 1 ? year - 100 : year, digits.sliced(2, 2).toInt(),
                          digits.sliced(4, 2).toInt());
}

StatedBalance Mt940Reader::readBalance(const QString& line) const
{
    static const QRegularExpression form(R"(\A([CD]) ?([0-9]{6}) ?([A-Z]{3})? ?([0-9.,]+)\z)");
    const auto match = form.match(line.toUpper());
    if (!match.hasMatch())
        return balanceOf(line + u'?', {}, {});
    const QString sign = match.capturedView(1) == u"D" ? u"-"_qs : QString();
    return balanceOf(sign + withPoint(match.captured(4)), match.capturedLength(3) > 0 ? match.captured(3) : m_currency,
                     isoText(dayOf(match.capturedView(2))));
}

BankFileReader::Entry Mt940Reader::readEntry(const QStringList& lines) const
{
    // Value date, booking date, mark, the currency's last letter, amount, kind of transaction, references.
    static const QRegularExpression form(
        R"(\A([0-9]{6})([0-9]{4})? ?(R?[CD])[A-Z]? ?([0-9.,]++)(?![^A-Z ]| [0-9])(?:[A-Z].{0,3})?(.*)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QString line = printable(lines.first());
    const auto match = form.match(line);
    if (!match.hasMatch())
        return {.date = line, .amount = ":61:" + line, .currency = m_currency};

    // RC reverses a credit, and so is a debit.
    const QString mark = match.captured(3).toUpper();
    const QString sign = mark == u"D" || mark == u"RC" ? u"-"_qs : QString();
    const QDate valueDate = dayOf(match.capturedView(1));
    const QDate booked = match.capturedLength(2) > 0 ? nearestTo(valueDate, match.capturedView(2)) : QDate();
    Entry entry{.date = isoText(booked),
                .valueDate = valueDate.isValid() ? isoText(valueDate) : match.captured(1),
                .amount = sign + withPoint(match.captured(4)),
                .currency = m_currency};
    for (QString reference : match.captured(5).split("//"))
        addWords(entry.reference, reference.remove("NONREF"));
    addWords(entry.description, lines.sliced(1).join(u' '));
    return entry;
}

void Mt940Reader::addDetails(Entry& entry, const QStringList& lines)
{
    // German banks number the parts: ?00 is the kind, ?20 to ?29 and ?60 on the purpose, and ?32 and ?33 the name.
    static const QRegularExpression numbered(R"(\A[0-9]{3}\?[0-9]{2})");
    static const QRegularExpression named("/NAME/([^/]+)");
    // A bank that pads its lines may do so in the middle of a part's number.
    static const QRegularExpression padded(R"(\? *([0-9]) *([0-9]))");
    const QString joined = lines.join(QString()).replace(padded, R"(?\1\2)");
    if (!numbered.match(joined).hasMatch()) {
        addWords(entry.name, named.match(joined).captured(1));
        return addWords(entry.description, unwrapped(lines));
    }
    QString purpose;
    QString name;
    for (const QString& part : joined.split(u'?').sliced(1)) {
        const int code = part.left(2).toInt();
        if (code == 0)
            addWords(entry.description, part.mid(2));
        else if (code / 10 == 2 || code / 10 == 6)
            purpose += part.mid(2);
        else if (code == 32 || code == 33)
            name += part.mid(2);
    }
    addWords(entry.description, purpose);
    addWords(entry.name, name);
}

} // namespace diwan
