package org.boomwright.ui.kit;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;
import org.boomwright.ui.editing.ViewOnly;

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
        add(ViewOnly.locked(upload), problem);
    }

    /**
     * Shows the file in a dialog first, with what the reader skipped or guessed, and there its columns and units can be
     * assigned.
     *
     * @param reader gets the file and a place for its notes; it runs after each change, so it must store nothing
     * @param receiver gets the file's name and what was read. An {@code InputException} keeps the dialog open.
     */
    public static <T> FileUpload withPreview(
            String text,
            int maxMegabytes,
            BiFunction<InputFile, Consumer<String>, T> reader,
            BiConsumer<String, T> receiver) {
        return new FileUpload(
                text,
                maxMegabytes,
                (name, bytes) -> preview(InputFile.of(name, bytes), reader, value -> receiver.accept(name, value)));
    }

    /** Opens the dialog of {@link #withPreview}, with fields for what the reader may need beside the file. */
    public static <T> void preview(
            InputFile file,
            BiFunction<InputFile, Consumer<String>, T> reader,
            Consumer<T> receiver,
            DecimalField... settings) {
        new ImportDialog<>(file, reader).open(List.of(settings), receiver);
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
