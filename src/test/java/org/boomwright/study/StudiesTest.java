package org.boomwright.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.boomwright.StorageTest;
import org.boomwright.access.Account;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class StudiesTest extends StorageTest {
    @Autowired
    StudyTransfer transfer;

    @Autowired
    StudyParts parts;

    @Autowired
    ShortList shortList;

    @Autowired
    StudyKinds kinds;

    @Autowired
    StudyEvents events;

    Account owner;
    Study study;

    @BeforeEach
    void openTheExample() {
        owner = newDesigner();
        study = studies.list(owner.id()).get(0);
    }

    @Test
    void aStudyBelongsToItsOwner() {
        assertThat(studies.owned(owner.id(), study.id())).isPresent();
        assertThat(studies.owned(newDesigner().id(), study.id())).isEmpty();
    }

    @Test
    void aRefusedEditNamesTheFieldAndStoresNothing() {
        assertThatThrownBy(() -> studies.save(study, withBoomLength("-2.7")))
                .hasMessageContaining("machine.boom.length_m");
        assertThat(studies.find(study.id())).contains(study);
    }

    @Test
    void aStaleTabCannotOverwriteAnEditButSurvivesARename() {
        Study renamed = studies.rename(study, "Утоваривач");
        assertThat(renamed.fingerprint()).isEqualTo(study.fingerprint());
        assertThat(studies.save(study, withBoomLength("2.71")).document()).contains("Утоваривач", "2.71");
        assertThatThrownBy(() -> studies.save(study, withBoomLength("2.72"))).hasMessageContaining("another tab");
    }

    @Test
    void theWholeStudyFileComesBackTheSame() {
        shortList.toggle(study.id(), "V.271");
        parts.write(study.id(), "notes/é", "Ж");
        byte[] file = transfer.export(study);

        Study imported = transfer.importFile(newDesigner().id(), "a.boomwright", file);

        assertThat(TextArchive.unpack(transfer.export(imported))).isEqualTo(TextArchive.unpack(file));
        assertThat(shortList.ids(imported.id())).containsExactly("V.271");
        assertThat(kinds.of(imported).matrix(imported).rows())
                .hasSameSizeAs(kinds.of(study).matrix(study).rows())
                .isNotEmpty();
    }

    @Test
    void aCopyIsIndependentOfItsOriginal() {
        shortList.toggle(study.id(), "V.271");
        Study copy = transfer.copy(study, "Copy");
        studies.delete(study);
        assertThat(parts.names(study.id(), "")).isEmpty();
        assertThat(shortList.ids(copy.id())).containsExactly("V.271");
    }

    @Test
    void aFaultyImportLeavesNothingBehind() {
        List<Study> before = studies.list(owner.id());
        byte[] whole = transfer.export(study);
        Map<String, String> damaged = TextArchive.unpack(whole);
        damaged.put("runs.json", "{\"format\": 2}");

        assertThatThrownBy(() -> importFile(TextArchive.pack(damaged))).hasMessageContainingAll("runs.json", "format");
        assertThatThrownBy(() -> importFile(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> importFile("{\"machine\": ".getBytes(UTF_8))).hasMessageContaining("line 1");
        assertThatThrownBy(() -> importFile(study.document()
                        .replace("\"wheelRadius_m\"", "\"radius\"")
                        .getBytes(UTF_8)))
                .hasMessageContaining("wheelRadius_m");
        assertThat(studies.list(owner.id())).isEqualTo(before);
    }

    @Test
    void simultaneousUpdatesOfAPartLoseNothing() {
        IntStream.range(0, 10)
                .mapToObj(i -> CompletableFuture.runAsync(() -> shortList.toggle(study.id(), "V" + i)))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(shortList.ids(study.id())).hasSize(10);
    }

    @Test
    void aListenerSeesTheCommittedChange() {
        AtomicReference<List<String>> seen = new AtomicReference<>();
        StudyEvents.Subscription subscription =
                events.subscribe(study.id(), Set.of(StudyTopic.PARTS), () -> seen.set(shortList.ids(study.id())));
        shortList.toggle(study.id(), "V.014");
        await().atMost(Duration.ofMinutes(1)).until(() -> List.of("V.014").equals(seen.get()));
        int listening = events.listenerCount();
        subscription.close();
        assertThat(events.listenerCount()).isEqualTo(listening - 1);
    }

    private void importFile(byte[] content) {
        transfer.importFile(owner.id(), "file", content);
    }

    private String withBoomLength(String length) {
        return study.document().replace("2.707", length);
    }
}
