package org.boomwright.study.dig;

import java.util.Arrays;
import java.util.List;
import org.boomwright.files.grains.MaterialJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.grains.Material;
import org.boomwright.grains.Piles;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.study.run.RunMonitor;
import org.boomwright.study.run.RunRequest;
import org.boomwright.study.run.RunType;
import org.springframework.stereotype.Component;

/** The angle of repose as a stored job, with one part for each pile. Its settings are the material. */
@Component
class ReposeRunType implements RunType {
    static final String KEY = "repose";

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public int parts(RunRequest request) {
        material(request.settings());
        return DigPlan.PILES;
    }

    @Override
    public String compute(RunRequest request, int part, RunMonitor monitor) {
        double angle = Piles.angleOfRepose(material(request.settings()), part + 1L, DigRunType.effort(monitor));
        return String.valueOf(Math.toDegrees(angle));
    }

    @Override
    public String merge(RunRequest request, List<String> partResults) {
        double[] angles = partResults.stream().mapToDouble(Double::parseDouble).toArray();
        return Json.compact(Json.object().put("format", 1).set("angles_deg", Json.array(angles)));
    }

    @Override
    public void check(RunRequest request, String result) {
        material(request.settings());
        angles(result);
    }

    static String settings(Material material) {
        return Json.compact(MaterialJson.write(material).put("format", 1));
    }

    static Material material(String settings) {
        return MaterialJson.read(Json.parse(settings).requireFormat(1));
    }

    static double[] angles(String result) {
        JsonValue angles = Json.parse(result).requireFormat(1).get("angles_deg");
        return Arrays.stream(angles.numbers(DigPlan.PILES)).map(Math::toRadians).toArray();
    }
}
