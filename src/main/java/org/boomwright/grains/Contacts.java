package org.boomwright.grains;

/** Finds which of a block's pairs touch, has a batch apply the contact law to them, and adds up their forces. */
abstract class Contacts {
    private final ContactLaw law;

    Contacts(ContactLaw law) {
        this.law = law;
    }

    /** Gives the count of contacts. */
    final int exert(GrainState grains, Block block, Pairs pairs, ContactBatch batch, double timeStep) {
        batch.makeRoom(pairs.size);
        int count = findTouching(grains.place, pairs, batch);
        double[] remembered = pairs.turnOver();
        int batches = (count + ContactBatch.CAPACITY - 1) / ContactBatch.CAPACITY;
        for (int part = 0; part < batches; part++) {
            int first = (int) ((long) count * part / batches);
            int size = (int) ((long) count * (part + 1) / batches) - first;
            gather(grains, pairs, batch, first, size);
            recall(remembered, batch, first, size);
            batch.apply(law, timeStep, size);
            remember(pairs.memory, batch, first, size);
            scatter(grains, block, pairs, batch, first, size);
        }
        return count;
    }

    /** Lists the touching pairs in the batch by {@link #note}, and gives their count. */
    abstract int findTouching(double[] place, Pairs pairs, ContactBatch batch);

    abstract void gather(GrainState grains, Pairs pairs, ContactBatch batch, int first, int size);

    abstract void scatter(GrainState grains, Block block, Pairs pairs, ContactBatch batch, int first, int size);

    /** Gives the new count of touching pairs. */
    static int note(Pairs pairs, int pair, double squaredGap, ContactBatch batch, int count) {
        int touches = Pairs.oneIfNegative(squaredGap);
        batch.touching[count] = pair;
        batch.oldSlots[count] = pairs.slot[pair];
        pairs.slot[pair] = (count + 1) & -touches;
        return count + touches;
    }

    private static void recall(double[] memory, ContactBatch batch, int first, int size) {
        for (int k = 0; k < size; k++) {
            int at = Pairs.REMEMBERED * batch.oldSlots[first + k];
            batch.slid.set(k, memory[at], memory[at + 1], memory[at + 2]);
            batch.rolled.set(k, memory[at + 3], memory[at + 4], memory[at + 5]);
        }
    }

    private static void remember(double[] memory, ContactBatch batch, int first, int size) {
        for (int k = 0; k < size; k++) {
            int at = Pairs.REMEMBERED * (first + k + 1);
            memory[at] = batch.slid.x[k];
            memory[at + 1] = batch.slid.y[k];
            memory[at + 2] = batch.slid.z[k];
            memory[at + 3] = batch.rolled.x[k];
            memory[at + 4] = batch.rolled.y[k];
            memory[at + 5] = batch.rolled.z[k];
        }
    }
}
