// Ctrl+K: one box that finds any page, command, donor, receipt, contract or trace.
#pragma once

#include "models/paging/page.h"
#include "ui/desk/desk_page.h"
#include "ui/shell/commands.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace diwan {

class CommandPalette final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::CommandPalette)

public:
    /// It deletes itself when it closes.
    CommandPalette(const Desk& desk, QList<WindowCommand> commands, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// In the order in which they are listed.
    enum Group { Commands, Traces, Receipts, Contracts, Donors, GroupCount };

    void matchCommands();
    void searchBook();
    template <typename Row>
    void offer(Group group, Task<Page<Row>> search, std::function<WindowCommand(const Row&)> commandOf);
    void showGroup(Group group, QList<WindowCommand> found);
    [[nodiscard]] QList<WindowCommand> listed() const;
    [[nodiscard]] bool isSearching() const;
    void runCurrent();

    const Desk& m_desk;
    QList<WindowCommand> m_commands;
    std::array<QList<WindowCommand>, GroupCount> m_found;
    std::array<Latest, GroupCount> m_searches;
    QLineEdit* m_text;
    QTreeWidget* m_list;
    Label* m_note = new Label({}, TextRole::Caption);
    QTimer m_pause;
    QString m_fault;
};

} // namespace diwan
