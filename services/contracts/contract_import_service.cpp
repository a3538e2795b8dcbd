#include "services/contracts/contract_import_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/validator.h"
#include "services/contracts/contract_importer.h"
#include "services/contracts/contract_undo.h"
#include "services/contracts/event_audit.h"

namespace diwan {

ContractImportService::ContractImportService(OperationChain& chain, Imports& imports)
    : m_chain(chain)
    , m_imports(imports)
{
    const ImportTemplate example{
        {"id", "customer", "supplier", "asset", "cost", "currency", "down_payment", "rate", "months", "start", "paid"},
        {{u"EXAMPLE-1"_qs, u"Example Customer"_qs, u"Example Supplier"_qs, u"Delivery van"_qs,
          FixedNumber::parse("12000.00"), u"USD"_qs, FixedNumber::parse("2000.00"), qint64{6}, qint64{24},
          QDate(2025, 1, 15), FixedNumber::parse("1400.01")}}};
    const auto resume = [this](const ImportRequest& file, const QJsonObject& choices) {
        return import(file, choices["date"].toString());
    };
    imports.registerKind(ImportType::Contracts, {ContractImporter::fields(), example, contractReversal(), resume});
}

Task<ImportReport> ContractImportService::import(ImportRequest request, QString date)
{
    auto check = [this, date = std::move(date)] {
        Validator validator(m_chain.validationContext());
        return validator.accept(checkBookingDate(validator, date));
    };
    const Operation operation = forImport(operationOf(EventKind::MoveIn), request);
    const QJsonObject arguments = importArguments(request);
    return m_chain.run(operation, arguments, taskOf(std::move(check)),
                       std::bind_front(&ContractImportService::run, this, std::move(request)));
}

Task<ImportReport> ContractImportService::run(ImportRequest request, QDate movedIn)
{
    return m_imports.run(
        {.type = ImportType::Contracts,
         .jobTitle = Text::tr("Contract import"),
         .fields = ContractImporter::fields(),
         .makeImporter = [movedIn](ImportPass& pass) { return std::make_unique<ContractImporter>(pass, movedIn); },
         .choices = {{"date", isoText(movedIn)}},
         .correctsFigures = false},
        std::move(request));
}

} // namespace diwan
