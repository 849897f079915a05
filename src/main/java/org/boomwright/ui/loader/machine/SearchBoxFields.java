package org.boomwright.ui.loader.machine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.drawing.StudyDrawing;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;
import org.boomwright.ui.loader.machine.FieldGroup.Field;
import org.boomwright.ui.loader.machine.FieldGroup.Section;

/** The fields for the range of each parameter, pin by pin. */
final class SearchBoxFields {
    static final FieldGroup GROUP = new FieldGroup(
            "box",
            "Search box",
            new Explanation(
                    "Search box",
                    "The synthesis looks for each pin inside its green region. Give both ends of a range the same value"
                            + " to fix that dimension.",
                    StudyDrawing::searchBox),
            Arrays.stream(Parameter.values())
                    .map(Parameter::pin)
                    .distinct()
                    .map(SearchBoxFields::section)
                    .toList());

    private SearchBoxFields() {}

    private static Section section(Pin pin) {
        List<Field> fields = Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.pin() == pin)
                .flatMap(parameter -> Stream.of(field(parameter, 0, "from"), field(parameter, 1, "to")))
                .toList();
        return new Section(pin.plainName() + ", " + pin.symbol(), fields);
    }

    private static Field field(Parameter parameter, int end, String word) {
        return new Field(
                "searchBox." + parameter.key() + "[" + end + "]",
                noun(parameter) + " " + parameter.symbol() + " " + word,
                parameter.unit(),
                false,
                new Explanation(
                        parameter.plainName() + ", " + parameter.symbol(),
                        meaning(parameter),
                        drawing -> drawing.searchBox(parameter)));
    }

    private static String noun(Parameter parameter) {
        return switch (parameter) {
            case BOOM_MOUNT_RADIUS, BUCKET_MOUNT_RADIUS -> "Distance";
            case BOOM_MOUNT_ANGLE, BUCKET_MOUNT_ANGLE -> "Direction";
            case BOOM_EYE_X, ROCKER_PIVOT_X -> "Along";
            case BOOM_EYE_Y, ROCKER_PIVOT_Y -> "Above";
            case BUCKET_ARM, ROCKER_CYLINDER_ARM, ROCKER_LINK_ARM -> "Arm";
            case BUCKET_ARM_ANGLE -> "Angle";
            case ROCKER_BEND -> "Bend";
            case LINK_LENGTH -> "Link";
        };
    }

    private static String meaning(Parameter parameter) {
        return switch (parameter) {
            case BOOM_MOUNT_RADIUS, BUCKET_MOUNT_RADIUS -> "The distance of the mount from the boom pivot O3.";
            case BOOM_MOUNT_ANGLE, BUCKET_MOUNT_ANGLE ->
                "The direction of the mount from O3, anticlockwise from straight ahead: 270° is straight down.";
            case BOOM_EYE_X, ROCKER_PIVOT_X -> "From the boom pivot O3, along the line to the bucket hinge O4.";
            case BOOM_EYE_Y, ROCKER_PIVOT_Y -> "Above the line O3–O4; negative below it.";
            case BUCKET_ARM -> "From the bucket hinge O4 to the pin of the link.";
            case BUCKET_ARM_ANGLE -> "Anticlockwise from the floor of the bucket: 90° stands upright on it.";
            case ROCKER_CYLINDER_ARM -> "From the rocker pivot O5 to the eye of the bucket cylinder.";
            case ROCKER_LINK_ARM -> "From the rocker pivot O5 to the pin of the link.";
            case ROCKER_BEND -> "By how much the upper arm leans back from the line of the lower one.";
            case LINK_LENGTH -> "From the rocker to the bucket, between pin centres.";
        };
    }
}
