package org.boomwright.ui.editing;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.pro.ConfirmDialogKt;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.files.loader.Provenances;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.panel.Panels;
import org.boomwright.server.ViewTest;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.history.Edit;
import org.boomwright.study.history.History;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Shares;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class EditingTest extends ViewTest {
    private static final String PASSWORD = "a long password";

    private String path;
    private String id;

    @BeforeEach
    void openTheExample() {
        path = newExample("15 t");
        id = path.split("/", -1)[1];
    }

    @Test
    void anEditIsUndoneRedoneListedAndRestored() {
        open(path + "machine?tab=boom");
        type("Boom length", "2.71");
        awaitUndo();
        click("Undo edit");
        assertThat(document()).contains("2.707");
        assertThat(text()).contains("Undone. Boom length: 2.71 m → 2.707 m");
        click("Redo edit");
        assertThat(document()).doesNotContain("2.707");

        click("History");
        assertThat(text()).contains("Version 1: edited by " + designer.login(), "Boom length 2.707 m 2.71 m");
        click("Restore version 0");
        click("Restore");
        assertThat(document()).contains("2.707");
    }

    @Test
    void aBrochureFigureAndAllThatWasFittedToItAreOneEdit() {
        String before = document();
        open(path + "machine");
        type("Operating mass", "16000");
        assertThat(services.getBean(History.class).list(id))
                .singleElement()
                .matches(edit -> edit.summary().contains("Operating mass")
                        && edit.changes().size() > 1);
        awaitUndo();
        click("Undo edit");
        assertThat(document()).isEqualTo(before);
        assertThat(services.getBean(StudyParts.class).read(id, Provenances.PART))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2", "long"})
    void aValidEditBesideARefusedOneIsSavedAndLeavingAsks(String refused) {
        open(path + "machine?tab=boom");
        type("Boom length", refused);
        type("Boom mass", "1234");
        assertThat(document()).contains("1234", "2.707");
        assertThat(text()).contains("Not saved. Boom length", "Your latest change is saved.", refused);

        UI.getCurrent().navigate("");
        ConfirmDialogKt._fireCancel(_get(ConfirmDialog.class));
        type("Boom length", "2.71");
        assertThat(document()).contains("1234").doesNotContain("2.707");
        UI.getCurrent().navigate("");
        assertThat(text()).contains("A study takes one machine");
    }

    @Test
    void anOpenFormFollowsAnEditFromElsewhereAndNeverOverwritesIt() {
        open(path + "machine?tab=boom");
        editElsewhere("2.707", "2.711");
        awaitText("2.711");

        type("Bucket mass", "heavy");
        editElsewhere("2.711", "2.712");
        awaitText("has been changed in another tab");
        type("Boom mass", "1234");
        type("Bucket mass", "1111");
        assertThat(document()).contains("2.712", "1234", "1111");
        awaitText("2.712");
    }

    @Test
    void aViewerIsRefusedEveryKindOfWriteAndTheOpenPageFollowsTheShare() {
        Account colleague = services.getBean(Accounts.class).create("colleague-" + UUID.randomUUID(), PASSWORD, false);
        open("");
        click("Share");
        select("Designer", colleague.login());
        click("Share");
        signIn(colleague.login(), PASSWORD);
        open(path + "machine?tab=boom");
        assertThat(text()).contains("View only");
        assertThatThrownBy(() -> type("Boom length", "2.71")).hasMessageContaining("read-only");

        Studies studies = services.getBean(Studies.class);
        Study study = studies.find(id).orElseThrow();
        byte[] before = services.getBean(StudyTransfer.class).export(study);
        List<ThrowingCallable> writes = List.of(
                () -> studies.save(study, study.document().replace("2.707", "2.71")),
                () -> services.getBean(ShortList.class).toggle(id, "V.271"),
                () -> services.getBean(Panels.class).invite(study, List.of("Expert A"), null),
                () -> services.getBean(Panels.class).changeSettings(study, settings -> settings.withClosed(true)),
                () -> services.getBean(SynthesisRuns.class)
                        .start(study, SynthesisSettings.of(SynthesisMode.PARETO).build()),
                () -> services.getBean(JdbcClient.class)
                        .sql("delete from study where id = :id")
                        .param("id", id)
                        .update());
        assertThat(writes).allSatisfy(write -> assertThatThrownBy(write).hasMessageContaining("View only"));
        assertThat(TextArchive.unpack(services.getBean(StudyTransfer.class).export(study)))
                .isEqualTo(TextArchive.unpack(before));

        Shares shares = services.getBean(Shares.class);
        elsewhere(() -> shares.share(designer.id(), id, colleague.id(), Access.EDIT));
        awaitText("You can now edit");
        type("Boom length", "2.71");
        assertThat(services.getBean(History.class).list(id))
                .extracting(Edit::author)
                .containsExactly(colleague.login());

        elsewhere(() -> shares.takeBack(designer.id(), id, colleague.id()));
        awaitText("no longer shared with you");
        assertThat(text()).contains("A study takes one machine").doesNotContain("Shared with you");
        elsewhere(() -> shares.share(designer.id(), id, colleague.id(), Access.VIEW));
        awaitText("Shared by " + designer.login());
    }

    @Test
    void aDeletedStudyComesBackFromTheBin() {
        String name = services.getBean(Studies.class).find(id).orElseThrow().name();
        open("");
        click("Delete");
        ConfirmDialogKt._fireConfirm(_get(ConfirmDialog.class));
        assertThat(services.getBean(Studies.class).find(id)).isEmpty();
        click("Bin (1)");
        click("Restore " + name);
        open(path + "machine");
        assertThat(text()).contains("Brochure");
    }

    private void awaitUndo() {
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(() -> {
            MockVaadin.clientRoundtrip();
            return _get(Button.class, button -> button.withId("undo-edit")).isEnabled();
        });
    }

    private String document() {
        return services.getBean(Studies.class).find(id).orElseThrow().document();
    }

    private void editElsewhere(String value, String replacement) {
        elsewhere(() ->
                services.getBean(Studies.class).merge(id, document(), document().replace(value, replacement)));
    }

    /** On a thread that serves no page. */
    private static void elsewhere(Runnable action) {
        CompletableFuture.runAsync(action).join();
    }
}
