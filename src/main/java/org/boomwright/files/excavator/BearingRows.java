package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.LimitCurve;
import org.boomwright.files.excavator.Listing.Field;
import org.boomwright.files.json.JsonValue;

/** The columns of a bearing catalogue. */
final class BearingRows {
    static final List<Field> FIELDS = List.of(
            Field.text("id", "Name"),
            Field.text("designation", "Designation").mayBeEmpty(),
            Field.text("type", "Type").mayBeEmpty().hinted("Such as ball or roller"),
            Field.text("gear", "Gear", "internal", "external"),
            Field.number("raceway_diameter_mm", "Raceway diameter", "mm"),
            Field.number("teeth", "Teeth", ""),
            Field.number("module_mm", "Module", "mm"),
            Field.number("mass_kg", "Mass", "kg"),
            Field.number("a", "Axial factor a", ""),
            Field.number("b", "Radial factor b", ""),
            Field.number("c", "Moment factor c", ""),
            Field.number("f_s", "Safety factor f_s", ""),
            Field.number("mu_t", "Friction coefficient", ""),
            Field.number("a_t", "Friction factor of the moment", ""),
            Field.number("b_t", "Friction factor of the radial force", ""),
            Field.number("assumed_F0_kN", "Assumed force capacity", "kN").mayBeEmpty(),
            Field.number("assumed_M0_kNm", "Assumed moment capacity", "kN·m").mayBeEmpty(),
            Field.text(MakerCurve.COLUMN, "Maker's limit curve")
                    .mayBeEmpty()
                    .hinted(
                            "Force in kN / moment in kN·m, such as 0/700; 1500/520; 2900/0. Replaces the assumed capacities."));

    private BearingRows() {}

    static Bearing read(JsonValue row) {
        return new Bearing(
                row.get("id").text(40),
                row.find("designation").map(text -> text.text(100)).orElse(""),
                Values.isInternalGear(row.get("gear")),
                Values.positive(row.get("raceway_diameter_mm"), 10, 30_000) / 1e3,
                row.get("teeth").integer(10, 2000),
                Values.positive(row.get("module_mm"), 0.1, 200) / 1e3,
                Values.mass(row.get("mass_kg")),
                new Bearing.Factors(
                        Values.positive(row.get("a"), 0.01, 100),
                        row.get("b").between(0, 100),
                        Values.positive(row.get("c"), 0.01, 100),
                        Values.positive(row.get("f_s"), 0.01, 100),
                        row.get("mu_t").between(0, 1),
                        row.get("a_t").between(0, 100),
                        row.get("b_t").between(0, 100)),
                curve(row));
    }

    private static LimitCurve curve(JsonValue row) {
        if (row.has(MakerCurve.COLUMN)) {
            JsonValue curve = row.get(MakerCurve.COLUMN);
            return MakerCurve.stored(curve.path(), curve.text(2000));
        }
        return LimitCurve.straight(
                Values.positive(row.get("assumed_F0_kN"), 1e-3, 1e8) * 1e3,
                Values.positive(row.get("assumed_M0_kNm"), 1e-3, 1e8) * 1e3,
                true);
    }
}
