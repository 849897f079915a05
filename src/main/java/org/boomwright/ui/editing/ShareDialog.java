package org.boomwright.ui.editing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.study.Study;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Shares;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** Lets an owner share a study, change what each designer may do, and take that back. Each choice holds at once. */
public final class ShareDialog {
    private final Shares shares;
    private final Accounts accounts;
    private final Study study;
    private final String designerId;
    private final Div content = Layouts.stack();

    private ShareDialog(Shares shares, Accounts accounts, Study study, String designerId) {
        this.designerId = designerId;
        this.shares = shares;
        this.accounts = accounts;
        this.study = study;
    }

    public static void open(Shares shares, Accounts accounts, Study study, String designerId) {
        ShareDialog dialog = new ShareDialog(shares, accounts, study, designerId);
        dialog.show();
        Dialogs.show("Share study", dialog.content).setWidth("34rem");
    }

    private void show() {
        List<Shares.Share> shared = shares.of(study.id());
        List<Account> others = accounts.all().stream()
                .filter(account -> !account.id().equals(study.ownerId()))
                .filter(account ->
                        shared.stream().noneMatch(share -> share.accountId().equals(account.id())))
                .toList();
        Widgets.fill(
                content,
                Layouts.hint("A viewer opens every page of “" + study.name()
                        + "”, with the experts' answers, and can download and copy it."
                        + " An editor can also change it, start runs and make personal links, which work until they are revoked, even after you take the study back."
                        + " Only you can share or delete it."));
        shared.forEach(share -> content.add(row(share)));
        if (!others.isEmpty()) {
            content.add(newRow(others));
        } else if (shared.isEmpty()) {
            content.add(new Notice(
                    Tone.INFO, "There is no other designer yet. An administrator adds them under Administration."));
        }
    }

    private Div row(Shares.Share share) {
        Select<Access> access = choice("", share.access());
        access.setAriaLabel("What " + share.login() + " may do");
        access.addValueChangeListener(change -> share(share.accountId(), change.getValue()));
        Button takeBack = Buttons.plain("Take back", () -> {
            shares.takeBack(designerId, study.id(), share.accountId());
            show();
        });
        takeBack.setAriaLabel("Take back from " + share.login());
        return Widgets.div("action-row", new Span(share.login()), access, takeBack);
    }

    private Div newRow(List<Account> others) {
        Select<Account> designer = new Select<>();
        designer.setLabel("Designer");
        designer.setItems(others);
        designer.setItemLabelGenerator(Account::login);
        designer.setPlaceholder("Choose");
        Select<Access> access = choice("Access", Access.VIEW);
        Button add = Buttons.primary(
                "Share", () -> designer.getOptionalValue().ifPresent(chosen -> share(chosen.id(), access.getValue())));
        add.setEnabled(false);
        designer.addValueChangeListener(change -> add.setEnabled(true));
        return Widgets.div("action-row", designer, access, add);
    }

    private void share(String accountId, Access access) {
        shares.share(designerId, study.id(), accountId, access);
        show();
    }

    private static Select<Access> choice(String label, Access value) {
        return Widgets.select(
                label, List.of(Access.VIEW, Access.EDIT), access -> access.mayEdit() ? "Can edit" : "Can view", value);
    }
}
