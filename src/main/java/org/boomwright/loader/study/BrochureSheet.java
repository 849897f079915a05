package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;

/** What a study requires beside what its machine achieves, a row for each figure of a brochure. */
public record BrochureSheet(List<Row> rows) {
    /** How near a figure must come, where the study states no tolerance of its own. */
    public static final double CLOSE_ENOUGH = 0.01;

    public BrochureSheet {
        rows = List.copyOf(rows);
    }

    /**
     * One figure, in SI units.
     *
     * @param required the brochure's, or else the study's own requirement, if it has one
     * @param achieved absent where it takes a variant to tell
     * @param missed whether it falls short by more than its tolerance
     */
    public record Row(StudyValue figure, OptionalDouble required, OptionalDouble achieved, boolean missed) {
        /** Of the achieved from the required, as a share. */
        public OptionalDouble deviation() {
            return required.isPresent() && achieved.isPresent() && required.getAsDouble() != 0
                    ? OptionalDouble.of(achieved.getAsDouble() / required.getAsDouble() - 1)
                    : OptionalDouble.empty();
        }

        /** In the figure's unit, with the digits that a brochure prints. */
        public String written(OptionalDouble value) {
            if (value.isEmpty()) {
                return Numbers.NONE;
            }
            double number = figure.unit().fromSi(value.getAsDouble());
            return number >= 1000 ? Numbers.fixed(number, 0) : Numbers.significant(number, 3);
        }
    }

    /** Before there is a variant: without breakout force and raise time. */
    public static BrochureSheet ofMachine(LoaderStudy study) {
        return achieving(study, figure -> ofMachine(study, figure));
    }

    /** With one variant's mass, tipping loads, breakout force of the bucket circuit and raise time; empty if it does not work. */
    public static Optional<BrochureSheet> of(LoaderStudy study, Design design) {
        return Loader.of(study, design).map(DataSheet::new).map(BrochureSheet::of);
    }

    public static BrochureSheet of(DataSheet sheet) {
        Loader loader = sheet.loader();
        return achieving(loader.study(), figure -> switch (figure) {
            case BROCHURE_MASS -> OptionalDouble.of(sheet.operatingMass());
            case BROCHURE_TIPPING_STRAIGHT -> sheet.straightTippingLoad();
            case BROCHURE_TIPPING_TURN -> sheet.articulatedTippingLoad();
            case BROCHURE_BREAKOUT -> OptionalDouble.of(sheet.breakout().bucket());
            case BROCHURE_RAISE_TIME -> OptionalDouble.of(new Scoring(loader, Resolution.FULL).get(Measure.LIFT_TIME));
            default -> ofMachine(loader.study(), figure);
        });
    }

    private static BrochureSheet achieving(LoaderStudy study, Function<StudyValue, OptionalDouble> achieved) {
        return new BrochureSheet(Section.BROCHURE.members().stream()
                .map(figure -> row(study, figure, achieved.apply(figure)))
                .toList());
    }

    private static Row row(LoaderStudy study, StudyValue figure, OptionalDouble achieved) {
        boolean alwaysRequired = List.of(BROCHURE_DUMP_CLEARANCE, BROCHURE_BREAKOUT, BROCHURE_RAISE_TIME)
                .contains(figure);
        OptionalDouble required =
                alwaysRequired && study.find(figure).isEmpty() ? own(study, figure) : study.find(figure);
        boolean missed = required.isPresent()
                && achieved.isPresent()
                && misses(study, figure, required.getAsDouble(), achieved.getAsDouble());
        return new Row(figure, required, achieved, missed);
    }

    private static boolean misses(LoaderStudy study, StudyValue figure, double required, double achieved) {
        double slack = CLOSE_ENOUGH * required;
        return switch (figure) {
            case BROCHURE_TIPPING_STRAIGHT, BROCHURE_TIPPING_TURN -> achieved < required - slack;
            // Cylinders that are lighter than usual are no fault.
            case BROCHURE_MASS -> achieved > required + slack;
            case BROCHURE_BREAKOUT -> achieved < required - study.get(BREAKOUT_TOLERANCE);
            case BROCHURE_RAISE_TIME ->
                achieved > required + study.find(LIFT_TIME_TOLERANCE).orElse(slack);
            default -> Math.abs(achieved - required) > slack;
        };
    }

    private static OptionalDouble ofMachine(LoaderStudy study, StudyValue figure) {
        MachineFigures machine = new MachineFigures(study);
        return switch (figure) {
            case BROCHURE_MASS -> OptionalDouble.of(machine.operatingMass());
            case BROCHURE_WHEELBASE -> OptionalDouble.of(study.machine().wheelbase());
            case BROCHURE_HINGE_HEIGHT -> OptionalDouble.of(machine.hingeHeight());
            case BROCHURE_REACH -> OptionalDouble.of(machine.reach());
            case BROCHURE_TIPPING_STRAIGHT -> machine.tippingLoad(0);
            case BROCHURE_TIPPING_TURN -> machine.tippingLoad(study.get(ARTICULATION));
            case BROCHURE_BREAKOUT, BROCHURE_RAISE_TIME -> OptionalDouble.empty();
            default -> own(study, figure);
        };
    }

    private static OptionalDouble own(LoaderStudy study, StudyValue figure) {
        return OptionalDouble.of(study.get(Objects.requireNonNull(Brochure.SAME_AS.get(figure))));
    }
}
