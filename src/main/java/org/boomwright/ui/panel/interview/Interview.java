package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.InputException;
import org.boomwright.panel.AnswerSheet;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Sitting;
import org.boomwright.ui.kit.Buttons;
import org.jspecify.annotations.Nullable;

/** Shows one expert's questionnaires a step at a time. What it shows as answered is already stored. */
@StyleSheet("context://styles/interview.css")
public final class Interview extends Div {
    private final AnswerSheet sheet;
    private final Reader reader;
    private final Illustrations illustrations;
    private final Consumer<String> moved;
    private final Div screen = Html.box("screen-holder");
    private final Div saved = Html.box("saved");

    private Sitting sitting;
    private CriterionCards cards;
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
        sitting = sheet.read();
        cards = explain(sitting, illustrations);
        addClassName("interview");
        saved.getElement().setAttribute("role", "status");
        add(screen, saved);
    }

    public Sitting sitting() {
        return sitting;
    }

    /** Shows the step with this key or, if there is none, the place where the work stopped. */
    public void open(String key) {
        returnTo = null;
        saved.setText("");
        show(itinerary().find(key).orElseGet(this::resume));
    }

    /** Reads the sheet again. A half-made order survives unless something that bears on the screen has changed. */
    public void refresh() {
        Sitting before = sitting;
        accept(sheet.read());
        if (shownChangeable != isChangeable()
                || !before.criteria().equals(sitting.criteria())
                || !before.settings().equals(sitting.settings())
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

    Itinerary itinerary() {
        return Itinerary.of(sitting, isOwn());
    }

    Optional<ExpertWeights> weights() {
        return ExpertWeights.of(
                new ExpertAnswers(sitting.expert().name(), sitting.settings().asked(answers())),
                WeightSettings.DEFAULT);
    }

    boolean isOwn() {
        return reader == Reader.EXPERT;
    }

    boolean isChangeable() {
        return isOwn() ? !sitting.isClosed() : sitting.expert().origin() == Expert.Origin.PAPER;
    }

    Optional<Question> firstOpen() {
        return itinerary().questions().stream()
                .filter(question -> question.answer(this).isEmpty())
                .findFirst();
    }

    /** Saves the answer and moves on. */
    void answer(Question question, UnaryOperator<Answers> change) {
        write(() -> sheet.save(change));
        proceed();
        announce(question);
    }

    /** Saves an answer from a step other than its question, and stays there. */
    void amend(Question question, UnaryOperator<Answers> change) {
        write(() -> sheet.save(change));
        show(step);
        announce(question);
    }

    void confirm(boolean keepEarlier) {
        write(() -> sheet.confirm(keepEarlier));
        go(resume());
    }

    /** Goes to a step, and comes back here once it is done. */
    void visit(Step target) {
        Step origin = step;
        go(target);
        returnTo = origin;
    }

    void go(Step target) {
        returnTo = null;
        saved.setText("");
        show(target);
        moved.accept(step.key());
    }

    void next() {
        go(neighbour(1).orElseGet(Summary::new));
    }

    /** Moves on from a finished step. A visit ends, but not before the questions that its answer has reopened. */
    void proceed() {
        Step origin = returnTo;
        if (origin == null) {
            next();
            return;
        }
        Optional<Step> reopened = step instanceof Question answered
                ? itinerary()
                        .neighbour(
                                step,
                                1,
                                later -> later instanceof Question question
                                        && question.questionnaire() == answered.questionnaire()
                                        && question.answer(this).isEmpty())
                : Optional.empty();
        go(reopened.orElse(origin));
        returnTo = reopened.isPresent() ? origin : null;
    }

    private Step resume() {
        return sitting.expert().hasAnswers()
                ? firstOpen().map(Step.class::cast).orElseGet(Summary::new)
                : itinerary().steps().get(0);
    }

    private Optional<Step> neighbour(int direction) {
        return itinerary().neighbour(step, direction, other -> !other.isIdle(this));
    }

    /** A refusal means that this screen is out of date, so it catches up before the reason is shown. */
    private void write(Supplier<Sitting> change) {
        try {
            accept(change.get());
        } catch (InputException refusal) {
            refresh();
            throw refusal;
        }
    }

    private void accept(Sitting fresh) {
        if (!fresh.criteria().equals(sitting.criteria())) {
            cards = explain(fresh, illustrations);
        }
        sitting = fresh;
    }

    private void announce(Question question) {
        saved.setText(
                question.answer(this).map(answer -> "Saved. " + answer + ".").orElse(""));
    }

    private void show(Step wanted) {
        if (sitting.needsConfirming()) {
            step = new Confirmation();
        } else {
            step = isChangeable() ? wanted : new Summary();
        }
        shownChangeable = isChangeable();
        H2 heading = new H2(step.heading(this));
        heading.getElement().setAttribute("tabindex", "-1");
        Div content = Html.box("screen", heading, step.body(this));
        screen.removeAll();
        if (step instanceof Question question) {
            screen.add(new Progress(sitting.settings().questionnaires(), answers(), question));
            content.add(navigation(question));
        }
        screen.add(content);
        heading.getElement().executeJs("this.focus({preventScroll: true}); this.closest('main')?.scrollIntoView()");
    }

    private Component navigation(Question question) {
        Div bar = Html.box("step-navigation");
        neighbour(-1).ifPresent(previous -> bar.add(Buttons.plain(VaadinIcon.ANGLE_LEFT, "Back", () -> go(previous))));
        bar.add(
                Html.styled("overview", Buttons.plain("All answers", () -> go(new Summary()))),
                Buttons.plain(question.answer(this).isPresent() ? "Next" : "Skip", this::next));
        return bar;
    }

    private static CriterionCards explain(Sitting sitting, Illustrations illustrations) {
        return new CriterionCards(
                sitting.criteria(),
                illustrations.variants(sitting.study()),
                criterion -> illustrations.picture(sitting.study(), criterion));
    }
}
