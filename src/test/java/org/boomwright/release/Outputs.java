package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boomwright.cli.CommandRun;
import org.boomwright.cli.Commands;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.release.Surface.Facts;

/** The CSV columns and JSON keys that the commands print for the examples, and those of the files that pages save. */
final class Outputs {
    private static final String STUDY = " examples/loader/study-15t.json";
    private static final String VARIANTS = " examples/loader/variants.csv";
    private static final String RANK = "rank examples/decision/matrix.csv --experts examples/decision/experts.json";
    private static final List<String> COMMANDS = List.of(
            "evaluate" + STUDY + VARIANTS,
            "pose" + STUDY + VARIANTS + " --boom 0 --c4 1600",
            "pose" + STUDY + VARIANTS + " --boom 0 --c4 9000",
            "synthesize" + STUDY + " --evaluations 200 --mode two-step --lock b3_mm=524 --cap K5=3000",
            "synthesize" + STUDY + " --evaluations 200 --mode pareto",
            "synthesize" + STUDY + " --evaluations 200 --mode improve --lock O23 --reference" + VARIANTS,
            "synthesize" + STUDY + " --evaluations 200 --mode weighted --weights 1,1,2,1,2,1 --reference" + VARIANTS,
            RANK,
            RANK + " --method topsis --normalisation vector --ahp chang",
            RANK + " --method vikor",
            "slewing spectrum E",
            "slewing spectrum E --csv",
            "slewing drives E",
            "slewing drives E --csv");

    private Outputs() {}

    static Map<String, Facts> columnsAndKeys() {
        Map<String, Facts> outputs = new HashMap<>();
        COMMANDS.forEach(command -> outputs.put(command, names(printedBy(command))));
        BuiltInCalculators.gallery().all().forEach(calculator -> {
            String command = "calc " + calculator.description().name();
            String results = printedBy(command + " --plots");
            outputs.put(command + " --plots", names(results));
            List<String> options = new ArrayList<>(List.of(" --inputs", " --table results"));
            Json.parse(results)
                    .node()
                    .path("tables")
                    .fieldNames()
                    .forEachRemaining(table -> options.add(" --table " + table));
            options.forEach(option -> outputs.put(command + option, names(printedBy(command + option))));
        });
        outputs.put(
                "loader study file",
                names(StudyFile.write(LoaderExample.study()).toString()));
        outputs.put(
                "cylinder catalogue",
                names(String.join(
                        ",", CatalogueTable.table(CatalogueTable.builtIn()).headers())));
        return outputs;
    }

    private static String printedBy(String command) {
        CommandRun run = CommandRun.of(Commands.class, command.split(" ", -1));
        assertThat(run.exitCode()).as("%s: %s", command, run.err()).isZero();
        return run.out();
    }

    private static Facts names(String jsonOrCsv) {
        Facts facts = new Facts();
        if (jsonOrCsv.startsWith("{")) {
            addKeys("", Json.parse(jsonOrCsv).node(), facts.stated());
        } else {
            facts.stated()
                    .addAll(List.of(jsonOrCsv.lines().findFirst().orElseThrow().split(",", -1)));
        }
        return facts;
    }

    /** A key's path ends in {@code "} for text and in {@code ?} for a truth value. */
    private static void addKeys(String path, JsonNode node, Set<String> keys) {
        if (node.isObject()) {
            node.properties()
                    .forEach(member ->
                            addKeys((path.isEmpty() ? "" : path + ".") + member.getKey(), member.getValue(), keys));
        } else if (node.isArray()) {
            node.forEach(item -> addKeys(path + "[]", item, keys));
        } else {
            keys.add(path + (node.isTextual() ? "\"" : node.isBoolean() ? "?" : ""));
        }
    }
}
