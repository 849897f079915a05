package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.boomwright.access.SignedIn;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.input.InputException;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.loader.sizing.Sizing;
import org.boomwright.study.Study;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;

/** Starts a loader study of any size from any of a brochure's figures. */
@Route(value = NewLoaderView.PATH, layout = MainLayout.class)
@PermitAll
@StyleSheet("context://styles/loader-machine.css")
public class NewLoaderView extends Page implements BeforeEnterObserver {
    static final String PATH = "studies/new-loader";

    private final SizedStudies studies;
    private final SignedIn signedIn;
    private final Sizing sizing = FleetTable.sizing();
    private final ProposalPanel proposed = new ProposalPanel(sizing.fleet());
    private final Notice remarks = new Notice();
    private BriefForm form = new BriefForm(sizing, QueryParameters.empty(), () -> {});

    public NewLoaderView(SizedStudies studies, SignedIn signedIn) {
        this.studies = studies;
        this.signedIn = signedIn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        reset("New wheel loader", "Type the figures that you have. Only the mass is needed; grey ones are estimates.");
        // Something is on show even if the address holds a value that is refused.
        proposed.show(form.proposal());
        form = new BriefForm(sizing, event.getLocation().getQueryParameters(), () -> {
            UI.getCurrent().getPage().getHistory().replaceState(null, new Location(PATH, form.query()));
            propose();
        });
        Panel size = new Panel("Brochure figures", form, remarks, Buttons.primary("Create study", this::create));
        add(Layouts.sidebar(size, proposed), proposed.fleetPanel());
        propose();
    }

    private void propose() {
        try {
            Proposal proposal = form.proposal();
            proposed.show(proposal);
            remarks.show(Tone.WARNING, String.join(" ", proposal.cautions()));
        } catch (InputException e) {
            remarks.show(Tone.ERROR, Problems.describe(e) + ". The last valid proposal is shown.");
        }
    }

    private void create() {
        Study study = studies.create(signedIn.require().id(), form.proposal(), form.givenPaths());
        UI.getCurrent().navigate(StudyLinks.home(study));
    }
}
