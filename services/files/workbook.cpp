#include "services/files/workbook.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

#include <QDir>
#include <QRegularExpression>

namespace diwan {

namespace {

// A character that XML cannot hold is written as _x000D_.
QString withoutEscapes(const QString& text)
{
    if (!text.contains(u"_x"))
        return text;
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype at = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(at, match.capturedStart() - at);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        at = match.capturedEnd();
    }
    return plain + text.sliced(at);
}

QString shortAttribute(const XmlReader& xml, QStringView name)
{
    return xml.attribute(name).left(255).toString();
}

} // namespace

Workbook::Workbook(const FileBlocks& file)
    : m_file(file)
    , m_archive(file.path())
{
    const auto partOf = [](const QList<Link>& links, const QString& type) {
        const auto link = std::ranges::find(links, type, &Link::type);
        return link == links.end() ? QString() : link->part;
    };
    const QString main = partOf(linksOf({}), "officeDocument");
    const QList<Link> links = main.endsWith(u".xml") ? linksOf(main) : QList<Link>();
    if (!links.isEmpty())
        readSheets(main, links);
    if (m_sheets.isEmpty()) {
        throw Error::refused("not-a-table", Text::tr("This is a zip archive or an ods file, and no xlsx workbook. Open "
                                                     "it, and save its table as xlsx or CSV."));
    }
    if (const QString styles = partOf(links, "styles"); m_archive.has(styles))
        readStyles(styles);
    if (const QString texts = partOf(links, "sharedStrings"); m_archive.has(texts))
        readSharedTexts(texts);
}

XmlReader::ReadBlock Workbook::open(const QString& part) const
{
    return [this, read = m_archive.open(part)] {
        m_file.throwIfStopped();
        return read();
    };
}

Workbook::MergedCells Workbook::mergedCellsOf(const Sheet& sheet) const
{
    if (const auto known = m_merged.find(sheet.part); known != m_merged.end())
        return known->second;
    MergedCells merged = std::make_shared<const std::vector<MergedCell>>(outlineSheet(open(sheet.part)));
    m_mergedCount += std::ssize(*merged);
    if (m_mergedCount <= FileLimits::mergedCells)
        m_merged.emplace(sheet.part, merged);
    return merged;
}

QList<Workbook::Link> Workbook::linksOf(const QString& part) const
{
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString list = folder + "_rels/" + part.sliced(folder.size()) + ".rels";
    QList<Link> links;
    if (!m_archive.has(list))
        return links;
    for (XmlReader xml(open(list)); xml.nextBelow(0);) {
        if (xml.name() != u"Relationship")
            continue;
        if (links.size() == FileLimits::workbookParts)
            FileLimits::refuseParts();
        const QString target = shortAttribute(xml, u"Target");
        links += Link{shortAttribute(xml, u"Id"), shortAttribute(xml, u"Type").section(u'/', -1),
                      QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : folder + target)};
    }
    return links;
}

void Workbook::readSheets(const QString& part, const QList<Link>& links)
{
    for (XmlReader xml(open(part)); xml.nextBelow(0);) {
        if (const QStringView flag = xml.attribute(u"date1904"); flag == u"1" || flag == u"true")
            m_dayZero = {1904, 1, 1};
        if (xml.name() != u"sheet")
            continue;
        if (m_sheets.size() == FileLimits::workbookParts)
            FileLimits::refuseParts();
        const auto link = std::ranges::find(links, xml.attribute(u"id"), &Link::id);
        if (link != links.end() && link->type == u"worksheet")
            m_sheets += Sheet{shortAttribute(xml, u"name"), link->part,
                              xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive)};
    }
}

void Workbook::readStyles(const QString& part)
{
    QHash<int, CellStyle> custom;
    QString section;
    for (XmlReader xml(open(part)); xml.nextBelow(0);) {
        const int format = xml.attribute(u"numFmtId").toInt();
        if (xml.depth() == 2)
            section = xml.name().toString();
        else if (section == u"numFmts" && xml.name() == u"numFmt")
            custom.insert(format, CellStyle::ofCode(xml.attribute(u"formatCode").left(255)));
        else if (section == u"cellXfs" && xml.name() == u"xf")
            m_styles.push_back(custom.value(format, CellStyle::builtIn(format)));
        if (custom.size() + std::ssize(m_styles) > FileLimits::cellStyles)
            FileLimits::refuseStyles();
    }
}

void Workbook::readSharedTexts(const QString& part)
{
    for (XmlReader xml(open(part)); xml.nextBelow(0);) {
        if (xml.name() == u"si")
            m_texts.append(readRichText(xml));
    }
}

QString Workbook::readRichText(XmlReader& xml)
{
    QString text;
    for (const int whole = xml.depth(); xml.nextBelow(whole);) {
        if (xml.name() == u"t")
            text += xml.text();
        else if (xml.name() == u"rPh") // A guide to pronunciation, with a text of its own.
            xml.text();
        if (text.size() > FileLimits::cellLength)
            FileLimits::refuseValue();
    }
    return withoutEscapes(text);
}

const CellStyle& Workbook::style(qint64 index) const
{
    static const CellStyle general;
    return index >= 0 && index < std::ssize(m_styles) ? m_styles[index] : general;
}

} // namespace diwan
