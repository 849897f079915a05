package org.boomwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.checks.BoxPressure;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.measures.Cost;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Diagnosis;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "synthesize",
        aliases = "synthesise",
        sortOptions = false,
        description =
                "Searches for feasible linkages and cylinders, and prints them with their criteria as CSV, the best first.")
@SuppressWarnings("NullAway.Init")
final class SynthesizeCommand extends Subcommand {
    private static final int MOST_THREADS = 1_024;

    private static final int PROGRESS_LINES = 10;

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
    public void run() {
        Require.between("--threads", threads, 1, MOST_THREADS);
        LoaderStudy study = StudyFile.read(InputFile.at(studyFile), this::warn);
        SynthesisSettings settings = options.settings(study, this::warn);
        SynthesisResult result = new Synthesis(study, settings).run(threads, this::progress);

        // A table with K7 and K8 always has a type, which tells rank that they are a loader's.
        boolean plain = options.namedTypes().isEmpty() && study.measures().equals(Measure.BASIC);
        print(table(study, result.designs(), plain ? List.of() : settings.types()));
        if (result.designs().isEmpty()) {
            explain(Diagnosis.of(study, settings, result), result.evaluations());
        } else if (result.nearestOnly()) {
            warn("no linkage was found that is better than "
                    + settings.reference().orElseThrow().id() + " on all criteria. These "
                    + result.designs().size() + " come nearest.");
            say(Coverage.of(study).notChecked());
        } else {
            report(
                    study,
                    settings,
                    result.designs().stream().map(ScoredDesign::design).toList());
        }
    }

    private static OutputTable table(LoaderStudy study, List<ScoredDesign> designs, List<LinkageType> types) {
        OutputTable.Builder<Integer> table = VariantsTable.columns(
                IntStream.range(0, designs.size()).boxed().toList(),
                row -> new Variant(
                        String.format(Locale.ROOT, "S.%03d", row + 1),
                        designs.get(row).design()),
                types);
        List<Measure> columns = new ArrayList<>(types.isEmpty() ? Measure.BASIC : Measure.CRITERIA);
        columns.addAll(study.furtherCriteria());
        for (Measure criterion : columns) {
            table.column(
                    criterion.key(),
                    row -> EvaluationTable.cell(designs.get(row).scores().get(criterion)));
        }
        return table.build();
    }

    private void report(LoaderStudy study, SynthesisSettings settings, List<Design> found) {
        say("Feasible variants: " + found.size());
        List<BoxPressure> pressed = BoxPressure.of(study, found);
        for (LinkageType type : settings.types()) {
            if (found.stream().noneMatch(design -> design.linkage().type() == type)) {
                warn("none of them is a " + type.key() + " linkage; search that type alone to learn why");
            }
            String faces = pressed.stream()
                    .filter(face -> face.type() == type
                            && !settings.lockedDimensions()
                                    .containsKey(face.dimension().key()))
                    .map(BoxPressure::inWords)
                    .collect(Collectors.joining(", "));
            if (!faces.isEmpty()) {
                say("The best " + type.key()
                        + " linkages press against their search box, so a wider one may hold better: " + faces + ".");
            }
        }
        if (study.measures().contains(Measure.COST)) {
            say(Cost.basis(study));
        }
        say(Coverage.of(study).notChecked());
    }

    private boolean progress(double fraction, Supplier<SynthesisResult> preview) {
        if ((int) (fraction * PROGRESS_LINES) > linesPrinted) {
            linesPrinted = (int) (fraction * PROGRESS_LINES);
            say("Searching: " + 100 * linesPrinted / PROGRESS_LINES + " %");
        }
        return true;
    }

    private void explain(Diagnosis diagnosis, int evaluations) {
        warn("none of " + evaluations + " candidates is feasible. These removed the most:");
        diagnosis
                .obstacles()
                .forEach(obstacle -> say("  " + obstacle.name() + " (" + obstacle.key() + "), "
                        + Numbers.significant(100 * obstacle.share(), 3) + " %. " + obstacle.advice()));
        say("The closest candidate: " + String.join(" ", diagnosis.nearMiss()));
        diagnosis.remarks().forEach(this::say);
    }
}
