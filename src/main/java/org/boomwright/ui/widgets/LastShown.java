package org.boomwright.ui.widgets;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a component was last built from. Building it again without need would lose its focus, scrolling and motion. */
public final class LastShown {
    private @Nullable Object @Nullable [] inputs;

    /** Tells whether these differ from those of the last call, as they always do at the first. */
    public boolean changesTo(@Nullable Object... fresh) {
        boolean changed = !Arrays.equals(inputs, fresh);
        inputs = fresh;
        return changed;
    }
}
