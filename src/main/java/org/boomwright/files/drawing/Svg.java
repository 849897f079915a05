package org.boomwright.files.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.drawing.Ink;
import org.boomwright.drawing.Picture;
import org.boomwright.drawing.Picture.Part;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;

/** Writes SVG that stands alone, and that turns dark inside a page whose theme is dark. */
public final class Svg {

    private final Picture picture;
    private final StringBuilder out = new StringBuilder();

    private Svg(Picture picture) {
        this.picture = picture;
    }

    /** The background and the first frame, which is the content of the group {@code .current-frame}. */
    public static String of(Picture picture, String title) {
        String width = number(picture.view().width());
        String height = number(picture.view().height());
        Svg svg = new Svg(picture);
        svg.out
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"img\" aria-label=\"")
                .append(escaped(title))
                .append("\" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height)
                .append("\"><style>" + styleSheet(picture) + "</style>");
        svg.strokes(picture.background());
        svg.out.append("<g class=\"current-frame\">");
        svg.out.append(picture.frames().isEmpty() ? "" : frame(picture, 0)).append("</g>");
        svg.texts(picture.background());
        return svg.out.append("</svg>").toString();
    }

    /** What to put into {@code .current-frame} to show one frame. */
    public static String frame(Picture picture, int index) {
        Svg svg = new Svg(picture);
        svg.strokes(picture.frames().get(index));
        svg.texts(picture.frames().get(index));
        return svg.out.toString();
    }

    private void strokes(List<Part> parts) {
        for (Part part : parts) {
            StringBuilder openLines = new StringBuilder();
            for (Ink ink : part.inks()) {
                if (ink instanceof Ink.Figure figure && figure.fill() == Ink.Fill.OPEN) {
                    openLines.append(path(figure));
                } else if (ink instanceof Ink.Figure figure) {
                    open("path", part, figure.fill() == Ink.Fill.SOLID ? " solid" : "");
                    out.append(" d=\"" + path(figure) + "Z\"/>");
                } else if (ink instanceof Ink.Disc disc) {
                    Vec2 centre = picture.fromTopLeft(disc.centre());
                    open("circle", part, "");
                    out.append(" cx=\"" + number(centre.x()) + "\" cy=\"" + number(centre.y()) + "\" r=\""
                            + number(disc.radius()) + "\"/>");
                }
            }
            if (!openLines.isEmpty()) {
                open("path", part, " open");
                out.append(" d=\"").append(openLines).append("\"/>");
            }
        }
    }

    private void texts(List<Part> parts) {
        for (Part part : parts) {
            for (Ink ink : part.inks()) {
                if (ink instanceof Ink.Text text) {
                    Vec2 centre = picture.fromTopLeft(text.centre());
                    open("text", part, "");
                    out.append(" x=\"" + number(centre.x()) + "\" y=\"" + number(centre.y() + Ink.Text.DROP) + "\">")
                            .append(escaped(text.text()))
                            .append("</text>");
                }
            }
        }
    }

    private void open(String tag, Part part, String moreClasses) {
        out.append("<" + tag + " class=\"" + className(part.item().style()) + moreClasses + "\"");
        if (!part.item().id().isEmpty()) {
            out.append(" data-id=\"" + escaped(part.item().id()) + "\"");
        }
    }

    private String path(Ink.Figure figure) {
        return figure.points().stream()
                .map(picture::fromTopLeft)
                .map(point -> number(point.x()) + " " + number(point.y()))
                .collect(Collectors.joining(" ", "M", ""));
    }

    /** Styles in a page apply to all its drawings, so the rules must not depend on their order. */
    private static String styleSheet(Picture picture) {
        String used = Stream.concat(Stream.of(picture.background()), picture.frames().stream())
                .flatMap(List::stream)
                .map(part -> part.item().style())
                .distinct()
                .map(Svg::rules)
                .collect(Collectors.joining());
        return used + ".drawing path,.drawing circle{stroke:currentColor;stroke-linejoin:round;stroke-linecap:round}"
                + ".drawing .open{fill:none!important}.drawing .solid{fill:currentColor!important}"
                + ".drawing text{font:" + number(Ink.Text.HEIGHT) + "px var(--lumo-font-family,sans-serif);"
                + "text-anchor:middle;fill:currentColor!important;fill-opacity:1!important;paint-order:stroke;"
                + "stroke:var(--lumo-base-color,#fff);stroke-width:3!important;stroke-dasharray:none!important;"
                + "stroke-linejoin:round}.drawing text.highlight{font-weight:600}";
    }

    private static String rules(Style style) {
        String selector = ".drawing ." + className(style);
        return selector + "{" + colours(style, style.light()) + ";stroke-width:" + style.lineWidth()
                + (style.fillOpacity() < 1 ? ";fill-opacity:" + style.fillOpacity() : "")
                + (style.isDashed() ? ";stroke-dasharray:5 4" : "") + "}[theme~=dark] " + selector + "{"
                + colours(style, style.dark()) + "}";
    }

    private static String colours(Style style, Style.Colours colours) {
        return "color:" + hex(colours.line()) + ";fill:" + (style.isFilled() ? hex(colours.fill()) : "none");
    }

    private static String className(Style style) {
        return style.name().toLowerCase(Locale.ROOT);
    }

    private static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** Pixels from the top left corner, so never negative. */
    private static String number(double pixels) {
        long tenths = Math.round(Math.max(0, pixels) * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : tenths / 10 + "." + tenths % 10;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
