// An xlsx workbook: its sheets, and the texts and styles that their cells refer to. For one thread at a time; it
// blocks.
#pragma once

#include "services/files/cell_style.h"
#include "services/files/file_blocks.h"
#include "services/files/shared_texts.h"
#include "services/files/sheet_outline.h"
#include "services/files/zip_archive.h"

#include <map>

namespace diwan {

class Workbook {
public:
    using MergedCells = std::shared_ptr<const std::vector<MergedCell>>;

    struct Sheet {
        QString name;
        QString part;
        bool isHidden = false;
    };

    /// Refuses an archive that is no such workbook. `file` must outlive it.
    explicit Workbook(const FileBlocks& file);

    [[nodiscard]] const QList<Sheet>& sheets() const { return m_sheets; }
    [[nodiscard]] XmlReader::ReadBlock open(const QString& part) const;
    /// The whole sheet is unpacked to find them, so they are remembered while all together are within the limit.
    [[nodiscard]] MergedCells mergedCellsOf(const Sheet& sheet) const;

    [[nodiscard]] std::optional<QString> sharedText(qint64 index) const { return m_texts.at(index); }
    [[nodiscard]] const CellStyle& style(qint64 index) const;
    [[nodiscard]] QDate dayZero() const { return m_dayZero; }

    /// Reads the element in hand as a text that may be in several runs.
    static QString readRichText(XmlReader& xml);

private:
    struct Link {
        QString id;
        QString type;
        QString part;
    };

    [[nodiscard]] QList<Link> linksOf(const QString& part) const;
    void readSheets(const QString& part, const QList<Link>& links);
    void readStyles(const QString& part);
    void readSharedTexts(const QString& part);

    const FileBlocks& m_file;
    ZipArchive m_archive;
    QList<Sheet> m_sheets;
    std::vector<CellStyle> m_styles;
    QDate m_dayZero{1899, 12, 30};
    SharedTexts m_texts;
    mutable std::map<QString, MergedCells> m_merged; ///< By part.
    mutable qint64 m_mergedCount = 0;
};

} // namespace diwan
