package org.boomwright.ui.loader.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
    private final TimeLeft left = new TimeLeft();

    @Test
    void followsTheLatestPace() {
        assertThat(at(0, 0.4)).isEmpty();
        assertThat(at(2, 0.4)).isEmpty();
        assertThat(at(62, 0.5)).isEqualTo("About 5 min left. ");
        assertThat(at(92, 0.6)).isEqualTo("About 2 min left. ");
        assertThat(at(300, 0.95)).isEqualTo("Under a minute left. ");
    }

    @Test
    void saysNothingOfARunThatStandsStillOrHasStartedAgain() {
        at(0, 0.5);
        assertThat(at(600, 0.5)).isEmpty();
        assertThat(at(660, 0)).isEmpty();
        assertThat(at(720, 0.25)).isEqualTo("About 3 min left. ");
    }

    private String at(int seconds, double progress) {
        return left.at(Instant.ofEpochSecond(seconds), progress);
    }
}
