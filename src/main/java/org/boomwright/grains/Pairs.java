package org.boomwright.grains;

import java.util.Arrays;

/** For a run of grains, the grains or walls that each may touch before the next sort, and what its contacts remember. */
final class Pairs {
    /** The sliding and the rolling displacement. */
    static final int REMEMBERED = 6;

    int size;
    int[] grain = new int[0];
    /** A later grain, or a wall. */
    int[] other = new int[0];
    /** What brings the other grain's z to the nearest of its repeats. */
    double[] shift = new double[0];
    /** Where in the memory each pair's values are. A pair that does not touch has slot 0, which stays zero. */
    int[] slot = new int[0];

    double[] memory = new double[REMEMBERED];
    private double[] spare = new double[REMEMBERED];
    private int[] ends = new int[1];
    private int firstGrain;
    private int closed;
    private int slots;

    /** Counts without a branch, which the processor would often guess wrongly. */
    static int oneIfNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    void clear(int from, int to) {
        firstGrain = from;
        size = 0;
        closed = 0;
        slots = 0;
        if (ends.length <= to - from) {
            ends = new int[2 * (to - from) + 1];
        }
    }

    void makeRoom(int more) {
        if (size + more > other.length) {
            int capacity = (size + more) * 5 / 4 + 16;
            grain = Arrays.copyOf(grain, capacity);
            other = Arrays.copyOf(other, capacity);
            shift = Arrays.copyOf(shift, capacity);
            slot = Arrays.copyOf(slot, capacity);
            memory = Arrays.copyOf(memory, REMEMBERED * (capacity + 1));
            spare = new double[memory.length];
        }
    }

    /** Gives the memory of the step before, and takes another to write in, since the slots change at every step. */
    double[] turnOver() {
        double[] remembered = memory;
        memory = spare;
        spare = remembered;
        return remembered;
    }

    /** Gives a grain the pairs that were added since the grain before it. */
    void close(int owner) {
        for (; closed < size; closed++) {
            grain[closed] = owner;
            slot[closed] = 0;
        }
        ends[owner - firstGrain + 1] = size;
    }

    /**
     * Carries a contact's memory over from the list before the sort.
     *
     * @param sign -1 if the two grains have changed places, which reverses sliding but not rolling
     */
    void inherit(int pair, Pairs old, int oldGrain, int oldOther, int sign) {
        for (int at = old.ends[oldGrain - old.firstGrain]; at < old.ends[oldGrain - old.firstGrain + 1]; at++) {
            if (old.other[at] == oldOther) {
                slot[pair] = ++slots;
                int from = REMEMBERED * old.slot[at];
                int to = REMEMBERED * slots;
                for (int axis = 0; axis < 3; axis++) {
                    memory[to + axis] = sign * old.memory[from + axis];
                    memory[to + axis + 3] = old.memory[from + axis + 3];
                }
                return;
            }
        }
    }
}
