#include "services/files/rejects_file.h"

#include "models/errors/text.h"
#include "models/language/language.h"
#include "services/files/csv_writer.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace diwan {

namespace {

constexpr qsizetype rejectColumns = 2;

// They come first, so that a row with too many cells cannot push them out of place.
QStringList rejectHeaders()
{
    return {Text::tr("Rejected row"), Text::tr("Rejected because")};
}

// A file of rejects that is rejected again gets new causes in place of the old.
qsizetype earlierRejectColumns(const FileLayout& layout)
{
    return inEveryLanguage(rejectHeaders).contains(layout.headers.mid(0, rejectColumns)) ? rejectColumns : 0;
}

QString csvCell(const QString& text)
{
    static const QRegularExpression negativeNumber(R"(\A *-[$£€]?[0-9.,' \x{A0}\x{202F}]*[0-9]([Ee][+-]?[0-9]+)? *\z)");
    return negativeNumber.match(text).hasMatch() ? csvQuoted(text) : csvText(text);
}

QByteArray csvLine(QStringList cells, const FileLayout& layout)
{
    for (QString& cell : cells)
        cell = csvCell(cell);
    // Another separator would have needed a "sep=" line, with which Excel ignores the byte-order mark.
    // Commas between the cells would suggest a decimal point when the file is read again.
    const QChar separator = layout.separator == u';' || layout.decimalMark == u',' ? u';' : u',';
    return cells.join(separator).toUtf8() + "\r\n";
}

// A slip in the name must not cost the operator a book, or any other file.
void requireNothingToLose(const QString& path)
{
    QFile existing(path);
    if (!QFileInfo(path).isFile() || existing.size() == 0)
        return;
    const auto opensWith = [&existing](const QStringList& headers) {
        const QByteArray opening = byteOrderMark.toByteArray() + headers.first().toUtf8();
        return existing.peek(opening.size()) == opening;
    };
    if (!existing.open(QIODevice::ReadOnly) || std::ranges::none_of(inEveryLanguage(rejectHeaders), opensWith))
        throw Error::refused(
            "file-exists", Text::tr("%1 already exists, and is not a file of rejects. Choose another name.").arg(path));
}

[[noreturn]] void refuseUnwritable(const QSaveFile& file)
{
    throw Error::refused("unwritable-file", Text::tr("Cannot write %1: %2").arg(file.fileName(), file.errorString()));
}

} // namespace

RejectsFile::RejectsFile(const QString& path, const FileLayout& layout)
    : m_file(path)
    , m_layout(layout)
    , m_earlierColumns(earlierRejectColumns(layout))
{
    requireNothingToLose(path);
    if (!m_file.open(QIODevice::WriteOnly))
        refuseUnwritable(m_file);
    m_file.write(byteOrderMark.toByteArray() + csvLine(rejectHeaders() + layout.headers.mid(m_earlierColumns), layout));
}

void RejectsFile::add(const Record& record, const QString& cause)
{
    // QSaveFile remembers a failed write, and commit() reports it.
    const QStringList cells = record.cells().mid(m_earlierColumns);
    m_file.write(csvLine(QStringList{QString::number(record.row()), cause} + cells, m_layout));
}

void RejectsFile::commit()
{
    if (!m_file.flush() || !m_file.commit())
        refuseUnwritable(m_file);
}

} // namespace diwan
