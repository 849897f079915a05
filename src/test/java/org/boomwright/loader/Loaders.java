package org.boomwright.loader;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;

/** Loaders for tests: the example, edits of it, and seeded random linkages. */
public final class Loaders {
    public static final LoaderStudy STUDY = LoaderExample.study();
    public static final Design WINNER = LoaderExample.variant("V.271").design();

    private Loaders() {}

    public static Loader example(String id) {
        return Loader.of(STUDY, LoaderExample.variant(id).design()).orElseThrow();
    }

    public static ObjectNode document() {
        return (ObjectNode) Json.read(LoaderExample.studyFile()).node();
    }

    /** The example's document with the value at a dotted key path replaced by some JSON. */
    public static ObjectNode document(String... pathsAndValues) {
        ObjectNode document = document();
        for (int index = 0; index < pathsAndValues.length; index += 2) {
            String pointer = "/" + pathsAndValues[index].replace('.', '/');
            int last = pointer.lastIndexOf('/');
            ((ObjectNode) document.at(pointer.substring(0, last)))
                    .set(
                            pointer.substring(last + 1),
                            Json.parse(pathsAndValues[index + 1]).node());
        }
        return document;
    }

    public static LoaderStudy study(String... pathsAndValues) {
        return StudyFile.read(Json.of(document(pathsAndValues)));
    }

    /** Linkages from the example's search box, whether they assemble or not. */
    public static Stream<Linkage> randomLinkages(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> STUDY.searchBox().linkageAt(parameter -> random.nextDouble()));
    }

    /** Loaders that meet the geometric constraints, with the winner's cylinders. */
    public static List<Loader> random(long seed, int count) {
        return random(STUDY, LinkageType.Z_BAR, seed, count);
    }

    /** The synthetic variant of each type, in the order of the types. */
    public static List<Variant> ofEachType() {
        return VariantsTable.read(InputFile.example("loader/linkage-types.csv"), STUDY.catalogue(), warning -> {});
    }

    /** Loaders from a study's box for a type that meet the geometric constraints, with the winner's cylinders. */
    public static List<Loader> random(LoaderStudy study, LinkageType type, long seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Dimension, Interval> box = study.box(type);
        return Stream.generate(
                        () -> Linkage.of(type, dimension -> box.get(dimension).at(random.nextDouble())))
                .map(linkage -> GeometryChecks.of(study, linkage))
                .filter(GeometryChecks::hold)
                .map(checks ->
                        new Loader(checks.workingRange().orElseThrow(), WINNER.boomCylinder(), WINNER.bucketCylinder()))
                .limit(count)
                .toList();
    }

    /** The published study with packaging, and with a generous box for the Z-bar. */
    public static LoaderStudy packaged() {
        LoaderStudy checked = LoaderExample.checkedStudy();
        return STUDY.withPackaging(checked.envelopes()).withSearchBox(checked.searchBox());
    }

    public static Pose randomPose(WorkingRange range, SplittableRandom random) {
        double boomAngle = range.keyPoses().lift().at(random.nextDouble());
        return range.pose(boomAngle, range.floorAngles(boomAngle).at(random.nextDouble()));
    }
}
