package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** A polygon as lines of x and y, as typed or as pasted from a spreadsheet. */
final class CornerText {
    private static final Pattern BETWEEN = Pattern.compile("\\s*;\\s*|,?\\s+");

    private CornerText() {}

    static String of(JsonNode corners) {
        return corners.valueStream()
                .map(corner -> Numbers.plain(corner.path(0).doubleValue()) + "   "
                        + Numbers.plain(corner.path(1).doubleValue()))
                .collect(Collectors.joining("\n"));
    }

    static JsonNode parse(String text) {
        ArrayNode corners = Json.array();
        for (String line :
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
            List<String> numbers = BETWEEN.splitAsStream(line).toList();
            // A lone comma separates only where it cannot be a decimal one.
            if (numbers.size() == 1 && line.contains(".")) {
                numbers = List.of(line.split(",", -1));
            }
            String corner = "corner " + (corners.size() + 1);
            if (numbers.size() != 2) {
                throw new InputException("Corners", corner + " needs x and y with a space between them, as in 1.2 0.5");
            }
            try {
                corners.add(Json.array(metres(corner, numbers.get(0)), metres(corner, numbers.get(1))));
            } catch (InputException e) {
                throw new InputException("Corners", corner + ": " + e.problem());
            }
        }
        return corners;
    }

    private static double metres(String corner, String typed) {
        return Numbers.parse(corner, typed, number -> number, 1);
    }
}
