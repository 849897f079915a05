package org.boomwright.study.dig;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.grains.GrainStream;
import org.boomwright.grains.GrainFrame;
import org.boomwright.grains.GrainPile;
import org.boomwright.loader.analysis.dig.GrainDig;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.study.run.RunMonitor;
import org.jspecify.annotations.Nullable;

/** Records a dig, and hands it to the watching pages in pieces. They are cut by step, so a repeated job cuts the same. */
final class Filming implements GrainDig.Onlooker {
    private static final int STEPS_IN_A_PIECE = 20;

    private final double bucketWidth;
    private final RunMonitor monitor;
    private final ByteArrayOutputStream film = new ByteArrayOutputStream();
    private @Nullable GrainStream stream;
    private int pieces;
    private int stepsSent;

    Filming(double bucketWidth, RunMonitor monitor) {
        this.bucketWidth = bucketWidth;
        this.monitor = monitor;
    }

    @Override
    public void begin(GrainPile pile, double time) {
        stream = new GrainStream(pile, bucketWidth, time, GrainLoads.LONGEST_DIG);
    }

    @Override
    public void see(GrainFrame frame, List<EdgeLoad> loads) {
        Objects.requireNonNull(stream).add(frame);
        if (loads.size() - stepsSent >= STEPS_IN_A_PIECE) {
            send(stream, loads, false);
        }
    }

    /** The whole film; empty if nothing was seen. */
    byte[] finish(List<EdgeLoad> loads) {
        if (stream != null) {
            send(stream, loads, true);
        }
        return film.toByteArray();
    }

    private void send(GrainStream from, List<EdgeLoad> loads, boolean last) {
        byte[] bytes = from.take();
        film.writeBytes(bytes);
        monitor.append(
                pieces++,
                StoredDigJson.write(new StoredDigJson.Piece(loads.subList(stepsSent, loads.size()), bytes, last)));
        stepsSent = loads.size();
    }
}
