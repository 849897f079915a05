package org.boomwright.grains;

import java.util.Arrays;

/**
 * Sorts grains into cells so large that neighbours lie in neighbouring cells. The cells are numbered upwards, then
 * across, then along x, so three cells above each other are one run of the sorted grains.
 */
final class Cells {
    /** A narrower slab is one cell across, as three layers would hold most of it anyway. */
    private static final int FEWEST_LAYERS = 6;

    private final double skin;
    private final double slabWidth;
    private final double smallestSide;
    private final int layers;
    private final int[] cellOf;
    private final int[] order;
    /** Where each cell's grains begin in the order. */
    private final int[] starts;

    private int rows;

    Cells(GrainPile pile, double skin) {
        this.skin = skin;
        slabWidth = pile.slabWidth();
        smallestSide = 2 * pile.largestRadius() + skin;
        int fitting = (int) (slabWidth / smallestSide);
        layers = fitting < FEWEST_LAYERS ? 1 : Math.min(fitting, 1000);
        cellOf = new int[pile.count()];
        order = new int[pile.count()];
        starts = new int[8 * pile.count() + 4096 + 16 * layers];
    }

    /** For each new number, the old one. */
    int[] order() {
        return order;
    }

    /** Leaves out the grains before some x, and gives the count of the others. */
    int sort(GrainState grains, double outlet) {
        double[] place = grains.place;
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double top = 0;
        for (int i = 0; i < grains.count; i++) {
            double x = place[4 * i];
            double y = place[4 * i + 1];
            if (x < left) {
                left = x;
            }
            if (x > right) {
                right = x;
            }
            if (y > top) {
                top = y;
            }
        }
        double length = Math.max(0, right - left);
        // Grains that have flown far make the cells larger, not more. An empty rim spares the search its edge cases.
        double side = smallestSide;
        while ((length / side + 2) * (top / side + 3) * layers + 3 > starts.length) {
            side *= 1.5;
        }
        double perMetre = 1 / side;
        rows = (int) (top * perMetre) + 3;
        int cells = ((int) (length * perMetre) + 2) * layers * rows;
        Arrays.fill(starts, 0, cells + 3, 0);
        for (int i = 0; i < grains.count; i++) {
            int layer = layers == 1 ? 0 : Math.min(layers - 1, (int) (grains.zInSlab(i) / slabWidth * layers));
            int column = (int) ((place[4 * i] - left) * perMetre);
            int row = Math.max(0, (int) (place[4 * i + 1] * perMetre)) + 1;
            cellOf[i] = place[4 * i] < outlet ? cells : (column * layers + layer) * rows + row;
            starts[cellOf[i] + 2]++;
        }
        for (int cell = 0; cell <= cells; cell++) {
            starts[cell + 2] += starts[cell + 1];
        }
        for (int i = 0; i < grains.count; i++) {
            order[starts[cellOf[i] + 1]++] = i;
        }
        return starts[cells];
    }

    /** Adds the later grains that lie within the skin of one, all in the new order. */
    void listNeighbours(GrainState sorted, int i, Pairs pairs) {
        int cell = cellOf[order[i]];
        if (layers == 1) {
            listRun(sorted, i, cell, pairs);
            listRun(sorted, i, cell + rows, pairs);
        } else {
            int layer = cell / rows % layers;
            for (int step = -1; step <= 1; step++) {
                int beside = cell + ((layer + step + layers) % layers - layer) * rows;
                listRun(sorted, i, beside, pairs);
                listRun(sorted, i, beside + layers * rows, pairs);
            }
        }
    }

    private void listRun(GrainState sorted, int i, int middleCell, Pairs pairs) {
        int from = Math.max(i + 1, starts[middleCell - 1]);
        int to = starts[middleCell + 2];
        pairs.makeRoom(to - from);
        double[] place = sorted.place;
        int[] other = pairs.other;
        int size = pairs.size;
        for (int j = from; j < to; j++) {
            other[size] = j;
            // The sign bit counts without a branch, which the processor would often guess wrongly.
            size += (int) (Double.doubleToRawLongBits(GrainState.squaredGap(place, i, j, slabWidth / 2, skin)) >>> 63);
        }
        pairs.size = size;
    }
}
