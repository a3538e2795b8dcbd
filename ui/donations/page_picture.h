// A picture of a document's first page.
#pragma once

#include "ui/widgets/caller.h"

#include <QLabel>

namespace diwan {

class PagePicture final : public QLabel {
    Q_DECLARE_TR_FUNCTIONS(diwan::PagePicture)

public:
    /// It shows as much of the top of the page as fits.
    explicit PagePicture(QSize size);

    /// It replaces any picture that is still being drawn.
    void draw(Caller& caller, Task<QByteArray> png, const Caller::OnError& onError);

private:
    Latest m_drawing;
};

} // namespace diwan
