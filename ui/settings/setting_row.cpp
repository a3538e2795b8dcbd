#include "ui/settings/setting_row.h"

#include "ui/widgets/choices.h"
#include "ui/widgets/console_style.h"

#include <QLineEdit>

namespace diwan {

SettingRow::SettingRow(const Setting& setting, const OnEdited& onEdited)
    : m_editor(makeEditor(setting, onEdited))
    , m_toDefault(makeIconButton({setting.key + "Default", tr("Put back the default"), Icon::Refresh, [this, onEdited] {
                                      m_editor->setFocus();
                                      onEdited(std::nullopt);
                                  }}))
{
    nameControl(m_editor, setting.key, tr("%1: %2").arg(setting.heading, setting.label));
    m_origin->wrapped()->setObjectName(setting.key + "Origin");
    m_error->wrapped()->setObjectName(setting.key + "Error");
    m_error->setTone(Tone::Error);
    QSizePolicy keepsItsRoom = m_toDefault->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_toDefault->setSizePolicy(keepsItsRoom);

    auto* key = new Label(setting.key, TextRole::Caption);
    QVBoxLayout* words = makeColumn({(new Label(explain(setting), TextRole::Muted))->wrapped()}, 2);
    words->insertLayout(0, makeRow({new Label(setting.label, TextRole::Strong), key, nullptr}));
    words->setAlignment(Qt::AlignTop);

    auto* value = new QWidget;
    QVBoxLayout* editing = makeColumn({m_error, m_origin}, 2);
    editing->insertLayout(0, makeRow({m_editor, m_toDefault}, space::tight));
    editing->setAlignment(Qt::AlignTop);
    value->setLayout(editing);

    QBoxLayout* layout = setting.isLong ? static_cast<QBoxLayout*>(makeColumn()) : makeRow({}, space::large);
    layout->addLayout(words, 1);
    layout->addWidget(value);
    if (!setting.isLong)
        value->setFixedWidth(8 * space::control);
    setLayout(layout);
}

QWidget* SettingRow::makeEditor(const Setting& setting, const OnEdited& onEdited)
{
    if (setting.choices.isEmpty()) {
        auto* edit = new QLineEdit;
        connect(edit, &QLineEdit::textEdited, this, [onEdited](const QString& text) { onEdited(text.trimmed()); });
        return edit;
    }
    QList<Choice> choices;
    for (const QString& choice : setting.choices)
        choices += Choice{choice, choice};
    return makeChoice({}, {}, choices, onEdited);
}

QString SettingRow::explain(const Setting& setting)
{
    return setting.choices.isEmpty() ? tr("%1\nAllowed: %2").arg(setting.help, setting.allowed) : setting.help;
}

void SettingRow::display(const SettingValue& inForce, const SettingChanges& pending, const QString& error)
{
    const auto edit = pending.constFind(inForce.setting.key);
    const bool isEdited = edit != pending.cend();
    showValue(isEdited ? edit->value_or(inForce.defaultValue) : inForce.value);
    m_toDefault->setVisible(isEdited ? edit->has_value() : inForce.origin != Origin::Default);
    m_toDefault->setToolTip(plainToolTip(tr("Put back the default: %1").arg(inForce.defaultValue)));
    m_origin->setText(isEdited ? tr("Not applied yet. In force: %1").arg(inForce.value) : originOf(inForce));
    m_origin->setTone(isEdited ? Tone::Info : Tone::Neutral);

    m_error->setText(error);
    m_error->setHidden(error.isEmpty());
    m_editor->setAccessibleDescription(error.isEmpty() ? explain(inForce.setting) : error);
    m_editor->setProperty(ConsoleStyle::invalidProperty, !error.isEmpty());
    m_editor->update();
}

void SettingRow::showValue(const QString& value)
{
    const QSignalBlocker quiet(m_editor);
    if (auto* box = qobject_cast<QComboBox*>(m_editor))
        box->setCurrentIndex(box->findData(value));
    // Setting the same text again would move the cursor of one who is typing.
    else if (auto* edit = static_cast<QLineEdit*>(m_editor); edit->text().trimmed() != value)
        edit->setText(value);
}

QString SettingRow::originOf(const SettingValue& inForce)
{
    switch (inForce.origin) {
    case Origin::Default:
        break;
    case Origin::File:
        return tr("Settings file, line %1. Default: %2").arg(QString::number(inForce.line), inForce.defaultValue);
    case Origin::CommandLine:
        return tr("Given with --set. Default: %1").arg(inForce.defaultValue);
    case Origin::Unsaved:
        return tr("Until the book closes. Default: %1").arg(inForce.defaultValue);
    }
    return tr("Default");
}

} // namespace diwan
