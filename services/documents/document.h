// A document on the institution's letterhead, such as a receipt. All its text is plain.
#pragma once

#include "models/language/language.h"

#include <QByteArray>
#include <QStringList>

namespace diwan {

struct Letterhead {
    QString institution;
    QString address; ///< Of any number of lines.
    QString footer;
    QByteArray logo; ///< As logoFromFile() gave it, or empty.
};

struct Document {
    struct Fact {
        QString caption;
        QString value;
    };

    Letterhead letterhead;
    QString title;
    QString reference; ///< Under the title.
    QStringList marks; ///< What the reader must not miss: "Duplicate".
    QList<Fact> figures; ///< Set large.
    QList<Fact> facts;
    QStringList headings; ///< Of a table, if there is one.
    QList<QStringList> rows;
    QList<qsizetype> totalRows; ///< Those that are set in bold.
    int figureColumns = 0; ///< How many of the last columns are set against the right.
    QList<int> columnPercents; ///< The widths of a long table, which is then set small.
    QString closing;
    Language language = currentLanguage(); ///< An Arabic page is mirrored.
};

} // namespace diwan
