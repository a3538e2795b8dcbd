// Tells the records of a table from its titles, totals, repeated headers and footnotes, as the rows go by once.
#pragma once

#include "services/files/record_format.h"
#include "services/files/row_labels.h"
#include "services/files/written_number.h"

namespace diwan {

/// What the typed cells of a row were found to hold.
struct RowValues {
    WrittenNumber firstNumber; ///< That of the first numeric column that has one.
    bool hasNumber = false;
    bool hasDate = false;
};

struct RowRoles {
    std::vector<bool> isRecord; ///< For each row that the file gives, in order.
    std::vector<qint64> likeTotals; ///< Records that may be totals, by row number.
    std::vector<qint64> likeBalances; ///< Likewise.
    QList<RowNote> leftOut;
    qint64 records = 0;
    qint64 hiddenRecords = 0;
    TitleFacts titles;
    QList<WrittenNumber> openingBalances; ///< The first few, of a bank's table.
    QList<WrittenNumber> closingBalances;
};

class RowSorter {
public:
    /// `format` must outlive this.
    RowSorter(const RecordFormat& format, QStringList headers);

    void addTitle(const FileRow& row);
    void addHeader(const FileRow& row);
    void add(const FileRow& row, const RowValues& values);
    RowRoles finish();

private:
    // Kept under both decimal marks, since the file's is not yet known.
    class RunningSum {
    public:
        void add(const WrittenNumber& number);
        [[nodiscard]] bool equals(const WrittenNumber& number) const;
        [[nodiscard]] qint64 terms() const { return m_terms; }

    private:
        __extension__ using Wide = __int128;
        static Wide millionths(Decimal value);

        Wide m_withPoint = 0;
        Wide m_withComma = 0;
        qint64 m_terms = 0;
    };

    struct Place {
        size_t index = 0;
        qint64 row = 0;
    };

    [[nodiscard]] QStringView labelOf(const FileRow& row) const;
    [[nodiscard]] bool holdsOnlyNumbers(const FileRow& row) const;
    [[nodiscard]] bool repeatsHeader(const FileRow& row) const;
    [[nodiscard]] bool mayBeFootnote(const FileRow& row, bool followsGap) const;
    [[nodiscard]] bool isTotal(const FileRow& row, const RowValues& values, bool equalsSum) const;
    [[nodiscard]] bool isIdentified(const FileRow& row) const;
    [[nodiscard]] bool continuesRowAbove(const FileRow& row) const;
    bool takeBalance(const FileRow& row, bool isTitle);
    void addRecord(const FileRow& row, const RowValues& values, bool equalsSum);
    void leaveOut(Place place, const QString& reason);
    Place append(const FileRow& row);

    const RecordFormat& m_format;
    QStringList m_headers;
    RowRoles m_roles;
    RunningSum m_sum;
    RunningSum m_sumSinceTotal;
    std::vector<Place> m_footnotes; ///< Only if no record follows.
    FileRow m_lastRecord;
    bool m_lastEqualsSum = false;
    qint64 m_datedRecords = 0;
    qint64 m_titlesAndTotals = 0;
    qint64 m_headerRow = 0;
};

} // namespace diwan
