package org.boomwright.grains;

/** The contacts of grains with each other. */
final class BetweenGrains extends Interaction {
    private final double slabWidth;

    BetweenGrains(GrainPile pile) {
        super(ContactLaw.betweenGrains(pile.material()));
        slabWidth = pile.slabWidth();
    }

    @Override
    Pairs pairsOf(Block block) {
        return block.grainPairs;
    }

    @Override
    boolean isBetweenGrains() {
        return true;
    }

    @Override
    boolean touches(double[] place, int i, int j) {
        return GrainState.squaredGap(place, i, j, slabWidth / 2, 0) < 0;
    }

    @Override
    int add(GrainState grains, int i, int j, Block block) {
        Contacts contacts = block.grainPairs.contacts;
        double ri = grains.place[4 * i + 3];
        double rj = grains.place[4 * j + 3];
        double mass = 1 / (grains.motion[8 * i + 3] + grains.motion[8 * j + 3]);
        int contact = contacts.add(i, j, ri + rj, ri * rj / (ri + rj), mass);
        contacts.shift[contact] =
                slabWidth * Math.rint((grains.place[4 * i + 2] - grains.place[4 * j + 2]) / slabWidth);
        contacts.otherForce[contact] = block.forceAt(j);
        return contact;
    }

    @Override
    void gather(GrainState grains, Contacts contacts, ContactBatch batch) {
        gatherCentres(grains.place, grains.motion, contacts, batch.normal, batch.sliding);
        gatherSpins(grains.place, grains.motion, contacts, batch.rim, batch.spin);
    }

    private static void gatherCentres(
            double[] place, double[] motion, Contacts contacts, Vectors apart, Vectors speed) {
        int size = contacts.size;
        for (int k = 0; k < size; k++) {
            int i = contacts.grain[k];
            int j = contacts.other[k];
            apart.set(
                    k,
                    place[4 * i] - place[4 * j],
                    place[4 * i + 1] - place[4 * j + 1],
                    place[4 * i + 2] - place[4 * j + 2] - contacts.shift[k]);
            speed.set(
                    k,
                    motion[8 * i] - motion[8 * j],
                    motion[8 * i + 1] - motion[8 * j + 1],
                    motion[8 * i + 2] - motion[8 * j + 2]);
        }
    }

    private static void gatherSpins(double[] place, double[] motion, Contacts contacts, Vectors rim, Vectors spin) {
        int size = contacts.size;
        for (int k = 0; k < size; k++) {
            int i = contacts.grain[k];
            int j = contacts.other[k];
            double ri = place[4 * i + 3];
            double rj = place[4 * j + 3];
            double radius = contacts.radius[k];
            double xi = motion[8 * i + 4];
            double yi = motion[8 * i + 5];
            double zi = motion[8 * i + 6];
            double xj = motion[8 * j + 4];
            double yj = motion[8 * j + 5];
            double zj = motion[8 * j + 6];
            rim.set(k, ri * xi + rj * xj, ri * yi + rj * yj, ri * zi + rj * zj);
            spin.set(k, radius * (xi - xj), radius * (yi - yj), radius * (zi - zj));
        }
    }

    @Override
    void scatter(GrainState grains, Contacts contacts, ContactBatch batch, Block block) {
        scatterForces(contacts, batch.force, block.forces, block.from);
        scatterTorques(grains.place, contacts, batch, block.forces, block.from);
    }

    private static void scatterForces(Contacts contacts, Vectors force, double[] forces, int from) {
        int size = contacts.size;
        for (int k = 0; k < size; k++) {
            double x = force.x[k];
            double y = force.y[k];
            double z = force.z[k];
            Block.add(forces, 6 * (contacts.grain[k] - from), x, y, z);
            Block.add(forces, contacts.otherForce[k], -x, -y, -z);
        }
    }

    private static void scatterTorques(
            double[] place, Contacts contacts, ContactBatch batch, double[] forces, int from) {
        int size = contacts.size;
        for (int k = 0; k < size; k++) {
            int i = contacts.grain[k];
            int j = contacts.other[k];
            double halfOverlap = 0.5 * batch.overlap[k];
            double leverI = halfOverlap - place[4 * i + 3];
            double leverJ = halfOverlap - place[4 * j + 3];
            double radius = contacts.radius[k];
            double x = batch.frictionTorque.x[k];
            double y = batch.frictionTorque.y[k];
            double z = batch.frictionTorque.z[k];
            double rollX = radius * batch.rollingTorque.x[k];
            double rollY = radius * batch.rollingTorque.y[k];
            double rollZ = radius * batch.rollingTorque.z[k];
            Block.add(forces, 6 * (i - from) + 3, leverI * x + rollX, leverI * y + rollY, leverI * z + rollZ);
            Block.add(forces, contacts.otherForce[k] + 3, leverJ * x - rollX, leverJ * y - rollY, leverJ * z - rollZ);
        }
    }
}
