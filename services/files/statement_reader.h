// A bank's statement file as a table: a row for each entry, numbered from 1, under the columns of columns().
#pragma once

#include "services/files/read_options.h"
#include "services/files/row_source.h"
#include "services/files/text_stream.h"

namespace diwan {

class StatementReader : public RowSource {
public:
    /// `today` settles the century of a two-digit year.
    static std::unique_ptr<StatementReader> open(FileFormat format, FileBlocks& blocks, const QString& encoding,
                                                 QDate today);
    static QList<Field> columns();

    bool next(FileRow& row) final;
    [[nodiscard]] bool isDamaged() const final { return stream.isDamaged(); }
    /// Complete once every row has been read.
    [[nodiscard]] const QList<StatementHead>& statements() const { return m_statements; }

protected:
    /// What cannot be read is left as it was written, and so becomes a bad row.
    struct Entry {
        QString date; ///< Of its booking, as YYYY-MM-DD.
        QString valueDate;
        QString amount; ///< With a decimal point. A debit is negative.
        QString currency;
        QString reference;
        QString name;
        QString description;
        QString status;
    };

    StatementReader(FileBlocks& blocks, const QString& encoding);

    virtual std::optional<Entry> nextEntry() = 0;

    void beginStatement();
    StatementHead& statement(); ///< The one in hand. It begins one if there is none.
    /// Refuses one that cannot be read. `amount` is written as an entry's is.
    [[nodiscard]] StatedBalance balanceOf(const QString& amount, const QString& currency, const QString& date) const;

    /// From a number with no thousands marks, and a point or a comma before its decimals.
    static QString withPoint(QString number);
    /// After a space, unless it is there already or the text has grown too long to keep.
    static void addWords(QString& text, const QString& more);

    TextStream stream;

private:
    QList<StatementHead> m_statements;
    qint64 m_entries = 0;
};

} // namespace diwan
