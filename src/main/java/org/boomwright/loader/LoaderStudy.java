package org.boomwright.loader;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.geometry.Interval;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.AssumedPackaging;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyRecords;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.StudyValues;
import org.boomwright.loader.study.Tyre;

/**
 * Everything that is given before a linkage is sought.
 *
 * @param values every number and switch, of which the machine and the other records hold a copy
 * @param packaging empty where clearances are not checked
 * @param searchBoxes of the types other than the Z-bar, as far as the study gives them
 * @param tyre the size that the brochure names
 * @param chosen the criteria, in their usual order; empty for K1…K6
 */
public record LoaderStudy(
        String name,
        Machine machine,
        Requirements requirements,
        Hydraulics hydraulics,
        Site site,
        Structure structure,
        CriteriaSettings criteria,
        SearchBox searchBox,
        CylinderCatalogue catalogue,
        StudyValues values,
        Optional<Packaging> packaging,
        Map<LinkageType, Map<Dimension, Interval>> searchBoxes,
        Optional<Tyre> tyre,
        List<Measure> chosen) {

    public LoaderStudy {
        searchBoxes = Map.copyOf(searchBoxes);
        chosen = chosen.stream().distinct().sorted().toList();
    }

    /** A study that gives no optional value, no packaging and no box but the Z-bar's. */
    public LoaderStudy(
            String name,
            Machine machine,
            Requirements requirements,
            Hydraulics hydraulics,
            Site site,
            Structure structure,
            CriteriaSettings criteria,
            SearchBox searchBox,
            CylinderCatalogue catalogue) {
        this(
                name,
                machine,
                requirements,
                hydraulics,
                site,
                structure,
                criteria,
                searchBox,
                catalogue,
                StudyRecords.values(machine, requirements, hydraulics, site, structure, criteria),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                List.of());
    }

    /** The records follow from the values. */
    public static LoaderStudy of(
            String name,
            StudyValues values,
            Optional<Packaging> packaging,
            SearchBox searchBox,
            Map<LinkageType, Map<Dimension, Interval>> searchBoxes,
            CylinderCatalogue catalogue,
            Optional<Tyre> tyre,
            List<Measure> chosen) {
        return new LoaderStudy(
                name,
                StudyRecords.machine(values),
                StudyRecords.requirements(values),
                StudyRecords.hydraulics(values),
                StudyRecords.site(values),
                StudyRecords.structure(values),
                StudyRecords.criteria(values),
                searchBox,
                catalogue,
                values.packaged(packaging.isPresent()),
                packaging,
                searchBoxes,
                tyre,
                chosen);
    }

    /** In SI units; the default where the study does not give it. */
    public double get(StudyValue value) {
        return values.get(value);
    }

    /** Empty unless the study gives the value itself. */
    public OptionalDouble find(StudyValue value) {
        return values.find(value);
    }

    public boolean isOn(StudyValue value) {
        return values.isOn(value);
    }

    /** The criteria on which the study's variants are searched and ranked. */
    public List<Measure> measures() {
        if (chosen.isEmpty()) {
            return isOn(StudyValue.FORKS) ? Measure.CRITERIA : Measure.BASIC;
        }
        return isOn(StudyValue.FORKS) ? union(chosen, List.of(Measure.PARALLEL_LIFT, Measure.LEAST_TORQUE)) : chosen;
    }

    /** What an evaluation finds, and a run stores. */
    public List<Measure> scored() {
        return chosen.isEmpty() ? Measure.SCORED : union(Measure.SCORED, chosen);
    }

    /** What tables show of a variant: K1…K8 or, where the study has made a choice, its criteria. */
    public List<Measure> shown() {
        return chosen.isEmpty() ? Measure.CRITERIA : measures();
    }

    /** Its criteria beyond K1…K8, which tables add at their end. */
    public List<Measure> furtherCriteria() {
        return chosen.stream()
                .filter(measure -> !Measure.CRITERIA.contains(measure))
                .toList();
    }

    /** With exactly these criteria. The two usual sets are stored as they always were. */
    public LoaderStudy withCriteria(List<Measure> criteria) {
        Set<Measure> wanted = Set.copyOf(criteria);
        boolean forks = wanted.equals(Set.copyOf(Measure.CRITERIA));
        boolean usual = forks || wanted.equals(Set.copyOf(Measure.BASIC));
        return switched(StudyValue.FORKS, forks).withChosen(usual ? List.of() : criteria);
    }

    private LoaderStudy withChosen(List<Measure> changed) {
        return of(name, values, packaging, searchBox, searchBoxes, catalogue, tyre, changed);
    }

    private static List<Measure> union(List<Measure> some, List<Measure> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
    }

    /** The mass of a full bucket's load. */
    public double payload() {
        return machine.bucket().volume() * site.materialDensity();
    }

    public KeyPoses keyPoses() {
        return KeyPoses.of(machine, requirements);
    }

    /** The packaging, or else outlines that are assumed for a machine with this boom and bucket. */
    public Packaging envelopes() {
        return packaging.orElseGet(() -> AssumedPackaging.of(values));
    }

    /** Where a type is sought, in the order of its dimensions. Without a box of its own, the example's is scaled. */
    public Map<Dimension, Interval> box(LinkageType type) {
        if (type == LinkageType.Z_BAR) {
            return ordered(type, dimension -> searchBox.range(parameter(dimension)));
        }
        Map<Dimension, Interval> own = searchBoxes.get(type);
        return own != null ? own : type.exampleBox(machine.boom().length());
    }

    /** The figures that the designer asked for; often none. */
    public Brochure brochure() {
        Map<StudyValue, Double> figures = new EnumMap<>(values.given());
        figures.keySet().removeIf(value -> !value.isBrochure());
        return new Brochure(figures, tyre);
    }

    /** Only records the figures; {@link org.boomwright.loader.study.Refit} makes the machine meet them. */
    public LoaderStudy withBrochure(Brochure brochure) {
        StudyValues recorded = values.edited(all -> {
            all.keySet().removeIf(StudyValue::isBrochure);
            all.putAll(brochure.figures());
        });
        return of(name, recorded, packaging, searchBox, searchBoxes, catalogue, brochure.tyre(), chosen);
    }

    public LoaderStudy with(StudyValue value, double number) {
        return edited(all -> all.put(value, number));
    }

    /** A switch that is off is left out of the study. */
    public LoaderStudy switched(StudyValue value, boolean on) {
        return on ? with(value, 1) : edited(all -> all.remove(value));
    }

    /** Changes several values at once. Without packaging, the sizes of parts stay the assumed ones. */
    public LoaderStudy edited(Consumer<Map<StudyValue, Double>> change) {
        return of(name, values.edited(change), packaging, searchBox, searchBoxes, catalogue, tyre, chosen);
    }

    public LoaderStudy withName(String changed) {
        return of(changed, values, packaging, searchBox, searchBoxes, catalogue, tyre, chosen);
    }

    public LoaderStudy withPackaging(Packaging changed) {
        return of(name, values, Optional.of(changed), searchBox, searchBoxes, catalogue, tyre, chosen);
    }

    public LoaderStudy withoutPackaging() {
        return of(name, values, Optional.empty(), searchBox, searchBoxes, catalogue, tyre, chosen);
    }

    public LoaderStudy withSearchBox(SearchBox box) {
        return of(name, values, packaging, box, searchBoxes, catalogue, tyre, chosen);
    }

    public LoaderStudy withBox(LinkageType type, Map<Dimension, Interval> box) {
        if (type == LinkageType.Z_BAR) {
            Map<Parameter, Interval> ranges = new EnumMap<>(Parameter.class);
            type.dimensions().forEach(dimension -> ranges.put(parameter(dimension), box.get(dimension)));
            return withSearchBox(new SearchBox(ranges));
        }
        Map<LinkageType, Map<Dimension, Interval>> boxes = new LinkedHashMap<>(searchBoxes);
        boxes.put(type, ordered(type, box::get));
        return of(name, values, packaging, searchBox, boxes, catalogue, tyre, chosen);
    }

    private static Map<Dimension, Interval> ordered(LinkageType type, Function<Dimension, Interval> range) {
        Map<Dimension, Interval> box = new LinkedHashMap<>();
        type.dimensions().forEach(each -> box.put(each, Objects.requireNonNull(range.apply(each), each.key())));
        return Collections.unmodifiableMap(box);
    }

    private static Parameter parameter(Dimension dimension) {
        return Parameter.of(dimension.key()).orElseThrow();
    }
}
