package org.boomwright.files.report;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Typesets a report on A4. */
public final class Pdf {
    private static final float MARGIN = 50;
    private static final double BODY_SIZE = 9.5;
    private static final double HEADING_HEIGHT = 42;
    private static final double OPENING_LINES = 45;
    /** A table's caption, its header and this many rows in all stay together. */
    private static final int OPENING_ROWS = 5;

    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 12);
    private final Typeface regular = Typeface.regular();
    private final Typeface bold = Typeface.bold();
    private final double width = document.right() - document.left();
    private final PdfWriter writer;
    private final Figures figures;
    private final Grids grids = new Grids(regular, bold, width);
    private final List<Report.Heading> waitingHeadings = new ArrayList<>();
    private int chapter;

    private Pdf(OutputStream out) {
        writer = PdfWriter.getInstance(document, out);
        figures = new Figures(writer, regular, width);
    }

    public static byte[] bytes(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Pdf(out).write(report);
        return out.toByteArray();
    }

    private void write(Report report) {
        writer.setPageEvent(new Footer(regular, report.title()));
        document.addTitle(report.title());
        document.addCreator("Boomwright");
        document.open();
        masthead(report);
        report.blocks().forEach(this::block);
        placeHeadings(0);
        document.close();
    }

    private void masthead(Report report) {
        new Canvas(writer.getDirectContent(), regular)
                .brush(Typeface.ACCENT)
                .rectangle(0, PageSize.A4.getHeight() - 14, PageSize.A4.getWidth(), PageSize.A4.getHeight());
        document.add(paragraph(bold.phrase(report.title(), 21, Typeface.INK), 0, 2));
        document.add(paragraph(regular.phrase(report.subtitle(), 10.5, Typeface.MUTED), 0, 8));
    }

    private void block(Report.Block block) {
        if (block instanceof Report.Heading heading) {
            waitingHeadings.add(heading);
        } else if (block instanceof Report.Text text) {
            place(text(text));
        } else if (block instanceof Report.Facts facts) {
            place(grids.facts(facts.namesAndValues()));
        } else if (block instanceof Report.Grid grid) {
            grids.tables(grid.table()).forEach(this::place);
        } else if (block instanceof Report.Drawings drawings) {
            figures.drawings(drawings.drawings(), drawings.captions()).forEach(this::place);
        } else if (block instanceof Report.Plots plots) {
            figures.plots(plots.plots()).forEach(this::place);
        } else {
            document.newPage();
        }
    }

    private void place(Element element) {
        double opening = OPENING_LINES;
        if (element instanceof PdfPTable table) {
            opening = 2 * table.spacingBefore();
            for (int row = 0; row < Math.min(OPENING_ROWS, table.size()); row++) {
                opening += table.getRowHeight(row);
            }
        }
        placeHeadings(opening);
        document.add(element);
    }

    /** Headings wait until it is known what follows them, so that none is left alone at the foot of a page. */
    private void placeHeadings(double following) {
        if (writer.getVerticalPosition(true) - document.bottom()
                < following + HEADING_HEIGHT * waitingHeadings.size()) {
            document.newPage();
        }
        for (Report.Heading heading : waitingHeadings) {
            if (heading.level() == 1) {
                String text = ++chapter + "  " + heading.text();
                PdfDestination place = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true));
                document.add(paragraph(bold.phrase(text, 13.5, Typeface.ACCENT), 14, 4));
                new PdfOutline(writer.getRootOutline(), place, text);
            } else {
                document.add(paragraph(bold.phrase(heading.text(), 10.5, Typeface.INK), 8, 2));
            }
        }
        waitingHeadings.clear();
    }

    private Element text(Report.Text text) {
        return switch (text.tone()) {
            case BODY -> paragraph(regular.phrase(text.text(), BODY_SIZE, Typeface.INK), 0, 5);
            case NOTE -> paragraph(regular.phrase(text.text(), 8, Typeface.MUTED), 0, 4);
            case BULLET -> bullet(text.text());
            case CALLOUT -> callout(text.text());
        };
    }

    private Paragraph bullet(String text) {
        String mark = "•  ";
        float indent = (float) regular.width(mark, BODY_SIZE);
        Paragraph item = paragraph(regular.phrase(mark + text, BODY_SIZE, Typeface.INK), 0, 2.5f);
        item.setIndentationLeft(indent + 4);
        item.setFirstLineIndent(-indent);
        return item;
    }

    private PdfPTable callout(String text) {
        PdfPCell cell = new PdfPCell(regular.phrase(text, BODY_SIZE + 0.5, Typeface.INK));
        cell.setLeading(0, 1.35f);
        cell.setPadding(10);
        cell.setPaddingTop(5);
        cell.setBackgroundColor(new Color(Typeface.TINT));
        cell.setBorder(Rectangle.LEFT);
        cell.setBorderColor(new Color(Typeface.ACCENT));
        cell.setBorderWidth(2.5f);
        PdfPTable box = Grids.frame(1, width);
        box.addCell(cell);
        return box;
    }

    private static Paragraph paragraph(Phrase content, float before, float after) {
        Paragraph paragraph = new Paragraph(content);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        return paragraph;
    }
}
