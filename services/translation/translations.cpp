#include "services/translation/translations.h"

#include <QCoreApplication>
#include <QRegularExpression>

// Naming the resource keeps the linker from dropping it from the static library. The macro needs the global namespace.
static void linkCatalogues()
{
    Q_INIT_RESOURCE(translations);
}

namespace diwan {

namespace {

/// What is filled in keeps its own direction, as do a date, a phone number and an option in the words themselves. The
/// sentence runs from the right whatever it begins with.
QString fromTheRight(QString text)
{
    constexpr QChar rightToLeftMark(0x200f);
    static const QRegularExpression fromTheLeft(R"((%\d+|\+\d[\d ]+\d|\d+(?:-\d+)+|--[a-z][a-z-]*|[a-z]+://))");
    const bool isSentence =
        text.contains(u'%') || std::ranges::count(text, QChar::DirAL, [](QChar sign) { return sign.direction(); }) > 0;
    if (!isSentence)
        return text;
    text.replace(fromTheLeft, isolated("\\1"));
    // Qt's rich text takes its direction from within the first isolate.
    return text.front().direction() == QChar::DirAL ? text : rightToLeftMark + text;
}

} // namespace

Translations::Translations()
{
    linkCatalogues();
    for (const Language language : valuesOf<Language>()) {
        if (!m_catalogues.at(size_t(language)).load(":/translations/diwan_" + codeOf(language) + ".qm"))
            qFatal("The program was built without its translations");
    }
    QCoreApplication::installTranslator(this);
}

QString Translations::translate(const char* context, const char* source, const char* disambiguation, int count) const
{
    const Language language = currentLanguage();
    // The English catalogue holds only plurals.
    if (language == Language::English && count < 0)
        return {};
    const QString text = m_catalogues.at(size_t(language)).translate(context, source, disambiguation, count);
    return text.isEmpty() || directionOf(language) == Qt::LeftToRight ? text : fromTheRight(text);
}

} // namespace diwan
