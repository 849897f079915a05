package org.boomwright.grains;

import java.util.Arrays;

/**
 * A run of sorted grains, which one thread works on at a time, from one sort to the next. It keeps the forces on later
 * blocks' grains apart, and those blocks add them in a fixed order.
 */
final class Block {
    final int index;
    int from;
    int to;
    /** The end of the grains that its pairs reach. */
    int reach;

    final Pairs grainPairs = new Pairs();
    final Pairs boundPairs = new Pairs();
    final Pairs shellPairs = new Pairs();
    /** The force and torque on each of its grains, and then on each foreigner. */
    double[] forces = new double[0];
    /** What its grains did to the bucket, summed over the steps since it was last taken. */
    double loadX;

    double loadY;
    double loadMoment;
    /** The deepest overlap with the shell so far, as a share of the grain's radius. */
    double dent;

    /** Keeps the compiler from dropping the reads of {@link #fetch}. */
    long fetched;

    /** The later blocks' grains that its pairs reach, in rising order. */
    private int[] foreigners = new int[0];

    private int foreignerCount;
    /** For each grain from its end to its reach, the place among the foreigners. */
    private int[] foreignPlaces = new int[0];

    Block(int index) {
        this.index = index;
    }

    static void add(double[] forces, int at, double x, double y, double z) {
        forces[at] += x;
        forces[at + 1] += y;
        forces[at + 2] += z;
    }

    /** Lists the pairs of its grains, which have just been sorted. */
    void list(GrainState grains, Cells cells, Walls bounds, Walls shell, double skin) {
        grainPairs.clear(from, to);
        for (int i = from; i < to; i++) {
            cells.listNeighbours(grains, i, grainPairs);
            grainPairs.close(i);
        }
        reach = to;
        for (int pair = 0; pair < grainPairs.size; pair++) {
            reach = Math.max(reach, grainPairs.other[pair] + 1);
        }
        listForeigners();
        listWalls(grains.place, bounds, skin, boundPairs);
        listWalls(grains.place, shell, skin, shellPairs);
    }

    private void listForeigners() {
        if (foreigners.length < reach - to) {
            foreigners = new int[(reach - to) * 5 / 4];
            foreignPlaces = new int[foreigners.length];
        }
        Arrays.fill(foreignPlaces, 0, reach - to, 0);
        for (int pair = 0; pair < grainPairs.size; pair++) {
            if (grainPairs.other[pair] >= to) {
                foreignPlaces[grainPairs.other[pair] - to] = 1;
            }
        }
        foreignerCount = 0;
        for (int at = 0; at < reach - to; at++) {
            int reached = foreignPlaces[at];
            foreigners[foreignerCount] = to + at;
            foreignPlaces[at] = foreignerCount;
            foreignerCount += reached;
        }
        if (forces.length < 6 * (to - from + foreignerCount)) {
            forces = new double[7 * (to - from + foreignerCount)];
        }
    }

    /** Where the force on one of its grains or foreigners begins. */
    int forceAt(int grain) {
        return 6 * (grain < to ? grain - from : to - from + foreignPlaces[grain - to]);
    }

    private void listWalls(double[] place, Walls walls, double skin, Pairs pairs) {
        pairs.clear(from, to);
        for (int i = from; i < to; i++) {
            double near = place[4 * i + 3] + skin;
            if (walls.mayBeNear(place[4 * i], place[4 * i + 1], near)) {
                pairs.makeRoom(walls.count());
                for (int wall = 0; wall < walls.count(); wall++) {
                    if (walls.squaredDistance(wall, place[4 * i], place[4 * i + 1]) < near * near) {
                        pairs.other[pairs.size++] = wall;
                    }
                }
            }
            pairs.close(i);
        }
    }

    /** Takes a run of grains that have no pairs yet. */
    void reset(int first, int end) {
        from = first;
        to = end;
        grainPairs.clear(from, to);
        boundPairs.clear(from, to);
        shellPairs.clear(from, to);
    }

    /** What a step costs it, in contacts between grains. Never zero. */
    double work() {
        return 1 + (to - from) + grainPairs.contacts.size + 2 * (boundPairs.contacts.size + shellPairs.size);
    }

    int mostContacts() {
        return Math.max(grainPairs.contacts.size, Math.max(boundPairs.contacts.size, shellPairs.contacts.size));
    }

    BucketLoad takeLoad() {
        BucketLoad load = new BucketLoad(loadX, loadY, loadMoment);
        loadX = loadY = loadMoment = 0;
        return load;
    }

    /** Reads its grains in order, which brings them into the cache far faster than the contacts' scattered reads do. */
    void fetch(GrainState grains) {
        long bits = 0;
        for (int i = from; i < reach; i++) {
            bits ^= Double.doubleToRawLongBits(grains.motion[8 * i] + grains.place[4 * i]);
        }
        fetched = bits;
    }

    void clearForces() {
        Arrays.fill(forces, 0, 6 * (to - from + foreignerCount), 0);
    }

    /** Adds what an earlier block's contacts do to its grains. */
    void addForcesOf(Block earlier) {
        if (earlier.reach <= from) {
            return;
        }
        int found = Arrays.binarySearch(earlier.foreigners, 0, earlier.foreignerCount, from);
        double[] theirs = earlier.forces;
        for (int k = found < 0 ? -found - 1 : found; k < earlier.foreignerCount && earlier.foreigners[k] < to; k++) {
            int source = 6 * (earlier.to - earlier.from + k);
            int target = 6 * (earlier.foreigners[k] - from);
            add(forces, target, theirs[source], theirs[source + 1], theirs[source + 2]);
            add(forces, target + 3, theirs[source + 3], theirs[source + 4], theirs[source + 5]);
        }
    }

    /**
     * Kicks its grains for some time and moves them for a step.
     *
     * @return whether one has strayed some distance from where it was sorted
     */
    boolean move(GrainState grains, double gravityX, double gravityY, double kick, double timeStep, double distance) {
        double[] place = grains.place;
        double[] motion = grains.motion;
        double[] anchor = grains.anchor;
        double limit = distance * distance;
        boolean strayed = false;
        for (int i = from; i < to; i++) {
            int f = 6 * (i - from);
            double linear = kick * motion[8 * i + 3];
            double angular = kick * motion[8 * i + 7];
            double vx = motion[8 * i] + linear * forces[f] + kick * gravityX;
            double vy = motion[8 * i + 1] + linear * forces[f + 1] + kick * gravityY;
            double vz = motion[8 * i + 2] + linear * forces[f + 2];
            motion[8 * i] = vx;
            motion[8 * i + 1] = vy;
            motion[8 * i + 2] = vz;
            motion[8 * i + 4] += angular * forces[f + 3];
            motion[8 * i + 5] += angular * forces[f + 4];
            motion[8 * i + 6] += angular * forces[f + 5];
            double x = place[4 * i] + timeStep * vx;
            double y = place[4 * i + 1] + timeStep * vy;
            double z = place[4 * i + 2] + timeStep * vz;
            place[4 * i] = x;
            place[4 * i + 1] = y;
            place[4 * i + 2] = z;
            x -= anchor[4 * i];
            y -= anchor[4 * i + 1];
            z -= anchor[4 * i + 2];
            // Written so that NaN strays too.
            if (!(x * x + y * y + z * z <= limit)) {
                strayed = true;
                if (!(vx * vx + vy * vy + vz * vz <= place[4 * i + 3] * place[4 * i + 3] / (timeStep * timeStep))) {
                    throw new BlowUp();
                }
            }
        }
        return strayed;
    }

    /** A grain has moved by more than its radius in one step, or has no place any more. */
    static final class BlowUp extends RuntimeException {}
}
