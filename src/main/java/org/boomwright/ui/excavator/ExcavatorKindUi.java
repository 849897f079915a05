package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import java.util.function.Consumer;
import org.boomwright.decision.Criterion;
import org.boomwright.excavator.figures.CriterionPictures;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.DriveRuns;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.viewer.ExcavatorViewer;
import org.boomwright.ui.viewer.MachineViewer;
import org.springframework.stereotype.Service;

/** What the expert, decision and review pages show of an excavator's drives. */
@Service
class ExcavatorKindUi implements StudyKindUi {
    private final DriveRuns runs;

    ExcavatorKindUi(DriveRuns runs) {
        this.runs = runs;
    }

    @Override
    public String kind() {
        return ExcavatorKind.KEY;
    }

    @Override
    public Showcase showcase(Study study) {
        return comparison(study).motion(false);
    }

    @Override
    public Showcase motion(Study study, Consumer<MachineViewer> wording) {
        ExcavatorViewer viewer = Animation.viewer();
        wording.accept(viewer);
        return comparison(study).motionAlone(viewer);
    }

    @Override
    public Showcase plots(Study study) {
        return comparison(study).charts(true);
    }

    @Override
    public Component picture(Study study, Criterion criterion) {
        DrawingView picture = new DrawingView(CriterionPictures.of(criterion));
        picture.setMaxDrawingHeight(220);
        return picture;
    }

    @Override
    public String variantsPage() {
        return "drives";
    }

    private DriveComparison comparison(Study study) {
        return new DriveComparison(ids -> runs.holding(study, ids));
    }
}
