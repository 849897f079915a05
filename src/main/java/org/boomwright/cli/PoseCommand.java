package org.boomwright.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.PoseJson;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.LoaderStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "pose", description = "Prints the pins of the first variant in one position as JSON, in metres.")
@SuppressWarnings("NullAway.Init")
final class PoseCommand implements Callable<Integer> {
    private static final double LONGEST_CYLINDER_MM = 1e6;
    private static final double USUAL_CYLINDER_MM = 1500;

    @Spec
    private CommandSpec spec;

    @Mixin
    private LoaderFiles files;

    @Option(
            names = "--boom",
            required = true,
            paramLabel = "DEG",
            description = "The boom's angle above the horizontal.")
    private String boomAngle;

    @Option(
            names = "--c4",
            required = true,
            paramLabel = "MM",
            description = "The bucket cylinder's eye-to-eye length.")
    private String cylinderLength;

    @Override
    public Integer call() {
        double angle = Numbers.parse(
                "--boom", boomAngle, degrees -> Require.between("--boom", degrees, -360, 360), Double.NaN);
        double length = Numbers.parse(
                "--c4",
                cylinderLength,
                mm -> Require.between("--c4", Require.positive("--c4", mm), 0, LONGEST_CYLINDER_MM),
                USUAL_CYLINDER_MM);
        LoaderStudy study = files.study();
        Kinematics kinematics = new Kinematics(
                study.machine(), files.variants(study).get(0).design().linkage());
        PrintWriter out = spec.commandLine().getOut();
        out.print(Json.pretty(PoseJson.of(kinematics.atCylinderLength(Math.toRadians(angle), length / 1e3))));
        out.flush();
        return 0;
    }
}
