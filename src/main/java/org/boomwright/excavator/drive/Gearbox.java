package org.boomwright.excavator.drive;

import java.util.List;
import java.util.Optional;

/**
 * A catalogue gearbox with its pinion.
 *
 * @param ratios those it can be ordered with
 * @param motorIds the motors that fit it
 * @param trains the teeth behind those of its ratios for which they are known
 */
public record Gearbox(
        String id,
        int stages,
        double ratedTorque,
        List<Double> ratios,
        List<String> motorIds,
        int pinionTeeth,
        double mass,
        List<PlanetaryTrain> trains) {

    /** Catalogues round their ratios, so that teeth match a listed ratio only this nearly. */
    private static final double RATIO_TOLERANCE = 0.01;

    public Gearbox {
        ratios = List.copyOf(ratios);
        motorIds = List.copyOf(motorIds);
        trains = List.copyOf(trains);
    }

    public Optional<PlanetaryTrain> train(double ratio) {
        return trains.stream()
                .filter(train -> Math.abs(train.ratio() / ratio - 1) < RATIO_TOLERANCE)
                .findFirst();
    }
}
