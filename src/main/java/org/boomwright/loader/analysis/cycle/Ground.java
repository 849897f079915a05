package org.boomwright.loader.analysis.cycle;

import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;

/** The pile as a paced cycle meets it. */
interface Ground {
    /** The beat from which the bucket only carries its load. */
    double clear();

    /** Takes the bucket to its next place. False ends the cycle there. */
    boolean moveTo(Programme.Instant place, double beat);

    /** In that place, at these speeds. */
    EdgeLoad load(Programme.Instant instant);

    /** The mass in the bucket whose weight the load leaves out. */
    double payload();

    double filledMass();

    /** Whether the load is only a reaction, which cannot be more than the machine withstands. */
    boolean isReaction();

    /** The earthmoving equation, along the way that the edge really takes. */
    final class ByEquation implements Ground {
        private final Cut cut;
        private final double clear;
        private final double fullMass;
        private Vec2 reached;
        private double swept;
        private double beat;

        ByEquation(Programme programme, Cut cut, double fullMass) {
            this.cut = cut;
            this.fullMass = fullMass;
            clear = programme.dig().max();
            reached = programme.at(0).edge();
        }

        @Override
        public double clear() {
            return clear;
        }

        @Override
        public boolean moveTo(Programme.Instant place, double beat) {
            this.beat = beat;
            Vec2 edge = new Vec2(
                    Math.max(reached.x(), place.edge().x()), place.edge().y());
            swept += cut.swept(reached, edge);
            reached = edge;
            return true;
        }

        @Override
        public EdgeLoad load(Programme.Instant instant) {
            return new EdgeLoad(cut.resistance(instant, payload()), 0);
        }

        @Override
        public double payload() {
            return fullMass * cut.filled(swept, beat);
        }

        @Override
        public double filledMass() {
            return payload();
        }

        @Override
        public boolean isReaction() {
            return true;
        }
    }

    /** Grains, which go on pressing on a bucket that stands. */
    final class OfGrains implements Ground {
        private static final double BACKING_CLEAR = 2.5;

        private final GrainLoads grains;
        private final double clear;
        private EdgeLoad load = EdgeLoad.NONE;

        OfGrains(Programme programme, GrainLoads grains) {
            this.grains = grains;
            clear = programme.dig().max() + BACKING_CLEAR;
        }

        @Override
        public double clear() {
            return clear;
        }

        @Override
        public boolean moveTo(Programme.Instant place, double beat) {
            Optional<EdgeLoad> next = grains.advance(place.edge(), place.pose().floorAngle(), beat / clear);
            load = next.orElse(load);
            return next.isPresent();
        }

        @Override
        public EdgeLoad load(Programme.Instant instant) {
            return load;
        }

        @Override
        public double payload() {
            return 0;
        }

        @Override
        public double filledMass() {
            return grains.filledMass();
        }

        @Override
        public boolean isReaction() {
            return false;
        }
    }
}
