package org.boomwright.loader.checks;

import static org.boomwright.loader.study.StudyValue.BARREL_OVER_BORE;
import static org.boomwright.loader.study.StudyValue.LEVER_RADIUS;
import static org.boomwright.loader.study.StudyValue.LINK_RADIUS;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;

/**
 * A straight part with round ends in the side view, as the clearances see it and the drawings show it. A lever is two of
 * these under one name.
 */
public record Part(String name, Kind kind, Joint from, Joint to, double radius) {
    /** All but the boom arm count as moving parts. */
    public enum Kind {
        BOOM_ARM,
        BOOM_CYLINDER,
        BUCKET_CYLINDER,
        LEVER,
        LINK
    }

    /** The boom's arm and cylinder, then the bars and levers from frame to bucket, with the study's own or assumed sizes. */
    public static List<Part> of(LoaderStudy study, Design design) {
        LinkageType type = design.linkage().type();
        double boomArm = study.structure().boomSectionHeight() / 2;
        double barrel = study.get(BARREL_OVER_BORE) / 2;
        double boomBarrel = barrel * design.boomCylinder().bore();
        double bucketBarrel = barrel * design.bucketCylinder().bore();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part("Boom", Kind.BOOM_ARM, Joint.BOOM_PIVOT, type.hinge(), boomArm));
        parts.add(new Part("Boom cylinder", Kind.BOOM_CYLINDER, Joint.BOOM_MOUNT, Joint.BOOM_EYE, boomBarrel));
        for (Bar bar : type.bars()) {
            parts.add(
                    bar.isCylinder()
                            ? new Part(bar.plainName(), Kind.BUCKET_CYLINDER, bar.rear(), bar.front(), bucketBarrel)
                            : new Part(bar.plainName(), Kind.LINK, bar.rear(), bar.front(), study.get(LINK_RADIUS)));
            if (bar.index() < type.levers().size()) {
                Lever lever = type.levers().get(bar.index());
                for (Lever.Arm arm : List.of(lever.driven(), lever.driving())) {
                    parts.add(
                            new Part(lever.plainName(), Kind.LEVER, lever.pivot(), arm.pin(), study.get(LEVER_RADIUS)));
                }
            }
        }
        return parts;
    }

    public Packaging.Lane lane() {
        return kind == Kind.BOOM_ARM || kind == Kind.BOOM_CYLINDER ? Packaging.Lane.ARMS : Packaging.Lane.CENTRE;
    }

    /** Its place along the chain: 0 for the first bar, 1 for the lever after it, and so on. */
    int station() {
        return kind == Kind.LEVER ? 2 * from.index() - 1 : 2 * from.index();
    }
}
