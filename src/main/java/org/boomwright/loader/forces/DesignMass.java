package org.boomwright.loader.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.criteria.BoomSpan;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * The steel of K5 with each boom section, lever, link and pin sized for its own worst {@link LoadCase}, in six poses: on
 * the ground, level and at the top, each flat and rolled back. One dig alone flatters a boom that it hardly bends.
 */
public final class DesignMass {
    private static final int SECTIONS_PER_SPAN = 8;

    private final Steelwork steel;
    private final List<LoadCase> cases = new ArrayList<>();

    private DesignMass(Loader loader) {
        steel = new Steelwork(loader);
        WorkingRange range = loader.range();
        KeyPoses key = range.keyPoses();
        ForcePolygon polygon = new ForcePolygon();
        for (double boomAngle : new double[] {key.ground(), key.lift().clamp(0), key.top()}) {
            Pose back = range.rolledBack(boomAngle);
            cases.addAll(LoadCase.in(loader, range.pose(boomAngle, Math.min(0, back.floorAngle())), polygon));
            cases.addAll(LoadCase.in(loader, back, polygon));
        }
    }

    public static CycleLoads.MassParts of(Loader loader) {
        DesignMass sized = new DesignMass(loader);
        LinkageType type = loader.design().linkage().type();
        double levers = 0;
        for (Lever lever : type.levers()) {
            levers += Math.min(sized.lever(lever, 0), sized.lever(lever, 1));
        }
        double links = 0;
        for (Bar bar : type.bars()) {
            links += sized.worst(load -> sized.steel.barMass(bar, load.pose(), load.forces()));
        }
        double pins = 0;
        for (Joint joint : type.joints()) {
            double force = sized.worst(load -> load.forces().at(joint));
            pins += sized.steel.pinMass(joint, sized.steel.pinDiameter(joint, force));
        }
        return new CycleLoads.MassParts(
                sized.boom(),
                levers,
                links,
                loader.masses().boomDrive() + loader.masses().bucketDrive(),
                pins);
    }

    private double lever(Lever lever, int knee) {
        return worst(load -> steel.leverMass(lever, knee, load.pose(), load.forces()));
    }

    private double boom() {
        if (cases.isEmpty()) {
            return 0;
        }
        List<BoomSpan> layout = BoomSpan.of(cases.get(0).pose(), cases.get(0).forces());
        double[][] perLength = new double[layout.size()][SECTIONS_PER_SPAN];
        for (LoadCase load : cases) {
            List<BoomSpan> spans = BoomSpan.of(load.pose(), load.forces());
            for (int index = 0; index < layout.size(); index++) {
                BoomSpan span = spans.get(index);
                for (int section = 0; section < SECTIONS_PER_SPAN; section++) {
                    double share = (section + 0.5) / SECTIONS_PER_SPAN;
                    double moment = span.startMoment() + share * (span.endMoment() - span.startMoment());
                    perLength[index][section] =
                            Math.max(perLength[index][section], steel.boomMassPerLength(span.axialForce(), moment));
                }
            }
        }
        double mass = 0;
        for (int index = 0; index < layout.size(); index++) {
            for (double section : perLength[index]) {
                mass += section * (layout.get(index).end() - layout.get(index).start()) / SECTIONS_PER_SPAN;
            }
        }
        return mass;
    }

    private double worst(ToDoubleFunction<LoadCase> need) {
        double most = 0;
        for (LoadCase load : cases) {
            most = Math.max(most, need.applyAsDouble(load));
        }
        return most;
    }
}
