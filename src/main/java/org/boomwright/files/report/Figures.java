package org.boomwright.files.report;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.PolarPlot;
import org.boomwright.plot.XyPlot;

/** Sets drawings and plots in rows, each above its numbered caption. */
final class Figures {
    private static final double GUTTER = 14;
    private static final double TALLEST = 620;

    private record Figure(double height, Consumer<Canvas> painting, String caption) {}

    private final PdfWriter writer;
    private final Typeface face;
    private final double pageWidth;
    private int count;

    Figures(PdfWriter writer, Typeface face, double pageWidth) {
        this.writer = writer;
        this.face = face;
        this.pageWidth = pageWidth;
    }

    List<PdfPTable> drawings(List<Drawing> drawings, List<String> captions) {
        return drawings(drawings, captions, drawings.size() == 1 ? 290 : 220);
    }

    List<PdfPTable> drawings(List<Drawing> drawings, List<String> captions, double tallest) {
        List<Figure> figures = new ArrayList<>();
        for (Drawing drawing : drawings) {
            DrawingPainter painter = new DrawingPainter(drawing, width(drawings.size()), tallest);
            figures.add(new Figure(painter.height(), painter::paint, captions.get(figures.size())));
        }
        return rows(figures);
    }

    /** An odd plot at the end takes the whole width. */
    List<PdfPTable> plots(List<Plot> plots) {
        int paired = plots.size() / 2 * 2;
        List<PdfPTable> rows = plotRows(plots.subList(0, paired));
        rows.addAll(plotRows(plots.subList(paired, plots.size())));
        return rows;
    }

    private List<PdfPTable> plotRows(List<Plot> plots) {
        return rows(plots.stream()
                .map(plot -> {
                    Box area = new Box(0, 0, width(plots.size()), height(plot, plots.size() == 1));
                    return new Figure(area.height(), canvas -> paint(canvas, plot, area), plot.title());
                })
                .toList());
    }

    private static void paint(Canvas canvas, Plot plot, Box area) {
        if (plot instanceof XyPlot xy) {
            new XyPainter(canvas, xy).paint(area);
        } else if (plot instanceof BarPlot bars) {
            new BarPainter(canvas, bars).paint(area);
        } else if (plot instanceof PolarPlot polar) {
            new PolarPainter(canvas, polar).paint(area);
        } else if (plot instanceof ParallelPlot parallel) {
            new ParallelPainter(canvas, parallel).paint(area);
        }
    }

    private static double height(Plot plot, boolean alone) {
        if (plot instanceof BarPlot bars && bars.horizontal()) {
            double perCategory = bars.stacked() ? 13 : 7 + 6 * bars.bars().size();
            return Math.min(TALLEST, 60 + perCategory * bars.categories().size());
        }
        boolean square = plot instanceof PolarPlot || (plot instanceof XyPlot xy && xy.equalScale());
        return (square ? 210 : 170) + (alone ? 30 : 0);
    }

    private double width(int figures) {
        return figures == 1 ? pageWidth : (pageWidth - GUTTER) / 2;
    }

    private List<PdfPTable> rows(List<Figure> figures) {
        int perRow = figures.size() == 1 ? 1 : 2;
        List<PdfPTable> rows = new ArrayList<>();
        for (int start = 0; start < figures.size(); start += perRow) {
            List<Figure> inRow = figures.subList(start, Math.min(figures.size(), start + perRow));
            double height = inRow.stream().mapToDouble(Figure::height).max().orElse(0);
            PdfPTable row = Grids.frame(perRow, pageWidth);
            for (int i = 0; i < inRow.size(); i++) {
                PdfPCell cell = cell(inRow.get(i), width(figures.size()), height);
                cell.setPaddingLeft((float) (i * GUTTER / 2));
                cell.setPaddingRight((float) ((perRow - 1 - i) * GUTTER / 2));
                row.addCell(cell);
            }
            row.completeRow();
            rows.add(row);
        }
        return rows;
    }

    private PdfPCell cell(Figure figure, double width, double height) {
        PdfTemplate template = writer.getDirectContent().createTemplate((float) width, (float) height);
        figure.painting.accept(new Canvas(template, face));
        PdfPCell cell = new PdfPCell();
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setVerticalAlignment(Element.ALIGN_TOP);
        cell.addElement(Image.getInstance(template));
        Phrase caption = face.phrase("Figure " + ++count + ". " + figure.caption, 8, Typeface.MUTED);
        if (Typeface.direction(figure.caption) != PdfWriter.RUN_DIRECTION_NO_BIDI) {
            cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        }
        cell.addElement(caption);
        return cell;
    }
}
