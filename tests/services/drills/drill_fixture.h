// A sandbox book that keeps watch, with small drills, on a fake clock that moves only when the work due is done.
#pragma once

#include "services/drills/drills.h"
#include "services/monitoring/alerts/alerts.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class DrillTest : public BookTest {
protected:
    DrillTest();
    void TearDown() override;

    /// Opens the book again with `settings`, and readies the drills with `options`.
    void openWithDrills();
    void addAccounts(int count);

    [[nodiscard]] bool asDrillGoesOn(const std::function<bool()>& condition);
    [[nodiscard]] bool reaches(DrillStage stage);
    DrillStatus finish(Started<DrillStatus> drill);
    DrillStatus rehearse(DrillKind kind) { return finish(start(drills->run(kind))); }

    /// Each alert that there has been: "slow-service gateway, cleared".
    [[nodiscard]] QStringList alertsSoFar();
    [[nodiscard]] qint64 number(const QString& sql) const { return rowsOf(sql).value(0).toLongLong(); }

    DrillOptions options{.donors = 24, .roomInRush = 240, .showAlertFor = std::chrono::seconds(1)};
    std::optional<Demo> demo;
    std::optional<Drills> drills;

private:
    void closeDrills();
    [[nodiscard]] bool isWorkDone() const;
};

} // namespace diwan
