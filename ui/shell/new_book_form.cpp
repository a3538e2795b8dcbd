#include "ui/shell/new_book_form.h"

#include "models/books/new_book.h"
#include "services/folders/standard_folders.h"
#include "ui/desk/desk_words.h"

#include <QDir>
#include <QRegularExpression>

namespace diwan {

NewBookForm::NewBookForm(QWidget* parent)
    : FormDialog("newBookForm", tr("New book"), tr("Create book"), parent)
{
    const auto local = Currency::find(QLocale::system().currencySymbol(QLocale::CurrencyIsoCode));
    addText("name", tr("Institution"), tr("As it appears on receipts"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(local.value_or(Currency::parse("USD"))));
    setHint("currency", tr("The default. A book holds any currency."));
    addText("operator", tr("Operator"), tr("Your name in the audit log; admin if left empty"));
    addFolder("folder", tr("Folder"))->setText(QDir::toNativeSeparators(booksFolder()));
    setHint("folder", tr("On this computer, and not one that is synchronised to the cloud."));
    addCheck("sandbox", tr("For practice, with simulated cards, mail and prices"));
    checkAs([this] { return NewBook{value("name"), value("currency"), isChecked("sandbox"), value("operator")}; });
    onChanged([this] {
        setSummary(value("name").isEmpty() ? QString()
                                           : tr("The book will be %1.").arg(QDir::toNativeSeparators(draft().path)));
    });
}

BookDraft NewBookForm::draft() const
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}]+)");
    const QString stem = value("name").replace(unsafe, " ").left(60).simplified().replace(u' ', u'-');
    return {.path = QDir(value("folder")).absoluteFilePath((stem.isEmpty() ? QString("book") : stem) + ".diwan"),
            .name = value("name"),
            .currency = value("currency"),
            .operatorName = value("operator"),
            .isSandbox = isChecked("sandbox")};
}

} // namespace diwan
