package org.boomwright.study.dig;

import java.util.List;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.dig.Replay;
import org.boomwright.study.run.Run;

/**
 * A finished dig.
 *
 * @param study as it was when the dig was started
 */
public record StoredDig(Run run, LoaderStudy study, DigPlan plan, StoredDigJson.Result result) {

    public List<DugPile> piles() {
        return result.piles();
    }

    /** The cycle in the pile that was filmed. */
    public WorkCycle cycle() {
        return Replay.of(study, plan, piles().get(0));
    }
}
