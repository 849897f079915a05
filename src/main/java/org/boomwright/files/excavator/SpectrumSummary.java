package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.PoseFault;
import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.bearing.SpectrumPeaks;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Vec2;

/** Writes load spectra and the verdicts on a catalogue of bearings. */
public final class SpectrumSummary {
    private SpectrumSummary() {}

    /** The recommendation, the details for one bearing, and the utilisation of every bearing. */
    public static ObjectNode json(BearingSelection selection, Verdict examined) {
        ObjectNode json = Json.object().put("format", Values.FORMAT);
        json.put("machine", selection.spectra().get(0).name());
        json.put(
                "recommended",
                selection.recommended().map(best -> best.bearing().id()).orElse(null));
        json.put("statement", selection.statement());
        json.put("not_checked", BearingSelection.NOT_CHECKED);
        json.put(
                "decided_by_assumed_curves", !selection.decidedByAssumedCurves().isEmpty());
        json.put("bearing", examined.bearing().id());
        json.put("bearing_statement", selection.statementOn(examined));
        ArrayNode spectra = json.putArray("spectra");
        selection.spectra().forEach(spectrum -> spectra.add(spectrum(spectrum, examined)));
        json.set("overall", verdict(examined));
        ArrayNode bearings = json.putArray("bearings");
        selection.verdicts().forEach(verdict -> bearings.add(verdict(verdict)));
        return json;
    }

    public static OutputTable verdicts(BearingSelection selection) {
        return OutputTable.over("Bearings", selection.verdicts())
                .column("id", verdict -> verdict.bearing().id())
                .column("mass_kg", verdict -> verdict.bearing().mass())
                .column("max_Fe_kN", verdict -> verdict.maxForce() / 1e3)
                .column("max_Me_kNm", verdict -> verdict.maxMoment() / 1e3)
                .column("utilisation", Verdict::utilisation)
                .column("passes", verdict -> verdict.passes() ? "yes" : "no")
                .column("limit_curve", verdict -> verdict.bearing().curve().assumed() ? "assumed" : "maker")
                .build();
    }

    /** Every valid point of every spectrum, for one bearing. */
    public static OutputTable points(Verdict verdict) {
        List<String> headers = List.of(
                "attachment",
                "slew_deg",
                "tip_x_m",
                "tip_y_m",
                "theta_w_deg",
                "limit",
                "Fe_kN",
                "Me_kNm",
                "utilisation");
        int size = verdict.peaks().stream()
                .mapToInt(peaks -> peaks.spectrum().size())
                .sum();
        return OutputTable.of("Spectrum", headers, size, row -> {
            int point = row;
            int which = 0;
            while (point >= verdict.peaks().get(which).spectrum().size()) {
                point -= verdict.peaks().get(which++).spectrum().size();
            }
            Spectrum spectrum = verdict.peaks().get(which).spectrum();
            BearingLoads loads = spectrum.loads(point, verdict.mounted());
            return List.of(
                    spectrum.name(),
                    Math.toDegrees(spectrum.heading().slewAngle()),
                    Values.rounded(spectrum.tip(point).x()),
                    Values.rounded(spectrum.tip(point).y()),
                    degrees(spectrum.angleToBucket(point)),
                    Values.key(spectrum.governing(point)),
                    Values.kilo(loads.equivalentForce()),
                    Values.kilo(loads.equivalentMoment()),
                    Values.rounded(loads.utilisation()));
        });
    }

    private static ObjectNode verdict(Verdict verdict) {
        return Json.object()
                .put("id", verdict.bearing().id())
                .put("mass_kg", verdict.bearing().mass())
                .put("max_Fe_kN", Values.kilo(verdict.maxForce()))
                .put("max_Me_kNm", Values.kilo(verdict.maxMoment()))
                .put("utilisation", Values.rounded(verdict.utilisation()))
                .put("passes", verdict.passes())
                .put("curve_assumed", verdict.bearing().curve().assumed());
    }

    private static ObjectNode spectrum(Spectrum spectrum, Verdict verdict) {
        ObjectNode json = Json.object()
                .put("attachment", spectrum.name())
                .put("slew_deg", degrees(spectrum.heading().slewAngle()))
                .put("points", spectrum.grid().points())
                .put("valid_points", spectrum.size());
        ObjectNode dropped = json.putObject("dropped");
        for (PoseFault fault : PoseFault.values()) {
            dropped.put(Values.key(fault), spectrum.dropped().getOrDefault(fault, 0));
        }
        for (SpectrumPeaks peaks : verdict.peaks()) {
            if (peaks.spectrum().equals(spectrum)) {
                Dig dig = spectrum.dig(peaks.governingPoint());
                json.put("max_Fe_kN", Values.kilo(peaks.force()))
                        .put("max_Me_kNm", Values.kilo(peaks.moment()))
                        .put("utilisation", Values.rounded(peaks.utilisation()))
                        .put("theta_w_at_max_Me_deg", degrees(spectrum.angleToBucket(peaks.momentPoint())))
                        .set("governing_point", point(dig, verdict.mounted().loads(dig.load())));
            }
        }
        return json;
    }

    private static ObjectNode point(Dig dig, BearingLoads loads) {
        Pose pose = dig.pose();
        Vec2 tip = pose.tip();
        ObjectNode json = Json.object();
        json.putArray("tip_m").add(Values.rounded(tip.x())).add(Values.rounded(tip.y()));
        json.put("phi3_deg", degrees(pose.inclination(Member.BOOM)))
                .put("phi4_deg", degrees(pose.inclination(Member.STICK)))
                .put("phi5_deg", degrees(pose.inclination(Member.BUCKET)))
                .put("theta_w_deg", degrees(dig.angleToBucket()))
                .put("phi_w_deg", degrees(dig.angleToGround()));
        ObjectNode limits = json.putObject("limits_kN");
        for (Limit limit : Limit.values()) {
            limits.put(Values.key(limit), Values.kilo(dig.limits().of(limit)));
        }
        return json.put("governed_by", Values.key(dig.limits().governing()))
                .put("W_xy_kN", Values.kilo(dig.limits().possible()))
                .put("W_z_kN", Values.kilo(dig.force().getZ()))
                .put("Fe_kN", Values.kilo(loads.equivalentForce()))
                .put("Me_kNm", Values.kilo(loads.equivalentMoment()))
                .put("utilisation", Values.rounded(loads.utilisation()));
    }

    private static double degrees(double angle) {
        return Values.rounded(Math.toDegrees(angle));
    }
}
