// A bank's statement file as a table: a row for each entry, numbered from 1, under the columns of columns().
#pragma once

#include "services/files/read_options.h"
#include "services/files/row_source.h"
#include "services/files/text_stream.h"
#include "services/files/witnesses.h"

namespace diwan {

class BankFileReader : public RowSource {
public:
    /// `today` settles the century of a two-digit year. `decimalMark` settles a number such as 1,500 in camt or OFX.
    static std::unique_ptr<BankFileReader> open(FileFormat format, FileBlocks& blocks, const QString& encoding,
                                                QDate today, QChar decimalMark = {});
    static QList<Field> columns();

    bool next(FileRow& row) final;
    [[nodiscard]] bool isDamaged() const final { return stream.isDamaged(); }
    /// Complete once every row has been read.
    [[nodiscard]] const QList<StatementHead>& statements() const { return m_statements; }
    /// Likewise. Null unless there was such a number and no mark was given. Refuses if the others do not tell.
    [[nodiscard]] QChar markToReadAgainWith() const;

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
        QString kind; ///< As OFX names it.
    };

    BankFileReader(FileBlocks& blocks, const QString& encoding);

    virtual std::optional<Entry> nextEntry() = 0;

    void beginStatement();
    StatementHead& statement(); ///< The one in hand. It begins one if there is none.
    /// Refuses one that cannot be read. `amount` is written as an entry's is.
    [[nodiscard]] StatedBalance balanceOf(const QString& amount, const QString& currency, const QString& date) const;

    /// From a number with no thousands marks, and a point or a comma before its decimals.
    static QString withPoint(QString number);
    /// The same, in a format whose banks do not all keep to that.
    QString withFilesMark(QString number, const QString& currency);
    /// After a space, unless it is there already or the text has grown too long to keep.
    static void addWords(QString& text, const QString& more);

    TextStream stream;

private:
    QList<StatementHead> m_statements;
    qint64 m_entries = 0;
    QChar m_decimalMark;
    Witnesses m_readTwoWays;
    bool m_mayHaveThreeDecimals = false; ///< Only grouping then proves that a comma is no decimal mark.
    bool m_hasGrouping = false;
    bool m_hasPoints = false;
    bool m_hasCommas = false;
};

} // namespace diwan
