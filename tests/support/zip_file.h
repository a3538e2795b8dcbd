// Writes a workbook from its XML, so that a test can have the forms and the damage that no writer would give it.
#pragma once

#include <QFile>
#include <QMap>

#include <zip.h>

namespace diwan {

inline void writeZip(const QString& path, const QMap<QByteArray, QByteArray>& parts, bool isPacked = true)
{
    zip_t* archive = zip_open(QFile::encodeName(path).constData(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : parts.asKeyValueRange()) {
        const zip_int64_t index =
            zip_file_add(archive, name.constData(), zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, isPacked ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 0);
    }
    if (zip_close(archive) != 0)
        throw std::runtime_error("The archive could not be written");
}

/// Each member is what goes inside the root element of its part.
struct WorkbookXml {
    QList<QByteArray> sheets; ///< Their rows. They are named S1, S2 and so on, unless `book` lists them.
    QByteArray texts;
    QByteArray styles;
    QByteArray book;
    QByteArray afterRows; ///< In each sheet.

    [[nodiscard]] QMap<QByteArray, QByteArray> parts() const
    {
        const auto link = [](const QByteArray& id, const QByteArray& type, const QByteArray& target) {
            return "<Relationship Id='" + id + "' Type='http://example.org/" + type + "' Target='" + target + "'/>";
        };
        QMap<QByteArray, QByteArray> all;
        QByteArray links = link("t", "sharedStrings", "texts.xml") + link("s", "styles", "/xl/styles.xml");
        QByteArray list;
        for (int number = 0; const QByteArray& rows : sheets) {
            const QByteArray name = "S" + QByteArray::number(++number);
            all.insert("xl/" + name + ".xml",
                       "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
            links += link(name, "worksheet", name + ".xml");
            list += "<sheet name='" + name + "' r:id='" + name + "'/>";
        }
        all.insert("_rels/.rels", "<Relationships>" + link("b", "officeDocument", "xl/book.xml") + "</Relationships>");
        all.insert("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
        all.insert("xl/book.xml",
                   "<workbook xmlns:r='urn:r'>" + book + (book.contains("<sheet ") ? "" : list) + "</workbook>");
        all.insert("xl/texts.xml", "<sst>" + texts + "</sst>");
        all.insert("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>");
        return all;
    }
};

} // namespace diwan
