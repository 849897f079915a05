package org.boomwright.ui.excavator;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Pose;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.input.Numbers;

/**
 * Which pose the bearing page examines.
 *
 * @param attachment its position in the study
 * @param direction of the soil's force against the bucket's x axis
 */
record PoseChoice(int attachment, Heading heading, JointAngles angles, double direction) {

    static PoseChoice of(Dig dig, ExcavatorStudy study) {
        List<Excavator> machines =
                study.attachments().stream().map(MachineFile::machine).toList();
        return new PoseChoice(
                machines.indexOf(dig.pose().machine()),
                dig.heading(),
                dig.pose().angles(),
                dig.angleToBucket());
    }

    /** Reads {@link #parameter}; empty for anything else, since an address can be edited. */
    static Optional<PoseChoice> parse(String parameter, ExcavatorStudy study) {
        if (!parameter.matches("[1-9],(along|across)(,-?\\d{1,3}(\\.\\d{1,6})?){4}")) {
            return Optional.empty();
        }
        String[] parts = parameter.split(",", -1);
        double[] angles = Arrays.stream(parts, 2, 6)
                .mapToDouble(part -> Math.toRadians(Double.parseDouble(part)))
                .toArray();
        Heading heading = Heading.valueOf(parts[1].toUpperCase(Locale.ROOT));
        JointAngles joints = new JointAngles(angles[0], angles[1], angles[2]);
        PoseChoice choice = new PoseChoice(Integer.parseInt(parts[0]) - 1, heading, joints, angles[3]);
        return choice.attachment < study.attachments().size()
                ? choice.pose(study).map(pose -> choice)
                : Optional.empty();
    }

    String parameter() {
        return (attachment + 1) + "," + heading.name().toLowerCase(Locale.ROOT)
                + DoubleStream.of(angles.boom(), angles.stick(), angles.bucket(), direction)
                        .mapToObj(angle -> "," + Numbers.fixed(Math.toDegrees(angle), 5))
                        .collect(Collectors.joining());
    }

    Optional<Pose> pose(ExcavatorStudy study) {
        return study.attachments().get(attachment).machine().pose(angles);
    }

    PoseChoice with(JointAngles other) {
        return new PoseChoice(attachment, heading, other, direction);
    }

    PoseChoice with(Heading other) {
        return new PoseChoice(attachment, other, angles, direction);
    }

    PoseChoice withDirection(double other) {
        return new PoseChoice(attachment, heading, angles, other);
    }
}
