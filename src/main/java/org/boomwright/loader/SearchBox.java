package org.boomwright.loader;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.boomwright.geometry.Interval;

/** The range in which each parameter is sought. A range of no width locks its parameter. */
public record SearchBox(Map<Parameter, Interval> ranges) {
    public SearchBox {
        if (ranges.size() != Parameter.values().length) {
            throw new IllegalArgumentException("A search box needs every parameter, but has " + ranges.keySet());
        }
        ranges = Collections.unmodifiableMap(new EnumMap<>(ranges));
    }

    public static SearchBox of(Function<Parameter, Interval> range) {
        return new SearchBox(Arrays.stream(Parameter.values()).collect(Collectors.toMap(Function.identity(), range)));
    }

    public Interval range(Parameter parameter) {
        return Objects.requireNonNull(ranges.get(parameter));
    }

    public SearchBox with(Parameter changed, Interval range) {
        return of(parameter -> parameter == changed ? range : range(parameter));
    }

    /** The linkage whose parameters lie at the given shares (0…1) of their ranges. */
    public Linkage linkageAt(ToDoubleFunction<Parameter> share) {
        return Linkage.of(parameter -> range(parameter).at(share.applyAsDouble(parameter)));
    }
}
