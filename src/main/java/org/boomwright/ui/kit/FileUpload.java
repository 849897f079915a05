package org.boomwright.ui.kit;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.function.BiConsumer;
import org.boomwright.input.InputException;

/** A button that takes one file, by click or by drop, and shows below itself why a file was refused. */
public final class FileUpload extends Div {
    private static final int MEGABYTE = 1024 * 1024;

    private final Notice problem = new Notice();
    private final Upload upload = new Upload();

    /** The receiver gets the file's name and bytes under the page's lock, and may throw an {@code InputException}. */
    public FileUpload(String text, int maxMegabytes, BiConsumer<String, byte[]> receiver) {
        addClassNames("stack", "file-upload");
        InputException tooLarge = new InputException("File", "is larger than the limit of " + maxMegabytes + " MB");
        upload.setUploadHandler((UploadHandler) event -> {
            byte[] bytes = event.getInputStream().readNBytes(maxMegabytes * MEGABYTE + 1);
            event.getUI().accessSynchronously(() -> {
                upload.clearFileList();
                if (bytes.length > maxMegabytes * MEGABYTE) {
                    problem.show(tooLarge);
                } else {
                    receive(receiver, event.getFileName(), bytes);
                }
            });
        });
        upload.setMaxFiles(1);
        upload.setMaxFileSize(maxMegabytes * MEGABYTE);
        upload.setUploadButton(new Button(text, VaadinIcon.UPLOAD_ALT.create()));
        upload.addFileRejectedListener(
                rejected -> problem.show(Tone.ERROR, "Choose one file of " + maxMegabytes + " MB at most."));
        add(upload, problem);
    }

    private void receive(BiConsumer<String, byte[]> receiver, String fileName, byte[] bytes) {
        problem.clear();
        try {
            receiver.accept(fileName, bytes);
        } catch (InputException e) {
            problem.show(e.place().contains(fileName) ? e : e.within(fileName));
        } catch (RuntimeException e) {
            Problems.report(e);
        }
    }
}
