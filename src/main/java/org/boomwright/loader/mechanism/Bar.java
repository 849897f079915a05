package org.boomwright.loader.mechanism;

import java.util.Optional;

/**
 * A link or the bucket cylinder: a member that carries force only along the line between its two pins.
 *
 * @param index from 0 at the frame
 * @param length absent for the cylinder
 */
public record Bar(int index, String plainName, Joint rear, Joint front, Optional<Dimension> length) {
    public boolean isCylinder() {
        return length.isEmpty();
    }
}
