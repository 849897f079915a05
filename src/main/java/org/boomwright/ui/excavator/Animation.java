package org.boomwright.ui.excavator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.CycleSample;
import org.boomwright.excavator.cycle.ShovelTask;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.StopResponse;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.geometry.Vec2;
import org.boomwright.study.excavator.Drives;
import org.boomwright.ui.viewer.ExcavatorFrame;
import org.boomwright.ui.viewer.ExcavatorViewer;
import org.boomwright.ui.viewer.Stage;

/** Turns poses, cycles and stops into frames for the 3D viewer. */
final class Animation {
    private static final int MOST_FRAMES = 2000;
    private static final double FRAMES_A_SECOND = 20;
    private static final double RUN_UP_SECONDS = 1;
    private static final double REST_SECONDS = 1;
    private static final int STOP_FRAMES = 150;

    private Animation() {}

    static ExcavatorViewer viewer() {
        return new ExcavatorViewer(frame -> ExcavatorDrawing.of(frame.pose(), frame.force()));
    }

    static ExcavatorFrame still(Pose pose, Heading heading, Optional<Dig> dig) {
        return frame(0, pose, heading.slewAngle(), dig.map(Dig::force).orElse(Vector3D.ZERO), pose.fill());
    }

    private static ExcavatorFrame frame(double time, Pose pose, double slew, Vector3D force, double fill) {
        return new ExcavatorFrame(time, pose, slew, new Vec2(force.getX(), force.getY()), force.getZ(), fill);
    }

    static List<ExcavatorFrame> frames(CycleResult result) {
        List<CycleSample> all = result.samples();
        double duration = all.get(all.size() - 1).time() - all.get(0).time();
        List<CycleSample> samples = result.thinnedTo((int) Math.min(MOST_FRAMES, 2 + duration * FRAMES_A_SECOND));
        double fullLoad =
                samples.stream().mapToDouble(CycleSample::payload).max().orElse(0);
        List<ExcavatorFrame> frames = new ArrayList<>();
        for (CycleSample sample : samples) {
            double fill = fullLoad > 0 ? sample.payload() / fullLoad : 0;
            frames.add(
                    frame(sample.time(), sample.motion().pose(), sample.motion().slewAngle(), sample.force(), fill));
        }
        return frames;
    }

    static List<Stage> stages(ShovelTask.Timing timing) {
        double carry = Math.min(timing.lift().start(), timing.slewOut().start());
        double back = Math.min(timing.slewBack().start(), timing.lower().start());
        return Stream.of(
                        new Stage("Crowd", timing.crowd().start()),
                        new Stage("Fill", timing.fill().start()),
                        new Stage("Carry", carry),
                        new Stage("Dump", timing.jawOpen().start()),
                        new Stage("Return", back))
                .sorted(Comparator.comparingDouble(Stage::start))
                .toList();
    }

    /** Each drive slews the machine and stops it, true to angle and time. */
    static void playStops(ExcavatorViewer viewer, Drives drives, List<HardwareSet> sets) {
        Pose pose = drives.inputs().stopPose();
        Map<String, StopResponse> stops = drives.stops(sets);
        double longest = stops.values().stream()
                .mapToDouble(StopResponse::stoppingTime)
                .max()
                .orElse(0);
        double duration = RUN_UP_SECONDS + longest + REST_SECONDS;
        Map<String, List<ExcavatorFrame>> motions = new LinkedHashMap<>();
        stops.forEach((id, stop) -> motions.put(id, frames(stop, pose, duration)));
        viewer.compare(motions, List.of(new Stage("Slewing", 0), new Stage("Stopping", RUN_UP_SECONDS)));
    }

    private static List<ExcavatorFrame> frames(StopResponse stop, Pose pose, double duration) {
        List<ExcavatorFrame> frames = new ArrayList<>();
        for (int step = 0; step <= STOP_FRAMES; step++) {
            double time = duration * step / STOP_FRAMES;
            double sinceStop = time - RUN_UP_SECONDS;
            double slew = sinceStop < 0 ? stop.slewRate() * sinceStop : stop.angle(sinceStop);
            frames.add(frame(time, pose, slew, Vector3D.ZERO, 0));
        }
        return frames;
    }
}
