package org.boomwright.files.grains;

import java.util.function.IntFunction;

/**
 * The pieces of a {@link GrainStream}.
 *
 * @param id changes when the stream is another one
 * @param piece is called without the session's lock
 * @param growing whether more will come; meanwhile the picture follows the newest frame
 */
public record Grains(String id, int pieces, IntFunction<byte[]> piece, boolean growing) {}
