package org.boomwright.files.report;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfCopyFields;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfWriter;
import com.lowagie.text.pdf.SimpleBookmark;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Typesets a report on A4. */
public final class Pdf {
    private static final float MARGIN = 50;
    private static final double BODY_SIZE = 9.5;
    private static final double HEADING_HEIGHT = 42;
    private static final double OPENING_LINES = 45;
    /** A table's caption, its header and this many rows in all stay together. */
    private static final int OPENING_ROWS = 5;

    private static final double TALLEST_LEAD = 290;
    private static final double SHORTEST_LEAD = 90;

    /** The caption of a figure and the space around it. */
    private static final double AROUND_FIGURE = 50;

    private static final String REFUSAL = "Where a mark such as [Thai text] or [U+1F9F1] stands, this PDF cannot print"
            + " what was written. Boomwright's pages and spreadsheets show it whole.";

    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 12);
    private final Glyphs glyphs = new Glyphs();
    private final Typeface regular = new Typeface(glyphs, false);
    private final Typeface bold = new Typeface(glyphs, true);
    private final double width = document.right() - document.left();
    private final PdfWriter writer;
    private final Figures figures;
    private final Grids grids = new Grids(regular, bold, width);
    private final List<Report.Heading> waitingHeadings = new ArrayList<>();
    private final double leadHeight;
    private int chapter;

    private Pdf(OutputStream out, double leadHeight) {
        this.leadHeight = leadHeight;
        writer = PdfWriter.getInstance(document, out);
        figures = new Figures(writer, regular, width);
    }

    public static byte[] bytes(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Pdf(out, roomForLead(report)).write(report);
        return out.toByteArray();
    }

    /** The pages and bookmarks of a finished PDF, untouched, followed by those of a report. */
    public static byte[] append(byte[] pdf, Report more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfReader first = new PdfReader(pdf);
                PdfReader second = new PdfReader(bytes(more))) {
            PdfCopyFields joined = new PdfCopyFields(out);
            List<Map<String, Object>> bookmarks = new ArrayList<>();
            for (PdfReader part : List.of(first, second)) {
                List<Map<String, Object>> own =
                        Objects.requireNonNullElse(SimpleBookmark.getBookmarkList(part), List.of());
                SimpleBookmark.shiftPageNumbersInRange(own, part.equals(first) ? 0 : first.getNumberOfPages(), null);
                bookmarks.addAll(own);
                joined.addDocument(part);
            }
            joined.setOutlines(bookmarks);
            joined.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Sets the first page without its picture, to see how much is left. */
    private static double roomForLead(Report report) {
        if (report.blocks().stream().noneMatch(Report.LeadPicture.class::isInstance)) {
            return 0;
        }
        Pdf trial = new Pdf(OutputStream.nullOutputStream(), 0);
        trial.open(report);
        report.blocks().stream()
                .takeWhile(block -> !(block instanceof Report.PageBreak))
                .filter(block -> !(block instanceof Report.LeadPicture))
                .forEach(trial::block);
        double room = trial.writer.getPageNumber() > 1 ? 0 : trial.room() - AROUND_FIGURE;
        trial.document.close();
        return Math.max(SHORTEST_LEAD, Math.min(TALLEST_LEAD, room));
    }

    private double room() {
        return writer.getVerticalPosition(true) - document.bottom();
    }

    private void write(Report report) {
        open(report);
        report.blocks().forEach(this::block);
        if (glyphs.hasRefused()) {
            place(callout(REFUSAL));
        }
        placeHeadings(0);
        document.close();
    }

    private void open(Report report) {
        writer.setPageEvent(new Footer(regular, report.title()));
        document.addTitle(report.title());
        document.addCreator("Boomwright");
        document.open();

        new Canvas(writer.getDirectContent(), regular)
                .brush(Typeface.ACCENT)
                .rectangle(0, PageSize.A4.getHeight() - 14, PageSize.A4.getWidth(), PageSize.A4.getHeight());
        add(paragraph(bold.phrase(report.title(), 21, Typeface.INK), 0, 2));
        add(paragraph(regular.phrase(report.subtitle(), 10.5, Typeface.MUTED), 0, 8));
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
        } else if (block instanceof Report.LeadPicture lead) {
            figures.drawings(List.of(lead.drawing()), List.of(lead.caption()), leadHeight)
                    .forEach(this::place);
        } else if (block instanceof Report.Plots plots) {
            figures.plots(plots.plots()).forEach(this::place);
        } else {
            document.newPage();
        }
    }

    private void place(Element element) {
        double opening = waitingHeadings.isEmpty() ? 0 : OPENING_LINES;
        if (element instanceof PdfPTable table) {
            opening = 2 * table.spacingBefore();
            for (int row = 0; row < Math.min(OPENING_ROWS, table.size()); row++) {
                opening += table.getRowHeight(row);
            }
        }
        placeHeadings(opening);
        add(element);
    }

    private void add(Element element) {
        if (element instanceof Paragraph paragraph
                && Typeface.direction(paragraph.getContent()) != PdfWriter.RUN_DIRECTION_NO_BIDI) {
            PdfPCell cell = Typeface.cell(new Phrase(paragraph));
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setPadding(0);
            cell.setLeading(paragraph.getLeading(), 0);
            PdfPTable line = Grids.frame(1, width);
            line.setSpacingBefore(paragraph.getSpacingBefore());
            line.setSpacingAfter(paragraph.getSpacingAfter());
            line.addCell(cell);
            document.add(line);
        } else {
            document.add(element);
        }
    }

    /** Headings wait until it is known what follows them, so that none is left alone at the foot of a page. */
    private void placeHeadings(double following) {
        if (room() < following + HEADING_HEIGHT * waitingHeadings.size()) {
            document.newPage();
        }
        for (Report.Heading heading : waitingHeadings) {
            if (heading.level() == 1) {
                String text = ++chapter + "  " + heading.text();
                PdfDestination place = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true));
                add(paragraph(bold.phrase(text, 13.5, Typeface.ACCENT), 14, 4));
                new PdfOutline(writer.getRootOutline(), place, text);
            } else {
                add(paragraph(bold.phrase(heading.text(), 10.5, Typeface.INK), 8, 2));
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
        PdfPCell cell = Typeface.cell(regular.phrase(text, BODY_SIZE + 0.5, Typeface.INK));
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
