#include "app/console/console_options.h"

#include "app/arguments/shared_options.h"
#include "models/keys/codes.h"
#include "models/money/amounts.h"
#include "models/money/fraction.h"
#include "ui/shell/workspace.h"

namespace diwan {

namespace {

CommandSyntax consoleSyntax()
{
    const QList<Parameter> own{
        {"BOOK", {}, Text::tr("The book to open: its file, or its postgresql:// address")},
        {"--demo",
         {},
         Text::tr("Run the offline demo, on a scratch book unless a new or sandbox one is named"),
         Parameter::Kind::Flag},
        choiceOf(Workspace::pageNames(),
                 {"--page", "NAME", Text::tr("Open at this page: %1").arg(Workspace::pageNames().join(", "))}),
        choiceOf<Theme::Mode>({"--theme", "THEME", Text::tr("light, dark or system; as last time by default")}),
        {"--size", "WxH", Text::tr("The window's size, such as 1280x720")},
        {"--port", "P", Text::tr("Answer the monitoring endpoints on this loopback port; 0 picks a free one")},
        {"--screenshot", "FILE", Text::tr("Save the window as a PNG, and exit")},
        {"--after", "SECONDS", Text::tr("How long to wait before the screenshot; 2 by default")}};
    return {{},
            Text::tr("Diwan: an operations console for zakat, donations and murabaha contracts"),
            own + sharedOptions()};
}

QString parsePage(const QString& text)
{
    if (!Workspace::pageNames().contains(text))
        refuseValue(Text::tr("It must be one of: %1.").arg(Workspace::pageNames().join(", ")));
    return text;
}

QSize parseSize(const QString& text)
{
    const QSize size(text.section(u'x', 0, 0).toInt(), text.section(u'x', 1).toInt());
    if (size.isEmpty() || size.width() > 16'000 || size.height() > 16'000)
        refuseValue(Text::tr("Write it as WIDTHxHEIGHT, such as 1280x720."));
    return size;
}

std::chrono::milliseconds parseSeconds(const QString& text)
{
    const qint64 count = (Fraction(Decimal::parse(text)) * Fraction(1'000)).rounded(Rounding::HalfUp);
    if (count < 0 || count > 86'400'000)
        refuseValue(Text::tr("Give a number of seconds, up to a day's."));
    return std::chrono::milliseconds(count);
}

} // namespace

ConsoleOptions ConsoleOptions::parse(const QStringList& line, const QString& version)
{
    const Arguments arguments = parseArguments("diwan", line, {consoleSyntax()});
    if (arguments.answer)
        return {.answer = arguments.answer};
    if (arguments.has("--version"))
        return {.answer = "diwan " + version + u'\n'};

    Violations violations;
    const auto read = [&](const QString& option, const QString& otherwise, auto parseText) {
        return violations.read(option, arguments.has(option) ? arguments.value(option) : otherwise, parseText);
    };
    const auto page = read("--page", "overview", parsePage);
    const auto theme = read("--theme", {}, parseCodeOrDefault<Theme::Mode>);
    const auto size = read("--size", "1280x720", parseSize);
    const auto after = read("--after", "2", parseSeconds);
    const auto port = read("--port", "0", [](const QString& text) { return parseWholeNumber(text, 0, 65'535); });
    requireKnownLanguage(arguments, violations);
    violations.throwIfAny();
    const SettingsSource settings = settingsSourceOf(arguments);
    std::ignore = Configuration::load(settings);
    return {.book = arguments.value("BOOK"),
            .isDemo = arguments.has("--demo"),
            .page = *page,
            .theme = arguments.has("--theme") ? theme : std::nullopt,
            .language = languageAskedFor(line),
            .size = arguments.has("--size") ? size : std::nullopt,
            .screenshot = arguments.value("--screenshot"),
            .screenshotAfter = *after,
            .settings = settings,
            .port = arguments.has("--port") ? std::optional(quint16(*port)) : std::nullopt};
}

} // namespace diwan
