package org.boomwright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.boomwright.files.grains.DigCase;
import org.boomwright.files.grains.DigJson;
import org.boomwright.files.json.Json;
import org.boomwright.grains.Dig;
import org.boomwright.grains.DigResult;
import org.boomwright.grains.Effort;
import org.boomwright.input.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dig",
        description = "Moves a bucket through a pile of grains, and prints its loads, fill and work as JSON.",
        footer = "%nExample: boomwright dig examples/pile/case.json")
@SuppressWarnings("NullAway.Init")
final class DigCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 256;

    @Spec
    private CommandSpec spec;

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
    public Integer call() {
        Require.between("--threads", threads, 1, MOST_THREADS);
        PrintWriter err = spec.commandLine().getErr();
        Consumer<String> warnings = note -> err.println("Warning: " + note);
        DigCase dug = DigCase.read(caseFile, warnings);
        DigResult result = dug.run(seed, Effort.on(threads), warnings);
        spec.commandLine().getOut().print(Json.pretty(DigJson.of(dug, result)));
        err.println("Note: " + Dig.UNCERTAINTY);
        return 0;
    }
}
