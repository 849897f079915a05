package org.boomwright.ui.loader.analysis;

import java.math.BigDecimal;
import java.util.Optional;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Angles;
import org.boomwright.loader.Loader;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.forces.DesignLoads;

/** The greatest force that each joint can meet, and the pin to build it with. */
final class DesignLoadFigures {
    static final String CAVEAT =
            "The worst that the machine can do to each joint at its holding pressure, with the bucket between flat and rolled back."
                    + " The loads are static: no impact, side load or fatigue. Dumped, the linkage is near a dead point and the"
                    + " loads are far larger, so the bucket needs a dump stop. Pins sized by force are rounded up to 5 mm.";

    private final Loader loader;
    private final DesignLoads working;
    private final DesignLoads whole;

    DesignLoadFigures(Loader loader) {
        this.loader = loader;
        working = DesignLoads.of(loader);
        whole = DesignLoads.overWholeRange(loader);
    }

    Optional<String> caution() {
        return Caution.pins(loader, working).map(Caution::sentence);
    }

    OutputTable sizes() {
        return OutputTable.over("Design loads", working.joints())
                .column("Joint", load -> load.joint().label())
                .column("Design load (kN)", load -> Cells.fixed(load.force() / 1e3, 0))
                .column("Pins", DesignLoads.JointLoad::pins)
                .column("Diameter (mm)", load -> Cells.fixed(load.diameter() * 1e3, 0))
                .column("Sized by", load -> load.fromCatalogue() ? "catalogue" : "force")
                .column("Bearing pressure (MPa)", load -> Cells.fixed(load.bearingPressure() / 1e6, 0))
                .column(
                        "Without a dump stop (kN)",
                        load -> whole.at(load.joint())
                                .map(all -> Cells.fixed(Math.max(all.force(), load.force()) / 1e3, 0))
                                .orElse(null))
                .build();
    }

    OutputTable worstCases() {
        return OutputTable.over("Worst cases", working.joints())
                .column("Joint", load -> load.joint().symbol())
                .column("Boom angle (°)", load -> degrees(load.worst().pose().boomAngle()))
                .column("Floor angle (°)", load -> degrees(load.worst().pose().floorAngle()))
                .column("Bucket", load -> load.worst().payload() > 0 ? "full" : "empty")
                .column(
                        "Edge force (kN)",
                        load -> Cells.fixed(load.worst().edgeForce().length() / 1e3, 0))
                .column(
                        "Its direction from forward (°)",
                        load -> degrees(Angles.positive(load.worst().edgeForce().angle())))
                .column(
                        "Limits that bind",
                        load -> load.worst().first().plainName() + "; "
                                + load.worst().second().plainName())
                .build();
    }

    private static BigDecimal degrees(double radians) {
        return Cells.fixed(Math.toDegrees(radians), 0);
    }
}
