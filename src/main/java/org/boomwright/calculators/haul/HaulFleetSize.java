package org.boomwright.calculators.haul;

import static org.boomwright.calculators.Unit.HOUR;
import static org.boomwright.calculators.Unit.KILOMETRE;
import static org.boomwright.calculators.Unit.KILOMETRE_PER_HOUR;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.TONNE;

import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Value;
import org.boomwright.calculators.Values;

/** The number of trucks for a daily tonnage. */
public final class HaulFleetSize implements Calculator {
    private static final double FASTEST_TRUCK = KILOMETRE_PER_HOUR.toSi(120);

    static final NumberInput SPEED = NumberInput.of(KILOMETRE_PER_HOUR.of("speed", "Speed", "v"), Range.POSITIVE, 30);
    static final TableInput SECTIONS = new TableInput(
            "sections",
            "Sections of the route",
            List.of(NumberInput.of(KILOMETRE.of("length", "Length", "l"), Range.POSITIVE, 1), SPEED),
            50,
            List.of(List.of(2.0, 15.0), List.of(12.0, 50.0), List.of(4.0, 30.0)),
            "One way, from loading to unloading");
    static final NumberInput LOADED_SHARE = NumberInput.of(
                    NONE.of("loadedShare", "Loaded share", "β"), Range.positiveUpTo(1), 0.5)
            .noting("Of the distance; 0.5 for an empty return");
    static final NumberInput CARGO = NumberInput.of(TONNE.of("dailyCargo", "Cargo per day", "Q"), Range.POSITIVE, 600);
    static final NumberInput DUTY_TIME =
            NumberInput.of(HOUR.of("dutyTime", "Duty time per day", "Ts"), Range.positiveUpTo(24), 8);
    static final NumberInput PAYLOAD = NumberInput.of(TONNE.of("payload", "Rated payload", "P"), Range.POSITIVE, 20);
    static final NumberInput UTILISATION =
            NumberInput.of(NONE.of("utilisation", "Payload utilisation", "γ"), Range.positiveUpTo(1), 0.9);
    static final NumberInput HANDLING_TIME = NumberInput.of(
                    HOUR.of("handlingTime", "Handling time", ""), Range.NOT_NEGATIVE, 0.3)
            .noting("Loading plus unloading, per trip");

    @Override
    public Description description() {
        return new Description(
                "haul-fleet-size",
                "Haul fleet size",
                Subject.VEHICLES,
                "How many trucks move a daily tonnage over a route whose sections allow different speeds?",
                "dump truck transport cycle time mean speed output trips quarry",
                "T. V. Volobueva, V. M. Sirota, S. M. Mastepan, M. A. Mastepan, “Development of a methodology for taking transportation conditions into account when planning the enterprise's transport processes”, Hebezeuge und Fördermittel No. 1 (68), 2023.",
                "Every value is assumed, as the paper has no worked numbers.",
                List.of(
                        "The paper's output formula is only partly legible. Its last term is read as the time for loading and unloading.",
                        "Whether the paper counts the return run is unclear, so the loaded share is an input. The whole-trip figures are an addition.",
                        "Trucks drive equally fast loaded and empty. Grade, surface and traffic enter only through the speeds that you give.",
                        "Queues at the loader, depot runs and breakdowns are not modelled, so a real fleet needs a reserve."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Route", SECTIONS, LOADED_SHARE),
                InputGroup.of("Work and trucks", CARGO, DUTY_TIME, PAYLOAD, UTILISATION, HANDLING_TIME));
    }

    @Override
    public Results calculate(Values values) {
        Haul haul = new Haul(
                values.si(SECTIONS).stream()
                        .map(row -> new Haul.Section(row[0], row[1]))
                        .toList(),
                values.si(CARGO),
                values.si(DUTY_TIME),
                values.si(PAYLOAD) * values.si(UTILISATION),
                values.si(HANDLING_TIME),
                values.si(LOADED_SHARE));
        boolean fits = haul.wholeTrips() > 0;
        return Results.builder()
                .warningIf(
                        !fits,
                        "cycle-too-long",
                        "One cycle of " + HOUR.show(haul.cycleTime()) + " does not fit into the duty time.")
                .warningIf(
                        haul.trucksBeingHandled() > 2,
                        "handling",
                        "On average " + NONE.show(haul.trucksBeingHandled())
                                + " trucks are being loaded or unloaded at once. With one place for each, more trucks only queue.")
                .warningIf(
                        haul.sections().stream().anyMatch(section -> section.speed() > FASTEST_TRUCK),
                        "speed",
                        "A section is driven at more than 120 km/h, which no loaded truck keeps up.")
                .notChecked("queues, breakdowns and breaks, for which a real fleet needs a reserve")
                .section("Route")
                .figure(KILOMETRE.of("routeLength", "Route length", "L"), haul.length())
                .headline(KILOMETRE_PER_HOUR.of("meanSpeed", "Mean speed", "V"), haul.meanSpeed())
                .headline(HOUR.of("cycleTime", "Cycle time", "tc"), haul.cycleTime())
                .section("With part trips carried over")
                .figure(TONNE.of("dailyOutput", "Daily output of one truck", "Qd"), haul.dailyOutput())
                .figure(NONE.of("exactFleet", "Trucks, unrounded", "A"), haul.exactFleet())
                .headline(NONE.of("fleet", "Trucks if part trips carry over", ""), haul.fleet())
                .section("With whole trips only")
                .figure(NONE.of("wholeTrips", "Trips per truck and day", "n"), haul.wholeTrips())
                .figure(TONNE.of("wholeTripOutput", "Daily output of one truck", ""), haul.wholeTripOutput())
                .headline(
                        NONE.of("wholeTripFleet", "Trucks with whole trips only", ""),
                        fits ? Value.of(haul.wholeTripFleet()) : Value.absent("no trip fits"))
                .build(() -> HaulPlots.of(haul), () -> HaulSketch.of(haul));
    }
}
