// One dump or crash: what it means, its filters, its tables, and its comparison with another.
#pragma once

#include "services/monitoring/dumps/dump_record.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class DumpTables;
class SearchField;

class DumpPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DumpPanel)

public:
    explicit DumpPanel(DeskPage& page);

    void showDump(ThreadDump dump);
    /// Stands in for a dump until the next one is shown.
    void showNothing(const QString& why);
    /// Those of the same run become the choices to compare with.
    void offerComparisons(const QList<KeptDump>& kept);

    /// The comparison if there is one, or else the dump; unfiltered.
    [[nodiscard]] const std::optional<ThreadDump>& shown() const { return m_unmoved ? m_unmoved : m_dump; }

private:
    void compareWith(const QString& key);
    void display();

    DeskPage& m_page;
    std::optional<ThreadDump> m_dump;
    std::optional<ThreadDump> m_unmoved;
    Latest m_comparing;
    Banner* m_verdict = new Banner;
    SearchField* m_words;
    QComboBox* m_state;
    QComboBox* m_executor;
    QComboBox* m_compare;
    QWidget* m_filters = new QWidget;
    DumpTables* m_tables;
};

} // namespace diwan
