package org.boomwright.grains;

/** The contacts of grains with one kind of thing: finds them, has the law applied to them, and adds up their forces. */
abstract class Interaction {
    private final ContactLaw law;

    Interaction(ContactLaw law) {
        this.law = law;
    }

    abstract Pairs pairsOf(Block block);

    /** Whether a pair's other is a grain, whose number changes at each sort. */
    abstract boolean isBetweenGrains();

    abstract boolean touches(double[] place, int grain, int other);

    /** Gives the place of the new contact. */
    abstract int add(GrainState grains, int grain, int other, Block block);

    abstract void gather(GrainState grains, Contacts contacts, ContactBatch batch);

    abstract void scatter(GrainState grains, Contacts contacts, ContactBatch batch, Block block);

    /**
     * Makes contacts of the newly listed pairs that touch, with what they remembered before the sort.
     *
     * @param order each grain's number before the sort
     */
    final void resume(GrainState grains, Block block, Block[] before, int[] order) {
        Pairs pairs = pairsOf(block);
        int holder = block.index;
        for (int pair = 0; pair < pairs.size; pair++) {
            int grain = pairs.grain[pair];
            int other = pairs.other[pair];
            if (!touches(grains.place, grain, other)) {
                pairs.contact[pair] = Pairs.APART;
                pairs.waiting[pairs.waitingCount++] = pair;
                continue;
            }
            pairs.contact[pair] = add(grains, grain, other, block);
            int owner = isBetweenGrains() ? Math.min(order[grain], order[other]) : order[grain];
            int partner = isBetweenGrains() ? Math.max(order[grain], order[other]) : other;
            while (owner < before[holder].from) {
                holder--;
            }
            while (owner >= before[holder].to) {
                holder++;
            }
            Pairs old = pairsOf(before[holder]);
            int contact = old.contactOf(owner, partner);
            if (contact != Pairs.APART) {
                pairs.contacts.inherit(pairs.contact[pair], old.contacts, contact, owner == order[grain] ? 1 : -1);
            }
        }
    }

    final void findNewContacts(GrainState grains, Block block) {
        Pairs pairs = pairsOf(block);
        for (int at = pairs.waitingCount - 1; at >= 0; at--) {
            int pair = pairs.waiting[at];
            if (touches(grains.place, pairs.grain[pair], pairs.other[pair])) {
                pairs.contact[pair] = add(grains, pairs.grain[pair], pairs.other[pair], block);
                pairs.waiting[at] = pairs.waiting[--pairs.waitingCount];
            }
        }
    }

    final void exert(GrainState grains, Block block, ContactBatch batch, double timeStep) {
        Contacts contacts = pairsOf(block).contacts;
        if (contacts.size > 0) {
            gather(grains, contacts, batch);
            batch.apply(law, contacts, timeStep);
            scatter(grains, contacts, batch, block);
        }
    }
}
