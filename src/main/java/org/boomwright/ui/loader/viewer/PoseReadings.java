package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.ui.kit.SimpleTable;

/** The figures of the pose on screen, with a column for each variant. */
final class PoseReadings extends Div {
    private record Reading(String name, int decimals, ToDoubleFunction<Pose> value) {}

    private final List<Reading> readings;

    /** The cells stay and only their text changes, as this happens several times a second. */
    private final List<List<Span>> cells = new ArrayList<>();

    PoseReadings(Lineup lineup, Tool tool) {
        boolean forks = tool == Tool.FORKS;
        readings = List.of(
                new Reading(forks ? "Tine angle (°)" : "Bucket floor (°)", 1, pose -> Math.toDegrees(pose.floorAngle())),
                new Reading("Hinge height (m)", 3, pose -> pose.o4().y()),
                forks ? new Reading("Heel height (m)", 3, pose -> heelHeight(lineup.study(), pose)) : new Reading("Edge height (m)", 3, pose -> pose.ow().y()),
                new Reading("Boom cylinder (mm)", 0, pose -> 1e3 * pose.cylinderLength(Drive.BOOM)),
                new Reading("Bucket cylinder (mm)", 0, pose -> 1e3 * pose.cylinderLength(Drive.BUCKET)),
                new Reading("Transmission angle (°)", 1, pose -> Math.toDegrees(pose.transmissionAngle())));
        addClassName("pose-readings");
        List<String> headers = Stream.concat(
                        Stream.of(""), lineup.entrants().stream().map(Lineup.Entrant::name))
                .toList();
        SimpleTable table = new SimpleTable("Figures of this pose", headers);
        for (Reading reading : readings) {
            List<Span> row =
                    lineup.entrants().stream().map(entrant -> new Span()).toList();
            cells.add(row);
            table.addRow(Stream.concat(Stream.of(reading.name), row.stream()).toList());
        }
        add(table);
    }

    /** Of the tines' underside, which lies where the bucket's floor would. */
    private static double heelHeight(LoaderStudy study, Pose pose) {
        Machine.Bucket bucket = study.machine().bucket();
        Vec2 heel = new Vec2(study.get(StudyValue.FORK_HEEL), -bucket.length() * Math.sin(bucket.floorAngle()));
        return pose.o4().plus(heel.rotated(pose.floorAngle())).y();
    }

    void show(List<Pose> poses) {
        for (int row = 0; row < readings.size(); row++) {
            Reading reading = readings.get(row);
            for (int column = 0; column < poses.size(); column++) {
                String text = Numbers.fixed(reading.value.applyAsDouble(poses.get(column)), reading.decimals);
                cells.get(row).get(column).setText(text.replace('-', '−'));
            }
        }
    }
}
