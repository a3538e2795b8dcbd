#include "ui/donations/gift_import.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/donations/donation_import_service.h"
#include "services/payments/payment_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_dialog.h"

namespace diwan {

void GiftImport::open(DeskPage& page, const QList<Fund>& funds, const QString& path)
{
    const Services& services = page.services();
    const auto addFields = [&services, funds](FormDialog& form) {
        form.addChoice("fund", tr("Fund"),
                       QList<Choice>{{{}, tr("As each row says, or else Sadaqah")}} + DeskWords::funds(funds));
        form.addCheck("charge", tr("Collect each row by card"));
        form.setFieldVisible("charge", services.payments.takesCards());
        form.addCheck("send-receipts", tr("Send each donor a receipt"));
    };
    const auto import = [&services](const FormDialog& form, ImportRequest file) {
        return services.donationImports.import(
            {std::move(file), form.value("fund"), form.isChecked("charge"), form.isChecked("send-receipts")});
    };
    const auto stakesOf = [](const FormDialog& form, const ImportReport& report) {
        ImportStakes stakes;
        if (!form.value("fund").isEmpty())
            stakes.warnings += tr("Every row goes to the %1 fund.").arg(form.shownChoice("fund"));
        if (form.isChecked("charge")) {
            stakes.warnings += tr("Each of these donors' cards will be charged.");
            stakes.button = tr("Charge %Ln cards", nullptr, forPlural(report.imported));
        } else if (form.isChecked("send-receipts")) {
            stakes.warnings += tr("A receipt will be sent for each of these gifts, however old.");
        }
        return stakes;
    };
    const ImportForm form{ImportType::Donations,
                          tr("Import donations"),
                          tr("A CSV file or a workbook, with a row for each gift. Only the amount is required."),
                          donationFields(),
                          addFields,
                          import,
                          stakesOf};
    (new ImportDialog(page.desk(), form, page, path))->open();
}

} // namespace diwan
