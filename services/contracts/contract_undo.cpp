#include "services/contracts/contract_undo.h"

#include "models/errors/text.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/saved_cards.h"
#include "services/payments/intents.h"

namespace diwan {

namespace {

void forEachContract(const Reader& reader, const ImportUndo& undo, const std::function<void(Contract&)>& visit)
{
    for (const RowRange& range : undo.added) {
        const QList<ContractId> ids =
            reader.query("SELECT id FROM contract WHERE id BETWEEN ? AND ?", {range.first, range.last})
                .firstColumn<QList<ContractId>>();
        for (Contract& contract : loadContracts(reader, ids))
            visit(contract);
    }
}

void requireUntouchedContracts(const Reader& reader, const ImportUndo& undo)
{
    forEachContract(reader, undo, [&reader](const Contract& contract) {
        if (contract.events.size() > 1 || pendingIntentOf(reader, topicOf(contract))) {
            throw Error::refused("not-undoable", Text::tr("Contract %1 of this import has had a payment or another "
                                                          "entry since, so the import cannot be undone.")
                                                     .arg(contract.number));
        }
    });
}

void reverseContracts(Transaction& tx, const ImportUndo& undo)
{
    forEachContract(tx, undo, [&](Contract& contract) {
        const ContractEvent movedIn = contract.events.first();
        forgetCard(tx, contract.id);
        appendEvent(tx, contract,
                    {.kind = EventKind::Reversal,
                     .date = movedIn.date,
                     .amount = movedIn.amount,
                     .refersTo = movedIn.number,
                     .reason = undo.reason});
    });
}

} // namespace

ImportReversal contractReversal()
{
    return {{"contract"}, requireUntouchedContracts, reverseContracts, laterFilesWithDuplicates};
}

} // namespace diwan
