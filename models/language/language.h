// The languages that Diwan speaks, and which of them the calling thread is writing in. Thread-safe.
#pragma once

#include "models/keys/codes.h"

#include <QLocale>

#include <optional>

namespace diwan {

enum class Language { English, Arabic, Indonesian };
template <>
inline constexpr std::array codes<Language>{"en", "ar", "id"};

QString titleOf(Language language); ///< In that language itself, so that its readers find it.
Qt::LayoutDirection directionOf(Language language);
/// By a code, a locale's name or the language's own: "ar", "id_ID", "Arabic", "العربية".
std::optional<Language> languageNamed(const QString& name);
Language desktopLanguage(); ///< English if the desktop's is none of these.

/// The language of every thread that is not within a WrittenIn. It brings its way of writing numbers and dates.
void setOperatorLanguage(Language language);
Language currentLanguage();
QLocale currentLocale();
bool isWritingFromTheRight();

/// While it lives, tr() and the formats on this thread are in another's language, such as a donor's. It must not live
/// across a co_await, after which the task may be on another thread.
class WrittenIn {
public:
    explicit WrittenIn(Language language);
    ~WrittenIn();
    Q_DISABLE_COPY_MOVE(WrittenIn)

private:
    std::optional<Language> m_outer;
};

/// What `write` gives in each language: for knowing again what an operator with another language may have left.
template <typename Write>
QList<std::invoke_result_t<Write>> inEveryLanguage(Write write)
{
    QList<std::invoke_result_t<Write>> versions;
    for (const Language language : valuesOf<Language>()) {
        const WrittenIn each(language);
        versions.append(write());
    }
    return versions;
}

/// Between invisible marks, so that the text around it neither turns it round nor is turned round by it. In an Arabic
/// sentence a bare 2026-000123 would read 000123-2026.
QString isolated(const QString& text);

} // namespace diwan
