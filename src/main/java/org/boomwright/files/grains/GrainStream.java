package org.boomwright.files.grains;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.boomwright.grains.GrainFrame;
import org.boomwright.grains.GrainPile;

/**
 * A dig's frames as the viewer reads them: only what has moved, and by how much. {@code docs/pile.md} gives the format,
 * and {@code frontend/viewer/grain-stream.ts} is the other side. A dig that would outgrow the limit loses frames evenly.
 */
public final class GrainStream {
    public static final int MOST_BYTES = 10_000_000;

    private static final int FORMAT = 1;
    private static final int UNITS_IN_SMALLEST_RADIUS = 32;

    private final double startTime;
    private final double longest;
    private final double unit;
    private final ByteArrayOutputStream piece = new ByteArrayOutputStream();
    /** x, y and z in units, and 1 if it is carried, of each grain in the latest frame that was written. */
    private int[] latest;

    private int taken;
    private int opening;

    /**
     * Begins a stream.
     *
     * @param startTime when the dig begins, on the clock of the machine's motion
     * @param longest the seconds over which the bytes must last
     */
    public GrainStream(GrainPile pile, double bucketWidth, double startTime, double longest) {
        this.startTime = startTime;
        this.longest = longest;
        unit = (float) (pile.smallestRadius() / UNITS_IN_SMALLEST_RADIUS);
        latest = new int[4 * pile.count()];
        whole(piece, FORMAT);
        whole(piece, pile.count());
        real(piece, unit);
        real(piece, pile.slabWidth());
        real(piece, bucketWidth);
        for (int grain = 0; grain < pile.count(); grain++) {
            whole(piece, Math.round(pile.radius(grain) / unit));
        }
    }

    public void add(GrainFrame frame) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        real(bytes, startTime + frame.time());
        int[] now = new int[latest.length];
        int unchanged = 0;
        for (int grain = 0; grain < now.length / 4; grain++) {
            int at = 4 * grain;
            for (int axis = 0; axis < 3; axis++) {
                now[at + axis] = (int) Math.round(frame.centres()[3 * grain + axis] / unit);
            }
            now[at + 3] = frame.carried()[grain] ? 1 : 0;
            if (Arrays.equals(now, at, at + 4, latest, at, at + 4)) {
                unchanged++;
            } else {
                whole(bytes, unchanged);
                whole(bytes, folded(now[at] - latest[at]));
                whole(bytes, folded(now[at + 1] - latest[at + 1]));
                whole(bytes, 2 * folded(now[at + 2] - latest[at + 2]) + now[at + 3]);
                unchanged = 0;
            }
        }
        whole(bytes, unchanged);
        int total = taken + piece.size() + bytes.size();
        opening = opening == 0 ? total : opening;
        if (total <= opening + (MOST_BYTES - opening) * Math.min(1, frame.time() / longest)) {
            piece.writeBytes(bytes.toByteArray());
            latest = now;
        }
    }

    /** The whole frames since the last call; the first piece begins with the head. Joined, the pieces are the stream. */
    public byte[] take() {
        byte[] bytes = piece.toByteArray();
        taken += bytes.length;
        piece.reset();
        return bytes;
    }

    /** 0, -1, 1, -2 … become 0, 1, 2, 3 … */
    private static long folded(long signed) {
        return (signed << 1) ^ (signed >> 63);
    }

    private static void whole(ByteArrayOutputStream out, long value) {
        long rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            out.write((int) (rest & 0x7f) | 0x80);
        }
        out.write((int) rest);
    }

    private static void real(ByteArrayOutputStream out, double value) {
        out.writeBytes(ByteBuffer.allocate(Float.BYTES).putFloat((float) value).array());
    }
}
