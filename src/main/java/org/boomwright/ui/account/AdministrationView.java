package org.boomwright.ui.account;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.storage.Backup;
import org.boomwright.storage.Database;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Times;

/** Where an administrator adds designers, resets passwords and takes a backup. */
@Route(value = "administration", layout = MainLayout.class)
@RolesAllowed("ADMINISTRATOR")
public class AdministrationView extends Page {
    private final Accounts accounts;
    private final Database database;

    AdministrationView(Accounts accounts, Database database) {
        this.accounts = accounts;
        this.database = database;
        show();
    }

    private void show() {
        reset(
                "Administration",
                "Designers open their own studies and those shared with them. Experts and stakeholders need no account.");
        addActions(Buttons.primary("Add designer", this::addDesigner));
        SimpleTable table = new SimpleTable("Accounts", List.of("Name", "Role", "Created", "")).ofText();
        for (Account account : accounts.all()) {
            table.addRow(List.of(
                    account.login(),
                    account.administrator() ? "Administrator" : "Designer",
                    Times.format(account.createdAt()),
                    Buttons.plain("Reset password", () -> resetPassword(account))));
        }
        String fileName = "boomwright-" + LocalDate.now(ZoneId.systemDefault()) + ".json.gz";
        add(
                new Panel("Accounts", table),
                new Panel(
                        "Backup",
                        Layouts.hint(
                                "Every account and study, as of now. Whoever has the file can read all designers' studies and password hashes, so keep it private. The restore command reads it."),
                        Layouts.row(new Download("Download backup", fileName, this::backup))));
    }

    private void addDesigner() {
        TextField login = new TextField("Name");
        NewPassword password = new NewPassword();
        Checkbox administrator = new Checkbox("Also an administrator");
        Dialogs.form(
                "Add designer",
                "Add",
                () -> {
                    accounts.create(login.getValue(), password.value(), administrator.getValue());
                    show();
                },
                login,
                password,
                administrator);
    }

    private void resetPassword(Account account) {
        NewPassword password = new NewPassword();
        Dialogs.form(
                "Reset the password of " + account.login(),
                "Reset",
                () -> {
                    accounts.setPassword(account, password.value());
                    Problems.done("The password is reset, and the account is signed out everywhere.");
                },
                password);
    }

    private byte[] backup() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Backup.write(database, bytes);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The backup failed", e);
        }
        return bytes.toByteArray();
    }
}
