package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.grains.Grains;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.dig.Replay;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.study.dig.Digs;
import org.boomwright.ui.loader.cycle.CyclePlayback;
import org.boomwright.ui.viewer.LoaderViewer;

/** Follows a dig in the viewer while a job, on any node, computes it. */
final class LiveDig {
    private final Digs digs;
    private final Digs.Entry entry;
    private final LoaderStudy study;
    private final List<StoredDigJson.Piece> pieces = new ArrayList<>();

    LiveDig(Digs digs, Digs.Entry entry) {
        this.digs = digs;
        this.entry = entry;
        study = digs.studyAtStart(entry.run());
    }

    void update(LoaderViewer viewer) {
        if (!pieces.addAll(digs.pieces(entry.run(), pieces.size()))) {
            return;
        }
        List<StoredDigJson.Piece> known = List.copyOf(pieces);
        List<EdgeLoad> loads =
                known.stream().flatMap(piece -> piece.loads().stream()).toList();
        boolean growing = !known.get(known.size() - 1).last();
        Grains grains = new Grains(
                "live-" + entry.run().id(),
                known.size(),
                index -> known.get(index).film(),
                growing);
        CyclePlayback.inGrains(viewer, entry.plan().variant().id(), Replay.soFar(study, entry.plan(), loads), grains);
    }
}
