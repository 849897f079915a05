package org.boomwright.files.loader;

import static org.boomwright.input.Numbers.tidy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.boomwright.files.json.Json;
import org.boomwright.loader.Assembly;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Jam;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Joint;

/** One position of a linkage as JSON: its pins in metres, or the reason why it does not assemble. */
public final class PoseJson {
    private PoseJson() {}

    public static ObjectNode of(Assembly assembly) {
        ObjectNode json = Json.object().put("assembles", assembly instanceof Pose);
        if (assembly instanceof Jam jam) {
            json.put("reason", jam.reason());
        } else if (assembly instanceof Pose pose) {
            for (Joint pin : pose.type().points()) {
                json.set(
                        pin.symbol(),
                        Json.array(tidy(pose.pin(pin).x()), tidy(pose.pin(pin).y())));
            }
            json.put("floorAngle_deg", tidy(Math.toDegrees(pose.floorAngle())))
                    .put("c3_mm", tidy(pose.cylinderLength(Drive.BOOM) * 1e3))
                    .put("c4_mm", tidy(pose.cylinderLength(Drive.BUCKET) * 1e3));
        }
        return json;
    }
}
