#include "tests/app/cli/program_fixture.h"
#include "tests/support/back_to_english.h"
#include "tests/support/pdf_text.h"

#include <QXmlStreamReader>

namespace diwan {
namespace {

using testing::AllOf;
using testing::Not;

class LanguagesTest : public ProgramTest {
protected:
    QString noticeBody(int id) { return json("notices show " + QString::number(id))["body"].toString(); }

private:
    BackToEnglish m_afterwards;
};

TEST_F(LanguagesTest, EachDonorIsWrittenToInTheirOwnWhateverTheDeskSpeaks)
{
    setOperatorLanguage(Language::Arabic);
    cli("donations add --donor Siti --amount 1250.50 --email siti@example.org --letters id");
    cli("donations add --donor John --amount 1250.50 --email john@example.org");
    setOperatorLanguage(Language::Indonesian);
    cli("donations add --donor Huda --amount 1250.50 --email huda@example.org --letters ar");
    cli("donations refund --donation 2026-000003 --amount 1 --reason Slip");

    EXPECT_THAT(noticeBody(1), AllOf(mentions("1.250,50 USD"), mentions("Sedekah"), mentions("Terima kasih")));
    EXPECT_THAT(noticeBody(2), AllOf(mentions("250.50 USD"), mentions("15 Jun 2026"), mentions("Thank you")));
    EXPECT_THAT(noticeBody(3), AllOf(mentions(isolated("2026-000003").toStdString()), mentions("15 يونيو 2026")));
    EXPECT_THAT(noticeBody(4), AllOf(mentions("تبرع"), Not(mentions("Juni"))));

    const QString pdf = folder.filePath("receipt.pdf");
    cli("receipts print 2026-000002", {pdf});
    EXPECT_THAT(textOfPdf(pdf), AllOf(mentions("Donation receipt"), mentions("DEMO: no real money")));
    cli("receipts print 2026-000003", {pdf});
    EXPECT_THAT(textOfPdf(pdf).normalized(QString::NormalizationForm_KC),
                AllOf(mentions("1,250.50"), mentions("2026-000003"), mentions("تبرع"), Not(mentions("Kuitansi"))));
}

TEST_F(LanguagesTest, ADonorsLanguageIsKeptUntilItIsChangedAndFallsBackToTheBooks)
{
    cli("donations add --donor Siti --amount 1 --email siti@example.org --letters id");
    cli("donations add --donor Siti --amount 2 --email siti@example.org");
    EXPECT_THAT(noticeBody(2), mentions("Terima kasih"));
    EXPECT_EQ(json("donors edit 1", {"--letters", ""})["letters"], "");
    EXPECT_EQ(json("receipts wording --usual ar")["usual"], "ar");
    cli("donations add --donor Siti --amount 3 --email siti@example.org");
    EXPECT_THAT(noticeBody(3), mentions("شكرًا"));
    EXPECT_THAT(cli("donors edit 1 --letters fr").errors, mentions("one of: en, ar, id"));
}

TEST_F(LanguagesTest, AnImportReadsALanguageByItsCodeOrNameAndLeavesAnotherToTheBook)
{
    cli("donations import",
        {fileOf("donor,amount,preferred language\nA,1,ar_SA\nB,1,Bahasa Indonesia\nC,1,French\nD,1,English\n")});
    QStringList languages;
    for (const QJsonValue donor : json("donors list")["donors"].toArray())
        languages += donor["letters"].toString();
    EXPECT_EQ(languages, (QStringList{"ar", "id", "", "en"}));
}

TEST_F(LanguagesTest, AHolderIsWrittenToInTheLanguageOfTheLatestFileOfAccounts)
{
    const QByteArray rows = "account,email,balance,date,language\nA,siti@example.org,9000,2026-06-01,";
    cli("accounts import", {fileOf(rows + "ar")});
    EXPECT_EQ(json("accounts import", {fileOf(rows + "Indonesian")})["imported"], 1);
    cli("prices set gold 80 USD --per gram");
    cli("zakat run");
    cli("zakat approve");
    cli("zakat statements --send");
    EXPECT_THAT(noticeBody(1), mentions("Yth."));
}

TEST_F(LanguagesTest, AContractsPapersAreInItsCustomersLanguageOrElseTheOperators)
{
    cli("contracts import", {fileOf("id,customer,language,supplier,asset,cost,profit,months,start,paid\n"
                                    "M-1,Siti,id,Gulf,Van,1200,120,12,2026-06-01,0\n"
                                    "M-2,John,,Gulf,Van,1200,120,12,2026-06-01,0\n")});
    const auto paperOf = [this](const QString& command) {
        const QString pdf = folder.filePath("paper.pdf");
        EXPECT_EQ(cli(command, {"--pdf", pdf}).status, 0);
        return textOfPdf(pdf);
    };
    EXPECT_THAT(paperOf("contracts show M-1"), AllOf(mentions("1.320,00"), mentions("Pemasok")));
    EXPECT_THAT(paperOf("contracts settlement M-1"), mentions("Pelunasan"));
    EXPECT_THAT(paperOf("contracts show M-2"), mentions("Murabaha disclosure"));
}

TEST_F(LanguagesTest, AnExportOfGiftsCarriesEachDonorsLanguageToAnotherBook)
{
    cli("donations add --donor Huda --amount 1 --letters ar");
    cli("donations add --donor John --amount 1");
    const QString exported = folder.filePath("gifts.csv");
    cli("donations export", {exported});
    const QString other = folder.filePath("other.diwan");
    cli("init --name Other --currency USD --book", {other});
    cli("donations import", {exported, "--book", other});
    const QJsonArray donors = json("donors list", {"--book", other})["donors"].toArray();
    ASSERT_EQ(donors.size(), 2);
    EXPECT_EQ(donors[0]["letters"], "ar");
    EXPECT_EQ(donors[1]["letters"], "");
}

TEST_F(LanguagesTest, TheFieldOfARefusedFileIsTheSameInEveryLanguage)
{
    const QString file = fileOf("donor,amount (in thousands)\nA,1\n");
    for (const Language language : valuesOf<Language>()) {
        setOperatorLanguage(language);
        EXPECT_EQ(json("donations import", {file})["error"]["violations"][0]["field"], "header");
    }
}

TEST_F(LanguagesTest, WordingIsKeptForEachLanguageButTheLetterheadForAll)
{
    cli("receipts wording --in id --address Jakarta", {"--thanks", "Jazakallah, {name}"});
    EXPECT_EQ(json("receipts wording --in id")["thanks"], "Jazakallah, {name}");
    EXPECT_THAT(json("receipts wording")["thanks"].toString(), mentions("May Allah accept it"));
    EXPECT_EQ(json("receipts wording --in ar")["address"], "Jakarta");
}

TEST_F(LanguagesTest, ARefusalIsTranslatedAndItsCodeAndFieldsAreNot)
{
    const QJsonValue english = json("donations add --donor A --amount 1.234")["error"];
    setOperatorLanguage(Language::Indonesian);
    const QJsonValue refusal = json("donations add --donor A --amount 1.234")["error"];
    EXPECT_EQ(refusal["code"], english["code"]);
    EXPECT_EQ(refusal["violations"][0]["field"], "amount");
    EXPECT_EQ(refusal["violations"][0]["message"], "USD hanya memiliki 2 desimal.");
    EXPECT_EQ(json("donations add --donor A --amount 1250.50")["amount"], "1250.50");
}

TEST_F(LanguagesTest, WhatArabicShowsCanBeTypedBackAndNoFundTakesAnothersTitle)
{
    EXPECT_EQ(cli("funds add الزكاة").status, 1);
    EXPECT_EQ(cli("ledger add-account Modal --kind expense").status, 1);
    setOperatorLanguage(Language::Arabic);
    cli("donations add --donor Huda --amount 10 --fund الزكاة --letters ar");
    EXPECT_EQ(json("donations totals --fund zakat")["count"], 1);
    EXPECT_EQ(json("donations refund --amount 1 --reason Slip", {"--donation", isolated("2026-000001")})["left"],
              "9.00");
    EXPECT_EQ(json("donors erase 1")["letters"], "");
}

TEST_F(LanguagesTest, AFileOfRejectsIsKnownAsOneInAnyLanguage)
{
    const QStringList files{fileOf("donor,amount\nA,1\nB,ten\n"), "--rejects", folder.filePath("rejects.csv")};
    setOperatorLanguage(Language::Arabic);
    EXPECT_EQ(json("donations import --skip-bad-rows", files)["rejected"], 1);
    setOperatorLanguage(Language::English);
    EXPECT_EQ(json("donations import --skip-bad-rows", files)["rejected"], 1);
}

TEST_F(LanguagesTest, TheOptionSetsTheLanguageOfHelpToo)
{
    EXPECT_THAT(outputOf(DIWAN_CLI_PATH, {"--language=id", "donors", "--help"}), mentions("donatur"));
    EXPECT_THAT(outputOf(DIWAN_CLI_PATH, {"donations", "list", "--language", "ar"}), mentions("التبرعات"));
    EXPECT_THAT(cli("check --language fr").errors, mentions("one of: en, ar, id"));
}

TEST(Catalogues, EveryTranslationKeepsThePlacesOfItsSource)
{
    const auto placesIn = [](const QString& text) {
        static const QRegularExpression place(R"(%\d+|\{\w+\})");
        QStringList places;
        for (const QRegularExpressionMatch& found : place.globalMatch(text))
            places += found.captured();
        places.sort();
        return places;
    };
    for (const Language language : valuesOf<Language>()) {
        QFile file(DIWAN_DOCS "/../resources/translations/diwan_" + codeOf(language) + ".ts");
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        QString source;
        bool isPlural = false;
        int checked = 0;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"message")
                isPlural = xml.attributes().hasAttribute("numerus");
            if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == (isPlural ? u"numerusform"_qs : u"translation"_qs)) {
                const QString text = xml.readElementText();
                EXPECT_TRUE(!text.isEmpty() && placesIn(text) == placesIn(source)) << source.toStdString();
                ++checked;
            }
        }
        EXPECT_GT(checked, 0);
    }
}

} // namespace
} // namespace diwan
