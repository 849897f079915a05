package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.boomwright.drawing.Drawing;
import org.boomwright.input.Numbers;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.ride.Excitation;
import org.boomwright.loader.ride.RideModel;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.widgets.Widgets;

/** How the machine bounces, by pose and excitation. */
@Route(value = "studies/:study/analysis/ride", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 35, label = "Ride", icon = VaadinIcon.SPLINE_CHART, minor = true)
public class RideView extends AnalysisPage {
    private enum Cylinders {
        ELASTIC,
        RIGID
    }

    RideView() {
        super("Ride", "How the machine bounces on its tyres and on the oil in its cylinders.", 1);
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        KeyPoses key = model.keyPoses();
        Select<Excitation> excitation =
                fields.choice("excitation", "Excitation", Excitation.values(), Excitation::plainName);
        excitation.setWidth("16rem");
        Select<Cylinders> cylinders = fields.choice(
                "cylinders",
                "Cylinders",
                Cylinders.values(),
                option -> option == Cylinders.RIGID ? "Rigid" : "Elastic");
        AddressedFields.Entry boom = fields.number(
                "boom", "Boom angle", "°", hundredths(key.carry()), hundredths(key.lowest()), hundredths(key.top()));
        AddressedFields.Entry rollback = fields.number("rollback", "Rolled back", "%", 100, 0, 100);
        AddressedFields.Entry load = fields.number("load", "Bucket filled", "%", 100, 0, 200);
        settings.add(excitation, cylinders, boom.field, rollback.field, load.field);

        Div headlines = new Div();
        Div modes = new Div();
        Charts charts = new Charts();
        DrawingView drawing = new DrawingView();
        drawing.setMaxDrawingHeight(240);
        results.add(
                headlines,
                Layouts.columns(
                        new Panel("Natural frequencies", modes, Layouts.hint(RideFigures.CAVEAT)),
                        new Panel("Pose", drawing)),
                new Panel("Motion over time", charts));

        return lineup -> {
            Loader loader = first(lineup);
            // The field shows the carry pose rounded, but K6 is defined at the exact one.
            double boomAngle = boom.value() == hundredths(key.carry())
                    ? key.carry()
                    : key.lift().clamp(boom.radians());
            Pose pose = loader.range()
                    .pose(boomAngle, loader.range().floorAngles(boomAngle).at(rollback.value() / 100));
            double filled = load.value() / 100;
            RideFigures figures = new RideFigures(
                    new RideModel(loader, pose, filled * model.payload()),
                    excitation.getValue(),
                    cylinders.getValue() == Cylinders.RIGID);
            LoaderDrawing parts = new LoaderDrawing(model, loader.design());
            Drawing posed = Drawing.builder("The loader in the chosen pose")
                    .add(parts.chassis())
                    .add(parts.manipulator(pose, Math.min(1, filled)))
                    .build();
            String test = excitation.getValue().plainName() + ", on "
                    + cylinders.getValue().name().toLowerCase(Locale.ROOT) + " cylinders, with "
                    + Numbers.fixed(filled * model.payload(), 0) + " kg in the bucket";
            Widgets.fill(headlines, Headline.shown(figures.headlines()));
            Widgets.fill(modes, Cells.shown(figures.modes()));
            charts.show(figures.plots());
            drawing.setDrawing(posed);
            offer(
                    lineup,
                    report -> report.drawing(posed, test)
                            .facts(Headline.printed(figures.headlines()))
                            .table(figures.modes())
                            .note(RideFigures.CAVEAT)
                            .plots(figures.plots()),
                    () -> List.of(figures.history(), figures.modes()));
        };
    }

    private static double hundredths(double angle) {
        return Math.rint(Math.toDegrees(angle) * 100) / 100;
    }
}
