package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.geometry.Vec2;

/**
 * A bucket's shell with side plates, cutting edge and teeth, and the load that it can hold.
 *
 * @param profile the inside of the shell, from the rim opposite the cutting edge to the edge itself
 */
record Scoop(List<Vec2> profile, List<Vec2> sidePlate, double width) {
    /** With side plates that end at the line from rim to lip. */
    Scoop(List<Vec2> profile, double width) {
        this(profile, List.of(), width);
    }

    private Vec2 rim() {
        return profile.get(0);
    }

    private Vec2 edge() {
        return profile.get(profile.size() - 1);
    }

    /** The unit vector out of the bucket's opening. */
    private Vec2 outward() {
        Vec2 normal = edge().minus(rim()).normalised().perpendicular();
        return normal.dot(profile.get(profile.size() / 2).minus(rim())) < 0 ? normal : normal.times(-1);
    }

    /** The teeth end exactly at the cutting edge of the kinematics. */
    Body addTo(Body body) {
        double size = edge().distanceTo(rim());
        double wall = 0.024 * size;
        Vec2 back = profile.get(profile.size() - 2).minus(edge()).normalised();
        Vec2 inward = back.perpendicular().dot(outward()) > 0
                ? back.perpendicular()
                : back.perpendicular().times(-1);
        Vec2 lip = edge().plus(back.times(0.1 * size));
        List<Vec2> shell = new ArrayList<>(profile.subList(0, profile.size() - 1));
        shell.add(lip);
        double side = back.times(-1).perpendicular().dot(inward) > 0 ? wall : -wall;
        Vec2 blade = lip.plus(inward.times(wall / 2));
        body.plate(Paint.STEEL, Contours.sheet(shell, side), 0, width - wall)
                .plates(Paint.STEEL, sidePlate.isEmpty() ? shell : sidePlate, (width - wall) / 2, wall)
                .beam(Paint.WORN_STEEL, blade, blade.plus(back.times(0.13 * size)), 1.3 * wall, 0, width + wall / 4)
                .beams(
                        Paint.WORN_STEEL,
                        blade,
                        Contours.between(blade, rim(), 0.55),
                        2.6 * wall,
                        (width - wall) / 2,
                        1.5 * wall)
                .pin(Paint.STEEL, rim(), 1.4 * wall, 0, width + wall / 4);
        List<Vec2> tooth = List.of(
                edge(),
                lip.plus(inward.times(2.4 * wall)),
                lip.plus(back.times(0.11 * size)).plus(inward.times(wall)),
                lip.minus(inward.times(0.3 * wall)));
        int teeth = (int) Math.max(3, Math.min(9, Math.round(4 * width / size) + 1));
        for (int i = 0; i < teeth; i++) {
            body.plate(Paint.YELLOW, tooth, (width - 4.5 * wall) * ((double) i / (teeth - 1) - 0.5), 2.8 * wall);
        }
        return body;
    }

    Body addPayloadTo(Body body) {
        Vec2 outward = outward();
        Vec2 deepest =
                profile.stream().min(Comparator.comparingDouble(outward::dot)).orElseThrow();
        Vec2 centre = Contours.between(Contours.between(rim(), edge(), 0.5), deepest, 0.6);
        List<Vec2> filled = profile.stream()
                .map(point -> Contours.between(point, centre, 0.1))
                .toList();
        boolean forward = edge().minus(rim()).perpendicular().dot(outward) > 0;
        Vec2 from = filled.get(forward ? 0 : filled.size() - 1);
        Vec2 to = filled.get(forward ? filled.size() - 1 : 0);
        Vec2 middle = Contours.between(from, to, 0.5);
        double inside = width - 0.06 * edge().distanceTo(rim());
        Vec2 peak = middle.plus(outward.times(0.5 * Math.min(width, from.distanceTo(to))));
        return body.payload(Contours.between(deepest, centre, 0.1))
                .plate(Paint.SOIL, filled, 0, inside)
                .heap(Contours.curve(from, middle, to), Contours.curve(from, peak, to), inside, 0.35);
    }
}
