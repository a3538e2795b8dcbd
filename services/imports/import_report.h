// What an operator asks of an import, and what it did with each row.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"
#include "services/files/read_options.h"
#include "services/jobs/job.h"

namespace diwan {

/// What to do with rows that have no reference, and look like rows of another file.
enum class Matches { Skip, Import };
template <>
inline constexpr std::array codes<Matches>{"skip", "import"};

struct ImportRequest {
    QString path;
    ReadOptions reading;
    QString matches; ///< If empty, the import asks where it matters.
    QString rejectsPath; ///< Where to save the bad rows, if anywhere.
    bool isDryRun = false;
    bool skipsBadRows = false;
    QString skipLimit; ///< If given, how many bad rows may be skipped, whatever skipsBadRows says.
    QString previewed; ///< If given, the fingerprint that the file must still have.
    JobId resumes; ///< If given, the job that this must be.
};

/// Each row is counted once: as imported, a duplicate, skipped, rejected or pending. The counts of a resumed
/// import cover all its attempts.
struct ImportReport {
    static constexpr qsizetype mostNotes = 10'000;

    FileLayout layout;
    bool isDryRun = false;
    JobId job; ///< None for a dry run.
    std::optional<qint64> resumedAfter; ///< If it was resumed: how many rows earlier attempts had dealt with.
    qint64 imported = 0;
    qint64 duplicates = 0; ///< The book has them already.
    qint64 skipped = 0; ///< Sound, but not to be imported.
    qint64 rejected = 0; ///< Bad, or declined.
    qint64 pending = 0; ///< Sent to the card gateway, which has yet to answer.
    Totals totals; ///< Of the imported.
    QDate firstDate;
    QDate lastDate;
    QList<RowNote> notes; ///< In the order of their rows.
    qint64 notesLeftOut = 0;
    QStringList warnings; ///< About the file as a whole.

    void note(qint64 row, const QString& reason);
    void countImported(QDate date);
    void countImported(QDate date, const Money& amount);
};

/// From pairs such as "amount=Gross". Refuses one with no sign, and a field that comes twice.
QMap<QString, QString> parseMapping(const QStringList& pairs);

/// What was settled about a file, in a sentence or two.
QString describeLayout(const FileLayout& layout);
/// What became of its rows, likewise.
QString describeCounts(const ImportReport& report);

} // namespace diwan
