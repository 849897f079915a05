package org.boomwright.grains;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * Steps grains by velocity Verlet, with the two half kicks between steps joined. How they are cut into blocks depends on
 * the grains alone, so every sum is taken in the same order on any number of threads.
 */
final class Simulation implements AutoCloseable {
    static final double MOST_GRAIN_STEPS = 3e9;
    /** Pairs are listed within this share of the smallest radius. */
    private static final double SKIN = 0.4;

    private static final int GRAINS_IN_A_BLOCK = 350;
    private static final int MOST_SMALL_BLOCKS = 8;
    /** Blocks come in fours that end with small ones, so that a thread which is done early can take a little work. */
    private static final double[] GROUP_ENDS = {0.42, 0.8, 0.93, 1};

    private final Material material;
    private final Bounds bounds;
    private final Shell shell;
    private final double timeStep;
    private final double skin;
    private final Effort effort;
    private final Cells cells;
    private final Interaction[] interactions;
    private final Team team;
    private final ContactBatch[] batches;
    private final Team.Task moving = this::move;
    private final Team.Task copying = this::copy;
    private final Team.Task listing = this::listAndExert;
    private final Team.Task exerting = this::findAndExert;
    private GrainState grains;
    private GrainState grainsBefore;
    private Block[] blocks;
    private Block[] blocksBefore;
    private long steps;
    private boolean strayed;

    Simulation(GrainPile pile, Bounds bounds, Shell shell, double timeStep, Effort effort) {
        this(pile, GrainState.atRest(pile), bounds, shell, timeStep, effort);
    }

    Simulation(GrainPile pile, GrainState start, Bounds bounds, Shell shell, double timeStep, Effort effort) {
        this.bounds = bounds;
        this.shell = shell;
        this.timeStep = timeStep;
        this.effort = effort;

        skin = SKIN * pile.smallestRadius();
        cells = new Cells(pile, skin);
        material = pile.material();
        interactions = new Interaction[] {
            new BetweenGrains(pile),
            new OnWalls(bounds, material, material.ground()),
            new OnWalls(shell, material, material.steel())
        };
        grains = start;
        grainsBefore = new GrainState(pile.count(), pile.slabWidth());
        int count = blockCount(pile.count());
        blocks = IntStream.range(0, count).mapToObj(Block::new).toArray(Block[]::new);
        blocksBefore = IntStream.range(0, count).mapToObj(Block::new).toArray(Block[]::new);
        for (int i = 0; i < count; i++) {
            blocks[i].reset(pile.count() * i / count, pile.count() * (i + 1) / count);
        }
        team = new Team(effort.threads(), count);
        batches = Stream.generate(() -> new ContactBatch(material, 0))
                .limit(team.size())
                .toArray(ContactBatch[]::new);
        sortAndExert();
        takeSummedLoad();
    }

    /** A larger pile has a larger cross-section, over which blocks share forces, so its blocks must be larger too. */
    private static int blockCount(int grains) {
        int small = Math.max(1, grains * 3 / 2 / GRAINS_IN_A_BLOCK);
        return Integer.highestOneBit(Math.min(small, (int) Math.sqrt(MOST_SMALL_BLOCKS * small)));
    }

    static void requireAffordable(String place, int grains, double steps) {
        // Below a hundred grains, a step costs much the same.
        if (!(Math.max(100, grains) * steps <= MOST_GRAIN_STEPS)) {
            throw new InputException(
                    place,
                    "takes " + Numbers.significant(Math.max(100, grains) * steps / 1e9, 3)
                            + " billion grain-steps, but the limit is " + Numbers.plain(MOST_GRAIN_STEPS / 1e9)
                            + " billion; take larger or softer grains, longer steps, a smaller pile or a shorter dig");
        }
    }

    /** The shell must already be where the step ends. */
    void step() {
        effort.requireNotStopped();
        try {
            team.run(moving);
        } catch (Block.BlowUp e) {
            throw new InputException(
                    "material",
                    "the simulation became unstable after " + Numbers.fixed(steps * timeStep, 2)
                            + " s; take a shorter time step, less damping, or a path that does not crush grains against the ground");
        }
        steps++;
        if (strayed || shell.hasStrayed(skin / 2)) {
            sortAndExert();
        } else {
            team.run(exerting);
        }
    }

    private void move(int index, int thread) {
        Block block = blocks[index];
        for (int earlier = 0; earlier < index; earlier++) {
            block.addForcesOf(blocks[earlier]);
        }
        double kick = steps == 0 ? timeStep / 2 : timeStep;
        if (block.move(grains, bounds.gravity().x(), bounds.gravity().y(), kick, timeStep, skin / 2)) {
            strayed = true;
        }
    }

    private void sortAndExert() {
        strayed = false;
        shell.anchor();
        GrainState sorted = grainsBefore;
        sorted.count = cells.sort(grains, bounds.outlet());
        grainsBefore = grains;
        grains = sorted;
        Block[] cut = blocksBefore;
        blocksBefore = blocks;
        blocks = cut;
        cutByWork();
        team.run(copying);
        team.run(listing);
    }

    /** Gives each block its share of the work, by what the blocks had before the sort. */
    private void cutByWork() {
        double total = 0;
        for (Block block : blocksBefore) {
            total += block.work();
        }
        int at = 0;
        double passed = 0;
        int from = 0;
        for (int i = 0; i < blocks.length; i++) {
            double wanted = total * shareUpTo(i);
            while (at < blocks.length - 1 && passed + blocksBefore[at].work() < wanted) {
                passed += blocksBefore[at++].work();
            }
            Block old = blocksBefore[at];
            int end = old.from + (int) ((old.to - old.from) * (wanted - passed) / old.work());
            blocks[i].from = from;
            from = i == blocks.length - 1 ? grains.count : Math.min(grains.count, end);
            blocks[i].to = from;
        }
    }

    private double shareUpTo(int block) {
        int group = GROUP_ENDS.length;
        double even = blocks.length < 2 * group ? block + 1 : block - block % group + group * GROUP_ENDS[block % group];
        return even / blocks.length;
    }

    private void copy(int index, int thread) {
        grains.copy(grainsBefore, cells.order(), blocks[index].from, blocks[index].to);
    }

    private void listAndExert(int index, int thread) {
        blocks[index].list(grains, cells, bounds, shell, skin);
        for (Interaction interaction : interactions) {
            interaction.resume(grains, blocks[index], blocksBefore, cells.order());
        }
        exert(blocks[index], thread);
    }

    private void findAndExert(int index, int thread) {
        blocks[index].fetch(grains);
        for (Interaction interaction : interactions) {
            interaction.findNewContacts(grains, blocks[index]);
        }
        exert(blocks[index], thread);
    }

    private void exert(Block block, int thread) {
        if (batches[thread].capacity() < block.mostContacts()) {
            batches[thread] = new ContactBatch(material, block.mostContacts() * 5 / 4);
        }
        block.clearForces();

        for (Interaction interaction : interactions) {
            interaction.exert(grains, block, batches[thread], steps == 0 ? 0 : timeStep);
        }
    }

    /** The sum of the loads on the shell at each step since the last call. */
    BucketLoad takeSummedLoad() {
        return allBlocks().map(Block::takeLoad).reduce(BucketLoad.NONE, BucketLoad::plus);
    }

    double deepestDent() {
        return allBlocks().mapToDouble(block -> block.dent).max().orElseThrow();
    }

    private Stream<Block> allBlocks() {
        return Stream.concat(Stream.of(blocks), Stream.of(blocksBefore));
    }

    GrainState grains() {
        return grains;
    }

    /** x, y and z of each grain in the pile's order. */
    double[] centres() {
        double[] centres = new double[3 * grains.id.length];
        for (int i = 0; i < grains.count; i++) {
            System.arraycopy(grains.place, 4 * i, centres, 3 * grains.id[i], 2);
            centres[3 * grains.id[i] + 2] = grains.zInSlab(i);
        }
        return centres;
    }

    /** x, y, z and radius of the grains that are left, in any order. */
    double[] spheres() {
        double[] spheres = Arrays.copyOf(grains.place, 4 * grains.count);
        for (int i = 0; i < grains.count; i++) {
            spheres[4 * i + 2] = grains.zInSlab(i);
        }
        return spheres;
    }

    @Override
    public void close() {
        team.close();
    }
}
