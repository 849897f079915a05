package org.boomwright.files.grains;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.Bucket;
import org.boomwright.grains.BucketPath;
import org.boomwright.grains.BucketPose;
import org.boomwright.grains.Dig;
import org.boomwright.grains.DigResult;
import org.boomwright.grains.Effort;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.Material;
import org.boomwright.grains.PileShape;
import org.boomwright.grains.Piles;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * A case file with the tables that it names. Whatever is refused before the first step is refused within a moment.
 *
 * @param piles gives the pile for a seed, which given grains ignore
 */
public record DigCase(
        BiFunction<Long, Effort, GrainPile> piles,
        Bucket bucket,
        BucketPath path,
        double timeStep,
        double ratedPayload) {
    private static final int FORMAT = 1;
    private static final double LONGEST_DIG = 600;
    private static final double LARGEST_BUCKET = 50;
    private static final String[] SPHERE = {"x_m", "y_m", "z_m", "radius_m"};

    /** Tells {@code notes} what it had to guess. */
    public static DigCase read(Path path, Consumer<String> notes) {
        InputFile file = InputFile.at(path);
        JsonValue json = Json.read(file, notes);
        return file.locating(() -> read(json.requireFormat(FORMAT), path, notes));
    }

    private static DigCase read(JsonValue json, Path file, Consumer<String> notes) {
        Table profile = table(json.get("profile"), file, notes, "x_m", "y_m");
        Table poses = table(json.get("path"), file, notes, "t_s", "x_m", "y_m", "floorAngle_deg");
        Optional<Table> grains = json.find("grains").map(name -> table(name, file, notes, SPHERE));
        Material material = MaterialJson.read(json.get("material"));
        double slabWidth = json.find("slabWidth_m").map(JsonValue::positive).orElse(material.slabWidth());
        Optional<Double> givenStep = json.find("timeStep_s").map(JsonValue::positive);
        double payload = json.get("ratedPayload_kg").between(0.001, 1e7);
        Bucket bucket = new Bucket(
                profile.map(DigCase::point), json.get("bucketWidth_m").number());
        JsonValue pile = json.get("pile");
        double backWall = pile.get("backWall_m").between(-GrainPile.FARTHEST, GrainPile.FARTHEST);
        Optional<PileShape> shape = grains.isPresent()
                ? Optional.empty()
                : Optional.of(pile.locating(() -> new PileShape(
                        pile.get("toe_m").number(),
                        Math.toRadians(pile.get("slope_deg").number()),
                        pile.get("height_m").number(),
                        backWall)));
        pile.ignore("toe_m", "slope_deg", "height_m");
        json.refuseUnknownKeys();
        BucketPath path = path(poses, bucket, backWall);
        Optional<GrainPile> given = grains.map(table -> given(table, material, slabWidth, backWall));
        double radius = given.map(GrainPile::smallestRadius).orElse(material.smallest() / 2);
        double timeStep =
                Dig.INTERVAL / material.stepsInAnInterval(givenStep.orElse(material.timeStep(radius)), radius);
        path.requireSlowEnough(bucket, radius, timeStep);
        shape.ifPresent(cut -> Piles.requireAffordable(material, cut, slabWidth, timeStep, path.duration()));
        return new DigCase(
                (seed, effort) -> given.orElseGet(
                        () -> Piles.built(material, shape.orElseThrow(), slabWidth, timeStep, seed, effort)),
                bucket,
                path,
                timeStep,
                payload);
    }

    private static Table table(JsonValue name, Path beside, Consumer<String> notes, String... columns) {
        try {
            InputFile file = InputFile.at(beside.resolveSibling(name.text(1000)));
            Table table = Table.read(
                            file, Stream.of(columns).map(Column::number).toList())
                    .requireRows();
            table.notes().forEach(notes);
            return table;
        } catch (InvalidPathException e) {
            throw name.fault("is no file name: " + e.getReason());
        }
    }

    private static Vec2 point(Table.Row row) {
        return new Vec2(
                row.between("x_m", -LARGEST_BUCKET, LARGEST_BUCKET),
                row.between("y_m", -LARGEST_BUCKET, LARGEST_BUCKET));
    }

    private static BucketPath path(Table table, Bucket bucket, double backWall) {
        table.requireRising("t_s");
        BucketPath path = new BucketPath(table.numbers("t_s"), table.map(row -> {
            BucketPose pose = new BucketPose(
                    row.number("x_m"), row.number("y_m"), Math.toRadians(row.between("floorAngle_deg", -720, 720)));
            bucket.requireInDomain(pose, backWall);
            return pose;
        }));
        if (path.intervals() < 1 || path.duration() > LONGEST_DIG) {
            throw new InputException(
                    "path",
                    "must last between " + Numbers.plain(Dig.INTERVAL) + " and " + Numbers.plain(LONGEST_DIG)
                            + " s, but lasts " + Numbers.plain(path.duration()) + " s");
        }
        return path;
    }

    private static GrainPile given(Table table, Material material, double slabWidth, double backWall) {
        double[] spheres = table.rows().stream()
                .flatMapToDouble(row -> Stream.of(SPHERE).mapToDouble(row::number))
                .toArray();
        IntFunction<String> placeOf = grain -> table.row(grain).place();
        return GrainPile.of(material, slabWidth, backWall, spheres, placeOf);
    }

    public DigResult run(long seed, Effort effort, Consumer<String> warnings) {
        try (Dig dig = new Dig(piles.apply(seed, effort), bucket, path.after(0), path.duration(), timeStep, effort)) {
            DigResult result = dig.follow(path);
            if (dig.hasLeaked()) {
                warnings.accept(Dig.LEAK);
            }
            return result;
        }
    }
}
