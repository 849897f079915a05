package org.boomwright.ui.loader.variants;

import java.util.List;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;

/**
 * The grid's rows as a table, which imports again as a table of variants.
 *
 * @param withDataSheet whether to add its figures, which take long to find for thousands of rows
 */
record VariantsExport(VariantSet set, List<StudyVariant> rows, boolean withDataSheet, List<OwnCriterion> own) {
    OutputTable table() {
        OutputTable.Builder<StudyVariant> table = VariantsTable.columns(rows, StudyVariant::variant);
        Measure.BASIC.forEach(measure -> add(table, measure));
        table.column(
                        "score",
                        "Score",
                        variant -> set.place(variant.id())
                                .map(Ranking.Place::score)
                                .orElse(null))
                .column(
                        "rank",
                        "Rank",
                        variant ->
                                set.place(variant.id()).map(Ranking.Place::rank).orElse(null))
                .column("source", "Source", StudyVariant::source);
        for (Constraint constraint : Coverage.of(set.study()).checked()) {
            String margin = " margin (" + constraint.unit() + ")";
            table.column(
                    constraint.key() + margin,
                    constraint.plainName() + margin,
                    variant -> variant.margin(constraint).orElse(Double.NaN));
        }
        // Programs may count on the places of the columns so far, so all others follow them.
        if (rows.stream().allMatch(variant -> variant.type() == LinkageType.Z_BAR)) {
            // Even Z-bars need their type, which tells the command rank that K7 and K8 count only if they are named.
            table.column("type", "Type", variant -> variant.type().key());
        }
        Measure.CRITERIA.stream()
                .filter(measure -> !Measure.BASIC.contains(measure))
                .forEach(measure -> add(table, measure));
        if (withDataSheet) {
            Measure.FIGURES.forEach(measure -> add(table, measure));
        }
        set.study().furtherCriteria().stream()
                .filter(measure -> !withDataSheet || !Measure.FIGURES.contains(measure))
                .forEach(measure -> add(table, measure));
        own.forEach(each -> table.column(
                each.id(),
                each.criterion().label() + Words.bracketedUnit(each.criterion()),
                variant -> each.values().get(variant.id())));
        return table.build();
    }

    private static void add(OutputTable.Builder<StudyVariant> table, Measure measure) {
        table.column(
                measure.key(),
                measure.label() + " (" + measure.unit() + ")",
                variant -> variant.value(measure).orElse(Double.NaN));
    }
}
