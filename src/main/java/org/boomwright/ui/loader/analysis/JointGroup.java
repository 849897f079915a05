package org.boomwright.ui.loader.analysis;

import java.util.List;
import org.boomwright.loader.Pin;

/** Joints that carry the same force, which a plot shows as one line. */
record JointGroup(String name, Pin pin) {
    static final List<JointGroup> ALL = List.of(
            new JointGroup("Boom cylinder eyes", Pin.O33),
            new JointGroup("Bucket cylinder eyes", Pin.O54),
            new JointGroup("Link", Pin.O46),
            new JointGroup(Pin.O3.plainName(), Pin.O3),
            new JointGroup(Pin.O4.plainName(), Pin.O4),
            new JointGroup(Pin.O5.plainName(), Pin.O5));
}
