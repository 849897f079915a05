package org.boomwright.ui.viewer;

import java.util.List;

/**
 * One machine as the browser builds it; {@code frontend/viewer/model.ts} is the other side.
 *
 * @param colour of its name tag and trace, as CSS writes it
 * @param forceScale the length of the force arrow for one newton
 */
record Model(String name, String colour, List<Body> bodies, Tip tip, double forceScale) {
    /** The pin that is the cutting edge, and the chassis unit that carries it. */
    record Tip(int unit, int pin) {}
}
