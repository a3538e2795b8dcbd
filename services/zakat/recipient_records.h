// The register of those to whom zakat is paid.
#pragma once

#include "models/keys/id.h"
#include "models/paging/page.h"
#include "models/parties/person.h"
#include "models/zakat/recipient.h"
#include "services/storage/transaction.h"

namespace diwan {

using RecipientId = Id<struct RecipientTag>;

struct RecipientsChanged {};

struct Recipient {
    RecipientId id;
    Person person;
    RecipientClass recipientClass = RecipientClass::Fuqara; ///< The usual one. Each payout has its own.
    QString note;
    bool isActive = true;
    Totals received;

    [[nodiscard]] QString reference() const { return u'#' + QString::number(id.value); }
};

/// Adds one that has no id.
RecipientId storeRecipient(Transaction& tx, const Recipient& recipient);
/// By "#" and their number, which must exist, or else by name. Refuses a name that several have.
std::optional<Recipient> findRecipient(const Reader& reader, const QString& text);
/// `text` is part of a name or a note. It sorts by name and class.
Page<Recipient> listRecipients(const Reader& reader, const QString& text, const PageRequest& page);

} // namespace diwan
