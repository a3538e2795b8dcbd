#include "ui/shell/dropped_file.h"

#include "services/imports/import_service.h"
#include "ui/widgets/form_dialog.h"

#include <QFileInfo>

namespace diwan {

void DroppedFile::import(const Desk& desk, ConsolePage& inView, const QString& file)
{
    const auto onGuessed = [&desk, &inView, file](const QList<ImportType>& types) {
        if (types.size() == 1)
            open(desk, types.first(), file);
        else
            ask(desk, inView, file, types);
    };
    const auto onRefused = [&desk, &inView, file](const Error& error) {
        // Only an import's own dialog can be told the encoding.
        const auto all = valuesOf<ImportType>();
        if (error.message().contains(u"--encoding"))
            ask(desk, inView, file, {all.begin(), all.end()});
        else
            inView.banner().showError(error);
    };
    desk.caller.call(&inView, desk.services.imports.guessType(file), onGuessed, onRefused);
}

void DroppedFile::open(const Desk& desk, ImportType type, const QString& file)
{
    constexpr std::array<const char*, codes<ImportType>.size()> pages{"donations", "donations", "zakat", "zakat",
                                                                      "contracts"};
    desk.go(QLatin1String(pages.at(size_t(type))), {{"import", codeOf(type)}, {"file", file}});
}

void DroppedFile::ask(const Desk& desk, ConsolePage& inView, const QString& file, const QList<ImportType>& types)
{
    const std::array<QString, codes<ImportType>.size()> titles{tr("Donations"), tr("A bank's statement"),
                                                               tr("Balances of accounts, for zakat"),
                                                               tr("Prices of gold or silver"), tr("Running contracts")};
    QList<Choice> choices;
    for (const ImportType type : types)
        choices += Choice{codeOf(type), titles.at(size_t(type))};
    auto* form = new FormDialog("droppedFileForm", tr("Import a file"), tr("Preview…"), &inView);
    form->setIntroduction(
        tr("The headers of %1 could be those of more than one kind of file.").arg(QFileInfo(file).fileName()));
    form->addChoice("kind", tr("It holds"), choices);
    form->onSubmit([form, &desk, file] {
        form->finish();
        open(desk, parseCode<ImportType>(form->value("kind")), file);
    });
    form->open();
}

} // namespace diwan
