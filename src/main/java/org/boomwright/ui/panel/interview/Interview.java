package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.InputException;
import org.boomwright.panel.AnswerSheet;
import org.boomwright.panel.Expert;
import org.boomwright.panel.LinkEnded;
import org.boomwright.panel.Sitting;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows one expert's questionnaires a step at a time. What it shows as answered is already stored. */
@StyleSheet("context://styles/interview.css")
public final class Interview extends Div {
    private final AnswerSheet sheet;
    private final Reader reader;
    private final Illustrations illustrations;
    private final Consumer<String> moved;
    private final Div screen = Widgets.div("screen-holder");
    private final Language language;
    private final SaveStatus status;

    private Sitting sitting;
    private CriterionCards cards;
    private Optional<ExpertWeights> weights;
    private Step step = new Summary();
    private @Nullable Step returnTo;
    private boolean shownChangeable;

    /** Who is looking. */
    public enum Reader {
        EXPERT,
        DESIGNER
    }

    /** {@code moved} receives the key of each step that the reader goes to, for {@link #open}. */
    public Interview(AnswerSheet sheet, Reader reader, Illustrations illustrations, Consumer<String> moved) {
        this.sheet = sheet;
        this.reader = reader;
        this.illustrations = illustrations;
        this.moved = moved;
        UI page = UI.getCurrent();
        language = page == null ? Language.ENGLISH : Language.of(page.getLocale());
        sitting = sheet.read();
        cards = cardsFor(sitting);
        weights = weightsOf(sitting);
        status = new SaveStatus(sitting.expert().id(), language);
        addClassName("interview");
        add(screen, status);
    }

    public Sitting sitting() {
        return sitting;
    }

    /** Shows the step with this key or, if there is none, the place where the work stopped. */
    public void open(String key) {
        returnTo = null;
        status.clear();
        show(itinerary().find(key).orElseGet(this::resume));
    }

    /** Reads the sheet again. A half-made order survives unless something that bears on the screen has changed. */
    public void refresh() {
        Sitting before = sitting;
        accept(sheet.read());
        if (shownChangeable != isChangeable()
                || !before.criteria().equals(sitting.criteria())
                || !before.settings().equals(sitting.settings())
                || !before.secondRound().equals(sitting.secondRound())
                || !before.expert().answers().equals(sitting.expert().answers())) {
            show(itinerary().find(step.key()).orElseGet(this::resume));
        }
    }

    Answers answers() {
        return sitting.answers();
    }

    CriterionCards cards() {
        return cards;
    }

    String name(String criterion) {
        return cards.name(criterion);
    }

    String names(List<String> criteria) {
        return language.list(criteria.stream().map(this::name).toList());
    }

    Language language() {
        return language;
    }

    String text(String key, Object... arguments) {
        return language.text(key, arguments);
    }

    String task(Questionnaire part) {
        return text("part." + part);
    }

    Map<String, List<String>> othersReasons() {
        return sheet.othersReasons();
    }

    Itinerary itinerary() {
        return Itinerary.of(sitting, isOwn());
    }

    Optional<ExpertWeights> weights() {
        return weights;
    }

    boolean isOwn() {
        return reader == Reader.EXPERT;
    }

    boolean isChangeable() {
        return isOwn() ? !sitting.isClosed() : sitting.expert().origin() == Expert.Origin.PAPER && !ViewOnly.applies();
    }

    Optional<Question> firstOpen() {
        return itinerary().questions().stream().filter(this::isOpen).findFirst();
    }

    /** Saves the answer and moves on. */
    void answer(Question question, UnaryOperator<Answers> change) {
        if (write(() -> sheet.save(change), null)) {
            proceed();
            announce(question);
        }
    }

    /** Saves an answer from a step other than its question, and stays there. */
    void amend(Question question, UnaryOperator<Answers> change) {
        if (write(() -> sheet.save(change), null)) {
            show(step);
            announce(question);
        }
    }

    void confirm(boolean keepEarlier) {
        if (write(() -> sheet.confirm(keepEarlier), null)) {
            go(resume());
        }
    }

    /** Returns whether the reason is stored. */
    boolean explain(String criterion, String reason) {
        return write(() -> sheet.explain(criterion, reason), reason);
    }

    void received(String typed) {
        status.received(typed);
    }

    void finishSecondRound() {
        if (write(sheet::finishSecondRound, null)) {
            go(new Summary());
        }
    }

    /** Goes to a step, and comes back here once it is done. */
    void visit(Step target) {
        Step origin = step;
        go(target);
        returnTo = origin;
    }

    void go(Step target) {
        returnTo = null;
        status.clear();
        show(target);
        moved.accept(step.key());
    }

    void next() {
        go(neighbour(1).orElseGet(Summary::new));
    }

    /** Moves on from a finished step, past what is answered already. A visit ends, but not before the questions that its answer has reopened. */
    void proceed() {
        Step origin = returnTo;
        if (origin == null) {
            go(following(later -> later instanceof Question question ? isOpen(question) : !later.isIdle(this))
                    .orElseGet(Summary::new));
            return;
        }
        Optional<Step> reopened = following(later -> step instanceof Question answered
                && later instanceof Question question
                && question.questionnaire() == answered.questionnaire()
                && isOpen(question));
        go(reopened.orElse(origin));
        returnTo = reopened.isPresent() ? origin : null;
    }

    private Optional<Step> following(Predicate<Step> wanted) {
        return itinerary().neighbour(step, 1, wanted);
    }

    private boolean isOpen(Question question) {
        return question.answer(this).isEmpty();
    }

    private Step resume() {
        TeamComparison team = new TeamComparison();
        return sitting.expert().hasAnswers()
                ? firstOpen().map(Step.class::cast).orElseGet(() -> team.isDue(this) ? team : new Summary())
                : itinerary().steps().get(0);
    }

    private Optional<Step> neighbour(int direction) {
        return itinerary().neighbour(step, direction, other -> !other.isIdle(this));
    }

    /** A refusal means that this screen is out of date, so it catches up before the reason is shown. */
    private boolean write(Supplier<Sitting> change, @Nullable String typed) {
        status.received(typed);
        status.clear();
        try {
            accept(change.get());
            return true;
        } catch (LinkEnded ended) {
            status.showRefused(text("guest.ended"));
        } catch (InputException refusal) {
            refresh();
            status.showRefused(text(sitting.isClosed() ? "save.closed" : "save.refused"));
        }
        return false;
    }

    private void accept(Sitting fresh) {
        if (!fresh.criteria().equals(sitting.criteria())) {
            cards = cardsFor(fresh);
        }
        sitting = fresh;
        weights = weightsOf(fresh);
    }

    private void announce(Question question) {
        status.showSaved(
                question.answer(this).map(answer -> text("save.done", answer)).orElse(""));
    }

    private void show(Step wanted) {
        if (!isChangeable()
                || (wanted instanceof TeamComparison && wanted.isIdle(this) && !sitting.needsConfirming())) {
            step = new Summary();
        } else {
            step = sitting.needsConfirming() ? new Confirmation() : wanted;
        }
        shownChangeable = isChangeable();
        H2 heading = new H2(step.heading(this));
        heading.getElement().setAttribute("tabindex", "-1");
        Div content = Widgets.div("screen", heading, step.body(this));
        screen.removeAll();
        if (step instanceof Question question) {
            screen.add(new Progress(this, question));
            if (isOwn()
                    && question.number() == 1
                    && sitting.settings().questionnaires().indexOf(question.questionnaire()) > 0) {
                screen.add(new Notice(Tone.INFO, text("part." + question.questionnaire() + ".why")));
            }
            content.add(navigation(question));
        }
        screen.add(content);
        heading.getElement().executeJs("this.focus({preventScroll: true}); this.closest('main')?.scrollIntoView()");
    }

    private Component navigation(Question question) {
        Div bar = Widgets.div("step-navigation");
        neighbour(-1)
                .ifPresent(previous ->
                        bar.add(Buttons.plain(VaadinIcon.ANGLE_LEFT, text("step.back"), () -> go(previous))));
        bar.add(
                Html.styled("overview", Buttons.plain(text("step.all"), () -> go(new Summary()))),
                Buttons.plain(text(isOpen(question) ? "step.skip" : "step.next"), this::next));
        return bar;
    }

    private static Optional<ExpertWeights> weightsOf(Sitting fresh) {
        return ExpertWeights.of(
                new ExpertAnswers(fresh.expert().name(), fresh.settings().asked(fresh.answers())),
                WeightSettings.DEFAULT);
    }

    private CriterionCards cardsFor(Sitting fresh) {
        return new CriterionCards(
                language,
                fresh.criteria(),
                illustrations.variants(fresh.study()),
                criterion -> illustrations.picture(fresh.study(), criterion));
    }
}
