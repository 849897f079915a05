package org.boomwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;
import org.boomwright.files.InputFile;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.files.calculators.InputsJson;
import org.boomwright.files.calculators.ResultTables;
import org.boomwright.files.calculators.ResultsJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calc",
        description =
                "Runs a calculator and prints its results as JSON. With NAME, --help describes that calculator's inputs.",
        mixinStandardHelpOptions = true,
        modelTransformer = CalcCommand.DeclaredHelp.class)
@SuppressWarnings("NullAway.Init")
final class CalcCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "NAME", description = "The calculator, from the list below.")
    private String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT.json",
            description = "Inputs by key. Those left out keep the worked example's values.")
    private @Nullable Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes one input; may be repeated.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(names = "--inputs", description = "Prints the inputs as a file to edit, and calculates nothing.")
    private boolean inputsOnly;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = "Prints one table as CSV instead; 'results' is the figures.")
    private @Nullable String table;

    @Option(names = "--plots", description = "Adds the points of every plot to the JSON.")
    private boolean plots;

    @Override
    public void run() {
        Calculator calculator = BuiltInCalculators.gallery().named(name);
        Values values = file == null ? Values.example(calculator) : InputsJson.read(calculator, InputFile.at(file));
        for (Map.Entry<String, String> change : changes.entrySet()) {
            values = values.withText(change.getKey(), change.getValue());
        }

        if (inputsOnly) {
            print(InputsJson.write(calculator, values));
            return;
        }
        Results results = calculator.calculate(values);
        if (table == null) {
            print(
                    plots
                            ? ResultsJson.withPlots(calculator, values, results)
                            : ResultsJson.of(calculator, values, results));
        } else {
            print(ResultTables.named(results, table));
        }
        results.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.FAIL || finding.kind() == Finding.Kind.WARNING)
                .forEach(finding -> warn(finding.message()));
    }

    /** Writes the foot of the help when it is asked for, so that other commands do not wait for the calculators. */
    static final class DeclaredHelp implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> {
                String asked = help.commandSpec().positionalParameters().get(0).getValue();
                return CalculatorHelp.of(asked == null ? "" : asked, help);
            });
            return command;
        }
    }
}
