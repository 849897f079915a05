package org.boomwright.cli;

import static org.boomwright.loader.study.StudyValue.BROCHURE_MASS;

import java.util.Locale;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.Section;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.Tyre;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        name = "size",
        description = "Prints a loader study that has a brochure's figures. What is not given is estimated.",
        sortOptions = false,
        sortSynopsis = false,
        modelTransformer = SizeCommand.Figures.class)
@SuppressWarnings("NullAway.Init")
final class SizeCommand extends Subcommand {
    private static final int LONGEST_NAME = 200;

    @Option(names = "--tyre", order = 100, paramLabel = "SIZE", description = "Such as 23.5R25 or 750/65R25.")
    private @Nullable String tyre;

    @Option(
            names = "--density",
            order = 101,
            paramLabel = "KG_M3",
            defaultValue = "1650",
            description = "Of the loose material. Default: ${DEFAULT-VALUE}.")
    private String density;

    @Option(names = "--name", order = 102, paramLabel = "TEXT", description = "The name of the study.")
    private @Nullable String name;

    @Override
    public void run() {
        Proposal proposal;
        try {
            proposal = FleetTable.sizing()
                    .propose(
                            name == null ? "" : Require.text("--name", name, LONGEST_NAME),
                            brochure(),
                            OptionValues.between("--density", density, Brief.LOWEST_DENSITY, Brief.HIGHEST_DENSITY));
        } catch (InputException e) {
            throw StudyValue.renamed(e, value -> value.isBrochure() ? option(value) : value.path());
        }
        proposal.cautions().forEach(this::warn);
        print(StudyFile.write(proposal.study()));
    }

    private Brochure brochure() {
        Brochure brochure = tyre == null ? Brochure.EMPTY : Brochure.EMPTY.withTyre(Tyre.parse("--tyre", tyre));
        for (StudyValue figure : Section.BROCHURE.members()) {
            String option = option(figure);
            String typed = spec.findOption(option).getValue();
            if (typed != null) {
                brochure = brochure.with(
                        figure, Numbers.parse(option, typed, value -> figure.checked(option, value), Double.NaN));
            }
        }
        return brochure;
    }

    /** {@code brochure.hingeHeight_mm} is {@code --hinge-height}. */
    private static String option(StudyValue figure) {
        String key = figure.path().replaceAll(".*\\.|_.*", "");
        return "--" + key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    /** Adds an option for each figure of a brochure. */
    static final class Figures implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (StudyValue figure : Section.BROCHURE.members()) {
                command.addOption(OptionSpec.builder(option(figure))
                        .type(String.class)
                        .required(figure == BROCHURE_MASS)
                        .order(Section.BROCHURE.members().indexOf(figure))
                        .paramLabel(figure.path().replaceAll(".*_", "").toUpperCase(Locale.ROOT))
                        .description(figure.meaning())
                        .build());
            }
            return command;
        }
    }
}
