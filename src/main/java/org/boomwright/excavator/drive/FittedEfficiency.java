package org.boomwright.excavator.drive;

import java.util.Comparator;
import java.util.List;

/**
 * A whole drive's efficiencies against pressure alone: straight lines between rows, and constant
 * beyond the ends.
 */
public record FittedEfficiency(List<Row> rows) {
    public FittedEfficiency {
        rows = rows.stream().sorted(Comparator.comparingDouble(Row::pressure)).toList();
    }

    /** The shares of the ideal speed and of the ideal torque that reach the platform. */
    public record Row(double pressure, double volumetric, double mechanical) {}

    Row at(double pressure) {
        Row below = rows.get(0);
        if (pressure <= below.pressure()) {
            return below;
        }
        for (Row above : rows) {
            if (pressure <= above.pressure()) {
                double share = (pressure - below.pressure()) / (above.pressure() - below.pressure());
                return new Row(
                        pressure,
                        below.volumetric() + share * (above.volumetric() - below.volumetric()),
                        below.mechanical() + share * (above.mechanical() - below.mechanical()));
            }
            below = above;
        }
        return below;
    }
}
