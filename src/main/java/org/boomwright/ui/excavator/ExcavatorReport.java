package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boomwright.drawing.Drawing;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.SpectrumPeaks;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.figures.BearingDiagram;
import org.boomwright.excavator.figures.DigFigures;
import org.boomwright.excavator.figures.DrivePlots;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.excavator.figures.RangeMap;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.DriveRuns;
import org.boomwright.study.excavator.Drives;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.ui.decision.KindReport;
import org.boomwright.ui.kit.Problems;
import org.springframework.stereotype.Service;

/** The excavator's part of a decision's report: the machine, its bearing, the drive task and the best drives. */
@Service
class ExcavatorReport implements KindReport {
    private final Excavators excavators;
    private final DriveRuns runs;

    ExcavatorReport(Excavators excavators, DriveRuns runs) {
        this.excavators = excavators;
        this.runs = runs;
    }

    @Override
    public String kind() {
        return ExcavatorKind.KEY;
    }

    @Override
    public List<String> provenance(Study study) {
        List<String> sentences = new ArrayList<>(List.of(
                "Masses and ratings come from the study's catalogues; the built-in ones are examples from V. Jovanović's dissertation (Niš, 2018).",
                "Efficiency, torque and stiffness are calculated, each at a set's most efficient operating point within the ratings. Nothing here is measured or certified.",
                DriveResult.NOT_CHECKED));
        runs.latest(study).ifPresent(drives -> {
            sentences.addAll(drives.result().warnings());
            drives.unrankedNote().ifPresent(sentences::add);
        });
        return sentences;
    }

    @Override
    public Optional<Drawing> picture(Study study, String variantId) {
        return runs.holding(study, List.of(variantId))
                .flatMap(drives -> drives.result()
                        .set(variantId)
                        .map(set -> Drawing.builder("The machine that " + variantId + " slews: "
                                        + set.hardware().label())
                                .add(ExcavatorDrawing.of(drives.inputs().stopPose()))
                                .build()));
    }

    @Override
    public void addSections(Report.Builder report, Study study, List<String> variantIds) {
        ExcavatorStudy model = ExcavatorStudy.read(study.document());
        runs.holding(study, variantIds)
                .ifPresent(drives ->
                        section(report, "The drives", () -> addDrives(report, drives, drives.sets(variantIds))));
        section(report, "The machine and its bearing", () -> addBearing(report, model));
    }

    @Override
    public OutputTable definitions(Study study, List<String> variantIds) {
        Optional<Drives> drives = runs.holding(study, variantIds);
        List<HardwareSet> sets = drives.map(found -> found.sets(variantIds)).orElse(List.of());
        DriveTask task = drives.map(Drives::inputs)
                .orElseGet(() -> ExcavatorStudy.read(study.document()))
                .task();
        return OutputTable.over("Drives", sets)
                .column("id", HardwareSet::id)
                .column("pump", set -> set.hardware().pump().id())
                .column("motor", set -> set.hardware().motor().id())
                .column("gearbox", set -> set.hardware().gearbox().id())
                .column("gear_ratio", set -> set.hardware().ratio())
                .column("pressure_MPa", set -> set.workingPoint(task).pressure() / 1e6)
                .column("engine_rpm", set -> Numbers.tidy(set.workingPoint(task).engineSpeed() / RPM))
                .column(
                        "pump_drive_ratio",
                        set -> Math.rint(1e6 * set.workingPoint(task).pumpDriveRatio()) / 1e6)
                .column("gearbox_load", set -> set.workingPoint(task).gearboxLoad(task))
                .build();
    }

    /** A part that the study cannot give says why, and the rest of the report stands. */
    private static void section(Report.Builder report, String heading, Runnable content) {
        report.heading(heading);
        try {
            content.run();
        } catch (InputException e) {
            report.note(Problems.describe(e));
        }
    }

    private static void addDrives(Report.Builder report, Drives drives, List<HardwareSet> sets) {
        DriveTask task = drives.result().task();
        List<HardwareSet> shown = sets.stream().limit(DriveComparison.MOST).toList();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Required torque", Numbers.plain(task.torque() / 1e3) + " kN·m");
        facts.put("Required speed", Numbers.plain(task.speed() / RPM) + " rpm");
        facts.put("Number of drives", String.valueOf(task.drives()));
        facts.put("Ring gear", task.ring().teeth() + (task.ring().internal() ? " internal" : " external") + " teeth");
        facts.put("Circuit", task.circuit().name().toLowerCase(Locale.ROOT));
        facts.put(
                "Ring ratio",
                task.ring().convention() == RingRatio.RELATIVE ? "ring over pinion teeth" : "as in the publication");
        report.facts(facts).paragraph(drives.result().statement());
        if (!shown.isEmpty()) {
            for (int start = 0; start < sets.size(); start += DriveComparison.MOST) {
                report.table(DriveComparison.figures(
                        drives, sets.subList(start, Math.min(sets.size(), start + DriveComparison.MOST))));
            }
            report.plots(DrivePlots.window(drives.result()), DrivePlots.motorsAgainstRatios(drives.result()))
                    .plots(DriveComparison.plots(drives, shown));
        }
    }

    private void addBearing(Report.Builder report, ExcavatorStudy model) {
        BearingSelection selection = excavators.selection(model);
        Verdict verdict = model.chosenOrBest(selection);
        SpectrumPeaks worst = verdict.governing();
        Dig dig = worst.spectrum().dig(worst.governingPoint());
        String choice = model.chosenBearing().isPresent()
                ? "The designer has chosen bearing " + verdict.bearing().id() + ". " + selection.statementOn(verdict)
                : "No bearing has been chosen yet.";
        String tonnes = Numbers.fixed(model.machine().mass() / 1e3, 1);
        report.paragraph(model.attachments().get(0).description() + ", " + tonnes + " t. " + choice)
                .callout(selection.statement());
        model.implausibleMasses().forEach(report::paragraph);
        selection.caveat(verdict).ifPresent(report::paragraph);
        report.paragraph(BearingSelection.NOT_CHECKED);
        report.plots(BearingDiagram.of(selection, verdict, BearingDiagram.Colouring.SPECTRUM)
                        .plot())
                .plots(RangeMap.MOMENT.of(verdict).plot(), DigFigures.limits(dig))
                .subheading("The pose that loads " + verdict.bearing().id() + " most")
                .drawing(
                        DigFigures.drawing(dig),
                        worst.spectrum().name() + ". " + dig.heading().label() + ".")
                .facts(DigFigures.position(dig))
                .subheading("What limits the digging force there")
                .facts(DigFigures.forces(dig))
                .subheading("Loads on the bearing there")
                .facts(DigFigures.bearingLoads(dig, verdict.mounted()));
    }
}
