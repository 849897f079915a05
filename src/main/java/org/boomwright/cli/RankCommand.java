package org.boomwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.findings.SpanNeeded;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Warnings;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rank",
        description = "Prints the variants of a table from best to worst, as CSV with id, score and rank.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class RankCommand extends Subcommand {

    @Parameters(paramLabel = "MATRIX.csv", description = "An id and a column per criterion, as CSV, TSV or XLSX.")
    private Path matrixFile;

    @Option(
            names = "--experts",
            paramLabel = "EXPERTS.json",
            description = "The panel's answers. Without them, the weights are equal.")
    private @Nullable Path expertsFile;

    @Mixin
    private RankSettings settings;

    @Mixin
    private RankCriteria columns;

    @Option(
            names = "--explain",
            description = "Also print the weights, why the winner wins and how firmly, to standard error.")
    private boolean explain;

    @Override
    public void run() {
        List<String> warnings = new ArrayList<>();
        Decision decision = decide(warnings);
        warnings.addAll(new Warnings(decision).onRanking());
        warnings.addAll(new Warnings(decision).onAnswers());

        print(OutputTable.over("Ranking", decision.ranking().places())
                .column("id", Ranking.Place::id)
                .column("score", Ranking.Place::score)
                .column("rank", Ranking.Place::rank)
                .build());
        warnings.forEach(this::warn);
        remarks(decision).forEach(this::say);
    }

    private Decision decide(List<String> warnings) {
        InputFile file = InputFile.at(matrixFile);
        MatrixFile table = new MatrixFile(file);
        Optional<ExpertsFile> experts =
                Optional.ofNullable(expertsFile).map(InputFile::at).map(ExpertsFile::read);
        List<Criterion> criteria = columns.of(table, experts.map(ExpertsFile::criteria), warnings::add);
        MatrixFile.Contents contents = table.read(criteria);
        warnings.addAll(contents.notes());
        if (table.numberedColumns().isEmpty()) {
            say(whatWasRead(contents.matrix()));
        }
        experts.ifPresent(panel -> warnings.addAll(panel.notes()));
        DecisionInputs inputs = new DecisionInputs(
                contents.matrix(),
                experts.map(ExpertsFile::experts).orElse(List.of()),
                settings.of(contents.matrix().criterionIds()),
                contents.broken());
        Decision decision = file.locating(() -> namingTheOptions(inputs));
        if (experts.isPresent() && decision.weighting().panel().experts().isEmpty()) {
            warnings.add(new Summary(decision).basis());
        }
        return decision;
    }

    /** The ranking also serves pages, so its message knows no options. */
    private static Decision namingTheOptions(DecisionInputs inputs) {
        try {
            return Decision.of(inputs);
        } catch (SpanNeeded e) {
            throw new InputException(
                    e.place(), e.problem() + " (--offset ID=SPAN), or use --method topsis --normalisation minmax");
        }
    }

    /** In a table from elsewhere, the criteria and their directions are found, not known. */
    private static String whatWasRead(DecisionMatrix matrix) {
        return "Read " + Phrases.counted(matrix.rows().size(), "variant") + " on "
                + matrix.criteria().stream()
                        .map(criterion ->
                                criterion.id() + (criterion.goal() == Criterion.Goal.MAX ? " (max)" : " (min)"))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private List<String> remarks(Decision decision) {
        Summary summary = new Summary(decision);
        if (!explain) {
            return decision.matrix().rows().size() == 1 ? List.of(summary.reason()) : List.of();
        }
        List<String> lines = new ArrayList<>(List.of(summary.headline() + ". " + summary.basis()));
        for (int j = 0; j < decision.criteria().size(); j++) {
            lines.add("  " + decision.criteria().get(j).label() + ": "
                    + Words.percent(decision.weights().get(j)));
        }
        lines.addAll(List.of(summary.reason(), summary.methods(), summary.consensus()));
        Optional<Firmness> firmness = decision.firmness();
        firmness.map(Firmness::statement).ifPresent(lines::add);
        firmness.flatMap(Firmness::shortcuts).ifPresent(lines::add);
        return lines;
    }
}
