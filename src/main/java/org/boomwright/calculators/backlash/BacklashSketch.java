package org.boomwright.calculators.backlash;

import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The gear ring with its two pinions, above the two-mass model of the impact laid out in a line. */
final class BacklashSketch {
    private static final Vec2 RING = new Vec2(2.5, 2.05);
    private static final double RING_RADIUS = 0.9;
    private static final int RING_TEETH = 42;
    private static final int PINION_TEETH = 14;
    private static final double DRAWN_PLAY = 0.45;
    private static final double DRAWN_TWIST = 0.45;
    private static final double STRUCTURE_X = 3.9;

    private BacklashSketch() {}

    static Sketch of(Impact impact) {
        DrawingBuilder background = Drawing.builder(
                        "Two pinions on a slewing ring, and the rotor, play, spring and structure that model their impact")
                .polygon(Style.BODY, Contours.gear(RING, RING_RADIUS, RING_TEETH, 0))
                .circle(Style.FRAME, RING, 0.72 * RING_RADIUS)
                .turn(Style.MOTION, RING, 0.45 * RING_RADIUS, -0.6, 3.7, "")
                .text(RING, "Ring");
        double pinionRadius = RING_RADIUS * PINION_TEETH / RING_TEETH;
        for (int side : new int[] {-1, 1}) {
            Vec2 centre = RING.plus(new Vec2(side * (RING_RADIUS + pinionRadius), 0));
            double outward = side > 0 ? 0 : Math.PI;
            background
                    .polygon(Style.LINK, Contours.gear(centre, pinionRadius, PINION_TEETH, Math.PI / PINION_TEETH))
                    .pin(centre)
                    .turn(
                            Style.FORCE,
                            centre,
                            1.55 * pinionRadius,
                            outward + 0.9,
                            outward - 0.9,
                            side < 0 ? "Motor 1" : "Motor 2");
        }
        background
                .ground(-0.55, -0.4, 5.4)
                .rectangle(Style.BODY, new Vec2(STRUCTURE_X, -0.55), new Vec2(STRUCTURE_X + 1, 0.55))
                .text(new Vec2(STRUCTURE_X + 0.5, 0.72), "Structure J₂")
                .arrow(Style.FORCE, new Vec2(5.45, 0), new Vec2(STRUCTURE_X + 1, 0), "Mc");
        double total = impact.timeInPlay() + 2 * impact.timeOfPeak();
        return Sketch.animated(background.build(), 6, share -> frame(impact, share * total));
    }

    /** Seen from the structure. */
    private static Sketch.Frame frame(Impact impact, double time) {
        boolean inPlay = time < impact.timeInPlay();
        double torque = inPlay ? 0 : Math.max(0, impact.shaftTorque(time - impact.timeInPlay()));
        double play = impact.play() > 0 ? DRAWN_PLAY : 0;
        double fork = 2.2 + DRAWN_TWIST * torque / impact.peakTorque();
        double tooth = fork - 0.08 - (inPlay ? play * (1 - Math.pow(time / impact.timeInPlay(), 2)) : 0);
        double back = fork - 0.16 - play;
        double rotor = tooth - 1.3;
        Drawing drawing = Drawing.builder("")
                .rectangle(Style.LINK, new Vec2(rotor, -0.55), new Vec2(rotor + 0.7, 0.2))
                .polygon(
                        Style.LINK,
                        new Vec2(rotor + 0.7, -0.42),
                        new Vec2(tooth + 0.08, -0.42),
                        new Vec2(tooth + 0.08, 0.12),
                        new Vec2(tooth - 0.08, 0.12),
                        new Vec2(tooth - 0.08, -0.28),
                        new Vec2(rotor + 0.7, -0.28))
                .polygon(
                        Style.TOOL,
                        new Vec2(back - 0.12, -0.18),
                        new Vec2(back, -0.18),
                        new Vec2(back, 0.2),
                        new Vec2(fork, 0.2),
                        new Vec2(fork, -0.18),
                        new Vec2(fork + 0.12, -0.18),
                        new Vec2(fork + 0.12, 0.33),
                        new Vec2(back - 0.12, 0.33))
                .spring(new Vec2(fork + 0.12, 0), new Vec2(STRUCTURE_X, 0), 0.34, 6)
                .text(new Vec2((fork + STRUCTURE_X) / 2, -0.36), "Stiffness c")
                .text(new Vec2(rotor + 0.3, 0.38), "Rotor J₁")
                .horizontalDimension(new Vec2(back + 0.16, 0.33), new Vec2(fork, 0.33), 0.52, "Play δ")
                .arrow(Style.FORCE, new Vec2(rotor - 0.55, -0.17), new Vec2(rotor, -0.17), inPlay ? "M₁" : "M")
                .build();
        return new Sketch.Frame(
                drawing,
                "t = " + Numbers.fixed(time, 3) + " s, "
                        + (inPlay ? "crossing the play" : "transmitted torque " + Numbers.fixed(torque, 0) + " N·m")
                        + " (not to scale)");
    }
}
