package org.boomwright.files.loader;

import static org.boomwright.files.loader.StudyReader.KILO;
import static org.boomwright.files.loader.StudyReader.MEGA;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.boomwright.files.json.Json;
import org.boomwright.hydraulics.Pump;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Body;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.Structure;

/** The reverse of {@link StudyReader}. */
final class StudyWriter {
    private StudyWriter() {}

    static ObjectNode study(LoaderStudy study) {
        Section box = new Section();
        study.searchBox()
                .ranges()
                .forEach((parameter, range) ->
                        box.withList(parameter.key(), parameter.toUnit(range.min()), parameter.toUnit(range.max())));
        Section json = new Section();
        json.node.put("format", StudyFile.FORMAT).put("name", study.name());
        json.with("machine", machine(study.machine()))
                .with("requirements", requirements(study.requirements()))
                .with("hydraulics", hydraulics(study.hydraulics()))
                .with(
                        "site",
                        new Section()
                                .with("materialDensity_kg_m3", study.site().materialDensity())
                                .with("adhesion", study.site().adhesion()))
                .with("structure", structure(study.structure()))
                .with(
                        "criteria",
                        new Section()
                                .with("force", force(study.criteria().force()))
                                .with("cycle", cycle(study.criteria().cycle()))
                                .with("ride", ride(study.criteria().ride())))
                .with("searchBox", box);
        if (!study.catalogue().equals(CatalogueTable.builtIn())) {
            json.node.set("cylinders", CatalogueTable.json(study.catalogue()));
        }
        return json.node;
    }

    /** Drops the noise that converting units leaves in the last digits. */
    static double tidy(double value) {
        return Double.parseDouble(Numbers.plain(value));
    }

    private static Section machine(Machine machine) {
        Machine.Bucket bucket = machine.bucket();
        Section json = new Section()
                .withList(
                        "boomPivot_m",
                        machine.boomPivot().x(),
                        machine.boomPivot().y())
                .with("frontAxleX_m", machine.frontAxleX())
                .with("rearAxleX_m", machine.rearAxleX())
                .with("wheelRadius_m", machine.wheelRadius())
                .with("wheelMassPerAxle_kg", machine.wheelMassPerAxle())
                .with("widthOverTyres_m", machine.widthOverTyres())
                .with("tyreWidth_m", machine.tyreWidth())
                .with("rearFrame", new Section().with(machine.rearFrame()))
                .with("frontFrame", new Section().with(machine.frontFrame()))
                .with(
                        "boom",
                        new Section()
                                .with("length_m", machine.boom().length())
                                .with(machine.boom().body()))
                .with(
                        "bucket",
                        new Section()
                                .with("length_m", bucket.length())
                                .with("floorAngle_deg", Math.toDegrees(bucket.floorAngle()))
                                .with("volume_m3", bucket.volume())
                                .with("width_m", bucket.width())
                                .with(bucket.body()))
                .with("rockerMass_kg", machine.rockerMass())
                .with("linkMass_kg", machine.linkMass());
        json.node.put("boomCylinders", machine.boomCylinders()).put("bucketCylinders", machine.bucketCylinders());
        return json;
    }

    private static Section requirements(Requirements requirements) {
        return new Section()
                .with("digDepth_m", requirements.digDepth())
                .with("carryHeight_m", requirements.carryHeight())
                .with("carryAngle_deg", Math.toDegrees(requirements.carryAngle()))
                .with("dumpHeight_m", requirements.dumpHeight())
                .with("dumpAngle_deg", Math.toDegrees(requirements.dumpAngle()))
                .with("liftTime_s", requirements.liftTime())
                .with("dumpTime_s", requirements.dumpTime())
                .with("lowerTime_s", requirements.lowerTime())
                .with("breakoutForce_kN", requirements.breakoutForce() / KILO)
                .with("breakoutTolerance_kN", requirements.breakoutTolerance() / KILO)
                .with("bucklingSafety", requirements.bucklingSafety())
                .with("maxRodSpeed_m_s", requirements.maxRodSpeed())
                .with("minTransmissionAngle_deg", Math.toDegrees(requirements.minTransmissionAngle()));
    }

    private static Section hydraulics(Hydraulics hydraulics) {
        Pump pump = hydraulics.pump();
        return new Section()
                .with("workingPressure_MPa", hydraulics.workingPressure() / MEGA)
                .with("holdingPressure_MPa", hydraulics.holdingPressure() / MEGA)
                .with("pumpPower_kW", pump.power() / KILO)
                .with("regulationStart_MPa", pump.regulationStart() / MEGA)
                .with("regulationEnd_MPa", pump.regulationEnd() / MEGA)
                .with("volumetricEfficiency", pump.volumetricEfficiency())
                .with("mechanicalEfficiency", pump.mechanicalEfficiency())
                .with("bulkModulus_MPa", hydraulics.bulkModulus() / MEGA)
                .with("boomLineVolume_l", hydraulics.boomLineVolume() * KILO)
                .with("bucketLineVolume_l", hydraulics.bucketLineVolume() * KILO)
                .with("dampingPerPistonArea_Ns_m3", hydraulics.dampingPerPistonArea());
    }

    private static Section structure(Structure structure) {
        return new Section()
                .with("steelDensity_kg_m3", structure.steelDensity())
                .with("youngModulus_MPa", structure.youngModulus() / MEGA)
                .with("rodYield_MPa", structure.rodYield() / MEGA)
                .with("allowedStress_MPa", structure.allowedStress() / MEGA)
                .with("boomSectionHeight_m", structure.boomSectionHeight())
                .with("rockerSectionHeight_m", structure.rockerSectionHeight())
                .with("pinFriction", structure.pinFriction())
                .with("bushLengthRatio", structure.bushLengthRatio())
                .with("pinBearing_MPa", structure.pinBearing() / MEGA)
                .with("pinShear_MPa", structure.pinShear() / MEGA)
                .with("pinBending_MPa", structure.pinBending() / MEGA);
    }

    private static Section force(CriteriaSettings.Force force) {
        return new Section()
                .with("boomZoneEnd_deg", Math.toDegrees(force.boomZoneEnd()))
                .withList(
                        "bucketZone_deg",
                        Math.toDegrees(force.bucketZone().min()),
                        Math.toDegrees(force.bucketZone().max()))
                .withList(
                        "referenceRanges_deg",
                        Math.toDegrees(force.referenceBoomRange()),
                        Math.toDegrees(force.referenceBucketRange()))
                .withList(
                        "directionLimits_deg",
                        force.directionLimits().stream()
                                .mapToDouble(Math::toDegrees)
                                .toArray())
                .with("directionFloor", force.directionFloor());
    }

    private static Section cycle(CriteriaSettings.Cycle cycle) {
        return new Section()
                .with("digTime_s", cycle.digTime())
                .with("liftTime_s", cycle.liftTime())
                .with("dumpTime_s", cycle.dumpTime())
                .with("forceDirection_deg", Math.toDegrees(cycle.forceDirection()));
    }

    private static Section ride(CriteriaSettings.Ride ride) {
        Section json = new Section()
                .with("tyreStiffnessPerAxle_N_m", ride.tyreStiffness())
                .with("tyreDampingPerAxle_Ns_m", ride.tyreDamping())
                .with("boomSpeed_rad_s", ride.boomSpeed());
        ride.pistonSpeed().ifPresent(speed -> json.with("pistonSpeed_m_s", speed));
        return json.with("stopAfter_s", ride.stopAfter()).with("duration_s", ride.duration());
    }

    private static final class Section {
        private final ObjectNode node = Json.object();

        Section with(String key, double value) {
            node.put(key, tidy(value));
            return this;
        }

        Section with(String key, Section inner) {
            node.set(key, inner.node);
            return this;
        }

        Section with(Body body) {
            return with("mass_kg", body.mass())
                    .withList("centre_m", body.centre().x(), body.centre().y())
                    .with("inertia_kgm2", body.inertia());
        }

        Section withList(String key, double... values) {
            node.set(
                    key, Json.array(Arrays.stream(values).map(StudyWriter::tidy).toArray()));
            return this;
        }
    }
}
