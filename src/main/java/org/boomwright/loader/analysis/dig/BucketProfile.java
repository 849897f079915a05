package org.boomwright.loader.analysis.dig;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.Bucket;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;

/** Opens a study's bucket outline, which may start at any corner and run either way, into the shell that grains meet. */
final class BucketProfile {
    /** Past the top, corners below this share of its height belong to the side plates. */
    private static final double LOWEST_LIP = 0.85;

    private BucketProfile() {}

    static Bucket of(LoaderStudy study) {
        Machine.Bucket bucket = study.machine().bucket();
        Vec2 edge = Vec2.polar(bucket.length(), -bucket.floorAngle());
        List<Vec2> corners = new ArrayList<>(study.envelopes().bucketOutline().stream()
                .map(corner -> corner.minus(edge))
                .toList());
        double area = 0;
        for (int index = 0; index < corners.size(); index++) {
            area += corners.get(index).cross(corners.get((index + 1) % corners.size()));
        }
        if (area > 0) {
            Collections.reverse(corners);
        }
        Collections.rotate(
                corners, -corners.indexOf(Collections.min(corners, Comparator.comparingDouble(Vec2::length))));
        Vec2 top = Collections.max(corners, Comparator.comparingDouble(Vec2::y));
        int end = corners.indexOf(top) + 1;
        while (end < corners.size() && corners.get(end).y() >= LOWEST_LIP * top.y()) {
            end++;
        }
        return Bucket.ofOutline(corners.subList(0, end), bucket.length(), bucket.width());
    }
}
