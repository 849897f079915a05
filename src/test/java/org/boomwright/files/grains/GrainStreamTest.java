package org.boomwright.files.grains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.boomwright.grains.GrainFrame;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.Material;
import org.boomwright.grains.ReferenceDigs;
import org.junit.jupiter.api.Test;

class GrainStreamTest {
    /** Streams are stored, so these bytes must stay as the manual describes them. */
    @Test
    void aFrameHoldsOnlyWhatHasMoved() {
        double[] spheres = {1, 1, 0, 0.5, 3, 1, 0, 0.5};
        GrainPile pile = GrainPile.of(Material.GRAVEL.scaled(10), 4, 9, spheres, String::valueOf);
        GrainStream stream = new GrainStream(pile, 2, 1, 10);

        stream.add(new GrainFrame(0, new double[] {1, 1, 0, 3, 1, 0}, new boolean[2]));
        assertThat(hex(stream))
                .isEqualTo("0102" + "3c800000" + "40800000" + "40000000" + "2020" + "3f800000" + "008001800100"
                        + "008003800100" + "00");
        stream.add(new GrainFrame(1, new double[] {1, 1, 0, 3 - 1 / 64.0, 1, 1 / 64.0}, new boolean[] {false, true}));
        assertThat(hex(stream)).isEqualTo("40000000" + "01010005" + "00");
    }

    @Test
    void aDigThatWouldOutgrowTheLimitLosesFramesEvenly() {
        GrainPile pile = ReferenceDigs.pile(1, 4);
        GrainStream stream = new GrainStream(pile, 2.75, 0, 10);
        Random random = new Random(1);
        int[] bytesInEachHalf = new int[2];
        for (int frame = 0; frame < 250; frame++) {
            stream.add(new GrainFrame(
                    frame / 25.0, random.doubles(3L * pile.count()).toArray(), new boolean[pile.count()]));
            bytesInEachHalf[frame / 125] += stream.take().length;
        }
        assertThat(bytesInEachHalf[0] + bytesInEachHalf[1]).isLessThanOrEqualTo(10_000_000);
        assertThat(bytesInEachHalf[1]).isGreaterThan(4_800_000);
    }

    private static String hex(GrainStream stream) {
        return HexFormat.of().formatHex(stream.take());
    }
}
