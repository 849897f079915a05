package org.boomwright.cli;

import org.boomwright.files.loader.PoseJson;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.LoaderStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "pose", description = "Prints the pins of the first variant in one position as JSON, in metres.")
@SuppressWarnings("NullAway.Init")
final class PoseCommand extends LoaderCommand {
    private static final double LONGEST_CYLINDER_MM = 1e6;
    private static final double USUAL_CYLINDER_MM = 1500;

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
    public void run() {
        double angle = OptionValues.between("--boom", boomAngle, -360, 360);
        double length = Numbers.parse(
                "--c4",
                cylinderLength,
                mm -> Require.between("--c4", Require.positive("--c4", mm), 0, LONGEST_CYLINDER_MM),
                USUAL_CYLINDER_MM);
        LoaderStudy study = study();
        Kinematics kinematics =
                new Kinematics(study.machine(), variants(study).get(0).design().linkage());
        print(PoseJson.of(kinematics.atCylinderLength(Math.toRadians(angle), length / 1e3)));
    }
}
