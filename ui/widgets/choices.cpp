#include "ui/widgets/choices.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/preferences.h"

#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace diwan {

namespace {

/// Scrolling a form must not change a currency or a fund that passes under the pointer.
class SteadyComboBox : public QComboBox {
public:
    SteadyComboBox() { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

class FilterBox final : public SteadyComboBox {
public:
    FilterBox()
    {
        connect(this, &QComboBox::activated, this, [this] {
            forgetWish();
            rememberFor(*this, preferenceKey(), currentData());
        });
        // Queued, since choices are offered with the signals blocked.
        connect(model(), &QAbstractItemModel::rowsInserted, this, &FilterBox::grantWish, Qt::QueuedConnection);
    }

    void forgetWish() { m_wish = QVariant(); }

protected:
    void showEvent(QShowEvent* event) override
    {
        SteadyComboBox::showEvent(event);
        if (!m_wish) {
            m_wish = recallFor(*this, preferenceKey());
            grantWish();
        }
    }

private:
    [[nodiscard]] QString preferenceKey() const { return "filters/" + objectName(); }

    void grantWish()
    {
        if (const int index = m_wish && m_wish->isValid() ? findData(m_wish->toString()) : -1; index >= 0) {
            forgetWish();
            setCurrentIndex(index);
        }
    }

    std::optional<QVariant> m_wish; ///< None until it is first shown, and invalid once nothing is left to grant.
};

QComboBox* filled(QComboBox* box, const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                  std::function<void(const QString&)> onChosen)
{
    nameControl(box, name, accessibleName);
    box->setItemDelegate(new QStyledItemDelegate(box));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const Choice& choice : choices)
        box->addItem(choice.text, choice.value);
    if (onChosen) {
        QObject::connect(box, &QComboBox::currentIndexChanged, box,
                         [box, onChosen = std::move(onChosen)] { onChosen(box->currentData().toString()); });
    }
    return box;
}

} // namespace

QComboBox* makeChoice(const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                      std::function<void(const QString&)> onChosen)
{
    return filled(new SteadyComboBox, name, accessibleName, choices, std::move(onChosen));
}

QComboBox* makeFilter(const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                      std::function<void(const QString&)> onChosen)
{
    return filled(new FilterBox, name, accessibleName, choices, std::move(onChosen));
}

void chooseValue(QComboBox* box, const QString& value)
{
    if (auto* filter = dynamic_cast<FilterBox*>(box))
        filter->forgetWish();
    box->setCurrentIndex(std::max(0, box->findData(value)));
}

void offerChoices(QComboBox* box, const QList<Choice>& choices)
{
    bool isSame = box->count() == choices.size();
    for (int index = 0; isSame && index < box->count(); ++index)
        isSame = box->itemData(index) == choices[index].value && box->itemText(index) == choices[index].text;
    if (isSame)
        return;
    const QSignalBlocker quiet(box);
    const QString chosen = box->currentData().toString();
    box->clear();
    for (const Choice& choice : choices)
        box->addItem(choice.text, choice.value);
    box->setCurrentIndex(std::max(0, box->findData(chosen))); // Not chooseValue(): a wish may still be on its way.
}

} // namespace diwan
