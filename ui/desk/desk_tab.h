// The tabs of a page, of which only the one in view is read.
#pragma once

#include "ui/desk/desk_page.h"

#include <QTabWidget>

namespace diwan {

class DeskTab : public QWidget {
public:
    /// It tells of its actions in the page's banner. Its name is a word followed by "Tab".
    DeskTab(DeskPage& page, const QString& name);

    virtual void refresh() = 0; ///< Called only while it is in view.
    virtual void focusOn(const Focus&) {}

protected:
    [[nodiscard]] DeskPage& page() const { return m_page; }
    [[nodiscard]] const Desk& desk() const { return m_page.desk(); }
    [[nodiscard]] const Services& services() const { return m_page.services(); }

    /// A row of controls, in which null stands for stretch, over parts that share the width in the given ratio.
    void layOut(std::initializer_list<QWidget*> controls, std::initializer_list<std::pair<QWidget*, int>> parts);

private:
    DeskPage& m_page;
};

/// It holds only DeskTabs.
class DeskTabs final : public QTabWidget {
public:
    DeskTabs(const QString& name, const QString& accessibleName);

    void refresh();
    /// "tab" is the word in a tab's name, and by default the first is shown. That tab reads the other keys.
    void focusOn(const Focus& focus);

private:
    [[nodiscard]] DeskTab& tabAt(int index) const;
};

} // namespace diwan
