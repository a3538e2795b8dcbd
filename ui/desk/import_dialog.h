// Imports a file. It checks the file after every change and shows what would happen, asks only what the file leaves
// open, and then hands the import to the status bar, so that the operator can go on working.
#pragma once

#include "services/imports/import_report.h"
#include "services/imports/saved_mappings.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class ColumnPicker;
class ImportPreviewPanel;

/// What the operator must not miss before pressing the button.
struct ImportStakes {
    QStringList warnings;
    QString button; ///< In place of "Import".
};

struct ImportForm {
    ImportType type = ImportType::Donations;
    QString title;
    QString introduction;
    QList<Field> fields;
    std::function<void(FormDialog&)> addFields; ///< Those of this kind of import, if any.
    std::function<Task<ImportReport>(const FormDialog&, ImportRequest)> import;
    std::function<ImportStakes(const FormDialog&, const ImportReport&)> stakes; ///< If there are any.
};

class ImportDialog final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ImportDialog)

public:
    /// The result goes to the page's banner.
    ImportDialog(const Desk& desk, ImportForm form, ConsolePage& page, const QString& file = {});

private:
    void addQuestions();
    void addViews();
    void readMappings();
    void forgetChosenMapping();
    void askForTemplate();
    void changed();
    void check();
    void showColumns(const FileColumns& found);
    void showPreview(const ImportReport& report);
    void showRefusal(const Error& error);
    void start();
    [[nodiscard]] ImportRequest request() const;
    [[nodiscard]] SavedMapping chosenMapping() const;

    const Desk& m_desk;
    ImportForm m_form;
    ConsolePage& m_page;
    QTabWidget* m_views;
    ImportPreviewPanel* m_preview;
    ColumnPicker* m_columns;
    QComboBox* m_sheets = nullptr;
    QComboBox* m_mappingChoice = nullptr;
    QPushButton* m_forget = nullptr;
    QList<SavedMapping> m_mappings;
    QString m_file;
    QString m_sheet;
    QString m_mapping;
    bool m_hasLookedForMapping = false;
    QString m_previewed; ///< The fingerprint of the file that the preview is of.
    QTimer m_pause;
    Latest m_finding;
    Latest m_checking;
};

} // namespace diwan
