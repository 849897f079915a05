package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.details.Details;
import java.util.List;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.bearing.SpectrumGrid;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.json.Json;
import org.boomwright.ui.kit.Panel;

/** What decides the spectra and how bearings are judged by them. */
final class SpectrumForm extends Panel {
    SpectrumForm(StudyForm form, ExcavatorStudy study) {
        super("Spectrum settings");
        addClassName("settings");
        withActions(form.status());
        List<MachineFile> attachments = study.attachments();
        for (int i = 0; i < attachments.size(); i++) {
            String title = "Digging conditions"
                    + (attachments.size() > 1 ? ": " + attachments.get(i).description() : "");
            add(work(form, title, i == 0 ? "work." : "more_attachments[" + (i - 1) + "].work."));
        }
        add(Controls.section(
                "Headings and load rule",
                "The three factors serve INA's rule only, and start as placeholders. Read the radial factor from INA's chart, with the load"
                        + " eccentricity and the ratio of radial to axial force that are listed for the governing pose.",
                form.choice(
                        "bearing.headings",
                        "Spectra that count",
                        "both",
                        "Along and across the tracks",
                        "along",
                        Heading.ALONG.label(),
                        "across",
                        Heading.ACROSS.label()),
                form.choice(
                        "bearing.rule",
                        "Load rule",
                        "rothe-erde",
                        "Rothe Erde: each bearing's factors",
                        "ina",
                        "INA: the three factors here"),
                form.number("bearing.f_A", "Application factor", ""),
                form.number("bearing.f_S", "Safety factor", ""),
                form.number("bearing.f_R", "Radial factor", "")));
    }

    /** Writes out the grid where a file has left it out, so that its fields have keys. */
    static ObjectNode withGrids(ObjectNode document, ExcavatorStudy study) {
        for (int i = 0; i < study.attachments().size(); i++) {
            SpectrumGrid grid = study.attachments().get(i).grid();
            document.withObject(i == 0 ? "/work" : "/more_attachments/" + (i - 1) + "/work")
                    .set("grid", Json.tree(List.of(grid.boom(), grid.stick(), grid.bucket(), grid.directions())));
        }
        return document;
    }

    private static Details work(StudyForm form, String title, String path) {
        return Controls.section(
                title,
                "The force directions are those of the soil on the bucket, anticlockwise from the bucket's own x axis."
                        + " A pose counts when its tip is beyond the tipping edge by the margin.",
                form.number(path + "max_pressure_MPa", "Greatest pressure", "MPa"),
                form.optional(path + "back_pressure_MPa", "Back pressure", "MPa", "0"),
                form.optional(path + "cylinder_efficiency", "Cylinder efficiency", "", "1"),
                form.number(path + "soil_density_kg_m3", "Soil density", "kg/m³"),
                form.number(path + "adhesion", "Ground adhesion", ""),
                form.number(path + "turning_resistance", "Turning resistance", ""),
                form.number(path + "theta_w_deg[0]", "Force direction from", "°"),
                form.number(path + "theta_w_deg[1]", "Force direction to", "°"),
                form.optional(path + "z_w_m", "Side offset of force", "m", "0"),
                form.optional(path + "reach_margin_m", "Reach margin", "m", "0"),
                form.number(path + "grid[0]", "Boom positions", ""),
                form.number(path + "grid[1]", "Stick positions", ""),
                form.number(path + "grid[2]", "Bucket positions", ""),
                form.number(path + "grid[3]", "Force directions", ""));
    }
}
