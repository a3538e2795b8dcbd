#include "ui/operators/operators_panel.h"

#include "services/operators/operator_service.h"
#include "services/oversight/book_watcher.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/operators/password_forms.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

OperatorsPanel::OperatorsPanel(DeskPage& page)
    : m_page(page)
    , m_table(new PagedTable(page.desk().caller, tableSpec()))
    , m_add(makeButton({"addOperator", tr("Add operator…"), Icon::Plus, [this] { add(); }}))
    , m_renew(makeButton({"renewRecoveryCode", tr("New recovery code…"), Icon::None, [this] { renewRecoveryCode(); }},
                         ButtonKind::Quiet))
{
    setObjectName("operators");
    const Desk& desk = page.desk();
    const auto mayChange = [&desk](const Operator&) { return desk.may(Permission::Administer); };
    const auto mayReset = [&desk](const Operator& row) {
        return desk.may(Permission::Administer) && row.name != desk.operatorName;
    };
    RowButtons<Operator> buttons(m_table);
    QWidget* table = underFilters(
        {m_add,
         buttons.add("changeRole", tr("Change role…"), std::bind_front(&OperatorsPanel::changeRole, this), mayChange),
         buttons.add("resetPassword", tr("Reset password…"), std::bind_front(&OperatorsPanel::resetPassword, this),
                     mayReset),
         buttons.add("removeOperator", tr("Remove…"), std::bind_front(&OperatorsPanel::remove, this), mayChange),
         nullptr, m_renew},
        m_table);
    auto* note = new Label(tr("Once another operator can approve, refunds, payouts and these changes wait for them on "
                              "the Approvals page."),
                           TextRole::Muted);
    QVBoxLayout* column = makeColumn({table, note->wrapped()});
    column->setStretchFactor(table, 1);
    setLayout(column);
    m_following.push_back(desk.caller.watch<OperatorsChanged>(page.services().events, this, [this] { refresh(); }));
    m_following.push_back(desk.caller.watch<BookChangedElsewhere>(page.services().events, this, [this] { refresh(); }));
    refresh();
}

TableSpec<Operator> OperatorsPanel::tableSpec() const
{
    using Row = const Operator&;
    const auto name = [this](Row row) {
        return row.name == m_page.desk().operatorName ? tr("%1 (you)").arg(row.name) : row.name;
    };
    const auto password = [](Row row) {
        if (row.password.isEmpty())
            return Cell(tr("None"), Tone::Warning);
        return row.hasTemporaryPassword ? Cell(tr("Temporary"), Tone::Warning) : Cell(tr("Their own"), Tone::Success);
    };
    return {.name = "operatorTable",
            .accessibleName = tr("Operators"),
            .columns = {{tr("Name"), name},
                        {tr("Role"), [](Row row) { return titleOf(row.role); }},
                        {tr("Password"), password, {}, CellKind::Status},
                        {tr("What the role does"),
                         [](Row row) { return describeRole(row.role); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch}},
            .key = &Operator::name,
            .rows = [this] { return m_operators; }};
}

// From what access control holds already, so that it makes no call while the window is locked.
void OperatorsPanel::refresh()
{
    const AccessControl& access = m_page.services().access;
    m_operators = access.operators();
    m_table->refresh();
    m_add->setEnabled(m_page.desk().may(Permission::Administer));
    m_renew->setEnabled(m_add->isEnabled() && access.needsPassword());
}

void OperatorsPanel::addRoleChoice(FormDialog& form, OperatorRole role)
{
    form.addChoice("role", tr("Role"), DeskWords::choicesOf<OperatorRole>());
    form.setValue("role", codeOf(role));
    form.onChanged([&form] { form.setHint("role", describeRole(parseCode<OperatorRole>(form.value("role")))); });
}

void OperatorsPanel::add()
{
    // Without a password of their own, the newcomer could act as them.
    if (!m_page.services().access.needsPassword())
        return PasswordForms::change({m_page.services(), m_page.desk().caller, this}, [this] { add(); });
    auto* form = new FormDialog("operatorForm", tr("Add an operator"), tr("Add"), this);
    form->setIntroduction(tr("Tell them the temporary password. They choose their own when they first sign in."));
    form->addText("name", tr("Name"));
    addRoleChoice(*form, OperatorRole::Operator);
    PasswordForms::addNewPassword(*form, tr("Temporary password"));
    const auto request = [form] { return OperatorRequest{form->value("name"), form->value("role")}; };
    form->checkAs(request);
    form->onSubmit([this, form, request] {
        form->send(m_page.desk().caller,
                   m_page.services().operators.add(request(), PasswordForms::newPasswordIn(*form)),
                   [this](const Operator& added) { m_page.announce(tr("%1 can now sign in.").arg(added.name)); });
    });
    form->open();
}

void OperatorsPanel::changeRole(const Operator& chosen)
{
    auto* form = new FormDialog("roleForm", tr("The role of %1").arg(chosen.name), tr("Change"), this);
    addRoleChoice(*form, chosen.role);
    form->setSeen({{"role", codeOf(chosen.role)}});
    form->onSubmit([this, form, name = chosen.name] {
        form->send(m_page.desk().caller,
                   m_page.services().operators.changeRole({name, form->value("role")}, form->seen()),
                   [this](const Operator& now) {
                       m_page.announce(tr("%1 now has the role %2.").arg(now.name, titleOf(now.role)));
                   });
    });
    form->open();
}

void OperatorsPanel::resetPassword(const Operator& chosen)
{
    auto* form = new FormDialog("resetForm", tr("Reset the password of %1").arg(chosen.name), tr("Reset"), this);
    form->setIntroduction(tr("They are signed out, and choose their own again when they next sign in."));
    PasswordForms::addNewPassword(*form, tr("Temporary password"));
    form->onSubmit([this, form, name = chosen.name] {
        form->send(m_page.desk().caller,
                   m_page.services().operators.resetPassword(name, PasswordForms::newPasswordIn(*form)),
                   [this](const Operator& now) { m_page.announce(tr("The password of %1 is reset.").arg(now.name)); });
    });
    form->open();
}

void OperatorsPanel::remove(const Operator& chosen)
{
    const QString name = chosen.name;
    confirm(
        m_page.desk(), this,
        {"removeForm", tr("Remove %1").arg(name),
         tr("They can no longer sign in, and their requests cannot be approved. The audit log keeps their name."),
         tr("Remove")},
        [this, name] { return m_page.services().operators.remove(name); },
        [this, name] { m_page.announce(tr("%1 is removed.").arg(name)); });
}

void OperatorsPanel::renewRecoveryCode()
{
    confirm(
        m_page.desk(), this,
        {"renewForm", tr("New recovery code"),
         tr("The old code stops working. Do this if it is lost, or someone has seen it."), tr("Make a new code")},
        [this] { return m_page.services().operators.renewRecoveryCode(); },
        [this](const RecoveryCode& renewed) {
            const QString note =
                tr("It replaces the old one once request %1 is approved.").arg(renewed.awaitedApproval);
            PasswordForms::showRecoveryCode(this, renewed.code, renewed.awaitedApproval != 0 ? note : QString(), {});
        });
}

} // namespace diwan
