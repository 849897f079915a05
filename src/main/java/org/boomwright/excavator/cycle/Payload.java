package org.boomwright.excavator.cycle;

import java.util.Comparator;
import java.util.List;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.geometry.Vec2;

/** The soil in a shovel's bucket over time: straight lines between rows, and nothing outside them. */
public record Payload(List<Row> rows) {
    public Payload {
        rows = rows.stream().sorted(Comparator.comparingDouble(Row::time)).toList();
    }

    /** The soil's mass and its centre in the jaw's frame. No two rows have the same time. */
    public record Row(double time, Vec2 centre, double mass) {}

    PointMass at(double time, Pose pose) {
        for (int i = 1; i < rows.size(); i++) {
            Row from = rows.get(i - 1);
            Row to = rows.get(i);
            if (time >= from.time() && time <= to.time()) {
                double share = (time - from.time()) / (to.time() - from.time());
                Vec2 centre =
                        from.centre().plus(to.centre().minus(from.centre()).times(share));
                double mass = from.mass() + share * (to.mass() - from.mass());
                return new PointMass(Member.JAW, mass, pose.point(Member.JAW, centre), 0);
            }
        }
        return new PointMass(Member.JAW, 0, pose.tip(), 0);
    }
}
