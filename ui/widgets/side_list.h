// A short list down the side of a page, which chooses what the rest of the page shows.
#pragma once

#include <QListWidget>

#include <functional>

namespace diwan {

class SideList final : public QListWidget {
public:
    /// Beside an entry: how many things wait in it, and whether any is wrong.
    struct Note {
        int count = 0;
        bool hasError = false;
    };

    /// `onChosen` is given the entry's text, when the operator chooses it.
    SideList(const QString& name, const QString& accessibleName, std::function<void(const QString&)> onChosen);

    void mark(const QString& entry); ///< Reports no choice. Any other text marks none.
    [[nodiscard]] bool hasMark() const { return !selectedItems().isEmpty(); }
    void setNotes(const QMap<QString, Note>& byEntry);

private:
    bool m_isMarking = false;
};

} // namespace diwan
