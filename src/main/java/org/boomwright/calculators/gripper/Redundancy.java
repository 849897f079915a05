package org.boomwright.calculators.gripper;

import static org.boomwright.calculators.Unit.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;

/** Ozols' count of the constraints that repeat others, and so ask for exact manufacture. */
final class Redundancy {
    private static final int MOST = 10_000;
    private static final int FREEDOMS_IN_SPACE = 6;

    static final NumberInput LINKS =
            NumberInput.of(NONE.of("links", "Links with the frame", "n"), Range.whole(2, MOST), 11);
    static final NumberInput MOBILITY = count("mobility", "Mobility", "W", 1).noting("Idle spins included");

    /** The number of joints that leave one, two and up to five freedoms. */
    static final List<NumberInput> JOINTS = List.of(
            count("jointsOf1", "Pins and sliders", "", 14).noting("1 freedom each"),
            count("jointsOf2", "Cylindrical joints", "", 0).noting("2 freedoms each"),
            count("jointsOf3", "Ball joints", "", 0).noting("3 freedoms each"),
            count("jointsOf4", "Gear line contacts", "", 1).noting("4 freedoms each"),
            count("jointsOf5", "Crowned teeth", "", 0).noting("5 freedoms each"));

    static final NumberInput CONTACTS =
            count("gripConstraints", "Jaw constraints", "Sa", 11).noting("Between jaws and object");
    static final NumberInput FREE_MOBILITY = count("freeMobility", "Mobility when open", "", 1);
    static final NumberInput WORKING_MOBILITY = count("workingMobility", "Mobility when gripping", "", 0);
    static final NumberInput LOST_FREEDOMS = NumberInput.of(
                    NONE.of("lostFreedoms", "Lost freedoms", ""), Range.whole(0, FREEDOMS_IN_SPACE), 6)
            .noting("Of the object");
    static final NumberInput SHARED =
            count("sharedConstraints", "Shared constraints", "Sab", 1).noting("Those that stop both object and drive");

    static final InputGroup LINKAGE = InputGroup.of(
            "Joints of any linkage",
            LINKS,
            MOBILITY,
            JOINTS.get(0),
            JOINTS.get(1),
            JOINTS.get(2),
            JOINTS.get(3),
            JOINTS.get(4));
    static final InputGroup GRIP =
            InputGroup.of("With the object gripped", CONTACTS, SHARED, FREE_MOBILITY, WORKING_MOBILITY, LOST_FREEDOMS);

    private Redundancy() {}

    private static NumberInput count(String name, String label, String symbol, int example) {
        return NumberInput.of(NONE.of(name, label, symbol), Range.whole(0, MOST), example);
    }

    static Values improvedGripper(Values values) {
        return values.with(JOINTS.get(0), 8)
                .with(JOINTS.get(2), 6)
                .with(JOINTS.get(3), 0)
                .with(JOINTS.get(4), 1)
                .with(CONTACTS, 12)
                .with(FREE_MOBILITY, 4)
                .with(SHARED, 0);
    }

    static void count(Results.Builder results, Values values) {
        int joints = JOINTS.stream().mapToInt(values::count).sum();
        int freedoms = IntStream.range(0, JOINTS.size())
                .map(kind -> (kind + 1) * values.count(JOINTS.get(kind)))
                .sum();
        int loops = joints - values.count(LINKS) + 1;
        if (loops < 0) {
            throw LINKS.refusal("must be at most " + (joints + 1) + ", as " + joints + " joints cannot connect more");
        }
        int redundant = values.count(MOBILITY) + FREEDOMS_IN_SPACE * loops - freedoms;
        if (redundant < 0) {
            throw MOBILITY.refusal("must be at least " + (values.count(MOBILITY) - redundant)
                    + " with these joints; count the idle spins too");
        }
        int needed = values.count(FREE_MOBILITY)
                - values.count(WORKING_MOBILITY)
                + values.count(LOST_FREEDOMS)
                - values.count(SHARED);
        if (values.count(CONTACTS) < needed) {
            throw CONTACTS.refusal("must be at least " + needed + " to take away these freedoms");
        }
        results.section("Redundant constraints")
                .figure(NONE.of("loops", "Closed loops", ""), loops)
                .figure(NONE.of("jointFreedoms", "Freedoms of all joints", "Σf"), freedoms)
                .headline(NONE.of("redundantConstraints", "Redundant constraints", "q"), redundant)
                .figure(
                        NONE.of("redundantGripConstraints", "Redundant constraints in the grip", ""),
                        values.count(CONTACTS) - needed);
    }
}
