// Buttons that act on a table's selected row. Each is enabled only while it applies to that row.
#pragma once

#include "ui/widgets/controls.h"
#include "ui/widgets/paged_table.h"

#include <QPushButton>

namespace diwan {

template <typename Row>
class RowButtons {
public:
    using Condition = std::function<bool(const Row&)>;

    /// It takes the table's onCurrent(), and passes that on. The buttons go on working when this is gone.
    explicit RowButtons(PagedTable<Row>* table, const std::function<void(const Row*)>& onCurrent = {})
        : m_table(table)
    {
        table->onCurrent([buttons = m_buttons, onCurrent](const Row* row) {
            for (const auto& [button, appliesTo] : *buttons)
                button->setEnabled(row && (!appliesTo || appliesTo(*row)));
            if (onCurrent)
                onCurrent(row);
        });
    }

    QPushButton* add(const QString& name, const QString& text, const std::function<void(const Row&)>& run,
                     const Condition& appliesTo = {})
    {
        QPushButton* button = makeButton({name, text, Icon::None, [table = m_table, run] {
                                              if (const Row* row = table->current())
                                                  run(Row(*row));
                                          }});
        button->setEnabled(false);
        button->setProperty(actsOnRowProperty, true);
        m_buttons->emplace_back(button, appliesTo);
        return button;
    }

private:
    using Buttons = std::vector<std::pair<QPushButton*, Condition>>;

    PagedTable<Row>* m_table;
    std::shared_ptr<Buttons> m_buttons = std::make_shared<Buttons>();
};

} // namespace diwan
