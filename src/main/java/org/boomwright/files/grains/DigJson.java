package org.boomwright.files.grains;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.grains.BucketLoad;
import org.boomwright.grains.Dig;
import org.boomwright.grains.DigResult;

/** What the {@code dig} command prints. */
public final class DigJson {
    private DigJson() {}

    public static ObjectNode of(DigCase dug, DigResult result) {
        BucketLoad peak = result.peak();
        ObjectNode json = Json.object()
                .put("work_kJ", result.work() / 1e3)
                .put("peakFx_kN", peak.fx() / 1e3)
                .put("peakFy_kN", peak.fy() / 1e3)
                .put("peakM_kNm", peak.moment() / 1e3)
                .put("filledMass_kg", result.filledMass())
                .put("fillFactor", result.filledMass() / dug.ratedPayload())
                .put("energy_kJ_t", result.energyPerMass().orElse(Double.NaN))
                .put("grains", result.grains())
                .put("grainSteps", result.grainSteps());
        ArrayNode rows = json.putArray("history");
        List<BucketLoad> history = result.history();
        for (int i = 0; i < history.size(); i++) {
            BucketLoad load = history.get(i);
            rows.addObject()
                    .put("t_s", Math.rint(1e6 * (dug.path().start() + (i + 0.5) * Dig.INTERVAL)) / 1e6)
                    .put("Fx_kN", load.fx() / 1e3)
                    .put("Fy_kN", load.fy() / 1e3)
                    .put("M_kNm", load.moment() / 1e3);
        }
        return json;
    }
}
