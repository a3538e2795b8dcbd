// A page that works on the open book.
#pragma once

#include "models/books/roles.h"
#include "models/money/currency.h"
#include "services/catalog/services.h"
#include "ui/widgets/calendar_source.h"
#include "ui/widgets/choices.h"
#include "ui/widgets/console_page.h"

#include <QDate>

class QTabWidget;

namespace diwan {

class Drills;

/// What a page is to show or do on arrival. Each page reads the keys that it documents.
using Focus = QMap<QString, QString>;

/// Trouble that one page has met, which the Overview lists until it is dealt with. It has no text while there is none.
struct Reminder {
    QString text;
    std::function<void()> show;
};

struct Reminders {
    Reminder failedCheck;
    Reminder lastImport;
};

/// What pages and their forms work with. It outlives them.
struct Desk {
    const Services& services;
    QString operatorName;
    Caller& caller;
    Caller& monitor; ///< For monitoring's own tasks, which must not wait behind the book's executors.
    Drills* drills; ///< Null outside the demo.
    Reminders& reminders;
    std::function<void(const QString& page, const Focus& focus)> go;

    [[nodiscard]] bool may(Permission permission) const; ///< For what to offer. The chain decides.
    [[nodiscard]] QDate today() const;
    [[nodiscard]] Currency currency() const; ///< The book's own.
};

class DeskPage : public ConsolePage, public CalendarSource {
public:
    DeskPage(const Desk& desk, const QString& name, const QString& title, const QString& subtitle);

    virtual void focusOn(const Focus&) {}
    /// For Ctrl+K, which finds tabs and buttons by itself: the titles of parts that are made only when they are opened.
    [[nodiscard]] virtual QList<std::pair<QString, Focus>> unopenedParts() const { return {}; }

    // For the page, and for the panels on it.
    [[nodiscard]] HijriCalendar calendar() const override;
    [[nodiscard]] const Desk& desk() const { return m_desk; }
    [[nodiscard]] const Services& services() const { return m_desk.services; }

    /// For refresh(). A read still under way is let finish, and this one is made later: on a large, busy book,
    /// dropping it for each newer one would show nothing at all. Drop `place` first when the question has changed.
    template <typename T>
    void reread(Latest& place, Task<T> task, Caller::OnValue<T> show, const Caller::OnError& onError = {})
    {
        if (place.isPending())
            markStale();
        else
            m_desk.caller.latest(place, this, std::move(task), std::move(show), onError ? onError : errorToBanner());
    }

    /// Reads what a dialog needs, for `open` to show it. A second click before then replaces the first.
    template <typename T>
    void readThenOpen(Task<T> task, Caller::OnValue<T> open, const Caller::OnError& onError = {})
    {
        m_desk.caller.latest(m_opening, this, std::move(task), std::move(open), onError ? onError : errorToBanner());
    }

    /// Runs an action with its button disabled, so that it cannot be sent twice.
    template <typename T>
    void act(QPushButton* button, Task<T> task, Caller::OnValue<T> onDone, const Caller::OnError& onError = {})
    {
        button->setEnabled(false);
        m_desk.caller.call(
            this, std::move(task),
            [this, button, onDone = std::move(onDone)](auto... result) {
                button->setEnabled(true);
                onDone(std::move(result)...);
                markStale();
            },
            [button, onError = onError ? onError : errorToBanner()](const Error& error) {
                button->setEnabled(true);
                onError(error);
            });
    }

    /// Tells of work that is done, and shows its effect.
    void announce(const QString& text, Tone tone = Tone::Success, const Action& action = {});

protected:
    /// As addButton(), but disabled while the operator's role lacks the permission.
    QPushButton* addButtonFor(Permission permission, const Action& action, ButtonKind kind = ButtonKind::Secondary);

    /// Names the events that change what the page shows. A burst of them costs one refresh.
    template <typename... Events>
    void follow()
    {
        (m_following.push_back(m_desk.caller.watch<Events>(services().events, this, [this] { markStale(); })), ...);
    }

private:
    const Desk& m_desk;
    QDate m_today;
    Latest m_opening;
    std::vector<EventBus::Subscription> m_following;
};

QTabWidget* makeTabs(const QString& name, const QString& accessibleName);
/// A row of filters over a table. A null widget stands for stretch.
QWidget* underFilters(std::initializer_list<QWidget*> filters, QWidget* table);

} // namespace diwan
