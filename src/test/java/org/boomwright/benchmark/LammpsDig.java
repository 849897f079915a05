package org.boomwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boomwright.files.grains.DigCase;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.BucketPose;
import org.boomwright.grains.Dig;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.Material;
import org.boomwright.grains.ReferenceDigs;
import org.boomwright.grains.Surface;

/** A dig in LAMMPS, which must be on the path as {@code lmp}. Its files stay in {@code target/lammps}. */
record LammpsDig(DigCase dug, GrainPile pile) {
    private static final Path FOLDER = Path.of("target", "lammps");
    /** The polynomial by which LAMMPS turns a restitution into Tsuji's α, from the constant upwards. */
    private static final double[] TSUJI = {1.2728, -4.2783, 11.087, -22.348, 27.467, -18.022, 4.8218};

    /** Gives the seconds that LAMMPS took. */
    double run() throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        Files.write(FOLDER.resolve("values.lmp"), values());
        Files.write(FOLDER.resolve("grains.data"), grains());
        Files.write(FOLDER.resolve("path.lmp"), path());
        String input = ReferenceDigs.FOLDER.resolve("dig.lmp").toAbsolutePath().toString();
        long start = System.nanoTime();
        Process lammps = new ProcessBuilder("lmp", "-in", input, "-screen", "none", "-nocite")
                .directory(FOLDER.toFile())
                .inheritIO()
                .start();
        if (lammps.waitFor() != 0) {
            throw new IOException("LAMMPS failed; see " + FOLDER.resolve("log.lammps"));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Of the latest run, to show that it was the same dig. The bucket ends clear of the pile and above its spill. */
    double filledMass() throws IOException {
        BucketPose end = dug.path().after(dug.path().duration());
        double bottom = dug.bucket().profile().stream()
                .mapToDouble(point -> end.place(point).y())
                .min()
                .orElseThrow();
        double volume = Files.readAllLines(FOLDER.resolve("end.txt")).stream()
                .skip(9)
                .map(line -> line.split(" ", -1))
                .filter(grain -> Double.parseDouble(grain[0]) < end.x() && Double.parseDouble(grain[1]) > bottom)
                .mapToDouble(grain -> 4 * Math.PI / 3 * Math.pow(Double.parseDouble(grain[2]), 3))
                .sum();
        return volume * pile.material().density() * dug.bucket().width() / pile.slabWidth();
    }

    private List<String> values() {
        Material material = pile.material();
        List<Vec2> profile = dug.bucket().profile();
        List<String> lines = new ArrayList<>(List.of(
                "variable skin equal " + 0.4 * pile.smallestRadius(),
                "variable margin equal " + material.largest(),
                "variable step equal " + dug.timeStep(),
                "variable back equal " + pile.backWall(),
                "variable segments equal " + (profile.size() - 1),
                law("grain", material.grain(), 1),
                law("ground", material.ground(), 2),
                law("steel", material.steel(), 2)));
        for (int k = 1; k < profile.size(); k++) {
            lines.add("variable length" + k + " equal " + profile.get(k).distanceTo(profile.get(k - 1)));
        }
        return lines;
    }

    /** In numbers, since the walls of some versions derive wrong stiffnesses from a material. */
    private String law(String name, Surface surface, int stiffening) {
        Material material = pile.material();
        double modulus = 4 * stiffening * material.shearModulus();
        return String.format(
                Locale.ROOT,
                "variable %s string 'hertz %f %f tangential mindlin %f 1 %f rolling sds %f %f %f twisting none damping tsuji'",
                name,
                modulus / 3 / (1 - material.poisson()),
                restitutionFor(surface),
                modulus / (2 - material.poisson()),
                surface.friction(),
                material.rollingStiffness(),
                material.rollingDamping(),
                surface.rolling());
    }

    /** The argument at which the polynomial gives the model's α. */
    private static double restitutionFor(Surface surface) {
        double argument = 0;
        for (double step = 0.5; step > 1e-9; step /= 2) {
            double alpha = 0;
            for (int power = 0; power < TSUJI.length; power++) {
                alpha += TSUJI[power] * Math.pow(argument + step, power);
            }
            argument += alpha > surface.damping() ? step : 0;
        }
        return argument;
    }

    private List<String> grains() {
        List<String> lines = new ArrayList<>(List.of(
                "Written by LammpsDig",
                "",
                pile.count() + " atoms",
                "1 atom types",
                (pile.toe() - 5) + " " + (pile.backWall() + 0.1) + " xlo xhi",
                "-0.1 4 ylo yhi",
                "0 " + pile.slabWidth() + " zlo zhi",
                "",
                "Atoms",
                ""));
        for (int i = 0; i < pile.count(); i++) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%d 1 %f %f %f %f %f",
                    i + 1,
                    2 * pile.radius(i),
                    pile.material().density(),
                    pile.x(i),
                    pile.y(i),
                    pile.z(i)));
        }
        return lines;
    }

    private List<String> path() {
        List<Vec2> profile = dug.bucket().profile();
        List<String> lines = new ArrayList<>();
        for (int interval = 0; interval < dug.path().intervals(); interval++) {
            BucketPose from = dug.path().after(interval * Dig.INTERVAL);
            BucketPose to = dug.path().after((interval + 1) * Dig.INTERVAL);
            for (int k = 1; k < profile.size(); k++) {
                Vec2 start = profile.get(k - 1);
                double angle = profile.get(k).minus(start).angle();
                lines.add(ramp(
                        "x" + k,
                        interval,
                        from.place(start).x(),
                        to.place(start).x()));
                lines.add(ramp(
                        "y" + k,
                        interval,
                        from.place(start).y(),
                        to.place(start).y()));
                lines.add(ramp("a" + k, interval, angle + from.floorAngle(), angle + to.floorAngle()));
                lines.add("group around" + k + " clear");
                lines.add("group around" + k + " region around" + k);
            }
            lines.add("run " + steps() + " pre no post no");
        }
        return lines;
    }

    private long steps() {
        return Math.round(Dig.INTERVAL / dug.timeStep());
    }

    private String ramp(String name, int interval, double from, double to) {
        return String.format(
                Locale.ROOT,
                "variable %s equal %.9f+(step-%d)*%.12f",
                name,
                from,
                interval * steps(),
                (to - from) / steps());
    }
}
