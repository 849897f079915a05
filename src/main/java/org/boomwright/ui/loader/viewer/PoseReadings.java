package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Pose;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.ui.kit.SimpleTable;

/** The figures of the pose on screen, with a column for each variant. */
final class PoseReadings extends Div {
    private record Reading(String name, int decimals, ToDoubleFunction<Pose> value) {}

    private static final List<Reading> READINGS = List.of(
            new Reading("Bucket floor (°)", 1, pose -> Math.toDegrees(pose.floorAngle())),
            new Reading("Hinge height (m)", 3, pose -> pose.o4().y()),
            new Reading("Edge height (m)", 3, pose -> pose.ow().y()),
            new Reading("Boom cylinder (mm)", 0, pose -> 1e3 * pose.cylinderLength(Drive.BOOM)),
            new Reading("Bucket cylinder (mm)", 0, pose -> 1e3 * pose.cylinderLength(Drive.BUCKET)),
            new Reading("Transmission angle (°)", 1, pose -> Math.toDegrees(pose.transmissionAngle())));

    /** The cells stay and only their text changes, as this happens several times a second. */
    private final List<List<Span>> cells = new ArrayList<>();

    PoseReadings(Lineup lineup) {
        addClassName("pose-readings");
        List<String> headers = Stream.concat(
                        Stream.of(""), lineup.entrants().stream().map(Lineup.Entrant::name))
                .toList();
        SimpleTable table = new SimpleTable("Figures of this pose", headers);
        for (Reading reading : READINGS) {
            List<Span> row =
                    lineup.entrants().stream().map(entrant -> new Span()).toList();
            cells.add(row);
            table.addRow(Stream.concat(Stream.of(reading.name), row.stream()).toList());
        }
        add(table);
    }

    void show(List<Pose> poses) {
        for (int row = 0; row < READINGS.size(); row++) {
            Reading reading = READINGS.get(row);
            for (int column = 0; column < poses.size(); column++) {
                String text = Numbers.fixed(reading.value.applyAsDouble(poses.get(column)), reading.decimals);
                cells.get(row).get(column).setText(text.replace('-', '−'));
            }
        }
    }
}
