// Shows which column of a file each field is read from, and lets the operator choose another.
#pragma once

#include "services/files/read_options.h"
#include "ui/widgets/choices.h"
#include "ui/widgets/controls.h"

#include <QCoreApplication>

namespace diwan {

class ColumnPicker final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ColumnPicker)

public:
    static QString fieldTitle(const QString& field);

    /// Each field's combo box is named FIELD + "Column".
    ColumnPicker(const QList<Field>& fields, const std::function<void()>& onChosen);

    /// What the operator has chosen; the other fields are left to be found.
    [[nodiscard]] const QMap<QString, QString>& mapping() const { return m_chosen; }
    void showColumns(const FileColumns& found);
    void forgetFile();

private:
    QMap<QString, QComboBox*> m_boxes;
    QMap<QString, QString> m_chosen;
};

} // namespace diwan
