package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.boomwright.files.Faults;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Table;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSimulatedLogGivesBackTheForcesThatMadeIt() throws IOException {
        Variant variant = LoaderExample.variants().get(3);
        Loader loader = Loader.of(LoaderExample.study(), variant.design()).orElseThrow();
        WorkCycle cycle = new WorkCycle(
                loader, Digging.STEPPED, Pile.gravel(loader.study().machine()), 1);
        Path file = Files.writeString(folder.resolve("dig.csv"), Csv.text(LogTable.table(FieldLog.simulated(cycle))));

        CommandRun run = log(file.toString(), "--variant", variant.id());

        Table printed = Table.read(
                InputFile.of("out.csv", run.out()), Column.number("Wx_kN").withGaps(), Column.text("reading"));
        double[] expected = new LogAnalysis(loader, FieldLog.simulated(cycle), 0).forwardForces();
        assertThat(printed.rows().stream().filter(row -> row.text("reading").equals("digging")))
                .hasSizeGreaterThan(20)
                .allSatisfy(row ->
                        assertThat(row.number("Wx_kN") * 1e3).isCloseTo(expected[row.number() - 2], within(0.01)));
        assertThat(run.err())
                .contains("boom_piston=\"boom_piston_MPa\"", variant.id() + ": " + expected.length + " samples");
    }

    @Test
    void optionsAssignWhatTheHeaderDoesNotSay() throws IOException {
        String clean = Faults.path("clean/log.csv");
        String file = Files.writeString(
                        folder.resolve("log.csv"),
                        Files.readString(Path.of(clean))
                                .replace("Lift head [bar]", "Sensor 7")
                                .replace("Time [s]", "n"))
                .toString();

        assertThat(log(file).err()).contains("boom_piston=none", "Boom pressure, piston side is missing");
        assertThat(log(file, "--column", "boom_piston=Sensor 7:bar").err()).contains("--rate: is needed");
        assertThat(log(file, "--column", "boom_piston=#4:bar", "--rate", "10").out())
                .hasLineCount(11)
                .isEqualTo(log(clean).out());
    }

    private static CommandRun log(String... args) {
        return CommandRun.of(
                new LogCommand(),
                Stream.concat(
                                Stream.of("examples/loader/study-15t.json", "examples/loader/variants.csv"),
                                Stream.of(args))
                        .toArray(String[]::new));
    }
}
