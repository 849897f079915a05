package org.boomwright.ui.loader.viewer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.Variant;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.drawing.PinDrawing;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.plots.DrivePlots;
import org.boomwright.loader.plots.HodographPlot;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Spectra;
import org.boomwright.loader.shapes.KeyPose;
import org.boomwright.plot.Plot;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.decision.KindReport;
import org.boomwright.ui.loader.analysis.DataSheetReport;
import org.boomwright.ui.loader.controls.ChecksBanner;
import org.boomwright.ui.widgets.SideBySide;
import org.springframework.stereotype.Service;

/** The loader's part of a decision's report: the machine, and the drawings, data and plots of the best variants. */
@Service
class LoaderReport implements KindReport {
    private final LoaderVariants variants;
    private final SizedStudies sized;

    LoaderReport(LoaderVariants variants, SizedStudies sized) {
        this.sized = sized;
        this.variants = variants;
    }

    @Override
    public String kind() {
        return LoaderStudies.KIND;
    }

    @Override
    public List<String> provenance(Study study) {
        List<String> sentences = new ArrayList<>();
        if (variants.of(study).all().stream().anyMatch(variant -> variant.origin() == Origin.PUBLISHED)) {
            sentences.add("The dimensions of the published variants are those of J. Pavlović, Multicriteria optimal"
                    + " synthesis of manipulator drive mechanisms in loaders, University of Niš, 2021.");
        }
        sentences.add("Drawings, plots and data sheets are computed from the study's machine by a planar model. They"
                + " are model values, neither measured nor certified.");
        sentences.add(ChecksBanner.coverageInWords(variants.of(study).study()));
        sentences.addAll(sized.provenances(study).sentences());
        return sentences;
    }

    @Override
    public Optional<Drawing> picture(Study study, String variantId) {
        VariantSet set = variants.of(study);
        return set.find(variantId)
                .map(variant -> Drawing.builder(
                                variantId + " carrying a load, with outlines of the bucket as it digs and dumps")
                        .add(new LoaderDrawing(set.study(), variant.design()).overview())
                        .build());
    }

    @Override
    public void addSections(Report.Builder report, Study study, List<String> variantIds) {
        VariantSet set = variants.of(study);
        List<Variant> known = set.variants(variantIds);
        report.heading("The machine").facts(facts(set.study()));
        List<Lineup> all = IntStream.iterate(0, start -> start < known.size(), start -> start + Lineup.LARGEST)
                .mapToObj(start ->
                        Lineup.of(set.study(), known.subList(start, Math.min(known.size(), start + Lineup.LARGEST))))
                .toList();
        List<Lineup> lineups =
                all.stream().filter(lineup -> !lineup.entrants().isEmpty()).toList();
        if (lineups.isEmpty()) {
            return;
        }
        addLinkages(report, lineups);
        all.forEach(lineup -> lineup.remarks().forEach(report::note));
        report.heading("Data sheet");
        DataSheetReport.addSideBySide(report, lineups);
        addPlots(report, lineups.get(0));
    }

    @Override
    public OutputTable definitions(Study study, List<String> variantIds) {
        return VariantsTable.columns(variants.of(study).variants(variantIds), Function.identity())
                .build();
    }

    @Override
    public Optional<Drawing> cadDrawing(Study study, String variantId) {
        VariantSet set = variants.of(study);
        return set.find(variantId)
                .filter(variant -> variant.scores().isPresent())
                .map(variant -> PinDrawing.forCad(set.study(), variant.variant()));
    }

    private static Map<String, String> facts(LoaderStudy study) {
        Machine machine = study.machine();
        Requirements wanted = study.requirements();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Bucket volume", figure(machine.bucket().volume(), " m³"));
        facts.put("Payload", figure(study.payload(), " kg"));
        facts.put("Boom length", figure(machine.boom().length(), " m"));
        facts.put("Wheelbase", figure(machine.wheelbase(), " m"));
        facts.put("Working pressure", figure(study.hydraulics().workingPressure() / 1e6, " MPa"));
        facts.put("Required dump height", figure(wanted.dumpHeight(), " m"));
        facts.put("Required dump angle", figure(Math.toDegrees(wanted.dumpAngle()), "°"));
        facts.put("Required carry angle", figure(Math.toDegrees(wanted.carryAngle()), "°"));
        facts.put("Required breakout force", figure(wanted.breakoutForce() / 1e3, " kN"));
        return facts;
    }

    private static String figure(double value, String unit) {
        return Numbers.significant(value, 4) + unit;
    }

    /** The machine around them is the same for all, so only the linkages are drawn, each once. */
    private static void addLinkages(Report.Builder report, List<Lineup> lineups) {
        LoaderStudy study = lineups.get(0).study();
        List<Lineup.Entrant> entrants =
                lineups.stream().flatMap(lineup -> lineup.entrants().stream()).toList();
        Lineup.Entrant first = entrants.get(0);
        List<Lineup.Entrant> others = entrants.subList(1, entrants.size());
        Drawing pins =
                PinDrawing.of(study, new Variant(first.name(), first.loader().design()));
        report.heading("The linkages")
                .drawing(pins, "The pins of " + first.name())
                .drawings(
                        others.stream().map(entrant -> linkage(study, entrant)).toList(),
                        others.stream()
                                .map(entrant -> "The linkage of " + entrant.name())
                                .toList());
        lineups.forEach(lineup -> report.table(dimensions(lineup.entrants())));
    }

    private static Drawing linkage(LoaderStudy study, Lineup.Entrant entrant) {
        LoaderDrawing drawing = new LoaderDrawing(study, entrant.loader().design());
        return drawing.anyPose().map(drawing::linkage).orElseGet(drawing::overview);
    }

    private static OutputTable dimensions(List<Lineup.Entrant> entrants) {
        SideBySide<Lineup.Entrant> table = new SideBySide<>("Dimensions", "Dimension", entrants, Lineup.Entrant::name);
        table.row(
                "Linkage",
                "",
                entrant -> entrant.loader().design().linkage().type().plainName());
        for (Drive drive : Drive.values()) {
            table.row(
                    drive.plainName() + " cylinder, bore/rod",
                    "mm",
                    entrant -> entrant.loader().design().cylinder(drive).label());
        }
        List<LinkageType> types = entrants.stream()
                .map(entrant -> entrant.loader().design().linkage().type())
                .distinct()
                .toList();
        for (Dimension dimension : LinkageType.dimensionsOf(types)) {
            // The same symbol is another member's in another type, so a mixed table gives the symbol alone.
            String meaning = types.size() == 1 ? dimension.plainName() : "Dimension";
            table.row(meaning + " " + dimension.symbol(), dimension.unit(), entrant -> {
                Geometry geometry = entrant.loader().design().linkage().geometry();
                return geometry.type()
                        .dimension(dimension.key())
                        .map(own -> Numbers.fixed(own.toUnit(geometry.get(own)), own.isAngle() ? 2 : 1))
                        .orElse(Numbers.NONE);
            });
        }
        return table.build();
    }

    private static void addPlots(Report.Builder report, Lineup lineup) {
        double direction = ForceChoice.usual(lineup.study()).direction();
        List<Plot> forces = new ArrayList<>();
        Spectra.of(lineup, direction, Spectra.Colouring.FORCE, Spectra.Layout.ANGLES)
                .forEach(sheet -> forces.add(sheet.plot()));
        forces.add(Spectra.of(lineup, direction, Spectra.Colouring.LIMIT, Spectra.Layout.ANGLES)
                .get(0)
                .plot());
        forces.add(HodographPlot.of(lineup, KeyPose.GROUND.stance(lineup.study()), direction));
        report.heading("Digging force")
                .paragraph("The largest force on the cutting edge that the machine withstands with a full bucket, over"
                        + " the working range. The direction counts anticlockwise from the line between hinge and edge."
                        + " The hodograph shows all directions with the bucket on the ground.")
                .plots(forces)
                .heading("Levelling, lever arms and moments")
                .plots(Stream.concat(DrivePlots.overLift(lineup).stream(), DrivePlots.overSwing(lineup).stream())
                        .toList());
    }
}
