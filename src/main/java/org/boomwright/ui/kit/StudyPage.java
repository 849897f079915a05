package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.access.Account;
import org.boomwright.access.SignedIn;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.history.Merge;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Shares;
import org.boomwright.ui.editing.StudyTools;
import org.boomwright.ui.editing.Visit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;

/** A page of one study, under {@code studies/:study/…}, for its owner and the designers with whom it is shared. */
public abstract class StudyPage extends Page implements BeforeEnterObserver, BeforeLeaveObserver {
    private static final String VARIANTS = "variants";

    // Injected into fields, so that no page has to pass them on.
    @Autowired
    private Studies studies;

    @Autowired
    private Shares shares;

    @Autowired
    private SignedIn signedIn;

    @Autowired
    private Live live;

    @Autowired
    private StudyTools tools;

    private @Nullable Study study;
    private QueryParameters query = QueryParameters.empty();
    private final List<Registration> listeners = new ArrayList<>();

    /** The document from which the page's forms were filled, or that they last saved. */
    private String seen = "";

    private Access access = Access.VIEW;
    private boolean followsByItself;
    private boolean typing;
    private boolean dismissed;

    @PostConstruct
    final void connect() {
        addToHeader(tools);
        watchTyping();
    }

    /** Builds the page, beginning with {@link #reset}. It is called on every navigation to the page. */
    protected abstract void show(Study study);

    /** The study as last read or saved. An edit from elsewhere rebuilds the page, unless it listens for that itself. */
    public final Study study() {
        return Objects.requireNonNull(study);
    }

    /** The first value of a query parameter in the address that opened the page. */
    protected final Optional<String> query(String name) {
        return query.getSingleParameter(name);
    }

    /** The ids, separated by commas, that the address names or else that the user last chose on any page of the study. */
    protected final Optional<String> chosenVariants() {
        return query(VARIANTS)
                .or(() ->
                        Optional.ofNullable((String) VaadinSession.getCurrent().getAttribute(choiceKey(study()))));
    }

    /** Sets a query parameter, or with an empty value removes it, so that a reload shows the same; builds nothing. */
    protected final void remember(String name, String value) {
        query = value.isEmpty() ? query.excluding(name) : query.merging(name, value);
        if (name.equals(VARIANTS)) {
            VaadinSession.getCurrent().setAttribute(choiceKey(study()), value.isEmpty() ? null : value);
        }
        UI.getCurrent()
                .getPage()
                .getHistory()
                .replaceState(null, new Location(StudyLinks.path(study(), getClass()), query));
    }

    /** Stores the edits in a document beside any made elsewhere, or throws an {@code InputException} and stores nothing. */
    protected final Study save(String document) {
        study = studies.merge(study().id(), seen, document);
        seen = document;
        return study;
    }

    /** Runs the action, with push, after such changes from any tab or node. Call it from {@link #show}. */
    protected final void onChange(Runnable action, StudyTopic... topics) {
        followsByItself |= List.of(topics).contains(StudyTopic.STUDY);
        listen(action, topics);
    }

    /** The study as it is stored now; empty if it is gone. */
    protected final Optional<Study> storedStudy() {
        return visit(study().id()).flatMap(visit -> studies.find(visit.studyId()));
    }

    /** Reads the study again and builds the page anew. */
    protected final void rebuild() {
        if (!enter(study().id(), false)) {
            dismiss();
        }
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        query = event.getLocation().getQueryParameters();
        String studyId = event.getRouteParameters().get("study").orElse("");
        if (!enter(studyId, true)) {
            event.rerouteToError(NotFoundException.class);
        }
    }

    /** Asks before a value that a form has refused is lost. */
    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        // A dialog that outlived its page would write beyond the guard of the visit.
        closeDialogs();
        if (!dismissed && hasUnsavedEntry()) {
            BeforeLeaveEvent.ContinueNavigationAction leaving = event.postpone();
            ConfirmDialog question = new ConfirmDialog(
                    "Leave without saving?",
                    "What the form marks as not saved will be lost.",
                    "Leave",
                    leave -> leaving.proceed(),
                    "Stay",
                    stay -> leaving.cancel());
            question.setConfirmButtonTheme("error primary");
            question.open();
        }
    }

    private static String choiceKey(Study study) {
        return "Chosen variants of " + study.id();
    }

    /** Tells whether the designer may open the page. */
    private boolean enter(String studyId, boolean arriving) {
        Visit visit = visit(studyId).orElse(null);
        Study entered = studies.find(studyId).orElse(null);
        if (visit == null || entered == null || !StudyLinks.suits(getClass(), entered)) {
            return false;
        }
        if (arriving) {
            query(VARIANTS).ifPresent(ids -> VaadinSession.getCurrent().setAttribute(choiceKey(entered), ids));
        }
        listeners.forEach(Registration::remove);
        listeners.clear();
        visit.begin();
        study = entered;
        seen = entered.document();
        access = visit.access();
        followsByItself = false;
        tools.show(entered, visit, this::rebuild);
        listen(this::follow, StudyTopic.STUDY, StudyTopic.ACCESS);
        listen(tools::refresh, StudyTopic.STUDY, StudyTopic.PARTS);
        show(entered);
        return true;
    }

    /** Nothing is pushed before the designer's access has been checked again. */
    private void listen(Runnable action, StudyTopic... topics) {
        Runnable checked = () -> {
            Visit visit = visit(study().id()).orElse(null);
            if (visit == null) {
                dismiss();
            } else if (visit.access() == access) {
                action.run();
            } else {
                closeDialogs();
                rebuild();
                Problems.done(access.mayEdit() ? "You can now edit this study." : "You can now only view this study.");
            }
        };
        listeners.add(live.on(this, study().id(), checked, topics));
    }

    private void follow() {
        if (followsByItself
                || storedStudy()
                        .filter(stored -> !Merge.sameApartFrom(List.of("name"), stored.document(), seen))
                        .isEmpty()) {
            return;
        }
        if (typing || hasUnsavedEntry()) {
            tools.showBehind();
        } else {
            rebuild();
        }
    }

    /** The filters let only the start and the end of an entry travel to the server. */
    private void watchTyping() {
        getElement()
                .addEventListener("input", start -> typing = true)
                .setFilter("!element.typing && (element.typing = true)");
        for (String end : List.of("change", "focusout")) {
            getElement()
                    .addEventListener(end, ended -> {
                        typing = false;
                        follow();
                    })
                    .setFilter("element.typing === true && !(element.typing = false)");
        }
    }

    private boolean hasUnsavedEntry() {
        return within(getElement()).anyMatch(element -> element.hasAttribute(DocumentForm.UNSAVED));
    }

    private void dismiss() {
        dismissed = true;
        UI.getCurrent().navigate("");
        Problems.done("“" + study().name() + "” has been deleted, or is no longer shared with you.");
    }

    private static void closeDialogs() {
        for (Element element : within(UI.getCurrent().getElement()).toList()) {
            Component component = element.getComponent().orElse(null);
            if (component instanceof Dialog dialog) {
                dialog.close();
            } else if (component instanceof ConfirmDialog question) {
                question.close();
            }
        }
    }

    private static Stream<Element> within(Element outer) {
        return Stream.concat(
                Stream.of(outer),
                outer.getChildren().filter(child -> !child.isTextNode()).flatMap(StudyPage::within));
    }

    private Optional<Visit> visit(String studyId) {
        return signedIn.account()
                .map(Account::id)
                .flatMap(designerId ->
                        shares.access(designerId, studyId).map(held -> new Visit(designerId, studyId, held)));
    }
}
