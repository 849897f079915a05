package org.boomwright.ui.excavator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.excavator.bearing.SpectrumPeaks;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.SpectrumSummary;
import org.boomwright.files.table.Csv;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The load spectra, any pose behind them, and the choice of the slewing bearing. */
@Route(value = "studies/:study/bearing", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = ExcavatorKind.KEY, order = 20, label = "Bearing", icon = VaadinIcon.CIRCLE_THIN)
public class BearingView extends ExcavatorPage {
    private final Excavators excavators;

    BearingView(Excavators excavators) {
        this.excavators = excavators;
    }

    @Override
    protected void show(Study study) {
        reset(
                "Bearing",
                "The machine digs as hard as it can in every pose. The lightest bearing whose limit curve encloses all those loads will do.");
        addActions(StudyLinks.button(study, "cycle", "Next: work cycle"));
        new Workbench().addToPage();
    }

    /** The page's parts stay while their content changes, so that the 3D view keeps its camera. */
    private final class Workbench {
        private final Panel summary = new Panel("");
        private final Div tables = Layouts.stack();
        private final SpectrumCharts charts =
                new SpectrumCharts(BearingView.this, dig -> pose(PoseChoice.of(dig, model())));
        private final PoseExaminer examiner = new PoseExaminer(this::pose, () -> {
            remember("pose", "");
            showPose();
        });
        private final Div results = Layouts.columns(charts, examiner.machinePanel());
        private final Div details = Layouts.stack(examiner.forcesPanel(), tables);
        private @Nullable Verdict examined;

        void addToPage() {
            add(
                    summary,
                    results,
                    new SpectrumForm(form(SpectrumForm.withGrids(document(), model()), this::refresh), model()),
                    details);
            refresh();
        }

        private void refresh() {
            summary.removeAll();
            try {
                BearingSelection selection = excavators.selection(model());
                Verdict verdict =
                        query("bearing").flatMap(selection::verdict).orElseGet(() -> model().chosenOrBest(selection));
                examined = verdict;
                summarise(selection, verdict);
                charts.show(selection, verdict);
                showTables(selection, verdict);
                showPose();
                results.setVisible(true);
                details.setVisible(true);
            } catch (InputException e) {
                results.setVisible(false);
                details.setVisible(false);
                summary.add(
                        new Notice(Tone.ERROR, Problems.describe(e) + ". Change the settings below, or the machine."),
                        Layouts.row(StudyLinks.button(study(), "excavator", "Edit the machine")));
            }
        }

        private void summarise(BearingSelection selection, Verdict verdict) {
            Bearing bearing = verdict.bearing();
            summary.add(
                    Controls.statement(selection.statement()),
                    Controls.warnings(model().implausibleMasses()),
                    new Notice(Tone.WARNING, selection.caveat(verdict).orElse("")));
            if (model().chosenBearing().isPresent()) {
                Verdict chosen = model().chosenOrBest(selection);
                summary.add(new Notice(
                        chosen.passes() ? Tone.INFO : Tone.ERROR,
                        "You have chosen " + chosen.bearing().id() + ". " + selection.statementOn(chosen)));
            }
            List<String> ids = selection.verdicts().stream()
                    .map(each -> each.bearing().id())
                    .toList();
            Div actions = Layouts.row(Controls.select("Bearing shown", ids, id -> id, bearing.id(), this::examine));
            if (!model().chosenBearing().equals(Optional.of(bearing))) {
                actions.add(ViewOnly.locked(Buttons.primary("Choose " + bearing.id(), () -> choose(bearing))));
            }
            Runnable enterCurve = () -> CurveDialog.open(BearingView.this, bearing, () -> {
                remember("bearing", bearing.id());
                rebuild();
            });
            actions.add(ViewOnly.locked(Buttons.plain(VaadinIcon.LINE_CHART, "Enter the maker's curve", enterCurve)));
            summary.add(
                    actions,
                    Stat.group(
                            new Stat("Utilisation of " + bearing.id(), Numbers.fixed(verdict.utilisation(), 3), ""),
                            Controls.kiloStat("Equivalent force", verdict.maxForce(), "kN"),
                            Controls.kiloStat("Equivalent moment", verdict.maxMoment(), "kN·m"),
                            new Stat("Mass", Numbers.plain(bearing.mass()), "kg"),
                            new Stat("Raceway diameter", Numbers.plain(bearing.racewayDiameter() * 1e3), "mm")),
                    Layouts.hint(BearingSelection.NOT_CHECKED));
        }

        private void showTables(BearingSelection selection, Verdict verdict) {
            String catalogue = "excavator?tab=" + Listings.BEARINGS.name();
            SimpleTable all = VerdictTables.bearings(selection, verdict, this::examine);
            Panel bearings = new Panel("All bearings", all)
                    .withActions(
                            StudyLinks.button(study(), catalogue, "Edit the catalogue"),
                            new TableDownloads("bearings", () -> SpectrumSummary.verdicts(selection)));
            Download csv =
                    new Download("All points as CSV", "spectrum.csv", () -> Csv.bytes(SpectrumSummary.points(verdict)));
            Panel points = new Panel("Points of the spectra", VerdictTables.spectra(selection, verdict));
            Widgets.fill(tables, bearings, points.withActions(csv));
        }

        private void examine(String bearingId) {
            remember("bearing", bearingId);
            refresh();
        }

        private void choose(Bearing bearing) {
            change(document -> {
                document.withObject("/bearing").put("chosen", bearing.id());
                TaskForm.takeRing(document, bearing);
            });
            Problems.done("The drive task now has the ring gear of " + bearing.id());
            remember("bearing", "");
            rebuild();
        }

        private void pose(PoseChoice choice) {
            remember("pose", choice.parameter());
            show(choice);
        }

        private void showPose() {
            SpectrumPeaks worst = Objects.requireNonNull(examined).governing();
            show(query("pose")
                    .flatMap(parameter -> PoseChoice.parse(parameter, model()))
                    .orElseGet(() -> PoseChoice.of(worst.spectrum().dig(worst.governingPoint()), model())));
        }

        private void show(PoseChoice choice) {
            MountedBearing bearing = Objects.requireNonNull(examined).mounted();
            charts.mark(examiner.show(model(), bearing, choice), bearing);
        }
    }
}
