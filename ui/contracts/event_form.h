// Records any event of a contract. As the operator types, it holds the event to the rules and says what it will do.
#pragma once

#include "ui/contracts/contract_form.h"

namespace diwan {

class EventForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::EventForm)

public:
    /// `reversed` is the number of the entry that a reversal undoes.
    EventForm(const Desk& desk, const ContractView& view, EventKind kind, int reversed, const OnContract& onRecorded,
              QWidget* parent);

private:
    void addAmount(const Standing& standing);
    void addTender(const Standing& standing);
    void addFieldsOfItsKind(const Standing& standing);
    void preview();
    void previewSettlement(QDate day, const QString& rebate);
    [[nodiscard]] Action letterAction(const ContractEvent& event);
    [[nodiscard]] EventRequest request() const;
    [[nodiscard]] QString typed(const QString& field) const;

    const Desk& m_desk;
    Contract m_contract;
    EventKind m_kind;
    int m_reversed;
};

} // namespace diwan
