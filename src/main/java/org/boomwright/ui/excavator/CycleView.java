package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.LogAnalysis;
import org.boomwright.excavator.cycle.ShovelCycle;
import org.boomwright.excavator.cycle.ShovelTask;
import org.boomwright.excavator.figures.CyclePlots;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.LogFile;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.cautions.Assumed;
import org.boomwright.files.excavator.cautions.SimilarMachines;
import org.boomwright.input.Numbers;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.viewer.Pile;
import org.boomwright.ui.widgets.QueryValues;

/** A simulated or a measured work cycle, either of which can set the task of the slewing drive. */
@Route(value = "studies/:study/cycle", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = ExcavatorKind.KEY, order = 25, label = "Work cycle", icon = VaadinIcon.REFRESH)
public class CycleView extends ExcavatorPage {
    private static final int LARGEST_LOG_MB = 64;
    private static final String LOG_COLUMNS =
            "It needs even time steps and these columns: t_s; the slewing angle c2_deg;"
                    + " the boom, stick and bucket cylinder lengths c3_m, c4_m and c5_m; the motor's line pressures p21_MPa and"
                    + " p22_MPa; and each cylinder's piston-side and rod-side pressures p31_MPa, p32_MPa, p41_MPa, p42_MPa,"
                    + " p51_MPa and p52_MPa. The undercarriage's lift c1_m is optional.";

    private static final String NOT_SIMULATED =
            " Not checked: slopes, wind, and whether the pumps can supply the motion.";
    private static final List<String> LOGGED_DRIVE = List.of("log.motor_cm3", "log.gear_ratio", "log.ring_ratio");

    private final Excavators excavators;

    CycleView(Excavators excavators) {
        this.excavators = excavators;
    }

    @Override
    protected void show(Study study) {
        reset(
                "Work cycle",
                "Simulate a cycle or read a measured one, to find the torque and speed that the slewing drive must deliver.");
        addActions(StudyLinks.button(study, "drives", "Next: drives"));
        Section simulated = new Section("simulated", "Simulated cycle", this::simulated);
        Section measured = new Section("log", "Measured log", () -> orProblem(this::measured));
        addTabs(model().machine().isShovel() ? List.of(simulated, measured) : List.of(measured, simulated));
    }

    private Optional<Excavator> shovel() {
        return model().attachments().stream()
                .map(MachineFile::machine)
                .filter(Excavator::isShovel)
                .findFirst();
    }

    private Component simulated() {
        if (shovel().isEmpty()) {
            return swing();
        }
        CycleResults results = new CycleResults(this, "simulated cycle");
        Runnable simulate = () -> results.attempt(() -> simulate(results));
        StudyForm form = form(document(), simulate);
        results.settings().withActions(form.status());
        CycleForms.simulation(form).forEach(results.settings()::add);
        Runnable editSoil = () -> Dialogs.show("Work cycle", new ListingEditor(this, Listings.PAYLOAD, this::rebuild))
                .setWidth("min(48rem, 100%)");
        results.settings().add(Layouts.row(Buttons.plain(VaadinIcon.TABLE, "Edit the soil in the bucket", editSoil)));
        simulate.run();
        return results;
    }

    private void simulate(CycleResults results) {
        ShovelTask task = model().cycle();
        Bearing bearing = excavators.bearing(model());
        ShovelCycle cycle =
                ShovelCycle.simulate(shovel().orElseThrow(), task, model().payload(), model().mount(bearing));
        double slope = task.pile().faceAngle();
        double height =
                task.startTip().y() + 0.75 * model().machine().boom().next().length();
        results.show(
                new CyclePlots(cycle.result(), bearing, cycle.limits(), List.of()),
                Animation.stages(task.timing()),
                height > 0
                        ? new Pile(task.startTip().x() - task.startTip().y() / Math.tan(slope), slope, height)
                        : null,
                "Simulated peaks. The bucket is pushed "
                        + Numbers.fixed(cycle.cut().crowdDistance(), 2) + " m into the pile and curled by "
                        + Numbers.fixed(Math.toDegrees(cycle.cut().curlAngle()), 1) + "°, which cuts "
                        + Numbers.significant(cycle.cut().mass() / 1e3, 3) + " t." + NOT_SIMULATED);
    }

    /** For a machine without a shovel. Its two figures are kept in the address. */
    private Component swing() {
        CycleResults results = new CycleResults(this, "simulated swing");
        double usualSpeed = SimilarMachines.usualSpeed(model().machine().mass()) / RPM;
        DecimalField speed = kept("rpm", "Slewing speed", "rpm", usualSpeed);
        // In the time of one turn, the examples take about the torque that production machines have.
        DecimalField runUp = kept("run-up", "Time to reach it", "s", Math.rint(60 / usualSpeed));
        Runnable simulate = () -> results.attempt(() -> {
            Bearing bearing = excavators.bearing(model());
            Pose pose = model().stopPose();
            CycleResult result =
                    CycleResult.ofSwing(pose, speed.number() * RPM, runUp.number(), model().mount(bearing));
            results.show(
                    new CyclePlots(result, bearing, List.of(), List.of()),
                    List.of(),
                    null,
                    "Simulated peaks of a swing with a full bucket at a reach of "
                            + Numbers.fixed(pose.tip().x(), 1) + " m, without digging." + NOT_SIMULATED);
        });
        results.settings()
                .add(
                        Layouts.fields(
                                speed.onNumber(number -> simulate.run()), runUp.onNumber(number -> simulate.run())),
                        Layouts.hint(
                                "The speed starts as that of the production machine nearest in mass, and the time is assumed as that of one turn. The pose is that of the stop, under Drives → Elasticity."));
        simulate.run();
        return results;
    }

    private DecimalField kept(String key, String label, String unit, double usual) {
        double number = QueryValues.number(query(key)).orElse(usual);
        return new DecimalField(label, unit, number)
                .between(0.5, 60)
                .onNumber(typed -> remember(key, Numbers.plain(typed)));
    }

    private Component measured() {
        FileUpload upload = FileUpload.withPreview(
                "Upload a log",
                LARGEST_LOG_MB,
                (file, notes) -> {
                    LogFile.document(file, notes);
                    return file;
                },
                (name, file) -> store(file));
        Optional<LogFile> stored = excavators.log(study());
        if (stored.isEmpty()) {
            return new EmptyState(
                    VaadinIcon.FILE_TABLE,
                    "No log yet",
                    "Upload a CSV or XLSX log of this machine with its main attachment. " + LOG_COLUMNS,
                    upload,
                    StudyLinks.button(study(), "cycle?tab=simulated", "Simulate instead"),
                    ViewOnly.locked(Buttons.plain(
                            "Try the synthetic log of machine E",
                            () -> store(ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG)))));
        }
        LogFile log = stored.get();

        CycleResults results = new CycleResults(this, isSynthetic(log) ? "synthetic log" : "measured log");
        Runnable analyse = () -> results.attempt(() -> analyse(log, results));
        StudyForm form = form(document(), analyse);

        results.settings()
                .withActions(form.status())
                .add(
                        CycleForms.log(form),
                        Controls.folded("Replace the log", Layouts.stack(Layouts.hint(LOG_COLUMNS), upload)),
                        Layouts.row(
                                ViewOnly.locked(Buttons.plain(VaadinIcon.TRASH, "Remove the log", this::askToRemove))));
        analyse.run();
        return results;
    }

    private void askToRemove() {
        Dialogs.confirm("Remove the log?", "The study keeps no copy of it.", "Remove", () -> {
            excavators.removeLog(study());
            rebuild();
        });
    }

    private void analyse(LogFile log, CycleResults results) {
        Bearing bearing = excavators.bearing(model());
        CycleResult result =
                LogAnalysis.analyse(model().machine(), log.rows(), model().logSetup(), model().mount(bearing));
        results.show(
                new CyclePlots(result, bearing, List.of(), log.rows()),
                List.of(),
                null,
                "Peaks of the " + log.rows().size() + " rows of "
                        + (isSynthetic(log) ? "a synthetic log, which is not a measurement." : log.name() + "."));
        if (!isSynthetic(log) && Assumed.any(document(), LOGGED_DRIVE)) {
            results.warn(
                    "The slewing torque rests on an assumed motor or ratio. Enter those of the measured machine under Settings.");
        }
    }

    private static boolean isSynthetic(LogFile log) {
        return log.name().endsWith(ExcavatorExamples.SYNTHETIC_LOG);
    }

    private void store(InputFile file) {
        excavators.storeLog(study(), file, shownInThePreview -> {});
        remember("tab", "log");
        rebuild();
    }
}
