package org.boomwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Criterion.Goal;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.table.Heading;
import org.boomwright.input.InputException;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.measures.Measure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code rank} that say which columns are criteria, and which way each is good. */
final class RankCriteria {
    private static final String TYPE = "type";

    @Option(
            names = "--criteria",
            split = ",",
            paramLabel = "ID",
            description =
                    "The columns to rank on. Default: those of the experts; else K1, K2 and so on; else all with numbers.")
    private List<String> chosen = new ArrayList<>();

    @Option(
            names = "--max",
            split = ",",
            paramLabel = "ID",
            description = "Criteria of which more is better. Default: K2, and a loader's K8.")
    private List<String> maximised = new ArrayList<>();

    @Option(
            names = "--min",
            split = ",",
            paramLabel = "ID",
            description = "Criteria of which less is better. Default: all others.")
    private List<String> minimised = new ArrayList<>();

    @Option(
            names = "--study",
            paramLabel = "STUDY.json",
            description = "Rank on the criteria that this loader study has chosen.")
    private @Nullable Path studyFile;

    List<Criterion> of(MatrixFile table, Optional<List<String>> asked, Consumer<String> warn) {
        if (studyFile != null && chosen.isEmpty()) {
            chosen = StudyFile.read(InputFile.at(studyFile), warn).measures().stream()
                    .map(Measure::key)
                    .toList();
        }
        List<String> ids = asked.map(criteria -> confirmed(criteria, table)).orElseGet(() -> unasked(table));
        List<String> more = maximised.stream()
                .map(id -> among(ids, "--max", named(table, id)))
                .toList();
        List<String> less = minimised.stream()
                .map(id -> among(ids, "--min", named(table, id)))
                .toList();
        List<Criterion> criteria = new ArrayList<>();
        List<String> guessed = new ArrayList<>();
        for (String id : ids) {
            if (more.contains(id) && less.contains(id)) {
                throw new InputException("--max and --min", "both name " + id);
            }
            Optional<Criterion> ofLoader = (isOfLinkages(table) ? Measure.CHOOSABLE : Measure.BASIC)
                    .stream()
                            .map(Measure::criterion)
                            .filter(known -> known.id().equalsIgnoreCase(id))
                            .findFirst();
            Criterion usual = ofLoader.orElse(new Criterion(id, id, "", Goal.MIN, "", null));
            Optional<Goal> inFile = table.goal(id);
            Goal goal = more.contains(id) ? Goal.MAX : less.contains(id) ? Goal.MIN : inFile.orElse(usual.goal());
            if (inFile.orElse(goal) != goal) {
                warn.accept(id + " is " + (goal == Goal.MAX ? "maximised" : "minimised")
                        + " as the option says, against the file");
            }
            criteria.add(new Criterion(id, usual.name(), usual.unit(), goal, usual.description(), usual.offsetSpan()));
            if (ofLoader.isEmpty() && inFile.isEmpty() && more.isEmpty() && !less.contains(id)) {
                guessed.add(id);
            }
        }
        if (chosen.isEmpty() && asked.isEmpty()) {
            warnOfDefaults(ids, table, warn);
        }
        if (!guessed.isEmpty()) {
            warn.accept("less is taken to be better for " + String.join(", ", guessed)
                    + "; say otherwise with --max, or confirm it with --min");
        }
        return criteria;
    }

    /** The criterion that an option names, in any letter case, and with or without its unit. */
    static String among(List<String> criteria, String option, String named) {
        return criteria.stream()
                .filter(named.strip()::equalsIgnoreCase)
                .findFirst()
                .or(() -> criteria.stream()
                        .filter(Heading.nameIn(named.strip())::equalsIgnoreCase)
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        option, "\"" + named + "\" is not one of the criteria " + String.join(", ", criteria)));
    }

    /** Says where the columns that were taken unasked may not be those that the user expects. */
    private void warnOfDefaults(List<String> ids, MatrixFile table, Consumer<String> warn) {
        List<String> absent = new ArrayList<>(Criterion.ids(DecisionCriteria.ALL));
        absent.removeAll(ids);
        if (!absent.isEmpty() && !table.numberedColumns().isEmpty()) {
            warn.accept("the table has no " + String.join(", ", absent) + ", so it is ranked on "
                    + String.join(", ", ids) + " alone");
        }
        if (isOfLinkages(table) && table.hasColumn(Measure.COST.key()) && !ids.contains(Measure.COST.key())) {
            warn.accept("the column cost does not count; name the criteria with --criteria or --study");
        }
    }

    private boolean isOfLinkages(MatrixFile table) {
        return studyFile != null
                || (table.hasColumn(TYPE) && !table.numberedColumns().isEmpty());
    }

    /** The key of a loader's figure ends in its unit, and keeps it. */
    private String named(MatrixFile table, String name) {
        return Measure.choosable(name.strip())
                .filter(known -> isOfLinkages(table))
                .map(Measure::key)
                .orElseGet(() -> table.criterionNamed(name));
    }

    private List<String> unasked(MatrixFile table) {
        if (!chosen.isEmpty()) {
            return chosen.stream().map(id -> named(table, id)).toList();
        }
        return table.numberedColumns().isEmpty()
                ? table.numericColumns(
                        Stream.concat(maximised.stream(), minimised.stream()).toList())
                : usualColumns(table);
    }

    /** A table of linkages lists the criteria for forks whether or not the study wants them, so they count only if named. */
    private static List<String> usualColumns(MatrixFile table) {
        return table.numberedColumns().stream()
                .filter(id -> !table.hasColumn(TYPE)
                        || Measure.CRITERIA.stream()
                                .noneMatch(measure -> measure.key().equals(id) && !Measure.BASIC.contains(measure)))
                .toList();
    }

    /** Answers weigh one set of criteria against each other, so they cannot serve a larger or a smaller set. */
    private List<String> confirmed(List<String> asked, MatrixFile table) {
        if (chosen.isEmpty() && isOfLinkages(table)) {
            // A table of linkages lists K1…K8 whichever of them its study has chosen.
            return asked;
        }
        List<String> wanted = chosen.isEmpty() ? usualColumns(table) : unasked(table);
        boolean allAsked = wanted.stream().allMatch(id -> asked.stream().anyMatch(id::equalsIgnoreCase));
        if (!allAsked || (!chosen.isEmpty() && wanted.size() != asked.size())) {
            throw new InputException(
                    "--experts",
                    "the answers are about " + String.join(", ", asked) + ", but the criteria to rank on are "
                            + String.join(", ", wanted)
                            + "; ask the experts again, or name their criteria with --criteria");
        }
        return asked;
    }
}
