// For a test that changes the operator's language, which is the whole process's.
#pragma once

#include "models/language/language.h"

namespace diwan {

class BackToEnglish {
public:
    BackToEnglish() = default;
    ~BackToEnglish()
    {
        setOperatorLanguage(Language::English);
        QLocale::setDefault(m_locale);
    }
    Q_DISABLE_COPY_MOVE(BackToEnglish)

private:
    QLocale m_locale;
};

} // namespace diwan
