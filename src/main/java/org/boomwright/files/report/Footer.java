package org.boomwright.files.report;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;

/** The title and "Page 2 of 7" below each page. The numbers are filled in at the end, when the count is known. */
final class Footer extends PdfPageEventHelper {
    private static final float NUMBER_WIDTH = 80;
    private static final float HEIGHT = 12;
    private static final float BELOW_TEXT = 30;

    private final Typeface face;
    private final String title;
    private final List<PdfTemplate> pageNumbers = new ArrayList<>();

    Footer(Typeface face, String title) {
        this.face = face;
        this.title = title;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        float y = document.bottom() - BELOW_TEXT;
        Canvas canvas = new Canvas(writer.getDirectContent(), face);
        canvas.pen(Typeface.RULE, 0.5).line(document.left(), y + HEIGHT + 2, document.right(), y + HEIGHT + 2);
        String text = canvas.fitted("Boomwright · " + title, document.right() - document.left() - NUMBER_WIDTH);
        canvas.text(text, document.left(), y + HEIGHT / 2, Canvas.LEFT, Typeface.MUTED);
        PdfTemplate number = writer.getDirectContent().createTemplate(NUMBER_WIDTH, HEIGHT);
        writer.getDirectContent().addTemplate(number, document.right() - NUMBER_WIDTH, y);
        pageNumbers.add(number);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        for (int i = 0; i < pageNumbers.size(); i++) {
            String text = "Page " + (i + 1) + " of " + pageNumbers.size();
            new Canvas(pageNumbers.get(i), face).text(text, NUMBER_WIDTH, HEIGHT / 2, Canvas.RIGHT, Typeface.MUTED);
        }
    }
}
