package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.Payload;
import org.boomwright.excavator.drive.FittedEfficiency;
import org.boomwright.excavator.drive.Gearbox;
import org.boomwright.excavator.drive.Motor;
import org.boomwright.excavator.drive.Pump;
import org.boomwright.files.excavator.Listing.Field;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Vec2;

/** The tables of an excavator study. */
public final class Listings {
    public static final Listing<Bearing> BEARINGS =
            new Listing<>("bearings", "Bearings", "bearing", BearingRows.FIELDS, BearingRows::read);
    public static final Listing<Pump> PUMPS = new Listing<>("pumps", "Pumps", "pump", DriveRows.PUMP, DriveRows::pump);
    public static final Listing<Motor> MOTORS =
            new Listing<>("motors", "Motors", "motor", DriveRows.MOTOR, DriveRows::motor);
    public static final Listing<Gearbox> GEARBOXES =
            new Listing<>("gearboxes", "Gearboxes", "gearbox", DriveRows.GEARBOX, DriveRows::gearbox);
    public static final Listing<FittedEfficiency.Row> FITTED =
            new Listing<>("efficiency-fitted", "Fitted efficiencies", "row", DriveRows.FITTED, DriveRows::fitted);
    public static final Listing<Payload.Row> PAYLOAD = new Listing<>(
            "payload",
            "Soil in the bucket",
            "row",
            List.of(
                    Field.number("t_s", "Time", "s"),
                    Field.number("x_m", "Centre x on the jaw", "m"),
                    Field.number("y_m", "Centre y on the jaw", "m"),
                    Field.number("mass_kg", "Mass", "kg")),
            Listings::payload);

    /** Those that every study has. */
    public static final List<Listing<?>> CATALOGUES = List.of(BEARINGS, PUMPS, MOTORS, GEARBOXES, FITTED);

    private Listings() {}

    private static Payload.Row payload(JsonValue row) {
        return new Payload.Row(
                row.get("t_s").between(0, 600),
                new Vec2(Values.coordinate(row.get("x_m")), Values.coordinate(row.get("y_m"))),
                row.get("mass_kg").between(0, 1e7));
    }
}
