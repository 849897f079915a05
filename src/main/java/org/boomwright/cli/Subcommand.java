package org.boomwright.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that ends with exit code 0 unless it throws. It prints its result to standard output, and all else to standard error. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Runnable {
    @Spec
    CommandSpec spec;

    final void print(OutputTable table) {
        Csv.write(table, out());
        out().flush();
    }

    final void print(JsonNode json) {
        out().print(Json.pretty(json));
        out().flush();
    }

    final void warn(String warning) {
        say("Warning: " + warning);
    }

    /** Without the no-break spaces that keep a number with its unit on a page. */
    final void say(String remark) {
        spec.commandLine().getErr().println(remark.replace('\u00a0', ' '));
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
