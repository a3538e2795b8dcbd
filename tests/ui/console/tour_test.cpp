// Looks at every screen of the demo, and of an empty book. With DIWAN_TOUR_FOLDER set, it saves a picture of each
// there.
#include "services/translation/translations.h"
#include "tests/ui/console/console_fixture.h"
#include "tests/ui/console/tour.h"
#include "ui/manual/manual.h"
#include "ui/shell/appearance.h"
#include "ui/widgets/label.h"

#include <QDir>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

#include <mutex>

namespace diwan {
namespace {

/// It is asked before the program's own, and notes the project's strings that it has no words for. A catalogue can be
/// complete and still miss one, if lupdate and tr() disagree on its context.
class WatchedTranslations final : public Translations {
public:
    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override
    {
        QString text = Translations::translate(context, source, disambiguation, count);
        if (text.isEmpty() && currentLanguage() != Language::English && context[0] != 'Q') {
            const std::scoped_lock lock(m_mutex);
            m_missing += QString::fromUtf8(context) + ": " + QString::fromUtf8(source);
        }
        return text;
    }

    QStringList missing() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_missing.values();
    }

private:
    mutable std::mutex m_mutex;
    mutable QSet<QString> m_missing;
};

QStringList whatIsCutOff(const QWidget& screen)
{
    QStringList cut;
    if (screen.minimumSizeHint().width() > 1'280 || screen.width() > 1'280 || screen.height() > 720)
        cut += "the whole";
    for (const QWidget* widget : screen.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &screen)
            continue;
        const auto* area = qobject_cast<const QScrollArea*>(widget);
        const bool mustFit = qobject_cast<const QPushButton*>(widget) || qobject_cast<const QTabBar*>(widget)
                             || widget->inherits("QCheckBox");
        if ((mustFit && widget->width() < widget->sizeHint().width())
            || (area && area->widget()->width() > area->viewport()->width()))
            cut += widget->objectName() + " in " + widget->parentWidget()->objectName();
    }
    return cut;
}

struct Visit {
    Language language;
    Theme::Mode theme;
    bool isFull;
};

class TourTest : public ConsoleTest, public testing::WithParamInterface<Visit> {};

TEST_P(TourTest, EveryScreenFitsIsTranslatedNamesItsControlsAndHasAPageOfTheManual)
{
    const auto [language, theme, isFull] = GetParam();
    const WatchedTranslations translations;
    Theme::apply(theme);
    switchTo(language);
    isFull ? openDemo() : openRealBook();
    ASSERT_TRUE(soon([start = clock.now(), this] { return clock.now() - start > std::chrono::seconds(2); }));
    const QString pictures = qEnvironmentVariable("DIWAN_TOUR_FOLDER");
    const QDir folder(pictures + u'/' + codeOf(language) + u'-' + codeOf(theme)
                      + (isFull ? u"-full"_qs : u"-empty"_qs));
    int screens = 0;
    Tour(window, services(), [&](const QString& name, QWidget& screen) {
        SCOPED_TRACE(name.toStdString());
        ++screens;
        if (!pictures.isEmpty() && folder.mkpath("."))
            screen.grab().save(folder.filePath(name + ".png"));
        EXPECT_EQ(screen.layoutDirection(), directionOf(language));
        EXPECT_THAT(whatIsCutOff(screen), testing::IsEmpty());
        EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
        EXPECT_TRUE(manualPageFor(screen).fileName() != u"console.md" || name.startsWith(u"overview"));
    }).visitAll();
    EXPECT_GE(screens, isFull ? 100 : 60);
    EXPECT_THAT(translations.missing(), testing::IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(
    Looks, TourTest,
    testing::Values(Visit{Language::English, Theme::Mode::Light, true},
                    Visit{Language::Arabic, Theme::Mode::Light, true},
                    Visit{Language::Indonesian, Theme::Mode::Dark, true},
                    Visit{Language::English, Theme::Mode::Dark, false},
                    Visit{Language::Arabic, Theme::Mode::Dark, false}),
    [](const testing::TestParamInfo<Visit>& visit) {
        return (codeOf(visit.param.language) + (visit.param.isFull ? u"_full"_qs : u"_empty"_qs)).toStdString();
    });

} // namespace
} // namespace diwan
