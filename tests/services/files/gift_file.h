// Writes a small file of gifts and reads it back as an import would.
#pragma once

#include "services/files/record_file.h"
#include "tests/support/refusals.h"

#include <QFile>
#include <QTemporaryDir>

namespace diwan {

class GiftFileTest : public testing::Test {
protected:
    [[nodiscard]] QString write(const QByteArray& bytes) const
    {
        QFile file(folder.filePath("gifts.csv"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
        return file.fileName();
    }

    [[nodiscard]] FileLayout layoutOf(const QByteArray& bytes) const
    {
        return RecordFile(write(bytes), fields, options).layout();
    }

    [[nodiscard]] Error refusal(const QByteArray& bytes) const
    {
        return errorOf([&] { std::ignore = layoutOf(bytes); });
    }

    /// For each record, "DONOR 5.00 USD 2025-03-01" as far as the file has those columns, or else what is wrong.
    [[nodiscard]] std::vector<std::string> read(const QByteArray& bytes) const
    {
        RecordFile file(write(bytes), fields, options);
        std::vector<std::string> lines;
        for (const Record& record : file.next(file.layout().rows + 1))
            lines.push_back(describe(record).toStdString());
        return lines;
    }

    const QList<Field> fields{
        {"donor", Field::Kind::Text, Field::Need::Optional, {"name", "nama donatur", "اسم المتبرع"}},
        {"amount", Field::Kind::Amount, Field::Need::Required, {"jumlah", "المبلغ"}},
        {"currency", Field::Kind::Currency, Field::Need::Optional, {"العملة"}},
        {"date", Field::Kind::Date, Field::Need::Optional, {"tanggal", "التاريخ"}},
    };
    ReadOptions options{.bookCurrency = Currency::parse("USD"), .today = QDate(2026, 6, 15)};
    QTemporaryDir folder;

private:
    static QString describe(const Record& record)
    {
        if (const auto problem = record.shapeProblem())
            return "bad " + problem->describe();
        Violations violations;
        QStringList parts{record.text("donor")};
        if (const auto amount = record.amount("amount", violations))
            parts += amount->toStringWithCode();
        if (const auto date = record.has("date") ? record.date("date", violations) : std::nullopt)
            parts += date->toString(Qt::ISODate);
        return violations.isEmpty() ? parts.join(u' ').trimmed() : "bad " + violations.list().first().describe();
    }
};

inline testing::Matcher<std::string> isBad(const std::string& cause)
{
    return testing::AllOf(testing::StartsWith("bad "), testing::HasSubstr(cause));
}

} // namespace diwan
