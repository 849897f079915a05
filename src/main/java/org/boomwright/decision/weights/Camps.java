package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/**
 * Splits a panel by k-means on the experts' own weights. A split counts only if each group agrees within itself and
 * differs from every other, so a panel that is merely scattered has no camps.
 */
final class Camps {
    private static final int MOST = 4;
    private static final int MOST_ROUNDS = 50;

    private Camps() {}

    /** The fewest groups that qualify, or none. Beyond a panel of two, most experts must have company. */
    static List<List<Voice>> of(List<Voice> panel) {
        for (int count = 2; count <= Math.min(MOST, panel.size()); count++) {
            List<List<Voice>> groups = split(panel, count);
            long alone = groups.stream().filter(group -> group.size() == 1).count();
            if (groups.size() > 1 && (panel.size() == 2 || 2 * alone < panel.size()) && areCamps(groups)) {
                return groups;
            }
        }
        return List.of();
    }

    private static boolean areCamps(List<List<Voice>> groups) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).size() > 1 && !Consensus.of(groups.get(i)).isHigh()) {
                return false;
            }
            for (int k = 0; k < i; k++) {
                if (!Consensus.differ(groups.get(i), groups.get(k))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<List<Voice>> split(List<Voice> panel, int count) {
        // Starting from the experts who are furthest apart needs no random draw.
        List<Weights> seeds = new ArrayList<>(List.of(furthest(panel, List.of(Consensus.mean(panel)))));
        while (seeds.size() < count) {
            seeds.add(furthest(panel, seeds));
        }
        List<Weights> centres = seeds;
        List<List<Voice>> groups = List.of();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            groups = around(centres, panel);
            List<Weights> moved = groups.stream().map(Consensus::mean).toList();
            if (moved.equals(centres)) {
                break;
            }
            centres = moved;
        }
        return groups;
    }

    private static List<List<Voice>> around(List<Weights> centres, List<Voice> panel) {
        return List.copyOf(panel.stream()
                .collect(Collectors.groupingBy(
                        voice -> centres.indexOf(nearest(voice, centres)), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static Weights furthest(List<Voice> panel, List<Weights> centres) {
        return Collections.max(panel, Comparator.comparingDouble(voice -> distance(voice, nearest(voice, centres))))
                .weights();
    }

    private static Weights nearest(Voice voice, List<Weights> centres) {
        return Collections.min(centres, Comparator.comparingDouble(centre -> distance(voice, centre)));
    }

    private static double distance(Voice voice, Weights centre) {
        return IntStream.range(0, centre.size())
                .mapToDouble(j -> Math.pow(voice.weights().get(j) - centre.get(j), 2))
                .sum();
    }
}
