package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * Changes a study so that its machine has a brochure's figures. It solves for boom, pivot, bucket, counterweight and
 * pump, and every other value follows as its {@link Scaling} says. What the study already meets is left alone.
 */
public final class Refit {
    // Solved lengths and angles are this fine, so that the figures come back to the millimetre.
    private static final double LENGTH_STEP = 1e-4;
    private static final double ANGLE_STEP = Math.toRadians(1e-3);
    private static final double CENTRE_STEP = 1e-3;
    private static final double POWER_STEP = 100;

    // As shares of the boom's length: a little less than the 15 t example and the Komatsu WA600-6 have.
    private static final double ROOM_OVER_AXLE = 0.16;
    private static final double ROOM_AHEAD_OF_TYRE = 0.2;
    private static final double ROOM_LOST_BY_ROUNDING = 0.002;

    private static final double STILL_MET = 1e-3;

    private final LoaderStudy original;
    private final Brochure brochure;
    private LoaderStudy study;

    private Refit(LoaderStudy original, Brochure brochure) {
        this.original = original;
        this.brochure = brochure;
        this.study = original;
    }

    /** Refuses figures that do not go together, naming them by their paths. */
    public static LoaderStudy to(LoaderStudy study, Brochure brochure) {
        Refit refit = new Refit(study, brochure);
        Outreach outreach = Outreach.fitted(study, brochure);
        refit.shape(outreach);
        // A short reach pulls the boom back onto the axle and the bucket onto the tyres. A lower pivot moves both out.
        double wanted = Math.min(1, room(study)) - ROOM_LOST_BY_ROUNDING;
        while (!brochure.has(BROCHURE_PIVOT_HEIGHT)
                && room(refit.study) < wanted
                && outreach.lowered().isPresent()) {
            outreach = outreach.lowered().orElseThrow();
            refit.shape(outreach);
        }
        refit.sizePump();
        refit.placeCounterweight();
        return withShapesMoved(study, refit.withBoxesScaled());
    }

    /**
     * Completes an edit. A new figure of the brochure is met, together with those that were met before, so that it undoes
     * no value that the designer has set since. A new length or angle of the bucket takes its outline along.
     */
    public static LoaderStudy afterEdit(LoaderStudy before, LoaderStudy edited) {
        Brochure asked = edited.brochure().without(before.brochure());
        if (asked.equals(Brochure.EMPTY)) {
            return withOutlineOnEdge(before, edited);
        }
        for (BrochureSheet.Row row : BrochureSheet.ofMachine(before).rows()) {
            if (edited.brochure().has(row.figure()) && Math.abs(row.deviation().orElse(1)) < STILL_MET) {
                asked = asked.orElse(row.figure(), edited.get(row.figure()));
            }
        }
        return to(edited, asked);
    }

    /** The second study, with the first one's outlines moved to its pivot, boom and bucket. */
    private static LoaderStudy withShapesMoved(LoaderStudy before, LoaderStudy after) {
        Anchors from = Anchors.of(before.values());
        Anchors to = Anchors.of(after.values());
        if (from.equals(to) || before.packaging().isEmpty()) {
            return after;
        }
        return after.withPackaging(from.packaging(before.envelopes(), to))
                .with(MAX_HEIGHT_AT_CARRY, from.height(before.get(MAX_HEIGHT_AT_CARRY), to));
    }

    /** The second study's own bucket outline, moved from the first one's cutting edge to its own. */
    private static LoaderStudy withOutlineOnEdge(LoaderStudy before, LoaderStudy after) {
        Anchors to = Anchors.of(after.values());
        Anchors from = new Anchors(
                to.pivot(), to.boomLength(), Anchors.of(before.values()).edge());
        return after.packaging()
                .map(own ->
                        after.withPackaging(new Packaging(from.bucketOutline(own.bucketOutline(), to), own.keepOut())))
                .orElse(after);
    }

    /** With every length multiplied, to the millimetre. */
    public static Map<Dimension, Interval> scaled(Map<Dimension, Interval> box, double factor) {
        Map<Dimension, Interval> scaled = new LinkedHashMap<>(box);
        scaled.replaceAll((dimension, range) -> dimension.isAngle()
                ? range
                : new Interval(
                        Rounding.toMillimetre(range.min() * factor), Rounding.toMillimetre(range.max() * factor)));
        return scaled;
    }

    /** The lesser of the boom's distance from the axle and the hinge's from the tyre, each over what is usual. */
    private static double room(LoaderStudy study) {
        Machine machine = study.machine();
        KeyPoses key = study.keyPoses();
        double boom = machine.boom().length();
        Vec2 toAxle = new Vec2(machine.frontAxleX(), machine.wheelRadius()).minus(machine.boomPivot());
        double hingeAhead = machine.boomPivot().x() + boom * Math.cos(key.ground()) - tyreFront(study);
        return Math.min(toAxle.cross(Vec2.unit(key.lowest())) / ROOM_OVER_AXLE, hingeAhead / ROOM_AHEAD_OF_TYRE) / boom;
    }

    private void shape(Outreach outreach) {
        resize(outreach);
        placePivot();
    }

    private void resize(Outreach outreach) {
        Size from = original.values().size();
        double mass = brochure.find(BROCHURE_MASS).stream()
                .map(operating -> Math.rint(operating * MachineFigures.SHARE_WITHOUT_CYLINDERS))
                .findAny()
                .orElse(from.mass());
        Size to = new Size(
                mass,
                stepped(BOOM_LENGTH, outreach.boomLength(), LENGTH_STEP),
                stepped(BUCKET_LENGTH, outreach.edge().length(), LENGTH_STEP),
                brochure.find(BROCHURE_WHEELBASE).orElse(from.wheelbase()),
                outreach.hingeHeight(),
                brochure.tyre()
                        .map(tyre -> Rounding.toMillimetre(tyre.radius()))
                        .orElse(from.tyreRadius()),
                brochure.find(BROCHURE_RAISE_TIME).orElse(from.liftTime()),
                brochure.find(BROCHURE_PRESSURE).orElse(from.pressure()),
                brochure.find(BROCHURE_BREAKOUT).orElse(from.breakout()));
        refuseTouchingTyres(to);
        StudyValues scaled = original.values()
                .edited(all -> all.replaceAll((value, number) -> {
                    double factor = value.scaling().factor(from, to);
                    return Math.abs(factor - 1) < 1e-9 ? number : Rounding.in(value.unit(), number * factor);
                }));
        study = original.edited(all -> {
            all.putAll(scaled.given());
            // What was solved or given takes the place of its rounded counterpart.
            all.put(BOOM_LENGTH, to.boom());
            all.put(BUCKET_LENGTH, to.bucket());
            all.put(FLOOR_ANGLE, stepped(FLOOR_ANGLE, -outreach.edge().angle(), ANGLE_STEP));
            all.put(PIVOT_HEIGHT, stepped(PIVOT_HEIGHT, outreach.pivotHeight(), LENGTH_STEP));
            all.put(DUMP_HEIGHT, stepped(DUMP_HEIGHT, outreach.dumpClearance(), LENGTH_STEP));
            all.put(REAR_AXLE_X, stepped(REAR_AXLE_X, scaled.get(FRONT_AXLE_X) - to.wheelbase(), LENGTH_STEP));
            all.put(REAR_FRAME_MASS, scaled.get(REAR_FRAME_MASS) + (mass - scaled.massWithoutCylinders()));
            all.put(LIFT_TIME, to.liftTime());
            all.put(WORKING_PRESSURE, to.pressure());
            all.put(BREAKOUT_FORCE, to.breakout());
            brochure.find(BROCHURE_BREAKOUT).ifPresent(force -> all.put(BUCKET_BREAKOUT_ONLY, 1.0));
            brochure.find(BROCHURE_BUCKET).ifPresent(volume -> all.put(BUCKET_VOLUME, volume));
            brochure.find(BROCHURE_ARTICULATION).ifPresent(angle -> all.put(ARTICULATION, angle));
            brochure.tyre().ifPresent(tyre -> all.put(TYRE_WIDTH, Rounding.toMillimetre(tyre.width())));
        });
        Contradictions.refuse(study.withBrochure(brochure).values());
    }

    private void refuseTouchingTyres(Size size) {
        boolean asked = brochure.has(BROCHURE_WHEELBASE) || brochure.tyre().isPresent();
        if (asked && size.wheelbase() <= 2 * size.tyreRadius()) {
            throw new InputException(
                    BROCHURE_WHEELBASE.path(),
                    "is " + Outreach.millimetres(size.wheelbase()) + ", so tyres of "
                            + Outreach.millimetres(2 * size.tyreRadius()) + " diameter would touch; lengthen it, or"
                            + " give a smaller tyre");
        }
    }

    /** Without a reach, the pivot keeps its place behind the front of the tyres. */
    private void placePivot() {
        double boomGrowth = study.get(BOOM_LENGTH) / original.get(BOOM_LENGTH);
        double x = tyreFront(study) - (tyreFront(original) - original.get(PIVOT_X)) * boomGrowth;
        OptionalDouble reach = brochure.find(BROCHURE_REACH);
        if (reach.isPresent()) {
            x = study.get(PIVOT_X) + reach.getAsDouble() - new MachineFigures(study).reach();
        }
        study = study.with(PIVOT_X, stepped(PIVOT_X, x, LENGTH_STEP));
    }

    /** The pump keeps its ratio to what the lift needs, but is not left too small for a raise time that is given. */
    private void sizePump() {
        double reserve = original.get(PUMP_POWER) / new MachineFigures(original).pumpPowerNeeded();
        double power = new MachineFigures(study).pumpPowerNeeded()
                * (brochure.has(BROCHURE_RAISE_TIME) ? Math.max(1, reserve) : reserve);
        study = study.with(PUMP_POWER, Math.max(stepped(PUMP_POWER, power, POWER_STEP), Math.min(power, POWER_STEP)));
    }

    /** Of two tipping loads, that at full turn counts, since it sets the rated load. */
    private void placeCounterweight() {
        StudyValue figure = brochure.has(BROCHURE_TIPPING_TURN) ? BROCHURE_TIPPING_TURN : BROCHURE_TIPPING_STRAIGHT;
        if (!brochure.has(figure)) {
            return;
        }
        double load = brochure.find(figure).orElseThrow();
        double articulation = figure == BROCHURE_TIPPING_TURN ? study.get(ARTICULATION) : 0;
        double centre = new MachineFigures(study).rearFrameCentreFor(load, articulation);
        study = study.with(REAR_FRAME_CENTRE_X, stepped(REAR_FRAME_CENTRE_X, centre, CENTRE_STEP));
        MachineFigures balanced = new MachineFigures(study);
        if (!balanced.standsOnBothAxles()) {
            throw new InputException(
                    figure.path(),
                    "is " + Numbers.plain(load) + " kg, too much for a machine of "
                            + Numbers.fixed(balanced.operatingMass(), 0) + " kg: the counterweight that it needs"
                            + " would lift the front wheels of the empty machine");
        }
    }

    private LoaderStudy withBoxesScaled() {
        double growth = study.get(BOOM_LENGTH) / original.get(BOOM_LENGTH);
        LoaderStudy scaled = study;
        for (LinkageType type : LinkageType.values()) {
            if (growth != 1 && (type == LinkageType.Z_BAR || study.searchBoxes().containsKey(type))) {
                scaled = scaled.withBox(type, scaled(study.box(type), growth));
            }
        }
        return scaled;
    }

    /** Rounded to a step, or the original value if that is as near. */
    private double stepped(StudyValue value, double solved, double step) {
        double old = original.get(value);
        return Math.abs(solved - old) < step ? old : Math.rint(solved / step) * step;
    }

    private static double tyreFront(LoaderStudy study) {
        return study.get(FRONT_AXLE_X) + study.get(WHEEL_RADIUS);
    }
}
