// The manual's references are made from the program's own tables. `./dev references` writes them anew.
#include "app/cli/program.h"
#include "services/settings/settings_table.h"
#include "tests/support/printers.h"

#include <QFile>

namespace diwan {
namespace {

QString inCell(QString text)
{
    return text.replace(u'|', "\\|");
}

QString usageOf(const Parameter& parameter)
{
    QString usage = QString(parameter.name + u' ' + parameter.placeholder).trimmed();
    if (parameter.kind == Parameter::Kind::Required)
        return usage;
    return u'[' + usage + (parameter.kind == Parameter::Kind::Repeated ? u"]…"_qs : u"]"_qs);
}

QString commandsReference()
{
    const QList<CommandSyntax> syntax = commandLineSyntax();
    QString alone = "## Single commands\n\n| Command | Does | Takes |\n|---|---|---|\n";
    QString byNoun;
    for (const CommandSyntax& command : syntax.mid(1)) {
        const auto isItsVerb = [&command](const CommandSyntax& other) { return other.isUnder(command.words); };
        QStringList usages;
        std::ranges::transform(command.parameters, std::back_inserter(usages), usageOf);
        const QString name = command.words.join(u' ');
        if (std::ranges::any_of(syntax, isItsVerb)) {
            byNoun += QString("\n## %1\n\n%2.\n\n| Command | Does | Takes |\n|---|---|---|\n").arg(name, command.help);
            continue;
        }
        const QString takes = usages.isEmpty() ? QString() : u'`' + usages.join(u' ') + "` ";
        (command.words.size() == 1 ? alone : byNoun) +=
            QString("| `%1` | %2 | %3|\n").arg(name, inCell(command.help), inCell(takes));
    }
    return alone + byNoun;
}

QString settingsReference()
{
    QString text;
    QString group;
    for (const Setting& setting : settingsTable()) {
        if (std::exchange(group, setting.group) != setting.group)
            text += QString("\n## %1\n\n| Key | Default | Allowed | Is |\n|---|---|---|---|\n").arg(group);
        const bool dependsOnComputer = setting.key.endsWith(u"_threads") || setting.key.endsWith(u"folder");
        text += QString("| `%1` | %2 | %3 | %4 |\n")
                    .arg(setting.key,
                         dependsOnComputer ? u"By computer"_qs : u'`' + setting.read(Settings::defaults()) + u'`',
                         inCell(setting.allowed), inCell(setting.help));
    }
    return text.mid(1);
}

/// The page's own introduction stays.
void expectPageEndsWith(const QString& page, const QString& reference)
{
    QFile file(DIWAN_DOCS "/" + page);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const QString written = QString::fromUtf8(file.readAll());
    const QString expected = written.section("\n## ", 0, 0) + u'\n' + reference;
    file.close();
    if (qEnvironmentVariableIsSet("DIWAN_WRITE_REFERENCES") && file.open(QIODevice::WriteOnly))
        file.write(expected.toUtf8());
    else
        EXPECT_TRUE(written == expected) << page.toStdString() << " is out of date. Run ./dev references";
}

TEST(References, TheOneOfCommandsHasEveryCommandAndOption)
{
    expectPageEndsWith("commands.md", commandsReference());
}

TEST(References, TheOneOfSettingsHasEveryKeyAndDefault)
{
    expectPageEndsWith("settings-reference.md", settingsReference());
}

} // namespace
} // namespace diwan
