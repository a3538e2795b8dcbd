// Answers tr() in the calling thread's language, for as long as it lives. Make one after the application. Thread-safe.
#pragma once

#include "models/language/language.h"

#include <QTranslator>

namespace diwan {

class Translations : public QTranslator {
public:
    Translations();

    [[nodiscard]] QString translate(const char* context, const char* source, const char* disambiguation,
                                    int count) const override;
    [[nodiscard]] bool isEmpty() const override { return false; }

private:
    std::array<QTranslator, codes<Language>.size()> m_catalogues;
};

} // namespace diwan
