package org.boomwright.files.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @Test
    void faultsNameTheKeyPath() {
        String text = """
                {"machine": {"boom": {"length_m": -2, "mas_kg": 1}}, "experts": [{}, {"ahp": [1, "x"]}], "box": [5, 3]}""";

        assertThat(fault(
                        text,
                        json -> json.get("machine").get("boom").get("length_m").positive()))
                .isEqualTo("machine.boom.length_m: must be greater than 0, but is -2");
        assertThat(fault(text, json -> json.get("machine").get("boom").get("mass_kg")))
                .isEqualTo("machine.boom.mass_kg: is missing; is \"mas_kg\" a misspelling of it?");
        assertThat(fault(
                        text,
                        json -> json.get("experts").list().get(1).get("ahp").numbers()))
                .isEqualTo("experts[1].ahp[1]: must be a number, but is the text \"x\"");
        assertThat(fault(text, json -> json.get("box").range())).startsWith("box: the lower limit 5 is above");
        assertThat(fault("{\"a\": 1e999}", json -> json.get("a").number())).isEqualTo("a: must be a finite number");
        assertThat(fault("{\"a\": 1.5}", json -> json.get("a").integer(1, 8))).contains("whole number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": {"b": 1,, "c": 2}} | line 1, column 15 (near a.b): broken JSON
            {"a": 1, "a": 2}         | the key 'a' appears twice
            {"a": [1, 2              | ends before all brackets
            {"a": 1} {"b": 2}        | column 10: more text follows
            {"a": NaN}               | (near a): broken JSON
            {"a": 1 /* m */}         | cannot hold comments
            ` `                      | is empty
            """)
    void brokenTextNamesItsPlace(String text, String expected) {
        assertThat(fault(text, json -> {})).contains(expected).doesNotContain("Feature", "Source");
    }

    @Test
    void limitsAreRefusedByName() {
        assertThat(fault("[".repeat(100_000), json -> {})).contains("64 levels of nesting");
        assertThat(fault("1".repeat(5000), json -> {})).contains("100 digits");
        assertThat(fault("{\"format\": 2}", json -> json.requireFormat(1)))
                .startsWith("format: is 2, but this version");
    }

    @Test
    void aMisspeltOptionalKeyIsFound() {
        JsonValue json = Json.parse("{\"rides\": [{\"pistonSpeeed\": 1}], \"free\": {\"form\": 1}}");
        json.get("rides").list().forEach(ride -> ride.find("pistonSpeed"));
        json.get("free");

        assertThat(json.unknownKeys())
                .singleElement()
                .extracting(Throwable::getMessage)
                .isEqualTo("rides[0].pistonSpeeed: is not a known key; did you mean \"pistonSpeed\"?");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"})
    void anyEncodingGivesTheSameText(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\ufeff" : "") + "{\"name\": \"2.7 m³ Größe\"}").getBytes(Charset.forName(encoding));

        assertThat(Json.read(InputFile.of("a.json", bytes)).get("name").text()).isEqualTo("2.7 m³ Größe");
    }

    @Test
    void aMissingFileOrAFolderIsBadInput(@TempDir Path folder) {
        assertThatThrownBy(() -> InputFile.at(folder.resolve("none.json")))
                .hasMessageEndingWith("there is no such file");
        assertThatThrownBy(() -> InputFile.at(folder)).hasMessageEndingWith("is a folder, not a file");
    }

    @Test
    void writingIsReadableAndNeverEmitsNaN() {
        ObjectNode tree = Json.object().put("name", "a \"b\"").put("gap", Double.NaN);
        tree.set("pin", Json.array(3_100_000, 0.5));
        tree.putArray("rows").addObject().put("ok", true);

        assertThat(Json.pretty(tree)).isEqualTo("""
                {
                  "name": "a \\"b\\"",
                  "gap": null,
                  "pin": [3100000, 0.5],
                  "rows": [
                    {
                      "ok": true
                    }
                  ]
                }
                """);
    }

    @Test
    void everyDoubleSurvivesARoundTrip() {
        double[] numbers = new SplittableRandom(1)
                .doubles(2000)
                .map(share -> Math.sin(1e3 * share) * Math.pow(10, 60 * share - 30))
                .toArray();

        assertThat(Json.parse(Json.compact(Json.array(numbers))).numbers()).isEqualTo(numbers);
    }

    private static String fault(String text, Consumer<JsonValue> reader) {
        try {
            reader.accept(Json.parse(text));
        } catch (InputException e) {
            return e.place() + ": " + e.problem();
        }
        throw new AssertionError("Accepted " + text);
    }
}
