package org.boomwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Preference;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code synthesize} that decide its result. */
final class SynthesisOptions {
    private static final double USUAL_LENGTH_MM = 200;

    @Option(names = "--mode", paramLabel = "MODE", description = "two-step (default), pareto, improve or weighted.")
    private String mode = SynthesisMode.TWO_STEP.key();

    @Option(
            names = "--reference",
            paramLabel = "VARIANTS.csv",
            description =
                    "Its first row is what improve must beat and what --lock takes values from. Mode weighted rates against the best of all its rows.")
    private @Nullable Path referenceFile;

    @Option(
            names = "--types",
            split = ",",
            paramLabel = "TYPE",
            description =
                    "Any of z-bar (default), parallel, tool-carrier and tp. They share the evaluations and the variants.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = SynthesisSettings.DEFAULT_SEED;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description =
                    "How many candidates to try. The default depends on the mode, and on whether the study has packaging.")
    private @Nullable Integer evaluations;

    @Option(
            names = "--variants",
            paramLabel = "N",
            description = "How many to print at most. The default depends on the mode.")
    private @Nullable Integer mostVariants;

    @Option(
            names = "--parts",
            paramLabel = "N",
            description = "Splits the evaluations into independent searches. Default: one for each 250,000.")
    private @Nullable Integer parts;

    @Option(
            names = "--lock",
            paramLabel = "NAME[=VALUE]",
            description =
                    "Fixes a parameter (b3_mm=524), or keeps a parameter (b3_mm) or pin (O23) as in the reference. Repeatable.")
    private List<String> locks = new ArrayList<>();

    @Option(
            names = "--cap",
            paramLabel = "K=VALUE",
            description =
                    "The worst acceptable value of a criterion, of cost or of a column of datasheet: K5=1800 is a most, K2=25 a least. Repeatable.")
    private Map<String, String> caps = new LinkedHashMap<>();

    @Option(
            names = "--weights",
            paramLabel = "W",
            split = ",",
            description =
                    "For mode weighted: a weight for each of the study's criteria: K1 to K6, with forks K7 and K8, or those chosen, as evaluate orders them.")
    private List<String> weights = new ArrayList<>();

    /** Empty unless the option is given. */
    List<LinkageType> namedTypes() {
        return types.stream()
                .map(type -> LinkageType.named("--types", type))
                .distinct()
                .toList();
    }

    SynthesisSettings settings(LoaderStudy study, Consumer<String> warnings) {
        SynthesisMode chosen = OptionValues.named("--mode", mode, List.of(SynthesisMode.values()), SynthesisMode::key);
        List<Variant> references = referenceFile == null
                ? List.of()
                : VariantsTable.read(InputFile.at(referenceFile), study.catalogue(), warnings);
        List<LinkageType> searched = types.isEmpty() ? List.of(LinkageType.Z_BAR) : namedTypes();
        SynthesisSettings.Builder settings =
                SynthesisSettings.of(chosen, study).seed(seed).types(searched);
        if (evaluations != null) {
            settings.evaluations(evaluations);
        }
        if (mostVariants != null) {
            settings.mostVariants(mostVariants);
        }
        if (parts != null) {
            settings.parts(parts);
        }
        locks.forEach(lock -> lock(settings, lock, searched, references));
        // A cap of 1.234 is plainly a decimal, but 1.800 and 1,234 may be thousands.
        caps.forEach((symbol, value) -> settings.cap(
                OptionValues.named("--cap", symbol, List.of(Measure.values()), Measure::key),
                Numbers.parse(
                        "--cap " + symbol,
                        value,
                        cap -> cap,
                        value.endsWith("0") || value.contains(",") ? Double.NaN : 0)));
        if (chosen == SynthesisMode.IMPROVE) {
            settings.reference(first(references, "--mode improve"));
        } else if (chosen != SynthesisMode.WEIGHTED && !references.isEmpty() && locks.isEmpty()) {
            warnings.accept("mode " + chosen.key() + " searches from the box alone, and makes no use of --reference");
        }
        if (chosen == SynthesisMode.WEIGHTED) {
            settings.preference(preference(study, references));
        } else if (!weights.isEmpty()) {
            throw new InputException("--weights", "needs --mode weighted");
        }
        SynthesisSettings built = settings.build();
        built.referenceOutsideBox(study).ifPresent(warnings);
        return built;
    }

    private static void lock(
            SynthesisSettings.Builder settings, String lock, List<LinkageType> searched, List<Variant> references) {
        String[] nameAndValue = lock.split("=", 2);
        String place = "--lock " + nameAndValue[0];
        List<Dimension> dimensions = LinkageType.dimensionsOf(searched);
        if (nameAndValue.length == 2) {
            Dimension dimension = OptionValues.named("--lock", nameAndValue[0], dimensions, Dimension::key);
            settings.lock(
                    dimension,
                    Numbers.parse(
                            place,
                            nameAndValue[1],
                            value -> dimension.checked(place, value),
                            dimension.isAngle() ? 0 : USUAL_LENGTH_MM));
            return;
        }
        List<Dimension> ofPin = searched.stream()
                .flatMap(type -> type.dimensions().stream())
                .filter(dimension -> dimension.pin().equalsIgnoreCase(lock))
                .toList();
        for (Dimension dimension :
                ofPin.isEmpty() ? List.of(OptionValues.named("--lock", lock, dimensions, Dimension::key)) : ofPin) {
            Variant reference = first(references, place);
            Geometry geometry = reference.design().linkage().geometry();
            if (geometry.type().dimension(dimension.key()).isEmpty()) {
                throw new InputException(
                        place,
                        reference.id() + " is a " + geometry.type().key() + " linkage, which has no "
                                + dimension.key());
            }
            settings.lock(dimension, geometry.get(dimension));
        }
    }

    private Preference preference(LoaderStudy study, List<Variant> rivals) {
        List<Measure> criteria = study.measures();
        if (weights.size() != criteria.size()) {
            throw new InputException(
                    "--weights",
                    "needs " + criteria.size() + " numbers, for "
                            + criteria.stream().map(Measure::key).collect(Collectors.joining(",")));
        }
        MeasureValues byCriterion = MeasureValues.of(
                criteria,
                criterion -> Numbers.parse("--weights, " + criterion.key(), weights.get(criteria.indexOf(criterion))));
        return Preference.among(
                byCriterion,
                rivals.stream()
                        .flatMap(rival -> Evaluation.of(study, rival.design()).scores().stream())
                        .toList());
    }

    private static Variant first(List<Variant> references, String neededBy) {
        if (references.isEmpty()) {
            throw new InputException(neededBy, "needs --reference with the linkage to start from");
        }
        return references.get(0);
    }
}
