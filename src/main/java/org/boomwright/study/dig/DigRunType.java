package org.boomwright.study.dig;

import java.util.List;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.grains.Effort;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.dig.GrainDig;
import org.boomwright.study.run.RunMonitor;
import org.boomwright.study.run.RunRequest;
import org.boomwright.study.run.RunType;
import org.springframework.stereotype.Component;

/** A dig as a stored job, with one part for each pile. */
@Component
class DigRunType implements RunType {
    static final String KEY = "dig";

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public int parts(RunRequest request) {
        LoaderStudy study = study(request);
        DigPlan plan = StoredDigJson.readPlan(request.settings(), study.catalogue());
        plan.heap().requireAffordable(plan.loader(study).study());
        return DigPlan.PILES;
    }

    @Override
    public String compute(RunRequest request, int part, RunMonitor monitor) {
        LoaderStudy study = study(request);
        DigPlan plan = StoredDigJson.readPlan(request.settings(), study.catalogue());
        Filming filming = new Filming(study.machine().bucket().width(), monitor);
        DugPile pile =
                GrainDig.run(study, plan, part + 1L, effort(monitor), part == 0 ? filming : GrainDig.Onlooker.NOBODY);
        return StoredDigJson.write(new StoredDigJson.Result(List.of(pile), filming.finish(pile.loads())));
    }

    @Override
    public String merge(RunRequest request, List<String> partResults) {
        List<StoredDigJson.Result> parts =
                partResults.stream().map(StoredDigJson::readResult).toList();
        return StoredDigJson.write(new StoredDigJson.Result(
                parts.stream().flatMap(part -> part.piles().stream()).toList(),
                parts.get(0).film()));
    }

    @Override
    public void check(RunRequest request, String result) {
        LoaderStudy study = study(request);
        StoredDigJson.readPlan(request.settings(), study.catalogue()).loader(study);
        StoredDigJson.readResult(result);
    }

    static LoaderStudy study(RunRequest request) {
        return StudyFile.read(Json.parse(request.inputs()));
    }

    static Effort effort(RunMonitor monitor) {
        return new Effort(monitor.threads(), monitor::shouldStop, share -> monitor.report(share, () -> ""));
    }
}
