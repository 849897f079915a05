package org.boomwright.calculators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.boomwright.plot.Plot;

/** What a calculator returns. Plots and sketch are made only on request, as they can cost more than the figures. */
public final class Results {
    private final List<Figure> figures;
    private final List<Finding> findings;
    private final List<ResultTable> tables;
    private final Supplier<List<Plot>> plots;
    private final Supplier<Sketch> sketch;

    private Results(Builder builder, Supplier<List<Plot>> plots, Supplier<Sketch> sketch) {
        this.figures = List.copyOf(builder.figures);
        this.findings = builder.findings.stream()
                .sorted(Comparator.comparing(Finding::kind))
                .toList();
        this.tables = List.copyOf(builder.tables);
        this.plots = plots;
        this.sketch = sketch;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Figure> figures() {
        return figures;
    }

    public List<Finding> findings() {
        return findings;
    }

    public List<ResultTable> tables() {
        return tables;
    }

    public List<Plot> plots() {
        return plots.get();
    }

    public Sketch sketch() {
        return sketch.get();
    }

    /** Collects results in the order in which they are to be shown. Numbers are in SI units. */
    public static final class Builder {
        private final List<Figure> figures = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();
        private final List<ResultTable> tables = new ArrayList<>();
        private String section = "Results";

        private Builder() {}

        /** Starts a heading for the figures that follow. */
        public Builder section(String title) {
            section = title;
            return this;
        }

        public Builder figure(Quantity quantity, double si) {
            return figure(quantity, Value.of(si));
        }

        public Builder figure(Quantity quantity, Value value) {
            figures.add(new Figure(section, quantity, value, false));
            return this;
        }

        public Builder headline(Quantity quantity, double si) {
            return headline(quantity, Value.of(si));
        }

        public Builder headline(Quantity quantity, Value value) {
            figures.add(new Figure(section, quantity, value, true));
            return this;
        }

        /** A figure that leads the results only while it is fit to be acted on. */
        public Builder headlineIf(boolean leads, Quantity quantity, Value value) {
            return leads ? headline(quantity, value) : figure(quantity, value);
        }

        public Builder verdict(boolean passes, String code, String message) {
            findings.add(new Finding(passes ? Finding.Kind.PASS : Finding.Kind.FAIL, code, message));
            return this;
        }

        public Builder warningIf(boolean applies, String code, String message) {
            if (applies) {
                findings.add(new Finding(Finding.Kind.WARNING, code, message));
            }
            return this;
        }

        public Builder note(String code, String message) {
            findings.add(new Finding(Finding.Kind.NOTE, code, message));
            return this;
        }

        public Builder failureIf(boolean applies, String code, String message) {
            return applies ? verdict(false, code, message) : this;
        }

        /** Names the limits of the parts that the results say nothing about. */
        public Builder notChecked(String limits) {
            return note(Finding.NOT_CHECKED, "Not checked: " + limits + ".");
        }

        public Builder table(ResultTable table) {
            tables.add(table);
            return this;
        }

        public Results build(Supplier<List<Plot>> plots, Supplier<Sketch> sketch) {
            return new Results(this, plots, sketch);
        }
    }
}
