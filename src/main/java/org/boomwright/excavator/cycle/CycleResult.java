package org.boomwright.excavator.cycle;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** A work cycle at equal steps of time, with its peaks. Ill-determined samples count in no peak of force or torque. */
public final class CycleResult {
    /** The quantities whose largest magnitude is kept. */
    public enum Peak {
        IN_PLANE_FORCE(CycleSample::inPlaneForce),
        SIDE_FORCE(sample -> sample.force().getZ()),
        EQUIVALENT_FORCE(sample -> sample.bearingLoads().equivalentForce()),
        EQUIVALENT_MOMENT(sample -> sample.bearingLoads().equivalentMoment()),
        UTILISATION(sample -> sample.bearingLoads().utilisation()),
        SLEW_TORQUE(CycleSample::slewTorque),
        /** The torque on the platform at standstill, which the brake must hold. */
        HOLDING_TORQUE(sample -> sample.slewing() ? 0 : sample.slewTorque());

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        private final ToDoubleFunction<CycleSample> quantity;

        Peak(ToDoubleFunction<CycleSample> quantity) {
            this.quantity = quantity;
        }
    }

    /**
     * What the slewing drive must deliver.
     *
     * @param torque the largest while slewing, with friction added as if it always opposed the drive
     * @param time when that torque occurs
     * @param friction the bearing's part of that torque
     * @param speed the highest, in rad/s
     */
    public record Demand(double torque, double time, double friction, double speed) {}

    private static final Peak[] PEAKS = Peak.values();

    private final List<CycleSample> samples;
    private final List<String> warnings;
    private final double[] peaks = new double[PEAKS.length];
    private @Nullable CycleSample hardestSlew;
    private double topSpeed;

    /** Passes over the samples once, since a log's are computed on demand. */
    CycleResult(List<CycleSample> samples, List<String> warnings) {
        this.samples = samples;
        Map<Member, DoubleSummaryStatistics> lengths = new EnumMap<>(Member.class);
        int illDetermined = 0;
        for (CycleSample sample : samples) {
            for (Member member : Excavator.DRIVEN) {
                lengths.computeIfAbsent(member, unused -> new DoubleSummaryStatistics())
                        .accept(sample.motion().pose().cylinderLength(member));
            }
            topSpeed = Math.max(topSpeed, Math.abs(sample.motion().slewRate()));
            if (sample.illDetermined()) {
                illDetermined++;
            } else {
                notePeaks(sample);
            }
        }
        List<String> all = new ArrayList<>(warnings);
        if (peak(Peak.UTILISATION) > 1) {
            all.add("The cycle overloads the bearing, at a utilisation of " + Numbers.fixed(peak(Peak.UTILISATION), 3)
                    + ".");
        }
        if (illDetermined > 0) {
            all.add("In " + illDetermined + " of " + samples.size() + " samples the force is ill-determined: the tip is"
                    + " nearly in line with the two joints, or over the slewing axis. They are left out.");
        }
        Excavator machine = samples.get(0).motion().pose().machine();
        lengths.forEach((member, range) ->
                strokeWarning(member, machine.cylinder(member), range).ifPresent(all::add));
        this.warnings = List.copyOf(all);
    }

    /** Of a swing with a full bucket, which reaches its speed smoothly in {@code runUp}  seconds. */
    public static CycleResult ofSwing(Pose pose, double speed, double runUp, MountedBearing bearing) {
        return new CycleResult(Swing.samples(pose, speed, runUp, bearing), List.of());
    }

    public List<CycleSample> samples() {
        return samples;
    }

    /** Evenly spaced samples, for drawing. */
    public List<CycleSample> thinnedTo(int most) {
        int stride = (samples.size() + most - 1) / most;
        return IntStream.iterate(0, i -> i < samples.size(), i -> i + stride)
                .mapToObj(samples::get)
                .toList();
    }

    /** Sentences about where the cycle asks more than the machine or the log can give. */
    public List<String> warnings() {
        return warnings;
    }

    public double peak(Peak peak) {
        return peaks[peak.ordinal()];
    }

    /** Empty if the platform never slews. */
    public Optional<Demand> demand() {
        return Optional.ofNullable(hardestSlew)
                .map(sample -> new Demand(
                        needed(sample), sample.time(), sample.bearingLoads().friction(), topSpeed));
    }

    private void notePeaks(CycleSample sample) {
        for (Peak peak : PEAKS) {
            peaks[peak.ordinal()] = Math.max(peak(peak), Math.abs(peak.quantity.applyAsDouble(sample)));
        }
        if (sample.slewing() && (hardestSlew == null || needed(sample) > needed(hardestSlew))) {
            hardestSlew = sample;
        }
    }

    private static double needed(CycleSample sample) {
        return Math.abs(sample.slewTorque()) + sample.bearingLoads().friction();
    }

    private static Optional<String> strokeWarning(Member member, Actuator cylinder, DoubleSummaryStatistics lengths) {
        if (cylinder.reaches(lengths.getMin()) && cylinder.reaches(lengths.getMax())) {
            return Optional.empty();
        }
        return Optional.of("The " + member.name().toLowerCase(Locale.ROOT) + " cylinder runs from "
                + Numbers.fixed(lengths.getMin(), 3) + " to " + Numbers.fixed(lengths.getMax(), 3)
                + " m, which leaves its stroke of " + Numbers.plain(cylinder.minLength()) + " to "
                + Numbers.plain(cylinder.maxLength()) + " m.");
    }
}
