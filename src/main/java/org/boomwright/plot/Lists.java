package org.boomwright.plot;

import java.util.ArrayList;
import java.util.List;

final class Lists {
    private Lists() {}

    static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
