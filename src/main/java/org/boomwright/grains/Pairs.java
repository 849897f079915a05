package org.boomwright.grains;

import java.util.Arrays;

/** For a run of grains, the grains or walls that each may touch before the next sort. */
final class Pairs {
    static final int APART = -1;

    /** Those that have touched since the sort. */
    final Contacts contacts = new Contacts();

    int size;
    int[] grain = new int[0];
    /** A later grain, or a wall. */
    int[] other = new int[0];
    /** Each pair's place among the contacts, or {@link #APART}. */
    int[] contact = new int[0];
    /** The pairs that have not touched yet. */
    int[] waiting = new int[0];

    int waitingCount;
    private int[] ends = new int[1];
    private int firstGrain;
    private int closed;

    void clear(int from, int to) {
        firstGrain = from;
        size = 0;
        closed = 0;
        waitingCount = 0;
        contacts.size = 0;
        if (ends.length <= to - from) {
            ends = new int[2 * (to - from) + 1];
        }
    }

    void makeRoom(int more) {
        if (size + more > other.length) {
            int capacity = (size + more) * 5 / 4 + 16;
            grain = Arrays.copyOf(grain, capacity);
            other = Arrays.copyOf(other, capacity);
            contact = new int[capacity];
            waiting = new int[capacity];
        }
    }

    /** Gives a grain the pairs that were added since the grain before it. */
    void close(int owner) {
        for (; closed < size; closed++) {
            grain[closed] = owner;
        }
        ends[owner - firstGrain + 1] = size;
    }

    /** The place of two among the contacts, or {@link #APART}. */
    int contactOf(int owner, int partner) {
        for (int pair = ends[owner - firstGrain]; pair < ends[owner - firstGrain + 1]; pair++) {
            if (other[pair] == partner) {
                return contact[pair];
            }
        }
        return APART;
    }
}
