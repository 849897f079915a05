package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.ranking.RankAcceptability;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.WeightIntervals;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Warnings;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.table.OutputTable;

/**
 * A decision as tables for a spreadsheet, with unrounded numbers. Weights and shares are fractions of one.
 *
 * @param showsExperts whether the readers may see what single experts answered
 */
public record DecisionTables(Decision decision, boolean showsExperts) {
    public DecisionTables(Decision decision) {
        this(decision, true);
    }

    /** Every variant from best to worst. It can be read again as a matrix. */
    public OutputTable ranking() {
        OutputTable.Builder<Ranking.Place> table = OutputTable.over(
                        "Ranking", decision.ranking().places())
                .column("id", Ranking.Place::id)
                .column("score", Ranking.Place::score)
                .column("rank", Ranking.Place::rank);
        addValues(table, Criterion::id, place -> place);
        for (Ranking ranking : decision.rankings()) {
            List<Ranking.Place> byRow = ranking.byRow();
            String method = ranking.method().title();
            table.column(method + " score", place -> byRow.get(place.row()).score());
            table.column(method + " rank", place -> byRow.get(place.row()).rank());
        }
        Map<String, String> broken = decision.inputs().brokenRequirements();
        if (!broken.isEmpty()) {
            table.column("breaks", place -> broken.get(place.id()));
        }
        return table.build();
    }

    /** Each concept with its best variant. */
    OutputTable concepts(Function<Criterion, String> header) {

        OutputTable.Builder<Concept> table = OutputTable.over(
                        "Concepts", decision.concepts().all())
                .column(
                        "Concept",
                        concept -> concept.name() + (concept.type().isEmpty() ? "" : " (" + concept.type() + ")"))
                .column("Best variant", concept -> concept.best().id())
                .column("Rank", concept -> concept.best().rank());
        addValues(table, header, Concept::best);
        return table.build();
    }

    /** A column for each criterion, headed with its unit. */
    <T> void addValues(
            OutputTable.Builder<T> table, Function<Criterion, String> header, Function<T, Ranking.Place> variant) {
        for (int j : criterionIndices()) {
            table.column(
                    header.apply(criterion(j)) + Words.bracketedUnit(criterion(j)),
                    row -> decision.values(variant.apply(row))[j]);
        }
    }

    /** The sheets of a workbook; {@code provenance} says where the figures come from. */
    public List<OutputTable> all(List<String> provenance, Optional<Firmness> firmness) {
        List<OutputTable> tables = new ArrayList<>(List.of(summary(provenance, firmness), ranking(), criteria()));
        if (decision.concepts().all().size() > 1) {
            tables.add(concepts(Criterion::id));
        }
        if (!decision.weighting().panel().experts().isEmpty()) {
            tables.add(weights());
        }
        firmness.ifPresent(known -> tables.addAll(List.of(
                intervals(known),
                acceptability("Ranks near these weights", known.near()),
                acceptability("Ranks with any weights", known.any()))));
        return tables;
    }

    List<String> warnings() {
        Warnings warnings = new Warnings(decision);
        return showsExperts
                ? warnings.all()
                : Stream.concat(warnings.onRanking().stream(), decision.refusals().stream())
                        .toList();
    }

    /** The team's weights by a method that only one expert completed are that expert's own. */
    Map<Questionnaire, FuzzyWeights> byMethod() {
        PanelWeights panel = decision.weighting().panel();
        Map<Questionnaire, FuzzyWeights> shown = new LinkedHashMap<>(panel.byMethod());
        shown.keySet()
                .removeIf(method -> !showsExperts
                        && panel.experts().stream()
                                        .filter(expert -> expert.byMethod().containsKey(method))
                                        .count()
                                < 2);
        return shown;
    }

    private OutputTable summary(List<String> provenance, Optional<Firmness> firmness) {
        Summary summary = new Summary(decision);
        List<List<String>> rows = new ArrayList<>();
        add(rows, "Result", List.of(summary.headline() + ".", summary.basis(), summary.reason(), summary.methods()));
        add(rows, "Result", summary.againstBaseline().stream().toList());
        add(rows, "Firmness", firmness.map(Firmness::statement).stream().toList());
        add(rows, "Firmness", firmness.flatMap(Firmness::shortcuts).stream().toList());
        add(rows, "Experts", List.of(showsExperts ? summary.consensus() : summary.agreement()));
        add(rows, "Warning", warnings());
        add(rows, "Setting", summary.settings());
        add(rows, "Source", provenance);
        return OutputTable.of("Summary", List.of("subject", "statement"), rows);
    }

    private static void add(List<List<String>> rows, String subject, List<String> statements) {
        statements.forEach(statement -> rows.add(List.of(subject, statement)));
    }

    private OutputTable criteria() {
        Optional<Weights> influence = decision.influence();
        return OutputTable.over("Criteria", criterionIndices())
                .column("criterion", j -> criterion(j).id())
                .column("name", j -> criterion(j).name())
                .column("unit", j -> criterion(j).unit())
                .column("goal", j -> criterion(j).goal().name().toLowerCase(Locale.ROOT))
                .column("weight", j -> decision.weights().get(j))
                .column("influence", j -> influence.map(shares -> shares.get(j)).orElse(null))
                .build();
    }

    private OutputTable weights() {
        PanelWeights panel = decision.weighting().panel();
        List<List<?>> rows = new ArrayList<>();
        addWeights(rows, "Team", panel.team(), byMethod());
        if (showsExperts) {
            panel.experts().forEach(expert -> addWeights(rows, expert.name(), expert.weights(), expert.byMethod()));
        }
        return OutputTable.of(
                "Weights",
                List.of("whose", "method", "criterion", "weight", "fuzzy low", "fuzzy likely", "fuzzy high"),
                rows);
    }

    private void addWeights(
            List<List<?>> rows, String whose, Weights overall, Map<Questionnaire, FuzzyWeights> byMethod) {
        List<String> ids = decision.matrix().criterionIds();
        for (int j : criterionIndices()) {
            rows.add(OutputTable.cells(whose, "all", ids.get(j), overall.get(j), null, null, null));
        }
        byMethod.forEach((method, weights) -> {
            for (int j : criterionIndices()) {
                double crisp = weights.crisp().get(j);
                Fuzzy fuzzy = weights.fuzzy().get(j);
                rows.add(List.of(whose, method.method(), ids.get(j), crisp, fuzzy.low(), fuzzy.likely(), fuzzy.high()));
            }
        });
    }

    private OutputTable intervals(Firmness firmness) {
        List<WeightIntervals.Interval> intervals = firmness.intervals().intervals();
        return OutputTable.over("Weight intervals", criterionIndices())
                .column("criterion", j -> criterion(j).id())
                .column("weight", j -> decision.weights().get(j))
                .column("lowest", j -> intervals.get(j).low().weight())
                .column("winner below", j -> intervals.get(j).low().successor())
                .column("highest", j -> intervals.get(j).high().weight())
                .column("winner above", j -> intervals.get(j).high().successor())
                .build();
    }

    private static OutputTable acceptability(String name, RankAcceptability acceptability) {
        OutputTable.Builder<RankAcceptability.Shares> table =
                OutputTable.over(name, acceptability.variants()).column("id", RankAcceptability.Shares::id);
        IntStream.range(0, acceptability.ranks())
                .forEach(k -> table.column(
                        "rank " + (k + 1), shares -> shares.byRank().get(k)));
        return table.build();
    }

    List<Integer> criterionIndices() {
        return IntStream.range(0, decision.criteria().size()).boxed().toList();
    }

    private Criterion criterion(int index) {
        return decision.criteria().get(index);
    }
}
