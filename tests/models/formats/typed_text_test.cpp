#include "models/formats/typed_text.h"
#include "tests/support/printers.h"

namespace diwan {
namespace {

TEST(TypedText, ANumberIsReadAsTheLocaleWritesItInAnyDigits)
{
    for (const auto& [locale, typed] : QList<std::pair<QString, QString>>{{"en_US", "1,234,567.50"},
                                                                          {"en_US", "1234567.50"},
                                                                          {"en_US", "١٢٣٤٥٦٧٫٥٠"},
                                                                          {"ja_JP", "１，２３４，５６７．５０"},
                                                                          {"en_IN", "12,34,567.50"},
                                                                          {"id_ID", "1.234.567,50"},
                                                                          {"id_ID", "1234567,50"},
                                                                          {"fr_FR", "1\u202F234\u202F567,50"},
                                                                          {"de_CH", "1’234’567.50"},
                                                                          {"ar_EG", "١٬٢٣٤٬٥٦٧٫٥٠"},
                                                                          {"ur_PK", "۱۲۳۴۵۶۷.۵۰"}}) {
        EXPECT_EQ(plainNumber(typed, QLocale(locale)), "1234567.50") << typed.toStdString();
    }
}

TEST(TypedText, TheLocaleAloneSaysWhetherAMarkPartsThousands)
{
    EXPECT_EQ(plainNumber("1.500", QLocale("id_ID")), "1500");
    EXPECT_EQ(plainNumber("1.500", QLocale("en_US")), "1.500");
    EXPECT_EQ(plainNumber("1,500", QLocale("id_ID")), "1.500");
    EXPECT_EQ(plainNumber("1,500", QLocale("en_US")), "1500");
    EXPECT_EQ(plainNumber("12.50", QLocale("id_ID")), "12.50");
}

TEST(TypedText, ANumberInAnotherLocalesFormIsLeftForTheRequestToRefuse)
{
    for (const QString& typed : QStringList{"12,50", "1.234,50", "1,23,4", "1,2345", "5G000", "ten"})
        EXPECT_EQ(plainNumber(typed, QLocale("en_US")), typed);
    EXPECT_EQ(plainNumber("1,234.50", QLocale("id_ID")), "1,234.50");
}

TEST(TypedText, ANumberPutIntoAFieldIsReadBackTheSame)
{
    for (const QString& name : QStringList{"en_US", "id_ID", "fr_FR", "ar_KW", "ar_MA"}) {
        for (const QString& plain : QStringList{"1.500", "1500", "0.05", "-12345.678"})
            EXPECT_EQ(plainNumber(typedNumber(plain, QLocale(name)), QLocale(name)), plain) << name.toStdString();
    }
}

TEST(TypedText, ADateIsReadInTheLocalesOrderUnlessItsFormSaysOtherwise)
{
    EXPECT_EQ(plainDate("5/3/2026", QLocale("en_GB")), "2026-03-05");
    EXPECT_EQ(plainDate("5/3/2026", QLocale("en_US")), "2026-05-03");
    EXPECT_EQ(plainDate("٥/٣/٢٠٢٦", QLocale("ar_EG")), "2026-03-05");
    EXPECT_EQ(plainDate("٢٠٢٦-٠٣-٠٥", QLocale("en_US")), "2026-03-05");
    EXPECT_EQ(plainDate("5 Mar 2026", QLocale("en_US")), "2026-03-05");
    EXPECT_EQ(plainDate("17 Agustus 2026", QLocale("id_ID")), "2026-08-17");
    EXPECT_EQ(plainDate("1/9/1447 AH", QLocale("en_GB")), "1447-09-01 AH");
}

TEST(TypedText, ADateWithAShortYearOrAnUnknownMonthIsNotGuessedAt)
{
    for (const QString& typed : QStringList{"5/3/26", "5 Smarch 2026", "yesterday", ""})
        EXPECT_EQ(plainDate(typed, QLocale("en_GB")), typed);
}

} // namespace
} // namespace diwan
