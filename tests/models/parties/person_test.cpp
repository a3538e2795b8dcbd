#include "models/parties/person.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

TEST(PersonTest, AnAddressCannotNameASecondRecipientOrEndAHeader)
{
    EXPECT_EQ(parseEmail(" amina@example.org "), "amina@example.org");
    for (const QString& text :
         QStringList{"amina", "a@example", "a@example.org,b@example.org", "a@example.org\nBcc: b"})
        EXPECT_THROW(parseEmail(text), Error) << text.toStdString();
}

TEST(PersonTest, APhoneNumberIsKeptAsItsDigitsInAnyScript)
{
    EXPECT_EQ(parsePhone("+44 (7700) 900-123"), "+447700900123");
    EXPECT_EQ(parsePhone(u"٠٥٥١٢٣٤٥٦٧"_qs), "0551234567");
    EXPECT_THROW(parsePhone("12345"), Error);
}

TEST(PersonTest, APlaceholderIsNobodysName)
{
    for (const QString& text : QStringList{"", "-", "ANONYMOUS", "Hamba Allah", u"فاعل خير"_qs, "N/A"})
        EXPECT_TRUE(isPlaceholderName(text)) << text.toStdString();
    for (const QString& text : QStringList{"Na", "Anona", "Nil"})
        EXPECT_FALSE(isPlaceholderName(text)) << text.toStdString();
}

TEST(PersonTest, WhatAnExportWritesForNoValueIsNobodysReference)
{
    for (const QString& text : QStringList{"", "NULL", "(null)", "#N/A", "NA", "NaN", "\\N", "0", "0000", "NONREF"})
        EXPECT_TRUE(isPlaceholderReference(text)) << text.toStdString();
    for (const QString& text : QStringList{"10", "001", "N", "NA-1"})
        EXPECT_FALSE(isPlaceholderReference(text)) << text.toStdString();
}

} // namespace
} // namespace diwan
