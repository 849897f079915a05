package org.boomwright.study.criteria;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.input.InputException;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyKind;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTopic;
import org.springframework.stereotype.Service;

/** Changes which criteria a study decides on. Its {@link StudyKind} tells the result. */
@Service
public class StudyCriteria {
    private static final String PART = "criteria";

    private final Studies studies;
    private final StudyParts parts;
    private final StudyKinds kinds;
    private final StudyEvents events;

    StudyCriteria(Studies studies, StudyParts parts, StudyKinds kinds, StudyEvents events) {
        this.studies = studies;
        this.parts = parts;
        this.kinds = kinds;
        this.events = events;
    }

    public CriteriaChoice of(Study study) {
        return parts.read(study.id(), PART).map(ChoiceJson::read).orElse(CriteriaChoice.NONE);
    }

    /** Switches some criteria on and others off, by id. The rest stay as they are stored, whatever another tab did. */
    public void choose(Study seen, Set<String> on, Set<String> off) {
        change(seen, study -> {
            StudyKind kind = kinds.of(study);
            Set<String> wanted = new HashSet<>(ids(kind.criteria(study)));
            wanted.addAll(on);
            wanted.removeAll(off);
            Criterion.checkIds(List.copyOf(wanted));
            List<String> computed = ids(kind.computable(study)).stream()
                    .filter(wanted::contains)
                    .toList();
            String document = kind.computing(study, computed);
            Study saved = document.equals(study.document()) ? study : studies.save(study, document);
            CriteriaChoice choice = of(saved);
            Set<String> leftOut = new HashSet<>(ids(kind.computedCriteria(saved)));
            choice.own().forEach(own -> leftOut.add(own.id()));
            leftOut.removeAll(wanted);
            write(saved, new CriteriaChoice(choice.own(), leftOut, choice.lastNumber()));
            return saved;
        });
    }

    /** Adds, edits or deletes own criteria, or changes their values. */
    public void changeOwn(Study seen, UnaryOperator<CriteriaChoice> change) {
        change(seen, study -> {
            write(study, change.apply(of(study)));
            return study;
        });
    }

    private void change(Study seen, UnaryOperator<Study> change) {
        parts.together(seen.id(), () -> {
            Study study = studies.find(seen.id()).orElseThrow();
            List<Criterion> before = wanted(study);
            Study changed = change.apply(study);
            List<Criterion> after = wanted(changed);
            if (!after.equals(before)) {
                Criterion.checkIds(ids(after));
                refuseNamesakes(after);
                events.publish(study.id(), StudyTopic.PANEL);
                events.publish(study.id(), StudyTopic.LINKS);
            }
            return changed;
        });
    }

    private List<Criterion> wanted(Study study) {
        return of(study).wanted(kinds.of(study).computedCriteria(study));
    }

    private void write(Study study, CriteriaChoice choice) {
        parts.write(study.id(), PART, ChoiceJson.write(choice));
    }

    /** Experts see names, not ids. */
    private static void refuseNamesakes(List<Criterion> criteria) {
        Set<String> names = new HashSet<>();
        for (Criterion criterion : criteria) {
            if (!names.add(criterion.name().toLowerCase(Locale.ROOT))) {
                throw new InputException(criterion.name(), "is the name of two criteria; give yours another");
            }
        }
    }

    private static List<String> ids(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::id).toList();
    }
}
