package org.boomwright.grains;

/** The contacts of grains with one set of walls. */
final class WallContacts extends Contacts {
    private final Walls walls;

    WallContacts(Walls walls, Material material, Surface surface) {
        super(ContactLaw.onWall(material, surface));
        this.walls = walls;
    }

    @Override
    int findTouching(double[] place, Pairs pairs, ContactBatch batch) {
        int count = 0;
        for (int pair = 0; pair < pairs.size; pair++) {
            int at = 4 * pairs.grain[pair];
            double squared = walls.squaredDistance(pairs.other[pair], place[at], place[at + 1]);
            count = note(pairs, pair, squared - place[at + 3] * place[at + 3], batch, count);
        }
        return count;
    }

    @Override
    void gather(GrainState grains, Pairs pairs, ContactBatch batch, int first, int size) {
        double[] motion = grains.motion;
        for (int k = 0; k < size; k++) {
            int pair = batch.touching[first + k];
            int i = pairs.grain[pair];
            double radius = grains.place[4 * i + 3];
            batch.sliding.set(k, motion[8 * i], motion[8 * i + 1], motion[8 * i + 2]);
            batch.rim.set(k, radius * motion[8 * i + 4], radius * motion[8 * i + 5], radius * motion[8 * i + 6]);
            batch.spin.set(k, batch.rim.x[k], batch.rim.y[k], batch.rim.z[k]);
            batch.overlap[k] = radius;
            batch.radius[k] = radius;
            batch.mass[k] = 1 / motion[8 * i + 3];
            walls.meet(pairs.other[pair], grains.place[4 * i], grains.place[4 * i + 1], batch, k);
        }
    }

    @Override
    void scatter(GrainState grains, Block block, Pairs pairs, ContactBatch batch, int first, int size) {
        double[] forces = block.forces;
        for (int k = 0; k < size; k++) {
            int i = pairs.grain[batch.touching[first + k]];
            int on = 6 * (i - block.from);
            double radius = batch.radius[k];
            forces[on] += batch.force.x[k];
            forces[on + 1] += batch.force.y[k];
            forces[on + 2] += batch.force.z[k];
            forces[on + 3] += radius * (batch.rollingTorque.x[k] - batch.frictionTorque.x[k]);
            forces[on + 4] += radius * (batch.rollingTorque.y[k] - batch.frictionTorque.y[k]);
            forces[on + 5] += radius * (batch.rollingTorque.z[k] - batch.frictionTorque.z[k]);
            if (walls instanceof Shell shell) {
                double distance = radius - batch.overlap[k];
                block.loadX -= batch.force.x[k];
                block.loadY -= batch.force.y[k];
                block.loadMoment -= shell.momentOf(
                        grains.place[4 * i] - distance * batch.normal.x[k],
                        grains.place[4 * i + 1] - distance * batch.normal.y[k],
                        batch.force.x[k],
                        batch.force.y[k]);
            }
        }
    }
}
