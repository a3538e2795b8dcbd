#include "ui/manual/manual_view.h"

#include "ui/manual/manual.h"
#include "ui/widgets/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace diwan {

namespace {

constexpr int widestPicture = 20 * space::control;

void dressTable(QTextTable& table)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setCellPadding(space::tight + 2);
    format.setTopMargin(space::small);
    format.setBottomMargin(space::small);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCellFormat ruled = table.cellAt(row, column).format().toTableCellFormat();
            ruled.setBottomBorder(1);
            ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            ruled.setBottomBorderBrush(row == 0 ? Theme::current().controlBorder : Theme::current().border);
            table.cellAt(row, column).setFormat(ruled);
        }
    }
}

// Qt's reader of Markdown leaves code in a font of its own choice, and pictures at their full size.
QTextCharFormat dressed(QTextCharFormat format, const QTextDocument& document)
{
    if (format.isImageFormat()) {
        QTextImageFormat picture = format.toImageFormat();
        picture.setWidth(document.resource(QTextDocument::ImageResource, picture.name())
                             .value<QImage>()
                             .deviceIndependentSize()
                             .width());
        return QTextCharFormat(picture);
    }
    if (format.fontFixedPitch()) {
        const QFont code = Theme::font(TextRole::Code);
        format.setFontFamilies({code.family()});
        format.setFontPointSize(code.pointSizeF());
    }
    return format;
}

} // namespace

ManualView::ManualView(std::function<void(const QUrl&)> onTurned)
    : m_onTurned(std::move(onTurned))
{
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme() == u"https")
            QDesktopServices::openUrl(link);
        else
            turnTo(m_page.resolved(link));
    });
}

void ManualView::turnTo(const QUrl& address)
{
    const QString text = manualText(address);
    if (text.isEmpty())
        return;
    m_page = address.adjusted(QUrl::RemoveFragment);
    document()->clear();
    document()->setMarkdown(text, QTextDocument::MarkdownDialectGitHub);
    dress();
    moveCursor(QTextCursor::Start);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 1 && anchorOf(block.text()) == address.fragment()) {
            // From the end, so that the heading comes to the top.
            moveCursor(QTextCursor::End);
            setTextCursor(QTextCursor(block));
        }
    }
    m_onTurned(m_page);
}

void ManualView::dress()
{
    document()->setDocumentMargin(space::large);
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        edit.setPosition(block.position());
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? space::large : 0);
            format.setBottomMargin(space::small);
        }
        if (format.hasProperty(QTextFormat::BlockCodeFence))
            format.setBackground(Theme::current().window);
        format.setNonBreakableLines(false);
        if (!block.text().contains(QChar::ObjectReplacementCharacter))
            format.setLineHeight(120, QTextBlockFormat::ProportionalHeight);
        edit.setBlockFormat(format);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            edit.setPosition(block.position() + range.start);
            edit.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            edit.setCharFormat(dressed(range.format, *document()));
        }
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            dressTable(*table);
    }
    edit.endEditBlock();
}

void ManualView::highlight(const QString& words)
{
    QList<ExtraSelection> marks;
    QTextCharFormat marked;
    marked.setBackground(blend(Theme::current().surface, Theme::current().color(SeriesColor::Amber), 35));
    for (QTextCursor found = document()->find(words); !found.isNull(); found = document()->find(words, found))
        marks.append({found, marked});
    setExtraSelections(marks);
    if (!marks.isEmpty())
        setTextCursor(marks.first().cursor);
}

QVariant ManualView::loadResource(int type, const QUrl& name)
{
    const QImage picture =
        type == QTextDocument::ImageResource ? QImage(u':' + m_page.resolved(name).path()) : QImage();
    if (picture.isNull())
        return {};
    const qreal ratio = devicePixelRatioF();
    QImage scaled =
        picture.scaledToWidth(qRound(std::min(picture.width(), widestPicture) * ratio), Qt::SmoothTransformation);
    scaled.setDevicePixelRatio(ratio);
    return scaled;
}

} // namespace diwan
