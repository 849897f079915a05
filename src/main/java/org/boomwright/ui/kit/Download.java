package org.boomwright.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** A link that looks like a button and makes its file when it is clicked. */
public final class Download extends Anchor {
    private static final int LONGEST_NAME = 120;

    /**
     * Offers a file.
     *
     * @param fileName may hold the user's text; its extension decides the media type
     * @param content runs outside the page's lock, so it must not touch components
     */
    public Download(String text, String fileName, Supplier<byte[]> content) {
        setHref((DownloadHandler) event -> send(event, safe(fileName), content), AttachmentType.DOWNLOAD);
        add(VaadinIcon.DOWNLOAD_ALT.create(), new Span(text));
        addClassName("link-button");
    }

    private static void send(DownloadEvent event, String fileName, Supplier<byte[]> content) throws IOException {
        byte[] bytes;
        try {
            bytes = content.get();
        } catch (RuntimeException e) {
            event.getUI().accessSynchronously(() -> Problems.report(e));
            event.getResponse().setStatus(HttpStatusCode.BAD_REQUEST.getCode());
            return;
        }
        ContentDisposition attachment =
                ContentDisposition.attachment().filename(fileName, UTF_8).build();
        event.getResponse().setHeader("Content-Disposition", attachment.toString());
        event.setContentType(MediaTypeFactory.getMediaType(fileName)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString());
        event.setContentLength(bytes.length);
        event.getOutputStream().write(bytes);
    }

    private static String safe(String fileName) {
        String name = fileName.replace(",", "")
                .replaceAll("[^\\p{L}\\p{N}._ -]+", "_")
                .replaceFirst("^[. ]+", "");
        return name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }
}
