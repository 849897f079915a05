package org.boomwright.study.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.StorageTest;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.study.Study;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@SuppressWarnings("NullAway.Init")
class RecordingsTest extends StorageTest {
    @Autowired
    private Recordings recordings;

    @Autowired
    private PublishedLoader example;

    private static FieldLog log(int samples) {
        Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
        EnumSet.range(Channel.TIME, Channel.BUCKET_ROD)
                .forEach(channel -> channels.put(
                        channel,
                        IntStream.range(0, samples)
                                .mapToDouble(index -> index / 50.0)
                                .toArray()));
        return new FieldLog(channels);
    }

    @Test
    void aLogComesBackWithItsGapsAndNeverReplacesAnother() {
        Study study = example.create(newDesigner().id());
        FieldLog log = log(100);
        log.values(Channel.BOOM_ROD)[7] = Double.NaN;

        assertThat(recordings.addLog(study, "../Каменолом.csv", log)).isEqualTo("Каменолом");
        assertThat(recordings.addLog(study, "Каменолом.xlsx", log(2))).isEqualTo("Каменолом 2");
        FieldLog stored = recordings.log(study, "Каменолом").orElseThrow();
        assertThat(stored.values(Channel.TIME)).containsExactly(log.values(Channel.TIME));
        assertThat(stored.values(Channel.FLOOR_ANGLE)).containsExactly(log.values(Channel.FLOOR_ANGLE), within(1e-6));
        assertThat(stored.values(Channel.BOOM_ROD)[7]).isNaN();
        assertThat(stored.has(Channel.PAYLOAD)).isFalse();
    }

    @Test
    void refusesLogsPastTheLimitsAndKeepsNothingOfThem() {
        Study study = example.create(newDesigner().id());

        assertThatThrownBy(() -> recordings.addLog(study, "long", log(Recordings.MOST_SAMPLES + 1)))
                .hasMessageContaining("split it");
        IntStream.range(0, Recordings.MOST_LOGS).forEach(index -> recordings.addLog(study, "short", log(2)));
        assertThatThrownBy(() -> recordings.addLog(study, "another", log(2))).hasMessageContaining("delete one first");
        assertThat(recordings.logNames(study)).hasSize(Recordings.MOST_LOGS).allMatch(name -> name.startsWith("short"));
    }
}
