// Goes through every page and tab of the open book, and opens every dialog that one of their buttons leads to.
#pragma once

#include "services/catalog/services.h"

#include <QSet>
#include <QWidget>

#include <functional>

class QAbstractButton;

namespace diwan {

class Tour {
public:
    /// It is given a name such as donations-1-editDonor, and the window or the dialog, once its reads have ended.
    using Look = std::function<void(const QString& name, QWidget& screen)>;

    Tour(QWidget& window, const Services& services, Look look);

    void visitAll();
    /// Runs the window's events until it has no call under way.
    static void settle(const Services& services);

private:
    void visitPage(const QString& name);
    void visitScreen(const QString& name, QWidget& page);
    void visitDialogOf(const QString& name, const std::function<void()>& open);

    QWidget& m_window;
    const Services& m_services;
    Look m_look;
    QSet<QString> m_tried;
};

} // namespace diwan
