package org.boomwright.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.input.InputException;

/** A calculator's worked example with some inputs changed, and checks on its results in the units of their keys. */
public record Case(Values values, Results results) {
    /** The changes read like {@code "load_kg=30000 speed_m_s=0.1"}. */
    public static Case of(Calculator calculator, String changes) {
        Values values = Values.example(calculator);
        for (String change : changes.split(" +", -1)) {
            if (!change.isEmpty()) {
                values = values.withText(
                        change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
            }
        }
        return new Case(values, calculator.calculate(values));
    }

    public static void assertRefused(Calculator calculator, String changes, String place, String problem) {
        assertThatThrownBy(() -> of(calculator, changes)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.place()).isEqualTo(place);
            assertThat(fault.problem()).contains(problem);
        });
    }

    private Figure figure(String key) {
        return results.figures().stream()
                .filter(figure -> figure.quantity().key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No figure " + key));
    }

    public Value value(String key) {
        return figure(key).value();
    }

    public double number(String key) {
        return figure(key).quantity().unit().fromSi(((Value.Amount) value(key)).si());
    }

    public Case percent(String key, double expected, double tolerance) {
        assertThat(number(key)).as(key).isCloseTo(expected, within(Math.abs(expected) * tolerance / 100));
        return this;
    }

    /** Within 0.1 %, the usual tolerance. */
    public Case about(String key, double expected) {
        return percent(key, expected, 0.1);
    }

    public Case near(String key, double expected, double tolerance) {
        assertThat(number(key)).as(key).isCloseTo(expected, within(tolerance));
        return this;
    }

    public Case exactly(String key, double expected) {
        return near(key, expected, 0);
    }

    public Case says(String key, String words) {
        assertThat(value(key)).as(key).isEqualTo(Value.of(words));
        return this;
    }

    /** Each as its kind and code, such as "WARNING echo". Notes are left out. */
    public Case finds(String... findings) {
        assertThat(results.findings().stream()
                        .filter(finding -> finding.kind() != Finding.Kind.NOTE)
                        .map(finding -> finding.kind() + " " + finding.code()))
                .containsExactlyInAnyOrder(findings);
        return this;
    }

    public Case tells(String words) {
        assertThat(results.findings()).anyMatch(finding -> finding.message().contains(words));
        return this;
    }

    /** The keys of the headline figures. */
    public Case leadsWith(String... keys) {
        assertThat(results.figures().stream()
                        .filter(Figure::headline)
                        .map(figure -> figure.quantity().key()))
                .containsExactly(keys);
        return this;
    }

    /** The rows of a table, each with its cells as figures. */
    public List<Case> rows(String tableKey) {
        ResultTable table = results.tables().stream()
                .filter(each -> each.key().equals(tableKey))
                .findFirst()
                .orElseThrow();
        return table.rows().stream()
                .map(row -> {
                    Results.Builder cells = Results.builder();
                    IntStream.range(0, row.size())
                            .forEach(column -> cells.figure(table.columns().get(column), row.get(column)));
                    return new Case(values, cells.build(results::plots, results::sketch));
                })
                .toList();
    }

    /** The row with this first cell. */
    public Case row(String tableKey, Value first) {
        return rows(tableKey).stream()
                .filter(row -> row.results.figures().get(0).value().equals(first))
                .findFirst()
                .orElseThrow();
    }
}
