package org.boomwright.ui.loader.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.panel.language.Language;
import org.boomwright.study.dig.StoredDig;
import org.junit.jupiter.api.Test;

class DigShowTest {
    @Test
    void stakeholdersAreNotToldTheFillOfABucketThatLeaked() {
        assertThat(outcome("", false)).contains("takes 4.0 t");
        assertThat(outcome("", true)).isEmpty();
        assertThat(outcome("traction", true)).contains("stalls");
    }

    private static String outcome(String stall, boolean leaked) {
        DigPlan plan = new DigPlan(LoaderExample.variants().get(0), Digging.STEPPED, Pace.MACHINE, null);
        DugPile pile = new DugPile(List.of(), 1e5, 4000, 9, 100, stall, leaked);
        StoredDigJson.Result result = new StoredDigJson.Result(List.of(pile), new byte[0]);
        return DigShow.outcome(new StoredDig(null, LoaderExample.study(), plan, result), Language.ENGLISH);
    }
}
