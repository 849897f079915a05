package org.boomwright.cli;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Values;
import org.boomwright.calculators.gallery.Gallery;
import org.boomwright.files.calculators.BuiltInCalculators;
import picocli.CommandLine.Help;

/** The part of the {@code calc} command's help that follows from the calculators' declarations. */
final class CalculatorHelp {
    private static final int MOST_EXPLAINED_OPTIONS = 8;

    private CalculatorHelp() {}

    /** Describes the named calculator, or lists them all if there is none of that name. */
    static String of(String name, Help help) {
        Gallery gallery = BuiltInCalculators.gallery();
        return gallery.find(name).map(calculator -> describe(calculator, help)).orElseGet(() -> list(gallery, help));
    }

    private static String list(Gallery gallery, Help help) {
        StringBuilder text = new StringBuilder();
        for (Subject subject : Subject.values()) {
            Map<String, String> entries = new LinkedHashMap<>();
            gallery.all().stream()
                    .map(Calculator::description)
                    .filter(about -> about.subject() == subject)
                    .forEach(about -> entries.put(about.name(), about.question()));
            text.append(section(subject.title(), entries, help));
        }
        return text.toString();
    }

    private static String describe(Calculator calculator, Help help) {
        Description about = calculator.description();
        Values example = Values.example(calculator);
        StringBuilder text = new StringBuilder(paragraph(about.title() + ". " + about.question(), help));
        for (InputGroup group : calculator.inputs()) {
            Map<String, String> entries = new LinkedHashMap<>();
            for (Input<?> input : group.inputs()) {
                entries.put(input.key(), explain(input, example));
                if (input instanceof TableInput table) {
                    table.columns()
                            .forEach(column ->
                                    entries.put("  " + column.key(), column.title() + ": " + column.accepts() + "."));
                }
            }
            text.append(section(group.title(), entries, help));
        }
        Results results = calculator.calculate(example);
        Map<String, String> figures = new LinkedHashMap<>();
        results.figures()
                .forEach(figure -> figures.put(
                        figure.quantity().key(),
                        figure.section() + ": " + figure.quantity().heading()));
        results.tables().forEach(table -> figures.put("--table " + table.key(), table.title()));
        text.append(section("Results", figures, help))
                .append(paragraph("Source: " + about.source(), help))
                .append(paragraph("Worked example: " + about.exampleOrigin(), help));
        about.caveats().forEach(caveat -> text.append(paragraph(caveat, help)));
        return text.toString();
    }

    private static String explain(Input<?> input, Values example) {
        String accepts = input instanceof ChoiceInput choice && choice.options().size() <= MOST_EXPLAINED_OPTIONS
                ? choice.options().stream()
                        .map(option -> option.key() + " = " + option.label())
                        .collect(joining("; "))
                : input.accepts();
        return input.title() + ": " + accepts + ". " + (input.note().isEmpty() ? "" : input.note() + ". ") + "Example: "
                + example.text(input);
    }

    private static String section(String title, Map<String, String> entries, Help help) {
        // picocli takes the cells of this table for format strings.
        entries.replaceAll((key, text) -> text.replace("%", "%%"));
        return System.lineSeparator() + title + ":" + System.lineSeparator() + help.createTextTable(entries);
    }

    private static String paragraph(String text, Help help) {
        Help.TextTable table = Help.TextTable.forColumnWidths(
                help.colorScheme(), help.commandSpec().usageMessage().width());
        table.indentWrappedLines = 0;
        table.addRowValues(text);
        return System.lineSeparator() + table;
    }
}
