package org.boomwright.grains;

/** The contacts between grains. */
final class GrainContacts extends Contacts {
    GrainContacts(Material material) {
        super(ContactLaw.betweenGrains(material));
    }

    /** Negative for two grains that touch. */
    static double squaredGap(double[] place, int i, int j, double shift) {
        double reach = place[4 * i + 3] + place[4 * j + 3];
        double x = place[4 * i] - place[4 * j];
        double y = place[4 * i + 1] - place[4 * j + 1];
        double z = place[4 * i + 2] - place[4 * j + 2] - shift;
        return x * x + y * y + z * z - reach * reach;
    }

    @Override
    int findTouching(double[] place, Pairs pairs, ContactBatch batch) {
        int count = 0;
        int size = pairs.size;
        for (int pair = 0; pair < size; pair++) {
            count = note(
                    pairs,
                    pair,
                    squaredGap(place, pairs.grain[pair], pairs.other[pair], pairs.shift[pair]),
                    batch,
                    count);
        }
        return count;
    }

    @Override
    void gather(GrainState grains, Pairs pairs, ContactBatch batch, int first, int size) {
        double[] place = grains.place;
        double[] motion = grains.motion;
        for (int k = 0; k < size; k++) {
            int pair = batch.touching[first + k];
            int i = pairs.grain[pair];
            int j = pairs.other[pair];
            double ri = place[4 * i + 3];
            double rj = place[4 * j + 3];
            double radius = ri * rj / (ri + rj);
            batch.normal.set(
                    k,
                    place[4 * i] - place[4 * j],
                    place[4 * i + 1] - place[4 * j + 1],
                    place[4 * i + 2] - place[4 * j + 2] - pairs.shift[pair]);
            double spinXi = motion[8 * i + 4];
            double spinYi = motion[8 * i + 5];
            double spinZi = motion[8 * i + 6];
            double spinXj = motion[8 * j + 4];
            double spinYj = motion[8 * j + 5];
            double spinZj = motion[8 * j + 6];
            batch.rim.set(k, ri * spinXi + rj * spinXj, ri * spinYi + rj * spinYj, ri * spinZi + rj * spinZj);
            batch.spin.set(k, radius * (spinXi - spinXj), radius * (spinYi - spinYj), radius * (spinZi - spinZj));
            batch.sliding.set(
                    k,
                    motion[8 * i] - motion[8 * j],
                    motion[8 * i + 1] - motion[8 * j + 1],
                    motion[8 * i + 2] - motion[8 * j + 2]);
            batch.overlap[k] = ri + rj;
            batch.radius[k] = radius;
            batch.mass[k] = 1 / (motion[8 * i + 3] + motion[8 * j + 3]);
        }
    }

    @Override
    void scatter(GrainState grains, Block block, Pairs pairs, ContactBatch batch, int first, int size) {
        double[] place = grains.place;
        double[] forces = block.forces;
        for (int k = 0; k < size; k++) {
            int pair = batch.touching[first + k];
            int i = pairs.grain[pair];
            int j = pairs.other[pair];
            double halfOverlap = 0.5 * batch.overlap[k];
            double leverI = place[4 * i + 3] - halfOverlap;
            double leverJ = place[4 * j + 3] - halfOverlap;
            double radius = batch.radius[k];
            int onI = 6 * (i - block.from);
            int onJ = 6 * (j - block.from);
            exchange(
                    forces,
                    onI,
                    onJ,
                    batch.force.x[k],
                    batch.frictionTorque.x[k],
                    radius * batch.rollingTorque.x[k],
                    leverI,
                    leverJ);
            exchange(
                    forces,
                    onI + 1,
                    onJ + 1,
                    batch.force.y[k],
                    batch.frictionTorque.y[k],
                    radius * batch.rollingTorque.y[k],
                    leverI,
                    leverJ);
            exchange(
                    forces,
                    onI + 2,
                    onJ + 2,
                    batch.force.z[k],
                    batch.frictionTorque.z[k],
                    radius * batch.rollingTorque.z[k],
                    leverI,
                    leverJ);
        }
    }

    private static void exchange(
            double[] forces,
            int onI,
            int onJ,
            double force,
            double friction,
            double rolling,
            double leverI,
            double leverJ) {
        forces[onI] += force;
        forces[onI + 3] += rolling - leverI * friction;
        forces[onJ] -= force;
        forces[onJ + 3] -= rolling + leverJ * friction;
    }
}
