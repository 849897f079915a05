package org.boomwright.files.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Picture;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.ui.loader.pictures.LabelledTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingFilesTest {
    private static final String HOSTILE = "</text><script>\"&\n0\nЖ";
    private static final Vec2 PIVOT = new Vec2(0.745, 1.997);
    private static final Vec2 HINGE = new Vec2(3.452, 1.997);
    private static final Drawing BOOM = Drawing.builder(HOSTILE)
            .bar(Style.BODY, 0.2, PIVOT, HINGE)
            .id(HOSTILE)
            .pin(PIVOT, HOSTILE)
            .pin(new Vec2(Double.NaN, 0), "Lost")
            .cylinder(PIVOT, PIVOT, 0.1, 1)
            .dimension(PIVOT, HINGE, 0.5, "2707 mm")
            .build();

    @Test
    void svgKeepsUsersTextAsText() throws Exception {
        String svg = svg(BOOM.highlighted(List.of(HOSTILE)));

        Document parsed =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(parsed.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(HOSTILE.replace('\n', ' '));
        assertThat(svg).contains("<path class=\"highlight\"").doesNotContain("NaN", "Lost");
    }

    @Test
    void dxfIsInMillimetresAtFullSizeWithRealDimensions() {
        List<Map<Integer, String>> entities = entities(Dxf.bytes(BOOM));

        assertThat(only(entities, "POINT")).containsEntry(10, "745.0000").containsEntry(20, "1997.0000");
        Map<Integer, String> dimension = only(entities, "DIMENSION");
        assertThat(dimension)
                .containsEntry(13, "745.0000")
                .containsEntry(14, "3452.0000")
                .containsEntry(20, "2497.0000");
        assertThat(entities)
                .anyMatch(entity ->
                        "BLOCK".equals(entity.get(0)) && dimension.get(2).equals(entity.get(2)));
        assertThat(entities).anyMatch(entity -> "</text><script>\"& 0 Ж".equals(entity.get(1)));
        assertThat(entities.get(entities.size() - 1)).containsEntry(0, "EOF");
    }

    @Test
    void dxfStatesItsUnitAndEveryObjectHasAHandleAndAnOwner() {
        byte[] dxf = Dxf.bytes(Drawing.builder("")
                .add(BOOM)
                .circle(Style.ZONE, PIVOT, 1)
                .layer("SPARE", false)
                .build());
        List<Map<Integer, String>> objects =
                entities(dxf).stream().filter(entity -> entity.containsKey(330)).toList();
        List<String> handles = objects.stream()
                .map(object -> object.getOrDefault(105, object.get(5)))
                .toList();
        int free = Integer.parseInt(entities(dxf).get(0).get(5), 16);

        assertThat(new String(dxf, StandardCharsets.UTF_8))
                .containsPattern("ACADVER\\s+1\\s+AC1021")
                .containsPattern("INSUNITS\\s+70\\s+4\\s");
        assertThat(handles).doesNotHaveDuplicates().allMatch(handle -> Integer.parseInt(handle, 16) < free);
        assertThat(objects).allMatch(object -> "0".equals(object.get(330)) || handles.contains(object.get(330)));
        assertThat(objects)
                .filteredOn(object -> "SPARE".equals(object.get(2)))
                .singleElement()
                .satisfies(layer -> assertThat(layer.get(70)).as("frozen").isEqualTo("1"));
    }

    /** After a change to the shapes, run this with -DupdateImages=true. */
    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void theDocsShowEachTypeAsTheProductDrawsIt(LinkageType type) throws IOException {
        Path file = Path.of("docs/images/linkage-" + type.key() + ".svg");
        // A file has no page behind it, and a reader's may be dark.
        String svg = svg(LabelledTypes.of(type)).replaceFirst("<svg ", "<svg style=\"background:#fff\" ");
        if (Boolean.getBoolean("updateImages")) {
            Files.writeString(file, svg);
        }
        assertThat(Files.readString(file)).isEqualTo(svg);
    }

    private static Map<Integer, String> only(List<Map<Integer, String>> entities, String type) {
        List<Map<Integer, String>> found =
                entities.stream().filter(entity -> type.equals(entity.get(0))).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static List<Map<Integer, String>> entities(byte[] dxf) {
        List<String> lines = new String(dxf, StandardCharsets.UTF_8).lines().toList();
        List<Map<Integer, String>> entities = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i).strip());
            if (code == 0) {
                entities.add(new HashMap<>());
            }
            entities.get(entities.size() - 1).put(code, lines.get(i + 1));
        }
        return entities;
    }

    private static String svg(Drawing drawing) {
        return Svg.of(Picture.of(drawing, 1000, 800), drawing.title());
    }
}
