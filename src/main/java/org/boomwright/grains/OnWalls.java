package org.boomwright.grains;

/** The contacts of grains with one set of walls. */
final class OnWalls extends Interaction {
    private final Walls walls;

    OnWalls(Walls walls, Material material, Surface surface) {
        super(ContactLaw.onWall(material, surface));
        this.walls = walls;
    }

    @Override
    Pairs pairsOf(Block block) {
        return walls instanceof Shell ? block.shellPairs : block.boundPairs;
    }

    @Override
    boolean isBetweenGrains() {
        return false;
    }

    @Override
    boolean touches(double[] place, int i, int wall) {
        return walls.squaredDistance(wall, place[4 * i], place[4 * i + 1]) < place[4 * i + 3] * place[4 * i + 3];
    }

    @Override
    int add(GrainState grains, int i, int wall, Block block) {
        double radius = grains.place[4 * i + 3];
        return pairsOf(block).contacts.add(i, wall, radius, radius, 1 / grains.motion[8 * i + 3]);
    }

    @Override
    void gather(GrainState grains, Contacts contacts, ContactBatch batch) {
        double[] motion = grains.motion;
        for (int k = 0; k < contacts.size; k++) {
            int i = contacts.grain[k];
            double radius = contacts.radius[k];
            batch.sliding.set(k, motion[8 * i], motion[8 * i + 1], motion[8 * i + 2]);
            batch.rim.set(k, radius * motion[8 * i + 4], radius * motion[8 * i + 5], radius * motion[8 * i + 6]);
            batch.spin.set(k, batch.rim.x[k], batch.rim.y[k], batch.rim.z[k]);
            walls.meet(contacts.other[k], grains.place[4 * i], grains.place[4 * i + 1], batch, k);
        }
    }

    @Override
    void scatter(GrainState grains, Contacts contacts, ContactBatch batch, Block block) {
        for (int k = 0; k < contacts.size; k++) {
            int i = contacts.grain[k];
            double radius = contacts.radius[k];
            Block.add(block.forces, 6 * (i - block.from), batch.force.x[k], batch.force.y[k], batch.force.z[k]);
            Block.add(
                    block.forces,
                    6 * (i - block.from) + 3,
                    radius * (batch.rollingTorque.x[k] - batch.frictionTorque.x[k]),
                    radius * (batch.rollingTorque.y[k] - batch.frictionTorque.y[k]),
                    radius * (batch.rollingTorque.z[k] - batch.frictionTorque.z[k]));
            if (walls instanceof Shell shell) {
                double distance = radius - batch.overlap[k];
                block.dent = Math.max(block.dent, batch.overlap[k] / radius);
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
