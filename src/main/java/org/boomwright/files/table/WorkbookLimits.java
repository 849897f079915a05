package org.boomwright.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;

/**
 * Walks through a workbook in constant memory before the XLSX library sees it, and refuses one that would unpack to
 * more than it is safe to hold. The sizes that the archive declares allow a quick refusal, but are not believed.
 */
final class WorkbookLimits {
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST_FILE = 64 * MEGABYTE;
    private static final long LARGEST_UNPACKED = 512 * MEGABYTE;
    /** Rows are streamed; everything else (shared texts, styles) is held in memory. */
    private static final long LARGEST_BESIDE_ROWS = 32 * MEGABYTE;

    private static final long LARGEST_ROW = MEGABYTE;
    private static final int HIGHEST_COMPRESSION = 200;
    private static final int MOST_PARTS = 2000;
    private static final int DEEPEST_NESTING = 64;
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private final InputFile file;
    private long unpacked;
    private long inRows;
    private long rowStart = -1;

    private WorkbookLimits(InputFile file) {
        this.file = file;
    }

    /** Returns the names of the workbook's parts. */
    static List<String> check(InputFile file) throws IOException {
        file.requireAtMost(LARGEST_FILE);
        try (InputStream in = file.open();
                ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(in.readAllBytes()))
                        .get()) {
            return new WorkbookLimits(file).walk(zip);
        } catch (IOException | XMLStreamException e) {
            throw damaged(file);
        }
    }

    static InputException damaged(InputFile file) {
        return new InputException(file.name(), "is damaged, or is not an XLSX workbook; save it again as XLSX or CSV");
    }

    private List<String> walk(ZipFile zip) throws IOException, XMLStreamException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        refuseIf(parts.size() > MOST_PARTS, "has more than " + MOST_PARTS + " parts");
        double declared = parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
        refuseIf(declared > LARGEST_UNPACKED, "unpacks to more than " + LARGEST_UNPACKED / MEGABYTE + " MB");
        for (ZipArchiveEntry part : parts) {
            refuseIf(
                    part.getSize() > MEGABYTE && part.getSize() / HIGHEST_COMPRESSION > part.getCompressedSize(),
                    "unpacks to more than " + HIGHEST_COMPRESSION + " times its size");
        }
        for (ZipArchiveEntry part : parts) {
            try (InputStream in = new Counted(zip.getInputStream(part), unpacked + part.getSize())) {
                if (part.getName().endsWith(".xml") && part.getSize() > 0) {
                    walk(in);
                } else {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return parts.stream().map(ZipArchiveEntry::getName).toList();
    }

    private void walk(InputStream part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(part);
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw damaged(file);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                refuseIf(++depth > DEEPEST_NESTING, "is nested more than " + DEEPEST_NESTING + " levels deep");
                if (depth == 3 && xml.getLocalName().equals("row")) {
                    rowStart = unpacked;
                } else if (xml.getLocalName().equals("c")) {
                    String address = xml.getAttributeValue(null, "r");
                    if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                        throw damaged(file);
                    }
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == 3 && rowStart >= 0) {
                inRows += unpacked - rowStart;
                rowStart = -1;
            }
        }
    }

    private void refuseIf(boolean pastLimit, String problem) {
        if (pastLimit) {
            throw new InputException(
                    file.name(), problem + ", which is past the limit for a workbook; save the table as CSV");
        }
    }

    private final class Counted extends ProxyInputStream {
        private final long declaredEnd;

        Counted(InputStream in, long declaredEnd) {
            super(in);
            this.declaredEnd = declaredEnd;
        }

        @Override
        protected void afterRead(int count) {
            unpacked += Math.max(count, 0);
            refuseIf(unpacked > declaredEnd, "unpacks to more than it declares");
            if (rowStart >= 0) {
                refuseIf(unpacked - rowStart > LARGEST_ROW, "has a row of more than 1 MB");
            } else {
                // Reading goes in blocks, so some of a long sheet's bytes are counted between its rows.
                refuseIf(
                        unpacked - inRows > LARGEST_BESIDE_ROWS + inRows / 4,
                        "holds more than " + LARGEST_BESIDE_ROWS / MEGABYTE + " MB of text, styles and pictures");
            }
        }
    }
}
