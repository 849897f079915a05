package org.boomwright.excavator.drive;

import java.util.List;

/** Planetary stages in series, each driven at its sun, with a fixed ring and the output at the carrier. */
public record PlanetaryTrain(List<Stage> stages) {
    public PlanetaryTrain {
        stages = List.copyOf(stages);
    }

    /** The teeth of one stage. */
    public record Stage(int sun, int planet, int ring) {
        double ratio() {
            return 1 + (double) ring / sun;
        }

        /** Only the power that passes through the meshes, as seen from the carrier, suffers their losses. */
        double efficiency() {
            double meshLoss = 0.15 * (1.0 / sun + 1.0 / planet) + 0.2 * (1.0 / planet - 1.0 / ring);
            return (1 + (ratio() - 1) * (1 - meshLoss)) / ratio();
        }
    }

    public double ratio() {
        return stages.stream().mapToDouble(Stage::ratio).reduce(1, (a, b) -> a * b);
    }

    double efficiency() {
        return stages.stream().mapToDouble(Stage::efficiency).reduce(1, (a, b) -> a * b);
    }
}
