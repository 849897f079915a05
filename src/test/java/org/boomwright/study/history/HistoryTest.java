package org.boomwright.study.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.boomwright.StorageTest;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.loader.Variant;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.VariantSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;

class HistoryTest extends StorageTest {
    @Autowired
    History history;

    @Autowired
    StudyParts parts;

    @Autowired
    ShortList shortList;

    @Autowired
    LoaderVariants variants;

    @Autowired
    StudyTransfer transfer;

    Study study;

    @BeforeEach
    void openTheExample() {
        study = studies.list(newDesigner().id()).get(0);
        actAs("anna");
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void saysWhoChangedWhatInADesignersWords() {
        assertThat(history.list(study.id())).isEmpty();
        edit("/machine/boom", boom -> boom.put("length_m", 2.71));
        edit("/searchBox", box -> box.set("a6_mm", Json.array(450, 1200)));
        actAs("ben");
        shortList.toggle(study.id(), "V.271");
        variants.remove(study, List.of("V.014"));
        parts.merge(study.id(), "decision/settings", settings(), settings().put("method", "topsis"));
        studies.rename(study, "Second");

        assertThat(history.list(study.id()))
                .extracting(edit -> edit.author() + " " + edit.summary())
                .containsExactly(
                        "anna Boom length: 2.707 m → 2.71 m",
                        "anna Search box of the Z-bar, a6: 400 to 1200 mm → 450 to 1200 mm",
                        "ben Short list: none → V.271",
                        "ben Variant V.014: removed",
                        "ben Decision, method that decides: Weighted sum → TOPSIS",
                        "ben Name of the study: " + study.name() + " → Second");
    }

    @Test
    void namesAnExcavatorsValuesAndNotTheDefaultsThatAFormAdds() {
        study = studies.create(
                study.ownerId(), ExcavatorKind.KEY, "Shovel", Json.pretty(ExcavatorExamples.document("machine-A")));
        ObjectNode document =
                StudyDefaults.completed(Json.parse(study.document()).node());
        document.withObject("/boom").put("mass_kg", 7300);
        ((ArrayNode) document.at("/cylinders/boom/base_pin_m")).set(1, 0.21);
        document.withObject("/bearing").put("f_A", 1.5);
        ((ArrayNode) document.at("/tables/pumps/rows")).remove(0);
        studies.save(study, Json.pretty(document));

        assertThat(history.list(study.id()).get(0).changes())
                .extracting(Edit.Change::sentence)
                .hasSize(4)
                .contains(
                        "Boom, mass: 7290 kg → 7300 kg",
                        "Cylinders, boom, base pin, y: 0.2 m → 0.21 m",
                        "Bearing, application factor: 1.25 → 1.5")
                .anyMatch(sentence -> sentence.matches("Pumps, .+: removed"));
    }

    @Test
    void undoTakesBackOnlyOnesOwnEdits() {
        edit("/machine/boom", boom -> boom.put("length_m", 2.71));
        shortList.toggle(study.id(), "V.271");
        actAs("ben");
        edit("/machine/boom", boom -> boom.put("mass_kg", 1234));
        shortList.toggle(study.id(), "V.014");

        actAs("anna");
        history.undo(study.id());
        history.undo(study.id());
        assertThat(document()).contains("2.707", "1234");
        assertThat(shortList.ids(study.id())).containsExactly("V.014");
        assertThat(history.next(study.id()).undo()).isEmpty();

        history.redo(study.id());
        assertThat(document()).doesNotContain("2.707");
        actAs("ben");
        edit("/machine/boom", boom -> boom.put("length_m", 2.72));
        actAs("anna");
        assertThatThrownBy(() -> history.undo(study.id())).hasMessageContaining("changed again by someone else");
        assertThat(document()).contains("2.72");
    }

    @Test
    void everyVersionComesBackAfterRandomEditsAlsoInACopy() {
        Random random = new Random(14);
        Map<Integer, String> versions = new TreeMap<>(Map.of(0, state()));
        for (int step = 0; step < 30; step++) {
            History.Next next = history.next(study.id());
            switch (random.nextInt(5)) {
                case 0 -> edit("/machine/boom", boom -> boom.put("mass_kg", 900 + random.nextInt(500)));
                case 1 -> shortList.toggle(study.id(), "V" + random.nextInt(4));
                case 2 -> studies.rename(study, "Name " + step);
                case 3 ->
                    next.undo().ifPresent(edit -> {
                        history.undo(study.id());
                        assertThat(state()).isEqualTo(versions.get(edit.number() - 1));
                    });
                default -> next.redo().ifPresent(edit -> history.redo(study.id()));
            }
            versions.put(history.list(study.id()).size(), state());
        }
        study = transfer.importFile(study.ownerId(), "a.boomwright", transfer.export(study));
        assertThat(versions).hasSizeGreaterThan(15).allSatisfy((version, state) -> {
            history.restore(study.id(), version);
            assertThat(state()).isEqualTo(state);
        });
    }

    @Test
    void theOldestEditsGoBeyondEitherLimit(@Autowired EditStore store) {
        shortList.toggle(study.id(), "A");
        store.insert(study.id(), new Edit(EditStore.MOST_EDITS, "ben", Instant.now(), Edit.Action.EDIT, 0, List.of()));
        shortList.toggle(study.id(), "B");
        assertThat(history.list(study.id())).extracting(Edit::number).containsExactly(500, 501);
        assertThatThrownBy(() -> history.restore(study.id(), 0)).hasMessageContaining("no longer kept");

        store.insertItem(study.id(), 500, Item.VARIANTS, "x".repeat(EditStore.MOST_MEGABYTES * 1_000_000));
        shortList.toggle(study.id(), "C");
        assertThat(history.list(study.id())).extracting(Edit::number).containsExactly(501, 502);
    }

    @Test
    void undoingANewCriterionDoesNotFreeItsId() {
        parts.write(
                study.id(),
                "criteria",
                "{\"format\":1,\"lastNumber\":1,\"leftOut\":[],\"own\":[{\"id\":\"C1\",\"name\":\"Noise\"}]}");
        assertThat(history.undo(study.id()).summary()).isEqualTo("Criteria, own, Noise: removed");
        assertThat(parts.read(study.id(), "criteria").orElseThrow())
                .contains("\"lastNumber\":1")
                .doesNotContain("Noise");
    }

    @Test
    void aVariantsDimensionsAreNamedAndAStaleFormCannotOverwriteThem() {
        VariantSet set = variants.of(study);
        Variant seen = set.find("V.271").orElseThrow().variant();
        variants.edit(study, seen, set.find("V.014").orElseThrow().design());
        assertThat(history.list(study.id()).get(0).summary())
                .matches("Variant V.271, b3 .*: [\\d.]+ mm → [\\d.]+ mm, and more");
        assertThatThrownBy(() -> variants.edit(study, seen, seen.design())).hasMessageContaining("changed meanwhile");
    }

    private static void actAs(String name) {
        SecurityContextHolder.getContext()
                .setAuthentication(new TestingAuthenticationToken(new User(name, "", List.of()), ""));
    }

    private static ObjectNode settings() {
        return DecisionJson.write(DecisionSettings.DEFAULT);
    }

    private String document() {
        return studies.find(study.id()).orElseThrow().document();
    }

    private String state() {
        return document() + shortList.ids(study.id());
    }

    private void edit(String object, Consumer<ObjectNode> change) {
        ObjectNode edited = (ObjectNode) Json.parse(document()).node();
        change.accept(edited.withObject(object));
        studies.merge(study.id(), document(), Json.pretty(edited));
    }
}
