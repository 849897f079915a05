package org.boomwright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.synthesis.Diagnosis;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "synthesize",
        aliases = "synthesise",
        sortOptions = false,
        description =
                "Searches for feasible linkages and cylinders, and prints them with their criteria as CSV, the best first.")
@SuppressWarnings("NullAway.Init")
final class SynthesizeCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1_024;
    private static final int CRITERION_DIGITS = 7;
    private static final int PROGRESS_LINES = 10;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "STUDY.json",
            description = "The machine, its requirements and the search box.")
    private Path studyFile;

    @Mixin
    private SynthesisOptions options;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the time, not the result. Default: one per core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    private int linesPrinted;

    @Override
    public Integer call() {
        Require.between("--threads", threads, 1, MOST_THREADS);
        LoaderStudy study = StudyFile.read(InputFile.at(studyFile), this::warn);
        SynthesisSettings settings = options.settings(study, this::warn);
        SynthesisResult result = new Synthesis(study, settings).run(threads, this::progress);

        PrintWriter out = spec.commandLine().getOut();
        Csv.write(table(result.designs()), out);
        out.flush();
        if (result.designs().isEmpty()) {
            explain(Diagnosis.of(study, settings, result), result.evaluations());
        } else if (result.nearestOnly()) {
            warn("no linkage was found that is better than "
                    + settings.reference().orElseThrow().id() + " on all six criteria. These "
                    + result.designs().size() + " come nearest.");
        } else {
            err().println("Feasible variants: " + result.designs().size());
        }
        return 0;
    }

    private static OutputTable table(List<ScoredDesign> designs) {
        OutputTable.Builder<Integer> table = VariantsTable.columns(
                IntStream.range(0, designs.size()).boxed().toList(),
                row -> new Variant(
                        String.format(Locale.ROOT, "S.%03d", row + 1),
                        designs.get(row).design()));
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            table.column(
                    criterion.symbol(),
                    row -> Double.valueOf(
                            Numbers.significant(designs.get(row).scores().get(criterion), CRITERION_DIGITS)));
        }
        return table.build();
    }

    private boolean progress(double fraction, Supplier<SynthesisResult> preview) {
        if ((int) (fraction * PROGRESS_LINES) > linesPrinted) {
            linesPrinted = (int) (fraction * PROGRESS_LINES);
            err().println("Searching: " + 100 * linesPrinted / PROGRESS_LINES + " %");
        }
        return true;
    }

    private void explain(Diagnosis diagnosis, int evaluations) {
        warn("none of " + evaluations + " candidates is feasible. These removed the most:");
        diagnosis
                .obstacles()
                .forEach(obstacle -> err().println("  " + obstacle.name() + " (" + obstacle.key() + "), "
                        + Numbers.significant(100 * obstacle.share(), 3) + " %. " + obstacle.advice()));
        err().println("The closest candidate: " + String.join(" ", diagnosis.nearMiss()));
        diagnosis.remarks().forEach(err()::println);
    }

    private void warn(String warning) {
        err().println("Warning: " + warning);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
