#include "services/documents/rendering.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

#include <mutex>

namespace diwan {
namespace {

// A4, at 96 units to the inch.
constexpr QSize paper(794, 1123);
constexpr int margin = 68;
constexpr int footRoom = 24;
constexpr QSize textArea(paper.width() - (2 * margin), paper.height() - (2 * margin) - footRoom);
constexpr QSize logoBox(180, 64);

constexpr QLatin1String styles(R"(
    .institution { font-size: 20px; font-weight: 600; }
    .title { font-size: 20px; font-weight: 600; color: #0b6b57; }
    .quiet { font-size: 12px; color: #5b6570; }
    .figure { font-size: 28px; font-weight: 600; }
    .mark { font-weight: 600; color: #9a3412; background-color: #fff1e6; padding: 9px 16px; }
    .panel { background-color: #eef6f3; padding: 16px; }
    .total { font-weight: 600; }
    .line { border-bottom: 1px solid #dde2e6; padding: 8px 4px; vertical-align: middle; }
    .heading { border-bottom: 1px solid #5b6570; padding: 8px 4px; font-size: 12px; color: #5b6570; }
    .caption { color: #5b6570; }
    .small { padding: 3px 4px; font-size: 10px; }
)");

QString asHtml(const QString& text)
{
    return text.toHtmlEscaped().replace(u'\n', "<br>");
}

/// Text that may run the other way than the page, such as a name or a receipt number.
QString apart(const QString& text)
{
    QStringList lines = text.split(u'\n');
    for (QString& line : lines)
        line = isWritingFromTheRight() || line.isRightToLeft() ? isolated(line) : line;
    return asHtml(lines.join(u'\n'));
}

enum class Edge { Near, Far };

/// The attribute that sets text against the edge where the page's lines begin, or against the other.
QString against(Edge edge)
{
    return (edge == Edge::Far) != isWritingFromTheRight() ? u" align='right'"_qs : u" align='left'"_qs;
}

// Qt lays a table's columns out from the left in every language.
QString rowOf(QStringList cells)
{
    if (isWritingFromTheRight())
        std::ranges::reverse(cells);
    return "<tr>" + cells.join(QString()) + "</tr>";
}

QString tableOf(const QString& rows, int gapAbove)
{
    if (rows.isEmpty())
        return {};
    return QString("<table width='100%' cellspacing='0' style='border-collapse: collapse; margin-top: %1px'>")
               .arg(gapAbove)
           + rows + "</table>";
}

QString headOf(const Document& document, QSize logo)
{
    const QString picture = logo.isEmpty() ? QString()
                                           : QString("<div%1><img src='logo' width='%2' height='%3'></div>")
                                                 .arg(against(Edge::Near))
                                                 .arg(logo.width())
                                                 .arg(logo.height());
    const QString cells =
        rowOf(
            {QString("<td width='58%' style='padding-bottom: 18px'%1><div class='institution'>%2</div>"
                     "<div class='quiet' style='margin-top: 4px'>%3</div></td>")
                 .arg(against(Edge::Near), apart(document.letterhead.institution), apart(document.letterhead.address)),
             QString("<td%1><div class='title'>%2</div><div style='margin-top: 4px'>%3</div></td>")
                 .arg(against(Edge::Far), apart(document.title), apart(document.reference))})
        + "<tr><td colspan='2' style='border-top: 2px solid #0b6b57; font-size: 1px'></td></tr>";
    return picture + tableOf(cells, logo.isEmpty() ? 0 : 12);
}

QString listOf(const Document& document)
{
    const auto lineOf = [&document](const QStringList& cells, const QString& style) {
        QStringList row;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const bool isFigure = column >= cells.size() - document.figureColumns;
            const bool isSmall = !document.columnPercents.isEmpty();
            const QString width = isSmall ? QString(" width='%1%'").arg(document.columnPercents.at(column)) : QString();
            row += QString("<td class='%1'%2%3>%4</td>")
                       .arg(isSmall ? style + " small" : style, isFigure ? u" align='right'"_qs : against(Edge::Near),
                            width, apart(cells[column]));
        }
        return rowOf(row);
    };
    if (document.rows.isEmpty())
        return {};
    QString rows = "<thead>" + lineOf(document.headings, "heading") + "</thead>";
    for (qsizetype row = 0; row < document.rows.size(); ++row)
        rows += lineOf(document.rows[row], document.totalRows.contains(row) ? u"line total"_qs : u"line"_qs);
    return tableOf(rows, 20);
}

QString htmlOf(const Document& document, QSize logo)
{
    const QString near = against(Edge::Near);
    QString marks;
    for (const QString& mark : document.marks)
        marks += rowOf({QString("<td class='mark'%1>%2</td>").arg(near, apart(mark))});
    QStringList figures;
    for (const auto& [caption, value] : document.figures)
        figures += QString("<td class='panel'%1><div class='quiet'>%2</div><div class='figure'>%3</div></td>")
                       .arg(near, apart(caption), apart(value));
    QString facts;
    for (const auto& [caption, value] : document.facts) {
        facts += rowOf({QString("<td class='line caption' width='28%'%1>%2</td>").arg(near, apart(caption)),
                        QString("<td class='line'%1>%2</td>").arg(near, apart(value))});
    }
    const auto paragraphs = [&near](const QString& text, const QString& style) {
        QString html;
        for (const QString& part : text.split("\n\n", Qt::SkipEmptyParts)) {
            html += QString("<p class='%1' dir='%2'%4 style='margin-top: 20px; line-height: 125%'>%3</p>")
                        .arg(style, part.isRightToLeft() ? u"rtl"_qs : u"ltr"_qs, asHtml(part), near);
        }
        return html;
    };
    return headOf(document, logo) + tableOf(marks, 14) + tableOf(rowOf(figures), 20) + tableOf(facts, 16)
           + listOf(document) + paragraphs(document.closing, {}) + paragraphs(document.letterhead.footer, "quiet");
}

// Beside digits and capitals, Inter swaps these for raised glyphs that a PDF's reader can neither search nor copy.
void keepSignsPlain(QTextDocument& text)
{
    static const QRegularExpression signs(uR"([-–—:+*<=>@·()\[\]{}]+)"_qs);
    QTextCharFormat unshaped;
    unshaped.setFontStyleStrategy(QFont::PreferNoShaping);
    QTextCursor edit(&text);
    edit.beginEditBlock();
    for (QTextCursor found = text.find(signs); !found.isNull(); found = text.find(signs, found)) {
        // Only shaping turns a bracket round in text that runs from the right.
        const auto isRightToLeft = [](QChar sign) {
            return sign.direction() == QChar::DirAL || sign.direction() == QChar::DirR;
        };
        if (std::ranges::none_of(found.selectedText(), [](QChar sign) { return sign.hasMirrored(); })
            || std::ranges::none_of(found.block().text(), isRightToLeft))
            found.mergeCharFormat(unshaped);
    }
    edit.endEditBlock();
}

class PageLayout {
public:
    PageLayout(const Document& document, QPaintDevice* device)
        : m_language(document.language)
        , m_reference(document.reference)
    {
        QFont font({"Inter", "Noto Sans", "Noto Sans Arabic"});
        font.setPixelSize(14);
        font.setHintingPreference(QFont::PreferNoHinting);
        const QImage logo = QImage::fromData(document.letterhead.logo, "PNG");
        QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
        option.setTextDirection(Qt::LeftToRight);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        m_text.documentLayout()->setPaintDevice(device);
        m_text.setDefaultFont(font);
        m_text.setDefaultTextOption(option);
        m_text.setDefaultStyleSheet(styles);
        m_text.setDocumentMargin(0);
        m_text.setPageSize(textArea);
        m_text.addResource(QTextDocument::ImageResource, QUrl("logo"), logo);
        m_text.setHtml(htmlOf(document, logo.isNull() ? QSize() : logo.size().scaled(logoBox, Qt::KeepAspectRatio)));
        keepSignsPlain(m_text);
    }

    [[nodiscard]] int pages() const { return m_text.pageCount(); }

    void paint(QPainter& painter, int page) const
    {
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPoint(0, page * textArea.height()), textArea);
        context.palette.setColor(QPalette::Text, QColor(0x1b, 0x22, 0x29));
        painter.save();
        painter.translate(margin, margin - context.clip.top());
        painter.setClipRect(context.clip);
        m_text.documentLayout()->draw(&painter, context);
        painter.restore();
        if (pages() == 1)
            return;
        QFont small = m_text.defaultFont();
        small.setPixelSize(11);
        painter.setFont(small);
        painter.setPen(QColor(0x5b, 0x65, 0x70));
        painter.drawText(
            QRect(margin, margin + textArea.height(), textArea.width(), footRoom), Qt::AlignRight | Qt::AlignBottom,
            Text::tr("%1 · page %2 of %3").arg(m_reference, QString::number(page + 1), QString::number(pages())));
    }

private:
    WrittenIn m_language;
    QString m_reference;
    QTextDocument m_text;
};

QByteArray asPng(const QImage& image)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    image.save(&bytes, "PNG");
    return bytes.data();
}

} // namespace

QByteArray pdfOf(const Document& document)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setTitle(document.title + u' ' + document.reference);
    writer.setCreator("Diwan");
    const PageLayout layout(document, &writer);
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (int page = 0; page < layout.pages(); ++page) {
        if (page > 0)
            writer.newPage();
        layout.paint(painter, page);
    }
    painter.end();
    return bytes.data();
}

QByteArray firstPageAsPng(const Document& document)
{
    constexpr int sharpness = 2;
    constexpr int dotsPerMetre = 3'780; // 96 to the inch.
    QImage image(paper * sharpness, QImage::Format_RGB32);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.fill(Qt::white);
    const PageLayout layout(document, &image);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.scale(sharpness, sharpness);
    layout.paint(painter, 0);
    painter.end();
    return asPng(image);
}

QByteArray logoFromFile(const QString& path)
{
    constexpr qint64 mostBytes = 5 << 20;
    constexpr int longestSide = 5'000;
    const QFileInfo file(path);
    if (!file.isFile() || !file.isReadable())
        refuseValue(Text::tr("There is no such file, or it cannot be read."));
    const QByteArray format = QImageReader::imageFormat(path);
    if (format != "png" && format != "jpeg")
        refuseValue(Text::tr("A logo is a PNG or a JPEG file."));
    QImageReader reader(path, format);
    reader.setAutoTransform(true);
    if (file.size() > mostBytes || std::max(reader.size().width(), reader.size().height()) > longestSide)
        refuseValue(Text::tr("A logo has at most 5 MB, and 5,000 pixels a side."));
    const QImage image = reader.read();
    if (image.isNull())
        refuseValue(Text::tr("The picture is damaged."));
    const QSize inPrint = logoBox * 3;
    const bool isLarger = image.width() > inPrint.width() || image.height() > inPrint.height();
    return asPng(isLarger ? image.scaled(inPrint, Qt::KeepAspectRatio, Qt::SmoothTransformation) : image);
}

} // namespace diwan
