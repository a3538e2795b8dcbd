#include "ui/settings/settings_page.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/settings/settings_service.h"
#include "services/settings/settings_table.h"
#include "services/storage/book.h"
#include "ui/operators/operators_panel.h"
#include "ui/settings/providers_panel.h"
#include "ui/settings/setting_row.h"
#include "ui/widgets/card.h"
#include "ui/widgets/empty_state.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/side_list.h"

#include <QDir>
#include <QScrollArea>

namespace diwan {

SettingsPage::SettingsPage(const Desk& desk)
    : DeskPage(desk, "settings", tr("Settings"), {})
    , m_review(addButton({"pendingSettings", {}, Icon::None, [this] { showPending(); }}, ButtonKind::Quiet))
    , m_discard(addButton({"discardSettings", tr("Discard"), Icon::None, [this] { discard(); }}))
    , m_apply(addButton({"applySettings", tr("Apply"), Icon::Check, [this] { apply(); }}, ButtonKind::Primary))
    , m_search(new SearchField("settingSearch", tr("Search all"), std::bind_front(&SettingsPage::search, this)))
    , m_groups(new SideList("settingGroups", tr("Groups of settings"), std::bind_front(&SettingsPage::openGroup, this)))
    , m_scroll(new QScrollArea)
{
    follow<SettingsChanged>();
    m_apply->setShortcut(QKeySequence::Save);
    m_review->setToolTip(tr("Show them together"));
    m_scroll->setObjectName("settingRows");
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* side = new QWidget;
    side->setLayout(makeColumn({m_search, m_groups}));
    side->setFixedWidth(6 * space::control);
    body().addLayout(makeRow({side, m_scroll}, space::medium), 1);
    display();
}

void SettingsPage::refresh()
{
    reread(m_reading, services().settings.show(), std::bind_front(&SettingsPage::setConfiguration, this));
}

bool SettingsPage::isOffered(const Setting& setting) const
{
    return services().book.isSandbox || !setting.key.startsWith(u"sandbox.");
}

QStringList SettingsPage::groups() const
{
    QStringList titles;
    for (const Setting& setting : settingsTable()) {
        if (isOffered(setting) && !titles.contains(setting.group))
            titles += setting.group;
    }
    titles.insert(1, tr("Operators"));
    titles.insert(2, tr("Providers"));
    return titles;
}

QList<std::pair<QString, Focus>> SettingsPage::unopenedParts() const
{
    QList<std::pair<QString, Focus>> parts;
    for (const QString& group : groups())
        parts.append({group, {{"group", group}}});
    if (desk().may(Permission::Administer) && !dynamic_cast<OperatorsPanel*>(m_scroll->widget()))
        parts.append({OperatorsPanel::tr("Add operator…"), {{"add-operator", {}}}});
    return parts;
}

void SettingsPage::setConfiguration(const Configuration& configuration)
{
    setSubtitle(configuration.file().isEmpty()
                    ? tr("Changes are not saved: they last only until the book is closed.")
                    : tr("Changes are saved in %1").arg(QDir::toNativeSeparators(configuration.file())));
    const bool isFirst = m_settings.isEmpty();
    m_settings = configuration.list();
    m_settings.removeIf([this](const SettingValue& each) { return !isOffered(each.setting); });
    if (isFirst) {
        const QStringList titles = groups();
        m_groups->addItems(titles);
        openGroup(titles.first());
        focusOn(std::exchange(m_awaitedFocus, {}));
    }
    display();
}

void SettingsPage::focusOn(const Focus& focus)
{
    if (m_settings.isEmpty()) {
        m_awaitedFocus = focus;
        return;
    }
    if (focus.contains("add-operator")) {
        openGroup(tr("Operators"));
        if (auto* operators = dynamic_cast<OperatorsPanel*>(m_scroll->widget()))
            operators->add();
        return;
    }
    if (focus.contains("group"))
        return openGroup(focus.value("group"));
    if (focus.contains("operators"))
        return openGroup(tr("Operators"));
    if (focus.contains("providers"))
        return openGroup(tr("Providers"));
    const QString start = focus.value("group-of") + u'.';
    const auto found = std::ranges::find_if(std::as_const(m_settings), [&start](const SettingValue& each) {
        return QString(each.setting.key + u'.').startsWith(start);
    });
    if (found == m_settings.cend())
        return;
    openGroup(found->setting.group);
    reveal(found->setting.key);
}

void SettingsPage::openGroup(const QString& group)
{
    m_group = group;
    // Clearing a search comes back here.
    if (!m_search->query().isEmpty())
        return m_search->search({});
    m_groups->mark(group);
    if (group != tr("Operators") && group != tr("Providers"))
        return showRows([&group](const Setting& setting) { return setting.group == group; });
    m_rows.clear();
    if (group == tr("Operators"))
        showContent(new OperatorsPanel(*this));
    else
        showContent(new ProvidersPanel(*this));
}

void SettingsPage::search(const QString& query)
{
    if (query.isEmpty())
        return openGroup(m_group);
    showAcrossGroups([words = query.split(u' ', Qt::SkipEmptyParts)](const Setting& setting) {
        const QString text =
            QStringList{setting.key, setting.group, setting.heading, setting.label, setting.help}.join(u' ');
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });
}

void SettingsPage::showPending()
{
    m_search->search({});
    showAcrossGroups([this](const Setting& setting) { return m_pending.contains(setting.key); });
}

void SettingsPage::showAcrossGroups(const Wanted& isWanted)
{
    m_groups->mark({});
    showRows(isWanted);
}

void SettingsPage::showRows(const Wanted& isWanted)
{
    m_rows.clear();
    QVBoxLayout* cards = makeColumn({}, space::medium);
    Card* card = nullptr;
    for (qsizetype index = 0; index < m_settings.size(); ++index) {
        const Setting& setting = m_settings.at(index).setting;
        if (!isWanted(setting))
            continue;
        const QString title = m_groups->hasMark() ? setting.heading : tr("%1 · %2").arg(setting.group, setting.heading);
        if (!card || card->accessibleName() != title) {
            card = new Card(title);
            card->body().setSpacing(space::small + space::tight);
            cards->addWidget(card);
        }
        m_rows[index] =
            new SettingRow(setting, [this, index](const auto& value) { edit(m_settings.at(index), value); });
        card->body().addWidget(m_rows[index]);
    }
    if (card)
        cards->addStretch(1);
    else
        cards->addWidget(new EmptyState({Icon::Search, tr("No setting matches"), tr("Try fewer words, or a group.")}));
    auto* content = new QWidget;
    content->setLayout(cards);
    showContent(content);
}

void SettingsPage::showContent(QWidget* content)
{
    m_scroll->setWidget(content);
    // New widgets would come last in the whole window.
    QWidget* previous = m_groups;
    for (QWidget* control : content->findChildren<QWidget*>()) {
        if ((control->focusPolicy() & Qt::TabFocus) && control->window() == window())
            setTabOrder(std::exchange(previous, control), control);
    }
    display();
}

void SettingsPage::reveal(const QString& key)
{
    auto* editor = m_scroll->findChild<QWidget*>(key);
    editor->setFocus(Qt::TabFocusReason);
    // The rows have their places only once the layout has run.
    QTimer::singleShot(0, editor, [this, editor] { m_scroll->ensureWidgetVisible(editor, 0, m_scroll->height() / 3); });
}

void SettingsPage::display()
{
    for (const auto& [index, row] : m_rows.asKeyValueRange())
        row->display(m_settings.at(index), m_pending, m_errors.value(m_settings.at(index).setting.key));
    displayGroups();
    const qsizetype count = m_pending.size();
    m_review->setText(tr("%Ln changes not applied", nullptr, forPlural(count)));
    m_review->setAccessibleName(m_review->text());
    m_review->setVisible(count > 0);
    m_discard->setEnabled(count > 0 && !m_isApplying);
    m_apply->setEnabled(count > 0 && !m_isApplying);
}

void SettingsPage::displayGroups()
{
    QMap<QString, SideList::Note> notes;
    for (const SettingValue& each : std::as_const(m_settings)) {
        SideList::Note& note = notes[each.setting.group];
        note.count += m_pending.contains(each.setting.key) ? 1 : 0;
        note.hasError = note.hasError || m_errors.contains(each.setting.key);
    }
    m_groups->setNotes(notes);
}

void SettingsPage::edit(const SettingValue& inForce, const std::optional<QString>& value)
{
    const QString& key = inForce.setting.key;
    if (value ? *value == inForce.value : inForce.origin == Origin::Default)
        m_pending.remove(key);
    else
        m_pending[key] = value;
    m_errors.remove(key);
    // It speaks of the last Apply.
    if (m_errors.isEmpty())
        banner().hide();
    display();
}

void SettingsPage::apply()
{
    m_isApplying = true;
    m_errors.clear();
    display();
    const auto onApplied = [this, sent = m_pending](const Configuration& configuration) {
        m_isApplying = false;
        // What was typed meanwhile is still pending.
        for (const auto& [key, value] : sent.asKeyValueRange()) {
            if (m_pending.value(key) == value)
                m_pending.remove(key);
        }
        m_reading.drop();
        setConfiguration(configuration);
        announce(tr("The %Ln changes are in force.", nullptr, forPlural(sent.size())));
    };
    desk().caller.call(this, services().settings.change(m_pending), onApplied,
                       std::bind_front(&SettingsPage::showRefusal, this));
}

void SettingsPage::showRefusal(const Error& error)
{
    m_isApplying = false;
    QList<Violation> elsewhere;
    for (const Violation& violation : error.violations()) {
        if (m_pending.contains(violation.field))
            m_errors[violation.field] = violation.message;
        else
            elsewhere += violation;
    }
    display();
    if (m_errors.isEmpty())
        return banner().showError(error);
    banner().showError(
        Error::refused(error.code(), tr("Nothing was changed. Correct what is marked, and apply again."), elsewhere));
    // They may be in several groups, or far apart in one.
    showPending();
    const auto first = std::ranges::find_if(
        std::as_const(m_settings), [this](const SettingValue& each) { return m_errors.contains(each.setting.key); });
    reveal(first->setting.key);
}

void SettingsPage::discard()
{
    m_pending.clear();
    m_errors.clear();
    banner().hide();
    if (!m_groups->hasMark() && m_search->query().isEmpty())
        openGroup(m_group);
    display();
}

} // namespace diwan
