package org.boomwright.files.decision;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Term;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** One expert's answers as JSON, drafts included. */
public final class AnswersJson {
    private static final int FORMAT = 1;
    private static final int LONGEST_WORD = 100;

    private AnswersJson() {}

    /** A document of its own, which names its criteria. */
    public static ObjectNode write(Answers answers) {
        ObjectNode document = Json.object().put("format", FORMAT);
        document.set("criteria", Json.tree(answers.criteria()));
        writeInto(document, answers);
        return document;
    }

    public static Answers read(JsonValue document) {
        return read(document.requireFormat(FORMAT), criteria(document));
    }

    static List<String> criteria(JsonValue owner) {
        return owner.get("criteria").list(AnswersJson::word);
    }

    static Answers read(JsonValue expert, List<String> criteria) {
        List<AhpAnswer> ahp = listAt(expert, "ahp", AnswersJson::pairAnswer);
        List<FucomAnswer> fucom = listAt(expert, "fucom", AnswersJson::placeAnswer);
        List<PipreciaAnswer> piprecia = new ArrayList<>();
        expert.find("piprecia").ifPresent(passes -> {
            piprecia.addAll(listAt(passes, "direct", answer -> neighbourAnswer(answer, criteria, true)));
            piprecia.addAll(listAt(passes, "inverse", answer -> neighbourAnswer(answer, criteria, false)));
        });
        try {
            return new Answers(criteria, ahp, fucom, piprecia);
        } catch (InputException e) {
            throw e.within(expert.path());
        }
    }

    static void writeInto(ObjectNode expert, Answers answers) {
        ArrayNode ahp = expert.putArray("ahp");
        for (AhpAnswer answer : answers.ahp()) {
            putValue(ahp.addObject().put("a", answer.more()).put("b", answer.less()), answer.term(), answer.triple());
        }
        ArrayNode fucom = expert.putArray("fucom");
        for (FucomAnswer answer : answers.fucom()) {
            putValue(fucom.addObject().put("criterion", answer.criterion()), answer.term(), answer.triple());
        }
        ObjectNode passes = expert.putObject("piprecia");
        ArrayNode direct = passes.putArray("direct");
        ArrayNode inverse = passes.putArray("inverse");
        for (PipreciaAnswer answer : answers.piprecia()) {
            ObjectNode written = (isDirect(answer, answers.criteria()) ? direct : inverse).addObject();
            putValue(
                    written.put("criterion", answer.criterion()).put("against", answer.against()),
                    answer.term(),
                    answer.triple());
        }
    }

    private static AhpAnswer pairAnswer(JsonValue answer) {
        return new AhpAnswer(
                word(answer.get("a")), word(answer.get("b")), term(AhpTerm.class, answer.get("term")), triple(answer));
    }

    private static FucomAnswer placeAnswer(JsonValue answer) {
        String criterion = word(answer.get("criterion"));
        FucomTerm term = answer.has("term") ? term(FucomTerm.class, answer.get("term")) : null;
        return new FucomAnswer(criterion, term, triple(answer));
    }

    private static PipreciaAnswer neighbourAnswer(JsonValue answer, List<String> criteria, boolean direct) {
        PipreciaAnswer read = new PipreciaAnswer(
                word(answer.get("criterion")),
                word(answer.get("against")),
                term(PipreciaTerm.class, answer.get("term")),
                triple(answer));
        if (criteria.containsAll(List.of(read.criterion(), read.against())) && isDirect(read, criteria) != direct) {
            throw answer.fault("this pass compares each criterion with the " + (direct ? "previous" : "next")
                    + " one, not " + read.criterion() + " with " + read.against());
        }
        return read;
    }

    private static boolean isDirect(PipreciaAnswer answer, List<String> criteria) {
        return criteria.indexOf(answer.criterion()) > criteria.indexOf(answer.against());
    }

    private static <T> List<T> listAt(JsonValue owner, String key, Function<JsonValue, T> reader) {
        return owner.find(key).map(list -> list.list(reader)).orElse(List.of());
    }

    private static <T extends Enum<T> & Term> T term(Class<T> scale, JsonValue term) {
        return Term.parse(scale, term.path(), word(term));
    }

    private static String word(JsonValue value) {
        return value.text(LONGEST_WORD);
    }

    private static @Nullable Fuzzy triple(JsonValue answer) {
        return answer.ignore("reconstructed")
                .find("triple")
                .map(triple -> triple.numbers(3))
                .map(parts -> new Fuzzy(parts[0], parts[1], parts[2]))
                .orElse(null);
    }

    private static void putValue(ObjectNode answer, @Nullable Term term, @Nullable Fuzzy triple) {
        if (term != null) {
            answer.put("term", term.key());
        }
        if (triple != null) {
            answer.set("triple", Json.array(triple.low(), triple.likely(), triple.high()));
        }
    }
}
