package org.boomwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.synthesis.Preference;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code synthesize} that decide its result. */
final class SynthesisOptions {
    @Option(names = "--mode", paramLabel = "MODE", description = "two-step (default), pareto, improve or weighted.")
    private String mode = SynthesisMode.TWO_STEP.key();

    @Option(
            names = "--reference",
            paramLabel = "VARIANTS.csv",
            description =
                    "Its first row is what improve must beat and what --lock takes values from. Mode weighted rates against the best of all its rows.")
    private @Nullable Path referenceFile;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = SynthesisSettings.DEFAULT_SEED;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "How many candidates to try. The default depends on the mode.")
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
            description = "The worst acceptable value of a criterion: K5=1800 is a most, K2=25 a least. Repeatable.")
    private Map<String, String> caps = new LinkedHashMap<>();

    @Option(
            names = "--weights",
            paramLabel = "W",
            split = ",",
            description = "For mode weighted: the weights of K1 to K6.")
    private List<String> weights = new ArrayList<>();

    SynthesisSettings settings(LoaderStudy study, Consumer<String> warnings) {
        SynthesisMode chosen = named("--mode", mode, SynthesisMode.values(), SynthesisMode::key);
        List<Variant> references = referenceFile == null
                ? List.of()
                : VariantsTable.read(InputFile.at(referenceFile), study.catalogue(), warnings);
        SynthesisSettings.Builder settings = SynthesisSettings.of(chosen).seed(seed);
        if (evaluations != null) {
            settings.evaluations(evaluations);
        }
        if (mostVariants != null) {
            settings.mostVariants(mostVariants);
        }
        if (parts != null) {
            settings.parts(parts);
        }
        locks.forEach(lock -> lock(settings, lock, references));
        caps.forEach((symbol, value) -> settings.cap(
                named("--cap", symbol, LoaderCriterion.values(), LoaderCriterion::symbol),
                Numbers.parse("--cap " + symbol, value)));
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

    private static void lock(SynthesisSettings.Builder settings, String lock, List<Variant> references) {
        String[] nameAndValue = lock.split("=", 2);
        String place = "--lock " + nameAndValue[0];
        if (nameAndValue.length == 2) {
            Parameter parameter = named("--lock", nameAndValue[0], Parameter.values(), Parameter::key);
            settings.lock(parameter, parameter.checked(place, Numbers.parse(place, nameAndValue[1])));
            return;
        }
        List<Parameter> ofPin = Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.pin().symbol().equalsIgnoreCase(lock))
                .toList();
        for (Parameter parameter :
                ofPin.isEmpty() ? List.of(named("--lock", lock, Parameter.values(), Parameter::key)) : ofPin) {
            settings.lock(parameter, first(references, place).design().linkage().get(parameter));
        }
    }

    private Preference preference(LoaderStudy study, List<Variant> rivals) {
        LoaderCriterion[] criteria = LoaderCriterion.values();
        if (weights.size() != criteria.length) {
            throw new InputException("--weights", "needs six numbers for K1 to K6, such as 1,1,2,1,2,1");
        }
        Map<LoaderCriterion, Double> byCriterion = new EnumMap<>(LoaderCriterion.class);
        for (LoaderCriterion criterion : criteria) {
            byCriterion.put(
                    criterion, Numbers.parse("--weights, " + criterion.symbol(), weights.get(criterion.ordinal())));
        }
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

    private static <T> T named(String place, String name, T[] options, Function<T, String> nameOf) {
        return Arrays.stream(options)
                .filter(option -> nameOf.apply(option).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "\"" + name + "\" is none of "
                                + Arrays.stream(options).map(nameOf).collect(Collectors.joining(", "))));
    }
}
