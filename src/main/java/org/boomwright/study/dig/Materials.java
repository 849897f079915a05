package org.boomwright.study.dig;

import java.util.Optional;
import org.boomwright.grains.Material;
import org.boomwright.loader.analysis.dig.Stock;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.springframework.stereotype.Service;

/** A study's own grain material, and the angles of repose that were measured in it. */
@Service
public class Materials {
    private static final String OWN = "dig/material";
    private static final int MOST_MEASUREMENTS = 12;

    private final StudyParts parts;
    private final Runs runs;

    Materials(StudyParts parts, Runs runs) {
        this.parts = parts;
        this.runs = runs;
    }

    public Material of(Study study, Stock stock) {
        Optional<String> own = stock == Stock.OWN ? parts.read(study.id(), OWN) : Optional.empty();
        return own.map(ReposeRunType::material).orElseGet(() -> stock.material(LoaderStudies.model(study)));
    }

    public void keepOwn(Study study, Material material) {
        parts.write(study.id(), OWN, ReposeRunType.settings(material));
    }

    public void measure(Study study, Material material) {
        runs.start(study, ReposeRunType.KEY, ReposeRunType.settings(material));
        runs.list(study.id(), ReposeRunType.KEY).stream()
                .skip(MOST_MEASUREMENTS)
                .forEach(runs::delete);
    }

    /** The newest one that was not cancelled. It does not depend on the machine, so it never goes out of date. */
    public Optional<Run> measurement(Study study, Material material) {
        String settings = ReposeRunType.settings(material);
        return runs.list(study.id(), ReposeRunType.KEY).stream()
                .filter(run -> run.settings().equals(settings) && run.status() != Run.Status.CANCELLED)
                .findFirst();
    }

    /** One for each pile; empty unless the measurement has finished. */
    public Optional<double[]> angles(Run measurement) {
        return runs.result(measurement).map(ReposeRunType::angles);
    }
}
