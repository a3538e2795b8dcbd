// The fields of a murabaha's terms, which a quote and a contract share. Each is named "terms." and its key.
#pragma once

#include "models/contracts/terms.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class TermsFields {
    Q_DECLARE_TR_FUNCTIONS(diwan::TermsFields)

public:
    /// With what `start` has.
    static void add(FormDialog& form, const Desk& desk, const TermsRequest& start = {});
    static TermsRequest read(const FormDialog& form);
};

} // namespace diwan
