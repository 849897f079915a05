package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.loader.Loader;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** Joints that carry the same force, which a plot shows as one line. */
record JointGroup(String name, Joint pin) {

    static List<JointGroup> of(Loader loader) {
        LinkageType type = loader.design().linkage().type();
        List<JointGroup> groups = new ArrayList<>(List.of(new JointGroup("Boom cylinder eyes", Joint.BOOM_EYE)));
        type.bars()
                .forEach(bar ->
                        groups.add(new JointGroup(bar.plainName() + (bar.isCylinder() ? " eyes" : ""), bar.front())));
        type.joints().stream()
                .filter(joint -> joint.role() == Joint.Role.PIVOT)
                .forEach(pivot -> groups.add(new JointGroup(pivot.plainName(), pivot)));
        return groups;
    }
}
