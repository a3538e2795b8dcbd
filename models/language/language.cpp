#include "models/language/language.h"

#include <atomic>
#include <utility>

namespace diwan {

namespace {

constexpr std::array qtLanguages{QLocale::English, QLocale::Arabic, QLocale::Indonesian};

// tr() takes no argument that could carry these.
std::atomic operatorLanguage = Language::English;
thread_local std::optional<Language> threadLanguage;

// Never freed, since another thread may be copying Qt's default locale as it is replaced.
const QLocale& localeOf(Language language)
{
    static const std::array<QLocale, 3> locales = [] {
        // The Emirates write Arabic with the digits that bank statements and receipt numbers have.
        std::array usual{QLocale("en_GB"), QLocale("ar_AE"), QLocale("id_ID")};
        const QLocale system = QLocale::system();
        usual.at(size_t(languageNamed(system.name()).value_or(Language::English))) = system;
        return usual;
    }();
    return locales.at(size_t(language));
}

} // namespace

QString titleOf(Language language)
{
    return std::array{u"English"_qs, u"العربية"_qs, u"Bahasa Indonesia"_qs}.at(size_t(language));
}

Qt::LayoutDirection directionOf(Language language)
{
    return language == Language::Arabic ? Qt::RightToLeft : Qt::LeftToRight;
}

std::optional<Language> languageNamed(const QString& name)
{
    const QString head = QString(name).replace(u'-', u'_').section(u'_', 0, 0).trimmed();
    for (const Language language : valuesOf<Language>()) {
        const QStringList names{codeOf(language), titleOf(language), titleOf(language).section(u' ', -1),
                                QLocale::languageToString(qtLanguages.at(size_t(language)))};
        if (names.contains(head, Qt::CaseInsensitive))
            return language;
    }
    return std::nullopt;
}

Language desktopLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const auto language = languageNamed(name))
            return *language;
    }
    return Language::English;
}

void setOperatorLanguage(Language language)
{
    operatorLanguage = language;
    QLocale::setDefault(localeOf(language));
}

Language currentLanguage()
{
    return threadLanguage.value_or(operatorLanguage.load(std::memory_order_relaxed));
}

QLocale currentLocale()
{
    return currentLanguage() == operatorLanguage ? QLocale() : localeOf(currentLanguage());
}

bool isWritingFromTheRight()
{
    return directionOf(currentLanguage()) == Qt::RightToLeft;
}

WrittenIn::WrittenIn(Language language)
    : m_outer(std::exchange(threadLanguage, language))
{
}

WrittenIn::~WrittenIn()
{
    threadLanguage = m_outer;
}

QString isolated(const QString& text)
{
    constexpr QChar firstStrongIsolate(0x2068);
    constexpr QChar popIsolate(0x2069);
    return firstStrongIsolate + text + popIsolate;
}

} // namespace diwan
