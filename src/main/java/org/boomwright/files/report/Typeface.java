package org.boomwright.files.report;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;

/** One weight of a document's lettering. */
record Typeface(Glyphs glyphs, boolean heavy) {
    static final int INK = 0x1f2730;
    static final int MUTED = 0x5a6675;
    static final int RULE = 0xd5dae1;
    static final int ACCENT = 0x17578c;
    static final int TINT = 0xeef3f8;
    static final int PAPER = 0xffffff;

    Phrase phrase(String text, double size, int rgb) {
        Phrase phrase = new Phrase((float) (1.4 * size), "", font(glyphs.usual(heavy), size, rgb));
        glyphs.runs(text, heavy)
                .forEach(run -> phrase.add(new Chunk(run.text().toString(), font(run.font(), size, rgb))));
        return phrase;
    }

    double width(String text, double size) {
        int direction = direction(text);
        if (direction != PdfWriter.RUN_DIRECTION_NO_BIDI) {
            return ColumnText.getWidth(phrase(text, size, INK), direction, 0);
        }
        return glyphs.runs(text, heavy).stream()
                .mapToDouble(run -> run.font().getWidthPoint(run.text().toString(), (float) size))
                .sum();
    }

    /** Cut short with an ellipsis if it is too wide. */
    String fitted(String text, double size, double width) {
        if (width(text, size) <= width) {
            return text;
        }
        int end = 0;
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…", size) <= width) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    /** The library orders and joins right-to-left letters only in cells and columns that are told to. */
    static PdfPCell cell(Phrase content) {
        PdfPCell cell = new PdfPCell(content);
        cell.setRunDirection(direction(content.getContent()));
        return cell;
    }

    /** That of most of the letters, if any run from right to left. */
    static int direction(String text) {
        long fromRight = text.codePoints().filter(Typeface::runsFromRight).count();
        if (fromRight == 0) {
            return PdfWriter.RUN_DIRECTION_NO_BIDI;
        }
        return 2 * fromRight > text.codePoints().filter(Character::isLetter).count()
                ? PdfWriter.RUN_DIRECTION_RTL
                : PdfWriter.RUN_DIRECTION_LTR;
    }

    private static boolean runsFromRight(int c) {
        byte direction = Character.getDirectionality(c);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static Font font(BaseFont font, double size, int rgb) {
        return new Font(font, (float) size, Font.NORMAL, new Color(rgb));
    }
}
