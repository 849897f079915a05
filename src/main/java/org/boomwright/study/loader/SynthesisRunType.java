package org.boomwright.study.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.files.loader.SynthesisJson;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.storage.Settings;
import org.boomwright.study.run.RunMonitor;
import org.boomwright.study.run.RunRequest;
import org.boomwright.study.run.RunType;
import org.springframework.stereotype.Component;

/** Synthesis as a stored job. */
@Component
class SynthesisRunType implements RunType {
    private final Settings server;

    SynthesisRunType(Settings server) {
        this.server = server;
    }

    @Override
    public String key() {
        return SynthesisRuns.TYPE;
    }

    @Override
    public int parts(RunRequest request) {
        SynthesisSettings settings = synthesis(request).settings();
        if (settings.evaluations() > server.maxEvaluations()) {
            throw new InputException(
                    "Evaluations",
                    "this server allows " + server.maxEvaluations() + " at most, not " + settings.evaluations());
        }
        return settings.jobs();
    }

    @Override
    public String compute(RunRequest request, int part, RunMonitor monitor) {
        return SynthesisJson.write(synthesis(request).runPart(part, monitor.threads(), (fraction, preview) -> {
            monitor.report(fraction, () -> SynthesisJson.write(preview.get()));
            return !monitor.shouldStop();
        }));
    }

    @Override
    public String merge(RunRequest request, List<String> partResults) {
        List<SynthesisResult> parts =
                partResults.stream().map(text -> read(request, text)).toList();
        return SynthesisJson.write(synthesis(request).merge(parts, server.searchThreads()));
    }

    @Override
    public Optional<String> keep(RunRequest request, Map<Integer, String> results, Map<Integer, String> previews) {
        Synthesis synthesis = synthesis(request);
        List<SynthesisResult> parts = new ArrayList<>();
        for (int part = 0; part < synthesis.settings().jobs(); part++) {
            if (results.containsKey(part)) {
                parts.add(read(request, results.get(part)));
            } else if (previews.containsKey(part)) {
                parts.add(synthesis.confirmed(part, read(request, previews.get(part)), server.searchThreads()));
            } else {
                parts.add(synthesis.mergePreviews(List.of()));
            }
        }
        return Optional.of(synthesis.merge(parts, server.searchThreads()))
                .filter(kept -> !kept.designs().isEmpty())
                .map(SynthesisJson::write);
    }

    @Override
    public void check(RunRequest request, String result) {
        SynthesisJson.readSettings(request.settings(), catalogue(request));
        read(request, result);
    }

    static Synthesis synthesis(RunRequest request) {
        return new Synthesis(
                LoaderStudies.model(request.inputs()),
                SynthesisJson.readSettings(request.settings(), catalogue(request)));
    }

    static SynthesisResult read(RunRequest request, String result) {
        return SynthesisJson.readResult(result, catalogue(request));
    }

    private static CylinderCatalogue catalogue(RunRequest request) {
        return LoaderStudies.model(request.inputs()).catalogue();
    }
}
