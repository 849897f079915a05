package org.boomwright.loader.analysis.log;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.boomwright.input.InputException;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.WorkCycle;

/** Channels of equal length in SI units, with NaN where a sensor dropped out. Logs are long, so the arrays are shared. */
public final class FieldLog {
    private final Map<Channel, double[]> channels;

    public FieldLog(Map<Channel, double[]> channels) {
        this.channels = new EnumMap<>(channels);
        for (Channel channel : Channel.values()) {
            if (has(channel) ? values(channel).length != size() : !channel.isOptional()) {
                throw new InputException(channel.plainName(), "needs one value for each time");
            }
        }
    }

    /** What ideal sensors would record if the cycle were driven too slowly for inertia to matter. */
    public static FieldLog simulated(WorkCycle cycle) {
        Loader loader = cycle.loader();
        Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            ToDoubleFunction<CycleSample> sensor = sample -> switch (channel) {
                case TIME -> sample.time();
                case BOOM_ANGLE -> sample.pose().boomAngle();
                case FLOOR_ANGLE -> sample.pose().floorAngle();
                case BOOM_PISTON -> loader.pistonPressure(Drive.BOOM, sample.staticForces());
                case BOOM_ROD -> loader.rodPressure(Drive.BOOM, sample.staticForces());
                case BUCKET_PISTON -> loader.pistonPressure(Drive.BUCKET, sample.staticForces());
                case BUCKET_ROD -> loader.rodPressure(Drive.BUCKET, sample.staticForces());
                case PAYLOAD -> sample.payload();
            };
            channels.put(channel, cycle.samples().stream().mapToDouble(sensor).toArray());
        }
        return new FieldLog(channels);
    }

    public FieldLog withoutPayload() {
        Map<Channel, double[]> others = new EnumMap<>(channels);
        others.remove(Channel.PAYLOAD);
        return new FieldLog(others);
    }

    public int size() {
        return values(Channel.TIME).length;
    }

    public boolean has(Channel channel) {
        return channels.containsKey(channel);
    }

    public double[] values(Channel channel) {
        double[] values = channels.get(channel);
        if (values == null) {
            throw new InputException(channel.plainName(), "is not in the log");
        }
        return values;
    }
}
