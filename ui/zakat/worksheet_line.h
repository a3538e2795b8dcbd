// One line of the calculator: an asset of one kind, or a debt, with the fields that it takes.
#pragma once

#include "models/errors/error.h"
#include "models/zakat/worksheet.h"
#include "ui/widgets/choices.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

#include <QCoreApplication>

namespace diwan {

class WorksheetLine final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::WorksheetLine)

public:
    /// With no kind it is a debt. Each control is named after the line and its key: "line1.amount".
    WorksheetLine(const QString& name, std::optional<AssetKind> kind, std::function<void()> onEdited);

    static QString titleOf(std::optional<AssetKind> kind);

    [[nodiscard]] bool isDebt() const { return !m_kind; }
    /// None while nothing has been typed in it, or once it has been removed.
    [[nodiscard]] std::optional<TypedFields> fields() const;
    /// Those of the violations whose paths begin with `path` and a dot.
    void showProblems(const QString& path, const QList<Violation>& violations);

private:
    void addFields();
    void addText(const QString& key, const QString& placeholder, const QString& unit = {});
    void addChoice(const QString& key, const QString& title, const QList<Choice>& choices);
    void addControl(const QString& key, const QString& title, QWidget* control, int share);

    std::optional<AssetKind> m_kind;
    std::function<void()> m_onEdited;
    QHBoxLayout* m_row = makeRow({}, space::tight);
    Label* m_problem = new Label({}, TextRole::Caption);
    QMap<QString, QWidget*> m_controls;
    bool m_isRemoved = false;
};

} // namespace diwan
