// The forms that keep the register of recipients, and pay them.
#pragma once

#include "services/zakat/payout_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

class QStringListModel;

namespace diwan {

class RecipientForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::RecipientForm)

public:
    /// For a new one, if it has no id.
    RecipientForm(DeskPage& page, const Recipient& recipient);

private:
    [[nodiscard]] RecipientRequest request() const;
};

class PayoutForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::PayoutForm)

public:
    /// With no recipient, a name is typed, and those in the register are offered.
    PayoutForm(DeskPage& page, Currency currency, const Recipient& recipient = {});

private:
    [[nodiscard]] QString labelOf(const Recipient& recipient) const;
    void recogniseRecipient();
    void offerRecipients(const QString& typed);
    void sayWhatWillBeLeft();
    [[nodiscard]] PayoutRequest request() const;

    DeskPage& m_page;
    Recipient m_recipient;
    std::optional<PayoutRoom> m_room;
    QList<Recipient> m_offered;
    QStringListModel* m_names;
    Latest m_readingRoom;
    Latest m_searching;
};

} // namespace diwan
