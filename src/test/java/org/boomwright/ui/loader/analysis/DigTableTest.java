package org.boomwright.ui.loader.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.study.dig.StoredDig;
import org.junit.jupiter.api.Test;

class DigTableTest {
    @Test
    void aStalledPileDoesNotMakeItsTechniqueLookQuick() {
        Map<String, StoredDig> digs = new LinkedHashMap<>();
        digs.put("Through", dig(pile(8, ""), pile(10, ""), pile(12, "")));
        digs.put("Stuck twice", dig(pile(2, "traction"), pile(10, ""), pile(3, "traction")));
        digs.put("Stuck", dig(pile(2, "traction"), pile(2, "traction"), pile(3, "traction")));
        OutputTable table = DigTable.compared(digs);

        assertThat(IntStream.range(0, table.size())
                        .mapToObj(row -> table.row(row).toString()))
                .contains(
                        "[Digging takes (s), 10.0 ± 2.0, 10.0, in one pile, –]",
                        "[Stalls, None, 2 of 3 (traction), 3 of 3 (traction)]");
    }

    private static DugPile pile(double seconds, String stall) {
        return new DugPile(List.of(), 1e5, 4000, seconds, 100, stall, false);
    }

    private static StoredDig dig(DugPile... piles) {
        return new StoredDig(null, LoaderExample.study(), null, new StoredDigJson.Result(List.of(piles), new byte[0]));
    }
}
