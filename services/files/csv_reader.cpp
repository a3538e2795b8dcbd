#include "services/files/csv_reader.h"

#include "services/files/file_limits.h"

#include <QRegularExpression>

namespace diwan {

namespace {

// Enough for the longest cell with every character a doubled quote, so that no cell straddles two reads.
constexpr qsizetype csvLookahead = 2 * FileLimits::cellLength + 1024;

bool isLineEnd(QChar c)
{
    return c == u'\n' || c == u'\r';
}

QString unescaped(QStringView quoted)
{
    QString cell = quoted.toString();
    if (quoted.contains(u'"'))
        cell.replace(QStringLiteral("\"\""), QStringLiteral("\""));
    if (quoted.contains(u'\r'))
        cell.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
    return cell;
}

} // namespace

CsvReader::CsvReader(FileBlocks& blocks, const QString& encoding, QChar separator)
    : m_stream(blocks, encoding)
    , m_separator(separator)
{
    fill();
    while (m_at < m_text.size() && m_text.at(m_at) == QChar::ByteOrderMark)
        ++m_at;
    takeSeparatorLine();
}

bool CsvReader::next(FileRow& row)
{
    for (fill(); m_at < m_text.size(); fill()) {
        row.number = ++m_row;
        if (isLineEnd(m_text.at(m_at))) {
            skipLineEnd();
            continue;
        }
        readRow(row);
        if (!row.saysNothing())
            return true;
    }
    return false;
}

void CsvReader::fill()
{
    while (m_hasMore && m_text.size() - m_at < csvLookahead) {
        m_text = m_text.sliced(std::exchange(m_at, 0));
        m_hasMore = m_stream.appendTo(m_text);
    }
}

// A spreadsheet hides this line, so it has no row number.
void CsvReader::takeSeparatorLine()
{
    static const QRegularExpression form(R"re(\A"?sep=([^\r\n"\w])"?[,;\t ]*(?=[\r\n]|\z))re",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString start = m_text.mid(m_at, FileLimits::columns);
    const auto match = form.match(start);
    if (!match.hasMatch())
        return;
    m_separator = match.capturedView(1).front();
    m_at += match.capturedLength();
    skipLineEnd();
}

void CsvReader::readRow(FileRow& row)
{
    const qsizetype likelyWidth = row.cells.size();
    row.cells.clear();
    row.cells.reserve(likelyWidth);
    row.hasOpenQuote = false;
    for (;; ++m_at) {
        fill();
        QString cell = readCell(row);
        if (cell.size() > FileLimits::cellLength)
            FileLimits::refuseCell(m_row);
        // A spreadsheet can pad every row with thousands of empty cells.
        if (row.cells.size() < FileLimits::columns)
            row.cells.append(std::move(cell));
        else if (!cell.isEmpty())
            FileLimits::refuseColumns(m_row);
        if (m_at == m_text.size() || m_text.at(m_at) != m_separator)
            break;
    }
    skipLineEnd();
}

QString CsvReader::readCell(FileRow& row)
{
    const qsizetype first = afterPadding(m_at);
    if (first == m_text.size() || m_text.at(first) != u'"')
        return readPlain();
    if (auto cell = readQuoted(first, row))
        return *std::move(cell);

    // Quotes inside that were not doubled: "Abu "Bakr" Ali".
    const QString cell = readPlain().trimmed();
    return cell.size() > 1 && cell.endsWith(u'"') ? cell.sliced(1, cell.size() - 2) : cell;
}

// Nothing if the quote does not enclose a cell after all.
std::optional<QString> CsvReader::readQuoted(qsizetype opening, FileRow& row)
{
    const QStringView rest = QStringView(m_text).sliced(opening + 1).left(2 * FileLimits::cellLength + 2);
    qsizetype closing = rest.indexOf(u'"');
    while (closing >= 0 && closing + 1 < rest.size() && rest[closing + 1] == u'"')
        closing = rest.indexOf(u'"', closing + 2);

    const QStringView inside = closing < 0 ? rest : rest.first(closing);
    if (closing >= 0) {
        if (const qsizetype end = afterPadding(opening + closing + 2); endsCell(end)) {
            m_at = end;
            return unescaped(inside);
        }
    }
    // What runs on for so long is a huge cell, unless it is made of rows.
    if (inside.size() > FileLimits::cellLength
        && inside.count(m_separator) < std::max({inside.count(u'\n'), inside.count(u'\r'), qsizetype{1}}) - 1)
        FileLimits::refuseCell(m_row);
    row.hasOpenQuote =
        row.hasOpenQuote || closing < 0 || inside.contains(m_separator) || std::ranges::any_of(inside, isLineEnd);
    return std::nullopt;
}

QString CsvReader::readPlain()
{
    const QChar* const begin = m_text.constData() + m_at;
    const QChar* const last = m_text.constData() + m_text.size();
    const QChar* end = begin;
    while (end != last && *end != m_separator && !isLineEnd(*end))
        ++end;
    m_at += end - begin;
    return begin == end ? QString() : QString(begin, end - begin);
}

void CsvReader::skipLineEnd()
{
    fill();
    if (m_at < m_text.size() && m_text.at(m_at) == u'\r')
        ++m_at;
    if (m_at < m_text.size() && m_text.at(m_at) == u'\n')
        ++m_at;
}

qsizetype CsvReader::afterPadding(qsizetype at) const
{
    // A byte-order mark turns up in the middle where two files were joined.
    const auto pads = [this](QChar c) {
        return c != m_separator && (c == u' ' || c == u'\t' || c == QChar::ByteOrderMark);
    };
    while (at < m_text.size() && pads(m_text.at(at)))
        ++at;
    return at;
}

bool CsvReader::endsCell(qsizetype at) const
{
    return at == m_text.size() ? !m_hasMore : m_text.at(at) == m_separator || isLineEnd(m_text.at(at));
}

} // namespace diwan
