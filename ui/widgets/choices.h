// Combo boxes whose entries are known by value, and not by their words or their place.
#pragma once

#include <QComboBox>

#include <functional>

namespace diwan {

struct Choice {
    QString value; ///< The combo box's currentData().
    QString text;
};

/// `onChosen` is given the value, whenever it changes.
QComboBox* makeChoice(const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                      std::function<void(const QString&)> onChosen = {});
/// A choice of what a page shows. The operator's last is remembered, and made again as soon as it is on offer.
QComboBox* makeFilter(const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                      std::function<void(const QString&)> onChosen = {});
/// Selects the choice that has this value, or else the first. It overrules what a filter remembers.
void chooseValue(QComboBox* box, const QString& value);
/// Replaces the choices, if they differ, and keeps the one that was chosen. It reports no change.
void offerChoices(QComboBox* box, const QList<Choice>& choices);

} // namespace diwan
