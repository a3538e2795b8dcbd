// The facts about one record, as captions with values that can be selected and copied.
#pragma once

#include "ui/widgets/label.h"

class QGridLayout;

namespace diwan {

struct Detail {
    QString caption;
    QString value;
    TextRole role = TextRole::Body;
};

class DetailsGrid final : public QWidget {
public:
    /// With `pairsAcross` captions and values in each row.
    explicit DetailsGrid(const QString& name, int pairsAcross = 1, QWidget* parent = nullptr);

    /// A detail with no value is left out. A value that has not changed keeps its selection.
    void setDetails(QList<Detail> details);
    [[nodiscard]] QString valueOf(const QString& caption) const;

private:
    struct Pair {
        Label* caption;
        Label* value;
    };

    void addPair();

    int m_pairsAcross;
    QGridLayout* m_grid;
    QList<Pair> m_pairs;
};

} // namespace diwan
