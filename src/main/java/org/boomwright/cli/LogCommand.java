package org.boomwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.Unit;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;
import org.boomwright.loader.analysis.log.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "log",
        description = "Prints the drive moments and the digging force at each sample of a field log as CSV.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class LogCommand extends LoaderCommand {
    private static final String COLUMN = "--column";

    @Parameters(
            index = "2",
            paramLabel = "LOG",
            description = "Angles and pressures, as CSV, TSV, XLSX, LabVIEW or catman text.")
    private Path logFile;

    @Option(names = "--variant", paramLabel = "ID", description = "The variant that was measured. Default: the first.")
    private @Nullable String variantId;

    @Option(
            names = COLUMN,
            paramLabel = "CHANNEL=COLUMN[:UNIT]",
            description =
                    "Assigns a column by its title or as #3, as in boom_piston=\"Sensor 7:bar\"; may be repeated. The channels are time,"
                            + " boom_angle, floor_angle, boom_piston, boom_rod, bucket_piston, bucket_rod and payload.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate, for a log without times.")
    private @Nullable String rate;

    @Option(
            names = "--least-force",
            paramLabel = "KN",
            description = "Smaller forces do not count as digging. Default: a tenth of the study's breakout force.")
    private @Nullable String leastForce;

    @Override
    public void run() {

        LoaderStudy study = study();
        Variant variant = variant(variants(study));
        Loader loader = Loader.of(study, variant.design())
                .orElseThrow(
                        () -> new InputException(variant.id(), "does not assemble over this study's working range"));
        double least = leastForce(LogAnalysis.usualLeastForce(study));
        FieldLog log = read();
        LogAnalysis analysis = new LogAnalysis(loader, log, least);
        print(LogTable.table(analysis));
        analysis.remarks().forEach(this::warn);
        double peak = analysis.peakDiggingForce();
        say(variant.id() + ": " + log.size() + " samples over "
                + Numbers.significant(log.values(Channel.TIME)[log.size() - 1], 6)
                + " s, of which " + analysis.count(Reading.DIGGING) + " are digging"
                + (Double.isNaN(peak) ? "" : ", with up to " + Numbers.fixed(peak / 1e3, 0) + " kN")
                + ". The force follows from static balances, so it also holds inertia and pin friction"
                + (log.has(Channel.PAYLOAD) ? "." : ", and the weight of the load."));
    }

    private Variant variant(List<Variant> variants) {
        return variants.stream()
                .filter(variant -> variantId == null || variant.id().equals(variantId))
                .findFirst()
                .orElseThrow(() -> new InputException("--variant", "the table has no variant " + variantId));
    }

    private FieldLog read() {
        ColumnChoices choices = new ColumnChoices();
        List<String> headers = Stream.of(Channel.values()).map(LogTable::header).toList();
        columns.forEach((channel, column) ->
                choices.choose(OptionValues.named(COLUMN, channel, headers, Heading::nameIn), choice(column)));
        try {
            return LogTable.read(InputFile.at(logFile).with(choices), this::sampleRate, this::warn);
        } finally {
            choices.view().ifPresent(view -> say("Columns, which " + COLUMN + " changes: " + taken(view)));
        }
    }

    private static String taken(ColumnChoices.View view) {
        List<String> titles = view.titles().stream().map(Spelling::quoted).toList();
        return view.wanted().stream()
                .map(wanted -> Heading.nameIn(wanted.name()) + "="
                        + (wanted.index() < 0 ? "none" : titles.get(wanted.index())))
                .collect(Collectors.joining(", "));
    }

    private double leastForce(double usual) {
        if (leastForce == null) {
            return usual;
        }
        String option = "--least-force";
        return 1e3 * Numbers.parse(option, leastForce, force -> Require.between(option, force, 0, 1e5), usual / 1e3);
    }

    private double sampleRate() {
        if (rate == null) {
            throw new InputException("--rate", "is needed, since no column was taken as the time");
        }
        return Numbers.parse("--rate", rate, hertz -> Require.positive("--rate", hertz), Double.NaN);
    }

    /** A title may have a colon of its own. */
    private static ColumnChoices.Choice choice(String text) {
        int colon = text.lastIndexOf(':');
        return colon >= 0 && Unit.named(text.substring(colon + 1)).isPresent()
                ? new ColumnChoices.Choice(text.substring(0, colon), text.substring(colon + 1))
                : new ColumnChoices.Choice(text.equals("none") ? "" : text, "");
    }
}
