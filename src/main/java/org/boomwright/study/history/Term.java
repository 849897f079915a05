package org.boomwright.study.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.excavator.Listing;
import org.boomwright.files.excavator.Listings;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;

/** What a designer calls a place in a study's JSON, and its unit. */
record Term(String path, String label, String unit) {
    private static final Map<String, Term> LOADER_VALUES = loaderValues();
    private static final Map<String, String> DIMENSIONS =
            LinkageType.dimensionsOf(List.of(LinkageType.values())).stream()
                    .collect(Collectors.toMap(Dimension::key, Term::words, (first, second) -> first));

    /** Keys that do not read as words. One without a word adds nothing to the label of what holds it. */
    private static final Map<String, String> WORDS = pairs("""
            variants=; variant=; design=; rows=; tables=; text=; own=own; leftOut=left out; chosen=chosen
            searchBox=search box of the Z-bar; searchBoxes=search box; tp=TP; keepOut=keep-out zone
            bore3=boom cylinder bore; rod3=boom cylinder rod; bore4=bucket cylinder bore; rod4=bucket cylinder rod
            method=method that decides; topsisNormalisation=normalisation for TOPSIS; vikorBalance=VIKOR's v
            seed=seed of the trials; ahpRule=F-AHP weights; keepFucomOrder=F-FUCOM keeps each expert's order
            useTriples=imported answers count with their printed numbers; typedWeights=typed weight
            offsetSpans=utility span; next=next joint; centre=mass centre; min=retracted length; max=extended length
            count=number; mass_each=mass of each; more_attachments=further attachment; slew=slewing; task=drive task
            theta_w=force directions; z_w=side offset of force; grid=positions and force directions; work=digging
            max_pressure=greatest pressure; mesh_force=count a single drive's tooth force; headings=spectra that count
            f_A=application factor; f_S=safety factor; f_R=radial factor; k_M=torque allowance; k_n=speed allowance
            k_r=least gearbox load; engine=engine speed; motor=motor displacement; log=slewing log; cycle=work cycle
            payload=soil in the bucket; slew_out=slewing out; slew_back=slewing back; start_tip=start""");

    /** The longer of two endings that overlap comes first. */
    private static final Map<String, String> UNITS = pairs("""
            _kg_m3=kg/m³; _MN_m3=MN/m³; _kN_m2=kN/m²; _kg_m=kg/m; _rad_s=rad/s; _kgm2=kg·m²; _kNm=kN·m; _Nm=N·m; _kN=kN
            _MPa=MPa; _Pas=Pa·s; _cm3=cm³; _m3=m³; _mm=mm; _kg=kg; _rpm=rpm; _deg=°; _m=m; _s=s""");

    static boolean isLoaderValue(String path) {
        return LOADER_VALUES.containsKey(path);
    }

    Term member(String key) {
        String inner = path.isEmpty() ? key : path + "." + key;
        if (LOADER_VALUES.containsKey(inner)) {
            return LOADER_VALUES.get(inner);
        }
        for (Listing.Field field : listing().map(Listing::fields).orElse(List.of())) {
            if (field.key().equals(key)) {
                return below(inner, field.label(), field.unit());
            }
        }
        String ending =
                UNITS.keySet().stream().filter(key::endsWith).findFirst().orElse("");
        String stem = key.substring(0, key.length() - ending.length());
        // Ids, such as K1, are no keys of ours and stay as they are.
        String plain = path.endsWith(".values") || !stem.matches("[a-z].*")
                ? stem
                : stem.replace('_', ' ').replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return below(
                inner, DIMENSIONS.getOrDefault(key, WORDS.getOrDefault(stem, plain)), UNITS.getOrDefault(ending, unit));
    }

    Term element(int index) {
        String inner = path + "[" + index + "]";
        return LOADER_VALUES.getOrDefault(
                inner,
                below(inner, isPoint() && index < 3 ? "xyz".substring(index, index + 1) : "no. " + (index + 1), unit));
    }

    Term point(int index) {
        return below(path + "[" + index + "]", (isPoint() ? "point " : "row ") + (index + 1), unit);
    }

    Term row(String name) {
        return below(path + "[]", label.isEmpty() ? "Variant " + name : name, unit);
    }

    /** Whether a list of numbers here holds coordinates. */
    boolean isPoint() {
        return path.endsWith("_m");
    }

    Optional<Listing<?>> listing() {
        return Stream.concat(Listings.CATALOGUES.stream(), Stream.of(Listings.PAYLOAD))
                .filter(listing -> path.startsWith("tables." + listing.name() + ".rows"))
                .findFirst();
    }

    private Term below(String inner, String word, String innerUnit) {
        if (word.isEmpty()) {
            return new Term(inner, label, innerUnit);
        }
        return new Term(inner, label.isEmpty() ? Phrases.capitalised(word) : label + ", " + word, innerUnit);
    }

    /** A symbol can mean different things in different types of linkage, and then stands alone. */
    private static String words(Dimension dimension) {
        boolean unambiguous = Stream.of(LinkageType.values())
                .flatMap(type -> type.dimension(dimension.key()).stream())
                .allMatch(other -> other.plainName().equals(dimension.plainName()));
        return unambiguous ? dimension.symbol() + " (" + dimension.plainName() + ")" : dimension.symbol();
    }

    private static Map<String, Term> loaderValues() {
        Map<String, Long> uses = Stream.of(StudyValue.values())
                .filter(value -> !value.isBrochure())
                .collect(Collectors.groupingBy(StudyValue::label, Collectors.counting()));
        return Stream.of(StudyValue.values())
                .collect(Collectors.toMap(
                        StudyValue::path,
                        value -> new Term(
                                value.path(),
                                (value.isBrochure() || uses.getOrDefault(value.label(), 0L) > 1
                                                ? value.section().title() + ", "
                                                : "")
                                        + value.label(),
                                value.unit().symbol())));
    }

    private static Map<String, String> pairs(String table) {
        Map<String, String> pairs = new LinkedHashMap<>();
        table.lines()
                .flatMap(line -> Stream.of(line.split("; ", -1)))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }
}
