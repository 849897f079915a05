package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.release.Surface.Facts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class SurfaceTest {
    @ParameterizedTest
    @EnumSource
    void whatEachReleaseOfferedStillHolds(Surface surface) throws IOException {
        Map<String, Facts> present = surface.present();
        try (Stream<Path> folders = Files.list(Surface.RELEASES)) {
            List<Path> files = folders.map(surface::file).filter(Files::exists).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                assertThat(String.join("\n", Surface.breaks(Files.readAllLines(file), present)))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    @Test
    void aRecordMayGrowOrBecomeAClassThatStillComparesByValue() {
        assertThat(breaks(Rod.class, GrownRod.class)).isEmpty();
        assertThat(breaks(GrownRod.class, Rod.class))
                .containsExactly("T lost: double mass()", "T lost: new(double,double)");
        assertThat(breaks(Rod.class, RodByIdentity.class)).containsExactly("T lost: equals", "T lost: hashCode");
    }

    @Test
    void anInterfaceMayInheritAMethodButNotAskForANewOne() {
        assertThat(breaks(Sized.class, Labelled.class)).isEmpty();
        assertThat(breaks(Sized.class, Weighed.class)).containsExactly("T gained a demand: must implement mass()");
    }

    @Test
    void constantsMayBeAppendedButNotInserted() {
        assertThat(breaks(Ends.class, Appended.class)).isEmpty();
        assertThat(breaks(Ends.class, Inserted.class)).containsExactly("T lost: constants LOW HIGH");
    }

    private static List<String> breaks(Class<?> released, Class<?> present) {
        return Surface.breaks(Surface.lines(Map.of("T", Signatures.of(released))), Map.of("T", Signatures.of(present)));
    }

    public record Rod(double length) {}

    public record GrownRod(double length, double mass) {
        public GrownRod(double length) {
            this(length, 0);
        }
    }

    public static final class RodByIdentity {
        private final double length;

        public RodByIdentity(double length) {
            this.length = length;
        }

        public double length() {
            return length;
        }
    }

    public interface Sized {
        double length();
    }

    public interface Labelled extends Sized {
        default String label() {
            return length() + " m";
        }
    }

    public interface Weighed extends Sized {
        double mass();
    }

    public enum Ends {
        LOW,
        HIGH
    }

    public enum Appended {
        LOW,
        HIGH,
        MIDDLE
    }

    public enum Inserted {
        LOW,
        MIDDLE,
        HIGH
    }
}
