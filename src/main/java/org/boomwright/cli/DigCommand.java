package org.boomwright.cli;

import java.nio.file.Path;
import org.boomwright.files.grains.DigCase;
import org.boomwright.files.grains.DigJson;
import org.boomwright.grains.Dig;
import org.boomwright.grains.Effort;
import org.boomwright.input.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dig",
        description = "Moves a bucket through a pile of grains, and prints its loads, fill and work as JSON.",
        footer = "%nExample: boomwright dig examples/pile/case.json")
@SuppressWarnings("NullAway.Init")
final class DigCommand extends Subcommand {
    private static final int MOST_THREADS = 256;

    @Parameters(
            paramLabel = "CASE.json",
            description = "The material and pile, and the names of the bucket's profile and path.")
    private Path caseFile;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core. The result is the same.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses the pile, if the case names no grains. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Override
    public void run() {
        Require.between("--threads", threads, 1, MOST_THREADS);
        DigCase dug = DigCase.read(caseFile, this::warn);
        print(DigJson.of(dug, dug.run(seed, Effort.on(threads), this::warn)));
        say("Note: " + Dig.UNCERTAINTY);
    }
}
