package org.boomwright.loader.checks;

import static org.boomwright.loader.study.StudyValue.LUG_REACH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Lever;

/** How near the parts of one design come to each other and to the machine, over the working range. */
public final class Clearances {
    /** In the order of tables. */
    public static final List<Constraint> CONSTRAINTS =
            List.copyOf(EnumSet.range(Constraint.CLEAR_AXLE, Constraint.CLEAR_KEEP_OUT));

    /** Where the cross tube may go, as shares of the boom's length: along it, and across it. */
    private static final List<Vec2> TUBE_PLACES = IntStream.rangeClosed(-2, 2)
            .boxed()
            .flatMap(across -> IntStream.rangeClosed(6, 16).mapToObj(along -> new Vec2(along, across).times(0.05)))
            .toList();

    /** The share of the boom's length that counts as a large clash. */
    private static final double LARGE_CLASH = 0.2;

    private final Loader loader;
    private final Gaps gaps;
    private final Pose carry;
    private final List<Clearance> least = new ArrayList<>();
    private Vec2 crossTube = Vec2.ZERO;

    /** With the study's packaging or, if it has none, with assumed sizes. */
    public Clearances(Loader loader, Resolution resolution) {
        this.loader = loader;
        gaps = new Gaps(loader.study(), loader.design());
        carry = loader.range().carriedLift().get(0);
        boolean signOnly = resolution != Resolution.FULL;
        PoseGrid grid = new PoseGrid(loader.range(), signOnly);
        for (Constraint constraint : CONSTRAINTS) {
            switch (constraint) {
                case CLEAR_CROSS_TUBE -> least.add(placeCrossTube(grid, signOnly));
                case CLEAR_HEIGHT ->
                    least.add(gaps.height().stream()
                            .map(gap -> gap.in(constraint, carry))
                            .min(Comparator.comparingDouble(Clearance::margin))
                            .orElseThrow());
                default -> {
                    List<Gap> pairs = gaps.of(constraint);
                    if (!pairs.isEmpty()) {
                        least.add(grid.least(pairs, Double.NEGATIVE_INFINITY).of(constraint));
                    }
                }
            }
        }
    }

    /** The least of each constraint, with its pose. A constraint that no two parts can break is left out. */
    public List<Clearance> least() {
        return Collections.unmodifiableList(least);
    }

    public Optional<Clearance> least(Constraint constraint) {
        return least.stream()
                .filter(clearance -> clearance.constraint() == constraint)
                .findFirst();
    }

    /** The place with the most room for the cross tube, in boom coordinates. */
    public Vec2 crossTube() {
        return crossTube;
    }

    /** Every two things that are too near in one pose. The height limit counts only at carry, rolled back. */
    public List<Clearance> clashesIn(Pose pose) {
        boolean atCarry = pose.ow().distanceTo(carry.ow()) + pose.o4().distanceTo(carry.o4())
                < 0.01 * loader.study().machine().boom().length();
        List<Clearance> clashes = new ArrayList<>();
        for (Constraint constraint : CONSTRAINTS) {
            Stream<Gap> pairs = switch (constraint) {
                case CLEAR_CROSS_TUBE -> Stream.concat(gaps.crossTube(crossTube).stream(), Stream.of(lugs(crossTube)));
                case CLEAR_HEIGHT -> atCarry ? gaps.height().stream() : Stream.empty();
                default -> gaps.of(constraint).stream();
            };
            pairs.map(gap -> gap.in(constraint, pose))
                    .filter(Clearance::clashes)
                    .forEach(clashes::add);
        }
        return clashes;
    }

    public void addTo(List<Check> checks) {
        double scale = LARGE_CLASH * loader.study().machine().boom().length();
        for (Clearance clearance : least) {
            Check check = clearance.constraint().check(clearance.margin(), scale);
            String advice = check.holds() ? check.advice() : clearance.between() + " are too near. " + check.advice();
            checks.add(new Check(check.constraint(), check.margin(), scale, advice));
        }
    }

    private Clearance placeCrossTube(PoseGrid grid, boolean signOnly) {
        PoseGrid.Least best = null;
        for (Vec2 share : TUBE_PLACES) {
            Vec2 place = share.times(loader.study().machine().boom().length());
            double toBeat = best == null ? Double.NEGATIVE_INFINITY : best.margin();
            Gap lugs = lugs(place);
            PoseGrid.Least room = new PoseGrid.Least(lugs, lugs.margin().in(carry.chain(), 0), carry.chain());
            if (room.margin() > toBeat) {
                // Where only the sign counts, the first clash rules a place out.
                PoseGrid.Least nearest = grid.least(gaps.crossTube(place), signOnly ? 0 : toBeat);
                room = nearest.margin() < room.margin() ? nearest : room;
            }
            if (room.margin() > toBeat) {
                best = room;
                crossTube = place;
                if (signOnly && room.margin() >= 0) {
                    break;
                }
            }
        }
        return Objects.requireNonNull(best).of(Constraint.CLEAR_CROSS_TUBE);
    }

    /** The lugs that carry a lever stand on the cross tube, so it must be within their reach of a pivot. */
    private Gap lugs(Vec2 place) {
        Geometry geometry = loader.design().linkage().geometry();
        double nearest = Double.POSITIVE_INFINITY;
        for (Lever lever : geometry.type().levers()) {
            nearest = Math.min(nearest, geometry.pivot(lever).distanceTo(place));
        }
        double margin = loader.study().get(LUG_REACH) - nearest;
        return new Gap(Clearance.CROSS_TUBE, Clearance.LUG_REACH, (pose, enough) -> margin);
    }
}
