#include "services/files/xlsx_writer.h"

#include "models/calendar/dates.h"
#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/cell_text.h"
#include "services/files/decimal_point.h"

#include <QRegularExpression>

#include <xlsxwriter.h>

#include <cerrno>

namespace diwan {

namespace {

constexpr QLatin1String workbookName("table.xlsx");
constexpr qsizetype mostExactDigits = 15;

void requireWritten(lxw_error result)
{
    if (result != LXW_NO_ERROR) {
        throw Error::failed("workbook", Text::tr("The workbook could not be made, and nothing was saved: %1")
                                            .arg(QString::fromLatin1(lxw_strerror(result))));
    }
}

/// libxlsxwriter overlooks a failed write to its temporary files, and would make a workbook that is cut short.
void watchingWrites(const std::function<void()>& work)
{
    errno = 0;
    withDecimalPoint([&work] {
        work();
        if (const int fault = errno; fault == ENOSPC || fault == EFBIG || fault == EDQUOT || fault == EIO)
            throw Error::failed(
                "workbook",
                Text::tr("Cannot write the workbook, and nothing was saved: %1").arg(qt_error_string(fault)));
    });
}

/// A sheet's name has 31 characters at most, and none of a few signs.
QString sheetName(QString title, int number)
{
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
    const QString suffix = number == 1 ? QString() : u' ' + QString::number(number);
    return title.replace(forbidden, " ").simplified().left(31 - suffix.size()) + suffix;
}

} // namespace

XlsxWriter::XlsxWriter(QIODevice& device, const QString& title, QList<TableHeading> headings, quint32 rowsInSheet)
    : m_device(device)
    , m_title(title)
    , m_headings(std::move(headings))
    , m_rowsInSheet(rowsInSheet)
    , m_folderName(QFile::encodeName(m_folder.path()))
{
    if (!m_folder.isValid())
        throw Error::failed("disk", Text::tr("A workbook needs a temporary folder: %1").arg(m_folder.errorString()));
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = m_folderName.data()};
    m_workbook = workbook_new_opt(QFile::encodeName(m_folder.filePath(workbookName)).constData(), &options);
    requireWritten(m_workbook ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
}

XlsxWriter::~XlsxWriter()
{
    // Only closing lets go of the sheets' temporary files.
    if (m_workbook)
        workbook_close(m_workbook);
}

void XlsxWriter::add(const TableRow& row)
{
    watchingWrites([&] {
        if (!m_sheet || m_row == m_rowsInSheet)
            beginSheet();
        for (quint16 column = 0; const TableCell& cell : row)
            std::visit([&](const auto& value) { write(column++, value); }, cell);
        ++m_row;
    });
}

void XlsxWriter::finish()
{
    watchingWrites([this] {
        if (!m_sheet)
            beginSheet();
        requireWritten(workbook_close(std::exchange(m_workbook, nullptr)));
    });
    QFile made(m_folder.filePath(workbookName));
    requireWritten(made.open(QIODevice::ReadOnly) ? LXW_NO_ERROR : LXW_ERROR_READING_TMPFILE);
    while (!made.atEnd()) {
        const QByteArray block = made.read(1 << 20);
        requireWritten(block.isEmpty() ? LXW_ERROR_READING_TMPFILE : LXW_NO_ERROR);
        m_device.write(block);
    }
}

void XlsxWriter::beginSheet()
{
    m_sheet = workbook_add_worksheet(m_workbook, sheetName(m_title, ++m_sheets).toUtf8().constData());
    requireWritten(m_sheet ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    lxw_format* bold = workbook_add_format(m_workbook);
    format_set_bold(bold);
    worksheet_freeze_panes(m_sheet, 1, 0);
    m_row = 0;
    for (quint16 column = 0; const TableHeading& heading : std::as_const(m_headings)) {
        requireWritten(worksheet_set_column(m_sheet, column, column, heading.characters, nullptr));
        write(column++, heading.title, bold);
    }
    ++m_row;
}

void XlsxWriter::write(quint16 column, const QString& text, lxw_format* format)
{
    // To a spreadsheet, _x0041_ stands for a letter.
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    const QString literal = text.contains(u"_x") ? QString(text).replace(escape, "_x005F_") : text;
    requireWritten(worksheet_write_string(m_sheet, m_row, column, literal.toUtf8().constData(), format));
}

void XlsxWriter::write(quint16 column, qint64 number)
{
    writeDigits(column, QString::number(number), "0");
}

void XlsxWriter::write(quint16 column, QDate date)
{
    // Spreadsheets disagree about the days before this, since one of them has a 29 February 1900.
    if (date < QDate(1900, 3, 1))
        return write(column, isoText(date));
    writeDigits(column, QString::number(QDate(1899, 12, 30).daysTo(date)), "yyyy-mm-dd");
}

void XlsxWriter::write(quint16 column, const Money& amount)
{
    const int decimals = amount.currency().decimals();
    write(column, FixedNumber{Decimal(amount.minorUnits(), decimals), decimals});
}

void XlsxWriter::write(quint16 column, const FixedNumber& number)
{
    const int decimals = std::max(number.decimals, number.value.scale());
    writeDigits(column, number.value.toString(decimals),
                decimals == 0 ? u"#,##0"_qs : "#,##0." + QString(decimals, u'0'));
}

// The format has only doubles, and a double gives back any number of up to 15 digits as it was.
void XlsxWriter::writeDigits(quint16 column, const QString& digits, const QString& pattern)
{
    if (std::ranges::count_if(digits, isAsciiDigit) > mostExactDigits)
        return write(column, digits);
    requireWritten(worksheet_write_number(m_sheet, m_row, column, digits.toDouble(), formatOf(pattern)));
}

lxw_format* XlsxWriter::formatOf(const QString& pattern)
{
    lxw_format*& format = m_formats[pattern];
    if (!format) {
        format = workbook_add_format(m_workbook);
        format_set_num_format(format, pattern.toLatin1().constData());
    }
    return format;
}

} // namespace diwan
