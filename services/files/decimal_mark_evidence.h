// Settles a file's decimal mark from all of its numbers.
#pragma once

#include "services/files/record_format.h"
#include "services/files/witnesses.h"
#include "services/files/written_number.h"

namespace diwan {

/// The decimal mark that custom gives a number that reads two ways, such as "$4,000" or "Rp 250.000"; else null.
QChar customaryMark(const WrittenNumber& number, Field::Kind kind, std::optional<Currency> currency, QChar separator);

[[noreturn]] void askForDecimalMark(const Witnesses& readTwoWays, const QList<Violation>& more = {});

class DecimalMarkEvidence {
public:
    /// `format` must outlive this.
    DecimalMarkEvidence(const RecordFormat& format, const QStringList& headers);

    void add(const QStringList& cells, qint64 row, const MappedColumn& column, const WrittenNumber& number);

    /// From columns of money that are not imported, such as fees. They count only where the others leave it open.
    void addOtherColumns(const FileRow& row);

    /// Refuses, quoting a cell, if two readings remain.
    [[nodiscard]] QChar settle() const;

private:
    struct Side {
        Witnesses proven; ///< Cells that are numbers only with this mark.
        Witnesses customary;
        qint64 customaryAtRisk = 0; ///< Those of them that the other mark would misread rather than reject.
        qint64 inOtherColumns = 0;
    };

    [[noreturn]] void ask() const;

    const RecordFormat& m_format;
    QList<qsizetype> m_otherColumns;
    Side m_point;
    Side m_comma;
    Witnesses m_open; ///< Cells that read two ways, with no custom to go by.
};

} // namespace diwan
