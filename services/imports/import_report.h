// What an operator asks of an import, and what it did with each row.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"
#include "services/files/read_options.h"
#include "services/jobs/job.h"

#include <variant>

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
    QString mapping; ///< The name of a saved one, which settles what `reading` leaves open.
    QString saveMappingAs; ///< If given, the way in which the file was read is kept under this name.
    JobId resumes; ///< If given, the job that this must be.
};

enum class RowFate { New, Duplicate, Skipped, Bad };
template <>
inline constexpr std::array codes<RowFate>{"new", "duplicate", "skipped", "bad"};

struct PreviewCell {
    std::variant<QString, Money, Decimal, QDate> value; ///< What cannot be read is left as text.
    bool isBad = false;
};

struct PreviewRow {
    qint64 row = 0;
    QMap<QString, PreviewCell> cells; ///< By field.
    RowFate fate = RowFate::New;
    QString cause;
};

/// Each row is counted once: as imported, a duplicate, skipped, rejected or pending. The counts of a resumed
/// import cover all its attempts.
struct ImportReport {
    static constexpr qsizetype mostNotes = 10'000;
    static constexpr qsizetype firstRowsShown = 100;

    FileLayout layout;
    bool isDryRun = false;
    JobId job; ///< None for a dry run.
    std::optional<qint64> resumedAfter; ///< If it was resumed: how many rows earlier attempts had dealt with.
    qint64 imported = 0;
    qint64 duplicates = 0; ///< The book has them already.
    qint64 skipped = 0; ///< Sound, but not to be imported.
    qint64 rejected = 0; ///< Bad, or declined.
    qint64 pending = 0; ///< Sent to the card gateway, which has yet to answer.
    Totals totals; ///< Of the imported. Of a bank's entries, the credits.
    Totals debits; ///< Positive too.
    std::map<Currency, qint64> counts; ///< Of the imported.
    qint64 statements = 0;
    qint64 unbalanced = 0; ///< Those of them that do not add up.
    QDate firstDate;
    QDate lastDate;
    QList<RowNote> notes; ///< In the order of their rows.
    qint64 notesLeftOut = 0;
    QStringList warnings; ///< About the file as a whole.
    QList<PreviewRow> preview; ///< Of a dry run: its first rows, and as many bad ones again.

    void note(qint64 row, const QString& reason);
    void countImported(QDate date, Currency currency);
    void countImported(QDate date, const Money& amount);
};

QJsonObject countsAsJson(const ImportReport& report); ///< {"USD": 12}

/// From pairs such as "amount=Gross". Refuses one with no sign, and a field that comes twice.
QMap<QString, QString> parseMapping(const QStringList& pairs);

/// What was settled about a file, in a sentence or two.
QString describeFormat(const FileLayout& layout);
QString describeLayout(const FileLayout& layout); ///< With its columns.
/// What became of its rows, likewise.
QString describeCounts(const ImportReport& report);

} // namespace diwan
