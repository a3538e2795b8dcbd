// Decides which column holds which field, given a row of headers.
#pragma once

#include "models/errors/error.h"
#include "services/files/read_options.h"

namespace diwan {

struct HeaderMatch {
    QMap<QString, qsizetype> columns; ///< By field.
    int score = 0; ///< How much the row looks like the header.
    bool usesNames = false; ///< Otherwise each column was given by its position.
    QList<Violation> unknown; ///< Mapped to a header that the row lacks.
    QList<Violation> ambiguous;
    QList<Violation> missing;

    [[nodiscard]] bool isComplete() const { return score > 0 && unknown.isEmpty() && missing.isEmpty(); }

    /// Refuses unless each field that needs a column has exactly one.
    void requireSettled(const QStringList& headers, qint64 row) const;
};

class HeaderMatcher {
public:
    /// Refuses a mapping of a field that is not among `fields`.
    HeaderMatcher(const QList<Field>& fields, const QMap<QString, QString>& mapping);

    [[nodiscard]] HeaderMatch match(const QStringList& headers) const;
    [[nodiscard]] const QList<Field>& fields() const { return m_fields; }

private:
    struct Phrase {
        qsizetype field = 0;
        qsizetype rank = 0;
        QString key;
        QString stems;
    };
    class Attempt;

    QList<Field> m_fields;
    QMap<QString, QString> m_mapping;
    QList<Phrase> m_phrases; ///< The surest first.
};

} // namespace diwan
