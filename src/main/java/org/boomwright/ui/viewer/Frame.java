package org.boomwright.ui.viewer;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.boomwright.geometry.Vec2;

/** Where a machine's pins and chassis units are at one moment, as the browser reads it. */
record Frame(List<Float> pins, List<Float> units, float load, List<Float> force,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Set<String> clashes) {
    /**
     * A chassis unit on the ground.
     *
     * @param heading anticlockwise from above
     * @param rolled how far its wheels have rolled
     */
    record Placement(double x, double z, double heading, double rolled) {}

    static Frame of(List<Vec2> pins, List<Placement> units, double load, Vec2 force, double sideForce) {
        return new Frame(
                floats(pins.stream().flatMapToDouble(pin -> DoubleStream.of(pin.x(), pin.y()))),
                floats(units.stream()
                        .flatMapToDouble(unit -> DoubleStream.of(unit.x, unit.z, unit.heading, unit.rolled))),
                finite(load),
                floats(DoubleStream.of(force.x(), force.y(), sideForce)),
                Set.of());
    }

    Frame clashing(Set<String> names) {
        return new Frame(pins, units, load, force, names);
    }

    private static List<Float> floats(DoubleStream values) {
        return values.mapToObj(Frame::finite).toList();
    }

    /** A force that a log leaves undetermined draws no arrow. */
    private static float finite(double value) {
        return Float.isFinite((float) value) ? (float) value : 0;
    }
}
