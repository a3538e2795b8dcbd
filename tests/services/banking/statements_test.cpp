#include "tests/services/banking/bank_fixture.h"

namespace diwan {
namespace {

class BankStatementsTest : public BankFixture {
protected:
    static QString camt(const QString& statement, const QString& version = "02")
    {
        return "<?xml version='1.0' encoding='UTF-8'?><Document xmlns='urn:iso:std:iso:20022:tech:xsd:camt.053.001."
               + version + "'><BkToCstmrStmt><Stmt><Id>S1</Id><Acct><Id><IBAN>GB00TEST123456789</IBAN></Id></Acct>"
               + statement + "</Stmt></BkToCstmrStmt></Document>";
    }
    static QString camtBalance(const QString& type, const QString& amount, const QString& side = "CRDT")
    {
        return QString("<Bal><Tp><CdOrPrtry><Cd>%1</Cd></CdOrPrtry></Tp><Amt Ccy='USD'>%2</Amt>"
                       "<CdtDbtInd>%3</CdtDbtInd><Dt><Dt>2026-03-05</Dt></Dt></Bal>")
            .arg(type, amount, side);
    }
    static QString camtEntry(const QString& amount, const QString& side, const QString& more = {})
    {
        return QString("<Ntry><Amt Ccy='USD'>%1</Amt><CdtDbtInd>%2</CdtDbtInd><BookgDt><Dt>2026-03-02</Dt></BookgDt>%3"
                       "</Ntry>")
            .arg(amount, side, more);
    }

    static QString ofx(const QStringList& entries, const QString& balance = "0")
    {
        return "<OFX><STMTRS><CURDEF>USD<BANKTRANLIST><STMTTRN><DTPOSTED>20260302"
               + entries.join("<STMTTRN><DTPOSTED>20260302") + "</BANKTRANLIST><LEDGERBAL><BALAMT>" + balance
               + "</LEDGERBAL></STMTRS></OFX>";
    }

    QString atTheBank() { return run(services().bank.report({}, {})).bank.toString(); }
    /// "NEW new, KNOWN known".
    QString counted(const QString& text)
    {
        const ImportReport report = importStatement(text);
        return QString("%1 new, %2 known").arg(report.imported).arg(report.duplicates);
    }
    BankStatement onlyStatement()
    {
        const Page<BankStatement> all = run(services().bank.statements({}));
        EXPECT_EQ(all.total, 1);
        return all.rows.at(0);
    }

    const QString tenOnThe2nd = ":61:260302C10,NTRFNONREF\r\n";
    const QString fiveOnThe3rd = ":61:260303C5,NTRFNONREF\r\n";
};

TEST_F(BankStatementsTest, ACamtEntryIsItsOwnAmountAndNotThoseOfItsDetails)
{
    const QString part =
        "<TxDtls><Amt Ccy='EUR'>40.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><RltdPties><Dbtr><Pty><Nm>%1</Nm>"
        "</Pty></Dbtr><Cdtr><Nm>Us</Nm></Cdtr></RltdPties><RmtInf><Ustrd>Zakat</Ustrd></RmtInf></TxDtls>";
    const ImportReport report = importStatement(
        camt(camtBalance("OPBD", "20.00", "DBIT") + camtBalance("CLBD", "77.50") + camtBalance("CLAV", "9.00")
                 + camtEntry("100.00", "CRDT", "<NtryDtls>" + part.arg("Amina") + part.arg("Omar") + "</NtryDtls>")
                 + camtEntry("2.50", "DBIT", "<Sts><Cd>BOOK</Cd></Sts><AddtlNtryInf>Fee</AddtlNtryInf>")
                 + camtEntry("7.00", "CRDT", "<Sts><Cd>PDNG</Cd></Sts>"),
             "08"));
    EXPECT_THAT(entries(), ElementsAre("2026-03-02 100.00 USD Amina Omar: Zakat", "2026-03-02 -2.50 USD Fee"));
    EXPECT_EQ(report.skipped, 1);
    EXPECT_EQ(report.unbalanced, 0);
    EXPECT_EQ(onlyStatement().opening->toString(), "-20.00");
    EXPECT_THAT(balances(), IsEmpty());
}

TEST_F(BankStatementsTest, ACamtEntryThatNamesNoSideIsBadAndNotACredit)
{
    EXPECT_EQ(errorFrom(importingStatement(camt(camtEntry("5.00", "")))).code(), "bad-rows");
}

TEST_F(BankStatementsTest, Mt940ReversalsChangeSideAndOddDatesAreThoseThatTheBankMeant)
{
    const ImportReport report = importStatement(mt940("C251230USD100,",
                                                      ":61:2512310102C50,NTRFNONREF\r\n:86:From Amina,\r\nat\r\n"
                                                      ":12:30 sharp\r\n"
                                                      ":61:260230RC1,5NTRFR-1\r\n"
                                                      ":61:260301RDD2,25NMSCNONREF//B7\r\n"
                                                      ":86:166?00RETURN?20Pay?2  \r\n1ment?32Omar Far?33ouk\r\n",
                                                      "C260301USD150,75"));
    EXPECT_THAT(entries(), ElementsAre("2026-01-02 50.00 USD From Amina, at :12:30 sharp", "2026-02-28 -1.50 USD R-1",
                                       "2026-03-01 2.25 USD Omar Farouk: RETURN Payment"));
    EXPECT_EQ(report.unbalanced, 0);
}

TEST_F(BankStatementsTest, OfxIsReadWithOrWithoutItsEndTagsButNotCutShort)
{
    const QString sgml = "OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>MYR\n"
                         "<BANKACCTFROM><ACCTID>77\n</BANKACCTFROM><BANKTRANLIST>\n"
                         "<STMTTRN><DTPOSTED>20260302235900[-5:EST]<TRNAMT>-12,50<FITID>1<NAME>Ali &amp; Sons</STMTTRN>"
                         "</BANKTRANLIST><LEDGERBAL><BALAMT>87.50<DTASOF>20260305</LEDGERBAL></STMTRS></STMTTRNRS>"
                         "</BANKMSGSRSV1></OFX>";
    EXPECT_EQ(errorFrom(importingStatement(sgml.left(sgml.indexOf("<FITID>") - 1))).code(), "damaged-file");
    EXPECT_EQ(counted(sgml), "1 new, 0 known");
    EXPECT_EQ(onlyStatement().closing->toStringWithCode(), "87.50 MYR");
    EXPECT_EQ(counted("<?xml version='1.0'?><?OFX OFXHEADER='200'?><OFX><STMTRS><CURDEF>MYR</CURDEF><BANKACCTFROM>"
                      "<ACCTID>77</ACCTID></BANKACCTFROM><BANKTRANLIST><STMTTRN><DTPOSTED>20260302</DTPOSTED>"
                      "<TRNAMT>-12.50</TRNAMT><FITID>1</FITID><NAME><![CDATA[Ali & Sons]]></NAME><MEMO/></STMTTRN>"
                      "</BANKTRANLIST></STMTRS></OFX>"),
              "0 new, 1 known");
    EXPECT_THAT(entries(), ElementsAre("2026-03-02 -12.50 MYR Ali & Sons"));
}

TEST_F(BankStatementsTest, ATablesDebitsAreDebitsWhateverTheirSignAndItsBalanceRowsAreNoEntries)
{
    const ImportReport report = importStatement("Date;Details;Debit;Credit;Balance\n"
                                                "13/03/2026;Opening balance;;;1.000,00\n"
                                                "13/03/2026;Rent;-300,00;;700,00\n14/03/2026;Fee;2,50;0,00;697,50\n"
                                                "15/03/2026;Gift;-;1.250,00;1.947,50\n"
                                                "15/03/2026;Closing balance;;1.947,50;\n");
    EXPECT_THAT(entries(),
                ElementsAre("2026-03-13 -300.00 USD Rent", "2026-03-14 -2.50 USD Fee", "2026-03-15 1250.00 USD Gift"));
    EXPECT_EQ(textOf(report.totals), "1250.00 USD");
    EXPECT_EQ(textOf(report.debits), "302.50 USD");
    EXPECT_EQ(onlyStatement().gap(), Money::zero(Currency::parse("USD")));
}

TEST_F(BankStatementsTest, ASideMayStandBesideTheAmountOrInAColumnAndItsAbsenceIsPointedOut)
{
    EXPECT_EQ(textOf(importStatement("date,amount\n2026-03-02,5.00 DR\n2026-03-02,7.00 CR\n").debits), "5.00 USD");
    EXPECT_EQ(textOf(importStatement("date,amount,dr/cr\n2026-03-03,6,Debit\n2026-03-03,8,C\n").debits), "6.00 USD");
    EXPECT_THAT(importStatement("date,amount,way\n2026-03-04,1,x\n2026-03-04,2,y\n").warnings,
                Contains(mentions("money coming in")));
}

TEST_F(BankStatementsTest, ARunningBalanceGivesTheEndsOfATableThatBeginsWithItsNewestRow)
{
    importStatement("date,amount,balance\n2026-03-02,-5,105\n2026-03-02,10,110\n");
    EXPECT_EQ(onlyStatement().opening->toString(), "100.00");
    EXPECT_EQ(onlyStatement().closing->toString(), "105.00");
}

TEST_F(BankStatementsTest, OneThatDoesNotAddUpOrChangesCurrencyIsImportedWithItsGap)
{
    const ImportReport report = importStatement(mt940("C260301USD100,", tenOnThe2nd, "C260302USD113,")
                                                + mt940("C260302USD113,", fiveOnThe3rd, "C260303EUR118,"));
    EXPECT_EQ(report.imported, 2);
    EXPECT_EQ(report.statements, 2);
    EXPECT_EQ(report.unbalanced, 2);
    EXPECT_THAT(report.warnings, ElementsAre(mentions("a gap of 3.00 USD"), mentions("another currency")));
}

TEST_F(BankStatementsTest, OverlappingStatementsAddEachEntryOnceAndTwoAlikeAreBothReal)
{
    const QString first = mt940("C260301USD0,", tenOnThe2nd + tenOnThe2nd, "C260302USD20,");
    const QString longer = mt940("C260301USD0,", tenOnThe2nd.repeated(3) + fiveOnThe3rd, "C260303USD35,");
    EXPECT_EQ(counted(first), "2 new, 0 known");
    EXPECT_EQ(counted(first), "0 new, 2 known");
    EXPECT_EQ(counted(longer), "2 new, 2 known");
    EXPECT_EQ(counted(first + longer), "0 new, 6 known");
    EXPECT_EQ(atTheBank(), "35.00");
}

TEST_F(BankStatementsTest, StatementsThatOverlapWithinOneFileAddEachEntryOnce)
{
    EXPECT_EQ(counted(mt940("C260301USD0,", tenOnThe2nd, "C260302USD10,")
                      + mt940("C260301USD0,", tenOnThe2nd + fiveOnThe3rd, "C260303USD15,")),
              "2 new, 1 known");
}

TEST_F(BankStatementsTest, TheNextPageOfADayMayRepeatAnEntrySinceItsBalanceCarriesOn)
{
    const QString second = mt940("C260302USD10,", tenOnThe2nd, "C260302USD20,");
    EXPECT_EQ(counted(mt940("C260301USD0,", tenOnThe2nd, "C260302USD10,") + second), "2 new, 0 known");
    EXPECT_EQ(counted(mt940("C260302USD20,", tenOnThe2nd, "C260302USD30,")), "1 new, 0 known");
    EXPECT_EQ(counted(second), "0 new, 1 known");
}

TEST_F(BankStatementsTest, TheSameEntryOnAnotherAccountIsAnotherEntry)
{
    QString statement = mt940("C260301USD0,", tenOnThe2nd, "C260302USD10,");
    importStatement(statement);
    EXPECT_EQ(counted(statement.replace("123456789", "555")), "1 new, 0 known");
}

TEST_F(BankStatementsTest, TheSameDaysInAnotherFormatAreAQuestion)
{
    importStatement(mt940("C260301USD0,", tenOnThe2nd, "C260302USD10,"));
    const QString other = camt(camtEntry("10.00", "CRDT", "<AddtlNtryInf>Gift</AddtlNtryInf>").repeated(2));
    EXPECT_EQ(errorFrom(importingStatement(other)).code(), "matches");
    statementOptions.matches = "skip";
    EXPECT_EQ(counted(other), "1 new, 1 known");
}

TEST_F(BankStatementsTest, AnAccountThatGoesByTwoNamesIsCountedOnce)
{
    run(services().bankImports.import({writeFile("a.csv", "date,amount,description\n2026-03-02,10,Gift\n")}, "Main"));
    const QString march = mt940("C260301USD1000,", tenOnThe2nd + fiveOnThe3rd, "C260303USD1015,");
    EXPECT_EQ(errorFrom(importingStatement(march)).code(), "matches");
    statementOptions.matches = "skip";
    importStatement(march);
    EXPECT_EQ(atTheBank(), "1015.00");
    importStatement(mt940("C260303USD1015,", ":61:260401C1,NTRFX\n", "C260401USD1016,")
                        .replace("123456789", "GB00TEST123456789USD"));
    EXPECT_EQ(atTheBank(), "1016.00");
}

TEST_F(BankStatementsTest, ATableIsStillKnownOnceASpreadsheetHasSavedItAgain)
{
    importStatement("Date,Amount,Description,Reference\n2026-03-13,1250.00,Gift of  Amina,007\n");
    EXPECT_EQ(counted("DATE;AMOUNT;DESCRIPTION;REFERENCE\r\n13.03.2026;1.250,00;GIFT OF AMINA;7\r\n"),
              "0 new, 1 known");
}

TEST_F(BankStatementsTest, HostileXmlIsRefusedByTheNameOfItsLimit)
{
    EXPECT_THAT(errorFrom(importingStatement(camt(QString("<a>").repeated(200)))).message(), mentions("limit of 100"));
    EXPECT_THAT(
        errorFrom(importingStatement(camt("&a;").replace("<Document", "<!DOCTYPE d [<!ENTITY a 'b'>]><Document")))
            .message(),
        mentions("entities"));
    EXPECT_THAT(errorFrom(importingStatement(mt940("C260301USD0,", tenOnThe2nd + ":86:" + QString(70'000, u'x'), {})))
                    .message(),
                mentions("64 KiB"));
}

TEST_F(BankStatementsTest, PagesShareNoEntryInWhateverOrderTheyComeAndWhateverTheirBalances)
{
    const auto page = [](const QString& number, const QString& from, const QString& entries, const QString& to) {
        return mt940("C260302USD" + from, entries, "C260302USD" + to)
            .replace(":28C:1", ":28C:7/" + number)
            .replace("F:C", "M:C");
    };
    const QString swept = page("1", "0,", tenOnThe2nd + ":61:260302D10,NTRFSWEEP\n", "0,");
    EXPECT_EQ(counted(swept + page("2", "0,", tenOnThe2nd, "10,")), "3 new, 0 known");
    EXPECT_EQ(counted(page("4", "20,", tenOnThe2nd, "30,")), "1 new, 0 known");
    EXPECT_EQ(counted(page("3", "10,", tenOnThe2nd, "20,") + swept), "1 new, 2 known");
    EXPECT_EQ(atTheBank(), "30.00");
}

TEST_F(BankStatementsTest, CamtPagesMeetAtTheirInterimBalance)
{
    const QString cash = camtEntry("50.00", "CRDT");
    EXPECT_EQ(counted(camt(camtBalance("ITBD", "150") + camtBalance("OPBD", "100") + cash)), "1 new, 0 known");
    EXPECT_EQ(counted(camt(camtBalance("ITBD", "150") + camtBalance("CLBD", "200") + cash)), "1 new, 0 known");
    EXPECT_EQ(atTheBank(), "200.00");
}

TEST_F(BankStatementsTest, TablesAreToldApartByTheAccountInTheirTitleOrTheOperatorsNameForIt)
{
    const QString rows = "\nDate,Description,Amount,Balance\n2026-03-30,Gift,9,100\n2026-03-31,FEE,-5,95\n";
    EXPECT_EQ(counted("Account Number,111-000100" + rows), "2 new, 0 known");
    EXPECT_EQ(counted("No. rekening : 999-000100" + rows), "2 new, 0 known");
    EXPECT_EQ(atTheBank(), "190.00");
    EXPECT_EQ(errorFrom(importingStatement("Currency,AED - UAE Dirham" + rows + "Currency,EUR" + rows)).code(),
              "several-tables");
}

TEST_F(BankStatementsTest, TheOperatorsNameForAnAccountComesBeforeAColumnOfTheOtherParties)
{
    const QString file =
        writeFile("a.csv", "Date,Name,Amount,Account Number,Balance\n2026-03-30,A,9,1,100\n2026-03-31,B,-5,2,95\n");
    EXPECT_THAT(run(services().bankImports.import({.path = file, .isDryRun = true})).warnings,
                Contains(mentions("several of your accounts")));
    for (const QString& account : QStringList{"Zakat", "Waqf"})
        EXPECT_EQ(run(services().bankImports.import({file}, account)).imported, 2);
    EXPECT_EQ(atTheBank(), "190.00");
}

TEST_F(BankStatementsTest, AnOfxCommaIsSettledByTheWholeFileOrElseAsked)
{
    EXPECT_EQ(errorFrom(importingStatement(ofx({"<TRNAMT>1,500"}))).code(), "ambiguous-decimal-mark");
    EXPECT_EQ(textOf(importStatement(ofx({"<TRNAMT>1,500", "<TRNAMT>2,250.75"}, "5,000")).totals), "3750.75 USD");
    EXPECT_EQ(onlyStatement().closing->toString(), "5000.00");
    EXPECT_EQ(textOf(importStatement(ofx({"<TRNAMT>1,500", "<TRNAMT>2,75"})).totals), "4.25 USD");
    EXPECT_EQ(errorFrom(importingStatement(ofx({"<TRNAMT>1,500"}, "0.00").replace("USD", "KWD"))).code(),
              "ambiguous-decimal-mark");
}

TEST_F(BankStatementsTest, AnOfxEntryIsKnownByItsIdWhenRewordedUnlessTheIdOnlyCountsRows)
{
    importStatement(ofx({"<TRNAMT>-40<FITID>20260302A1<NAME>POS", "<TRNAMT>50<FITID>1<NAME>Amina"}));
    EXPECT_EQ(counted(ofx({"<TRNAMT>-40<FITID>20260302A1<NAME>Grocer", "<TRNAMT>50<FITID>1<NAME>Omar"})),
              "1 new, 1 known");
    EXPECT_THAT(importStatement(ofx({"<TRNTYPE>DEBIT<TRNAMT>7"})).warnings, Contains(mentions("no minus")));
}

TEST_F(BankStatementsTest, WhereSignsOrBalancesTellTheSideAKindOfTransactionChangesNothing)
{
    const ImportReport mixed =
        importStatement("date,amount,type,balance\n2026-04-01,10,Transfer,110\n2026-04-02,-5,Payment,105\n"
                        "2026-04-03,-8,DEBIT_CARD,97\n2026-04-04,3,DEBIT_CARD,100\n");
    EXPECT_EQ(textOf(mixed.totals), "13.00 USD");
    EXPECT_EQ(onlyStatement().entries, 4);
    EXPECT_EQ(mixed.unbalanced, 0);
    EXPECT_EQ(counted("date,amount,type\n2026-05-01,+10,Payment\n"), "1 new, 0 known");
    EXPECT_EQ(counted("date,amount,type,balance\n2026-05-02,10,Payment,120\n"), "1 new, 0 known");
    EXPECT_EQ(errorFrom(importingStatement("date,amount,type\n2026-05-03,10,Payment\n")).code(), "bad-rows");
}

TEST_F(BankStatementsTest, WithNoSignsAKindOfTransactionMustSayWhichWayTheMoneyWent)
{
    statementOptions.skipsBadRows = true;
    const ImportReport plain =
        importStatement("date,amount,Debit / Credit Flag\n2026-03-01,100,ACH_CREDIT\n2026-03-01,40,Direct Debit\n"
                        "2026-03-01,2,-\n2026-03-01,22,Payment\n2026-03-01,9,Credit card\n2026-03-01,3,Debit card "
                        "refund\n2026-03-01,-4,Credit\n");
    EXPECT_EQ(textOf(plain.totals), "100.00 USD");
    EXPECT_EQ(textOf(plain.debits), "42.00 USD");
    EXPECT_EQ(plain.rejected, 4);
}

TEST_F(BankStatementsTest, ASideWithNoColumnStopsTheImport)
{
    EXPECT_THAT(errorFrom(importingStatement("Date,Payments,Deposits\n2026-03-01,,100\n2026-03-02,40,\n")).message(),
                mentions("--map debit="));
}

TEST_F(BankStatementsTest, WhatFailedIsSkippedAndWhatWasReturnedOrHasAnUnknownStatusIsKeptWithAWarning)
{
    const ImportReport report = importStatement(
        "date,amount,status\n2026-03-01,1,Posted\n2026-03-01,2,Not completed\n2026-03-01,4,مرفوضة\nPEND,8,\n"
        "2026-03-01,16,Queued\n2026-03-01,32,Returned\n");
    EXPECT_EQ(textOf(report.totals), "49.00 USD");
    EXPECT_THAT(report.warnings, Contains(mentions("Queued, Returned")));
}

TEST_F(BankStatementsTest, BalanceAndTotalRowsAreLeftOutThoughTheyNameTheAccountAndItsHolder)
{
    EXPECT_EQ(counted("date,account,name,description,amount,balance\n2026-03-01,77,,Previous balance,990,990\n"
                      "2026-03-02,77,Amina,Gift,10,1000\n2026-03-02,77,Omar,Gift,5,1005\n2026-03-31,77,,Total,15,\n"
                      "2026-03-31,77,Olive Trust,Closing balance,1005,\n"),
              "2 new, 0 known");
}

TEST_F(BankStatementsTest, ABalanceIsNoEntryAnEntryNoBalanceAndADoubtfulRowNeither)
{
    statementOptions.skipsBadRows = true;
    const QString header = "date,description,reference,amount\n";
    importStatement(
        header
        + "2026-03-01,Balance b/d,,1000\n2026-03-01,رصيد مدور,,1000\n2026-03-02,From Amina,Closing balance,500\n"
          "2026-03-03,Final balance,,20\n2026-03-04,Fee,,-5\n2026-03-31,Balance c/d,,1515\n");
    EXPECT_EQ(importStatement(header
                              + "2026-04-01,Previous balance,,1515\n2026-04-02,Gift,,5\n2026-04-30,New balance,,1520\n")
                  .rejected,
              2);
    EXPECT_THAT(entries(), ElementsAre("2026-03-02 500.00 USD From Amina", "2026-03-03 20.00 USD Final balance",
                                       "2026-03-04 -5.00 USD Fee", "2026-04-02 5.00 USD Gift"));
}

} // namespace
} // namespace diwan
