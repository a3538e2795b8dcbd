// The forms that issue a receipt, and that change the wording of all of them. Each shows the page beside its fields.
#pragma once

#include "services/donations/receipt_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

#include <QTimer>

namespace diwan {

class PagePicture;

class ReceiptForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ReceiptForm)

public:
    ReceiptForm(DeskPage& page, const QString& receipt);

private:
    void issue(DeskPage& page, const QString& receipt);
};

class WordingForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::WordingForm)

public:
    /// Reads the wording, and then opens.
    static void openOn(DeskPage& page);

private:
    WordingForm(DeskPage& page, const ReceiptDesign& design);

    void showWording(const ReceiptDesign& design);
    void followLanguage(DeskPage& page);
    [[nodiscard]] DesignRequest request() const;

    PagePicture* m_picture;
    Language m_language = Language::English; ///< Of the words in the fields.
    Latest m_reading;
    QTimer m_pause;
};

} // namespace diwan
