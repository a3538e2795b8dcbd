// The commands of diwan-cli, a file for each noun.
#pragma once

#include "app/cli/invocation.h"

namespace diwan {

QList<Command> bookCommands();
QList<Command> backupCommands();
QList<Command> sharingCommands();
QList<Command> demoCommands();
QList<Command> donationCommands();
QList<Command> donorCommands();
QList<Command> fundCommands();
QList<Command> receiptCommands();
QList<Command> recurringCommands();
QList<Command> providerCommands();
QList<Command> priceCommands();
QList<Command> accountCommands();
QList<Command> dateCommands();
QList<Command> policyCommands();
QList<Command> recipientCommands();
/// The noun itself comes with the first of these.
QList<Command> zakatCommands();
QList<Command> zakatRunCommands();
QList<Command> zakatDuesCommands();
QList<Command> zakatPayoutCommands();
QList<Command> zakatCalculatorCommands();
/// The noun itself comes with the first of these.
QList<Command> contractCommands();
QList<Command> contractEventCommands();
QList<Command> portfolioCommands();
QList<Command> charityCommands();
QList<Command> ledgerCommands();
QList<Command> periodCommands();
QList<Command> bankCommands();
QList<Command> importCommands();
QList<Command> paymentCommands();
QList<Command> noticeCommands();
QList<Command> jobCommands();
QList<Command> scheduleCommands();
QList<Command> operatorCommands();
QList<Command> approvalCommands();
QList<Command> auditCommands();
QList<Command> configCommands();
QList<Command> serveCommands();
QList<Command> historyCommands();
QList<Command> threadCommands();
QList<Command> traceCommands();
QList<Command> alertCommands();
QList<Command> selfCheckCommands();
QList<Command> aboutCommands();

} // namespace diwan
