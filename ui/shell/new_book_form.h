// The form for a new book.
#pragma once

#include "ui/shell/book_source.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class NewBookForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::NewBookForm)

public:
    explicit NewBookForm(QWidget* parent);

    [[nodiscard]] BookDraft draft() const;
};

} // namespace diwan
