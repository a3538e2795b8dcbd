// A book to which a bank's statements can be given in a line each.
#pragma once

#include "services/banking/bank_import_service.h"
#include "services/banking/bank_register.h"
#include "services/banking/reconciliation_service.h"
#include "services/imports/import_service.h"
#include "tests/services/contracts/contract_fixture.h"

namespace diwan {

class BankFixture : public ContractFixture {
protected:
    Task<ImportReport> importingStatement(const QString& text)
    {
        statementOptions.path = writeFile("statement.txt", text);
        return services().bankImports.import(statementOptions);
    }
    ImportReport importStatement(const QString& text) { return run(importingStatement(text)); }
    /// Rows of date, amount, name and description.
    ImportReport importEntries(const QString& rows) { return importStatement("date,amount,name,description\n" + rows); }

    /// In US dollars. Each balance is written as "C260301USD100,00".
    static QString mt940(const QString& opening, const QString& entries, const QString& closing)
    {
        return ":20:STMT\r\n:25:123456789\r\n:28C:1\r\n:60F:" + opening + "\r\n" + entries + ":62F:" + closing
               + "\r\n-\r\n";
    }

    QList<ListedBankEntry> listedEntries() { return run(services().bank.entries({}, {})).rows; }
    /// Each as "2026-03-02 25.00 USD NAME: DESCRIPTION".
    std::vector<std::string> entries()
    {
        std::vector<std::string> lines;
        for (const ListedBankEntry& listed : listedEntries()) {
            const BankEntry& entry = listed.entry;
            const QStringList parts{entry.date.toString(Qt::ISODate), entry.amount.toStringWithCode(), entry.words()};
            lines.push_back(parts.join(u' ').trimmed().toStdString());
        }
        return lines;
    }

    ImportRequest statementOptions;
};

} // namespace diwan
