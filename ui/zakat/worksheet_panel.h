// Where the operator types what one payer owns and owes.
#pragma once

#include "ui/widgets/card.h"
#include "ui/zakat/worksheet_line.h"

class QLineEdit;

namespace diwan {

class WorksheetPanel final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::WorksheetPanel)

public:
    explicit WorksheetPanel(std::function<void()> onEdited);

    /// With none, the field is emptied.
    void setPrice(Metal metal, const std::optional<MetalPrice>& price, QDate today);
    /// Blank lines are left out.
    [[nodiscard]] WorksheetRequest request(const QString& currency) const;
    /// Of the request as it stands. Each is shown beside its field.
    void showProblems(const QList<Violation>& violations);

private:
    struct PriceFields {
        QLineEdit* price = nullptr;
        QComboBox* unit = nullptr;
        Label* note = nullptr;
        QString origin; ///< Of a price that the operator has not changed.
    };

    QLayout* makePriceFields(Metal metal);
    WorksheetLine* addLine(std::optional<AssetKind> kind);

    std::function<void()> m_onEdited;
    std::array<PriceFields, codes<Metal>.size()> m_prices;
    QVBoxLayout* m_rows = makeColumn();
    QList<WorksheetLine*> m_lines;
};

} // namespace diwan
