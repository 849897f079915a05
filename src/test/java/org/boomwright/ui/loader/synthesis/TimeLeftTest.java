package org.boomwright.ui.loader.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
    private final TimeLeft left = new TimeLeft();

    @Test
    void followsThePaceSinceThePageWasOpened() {
        assertThat(at(0, 0.4)).isEmpty();
        assertThat(at(2, 0.41)).isEmpty();
        assertThat(at(60, 0.5)).isEqualTo("About 5 min left. ");
        assertThat(at(300, 0.95)).isEqualTo("Under a minute left. ");
    }

    @Test
    void startsAnewWhenTheRunHasStoodStillOrStartedAgain() {
        at(0, 0.5);
        assertThat(at(600, 0.5)).isEmpty();
        assertThat(at(660, 0)).isEmpty();
        assertThat(at(720, 0.25)).isEqualTo("About 3 min left. ");
    }

    private String at(int seconds, double progress) {
        return left.at(Instant.ofEpochSecond(seconds), progress);
    }
}
