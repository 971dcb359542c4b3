package proofplay.web.art;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import proofplay.api.wire.art.ArtPack;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Uploads;

/** Takes an art pack from the browser, zipped or as loose files, and keeps no more of it than its limit. */
public final class ArtPicker extends Div {
    private static final int MOST_FILES = 32;

    private final Map<String, byte[]> files = new TreeMap<>();

    public ArtPicker(String heading) {
        Span problem = Parts.alert();
        Upload upload = new Upload(event -> {
            try (InputStream stream = event.getInputStream()) {
                if (!keep(event.getFileName(), stream.readNBytes(ArtPack.MAX_BYTES + 1))) {
                    var unused = event.getUI().access(() -> problem.setText(ArtPack.TOO_LARGE));
                    throw new IOException(ArtPack.TOO_LARGE);
                }
            }
        });
        upload.setId("art");
        Uploads.translate(upload);
        upload.setUploadButton(new Button(tr("Choose the art…")));
        upload.setMaxFiles(MOST_FILES);
        upload.setMaxFileSize(ArtPack.MAX_BYTES);
        upload.addFileRejectedListener(event -> problem.setText(tr("A pack may have 32 files, and 16 MiB in all.")));
        upload.addFileRemovedListener(event -> {
            forget(event.getFileName());
            problem.setText("");
        });
        add(box(
                "stack tight",
                new H2(heading),
                muted(tr("One picture for the background, a pack's files, or a ZIP archive of them.")),
                upload,
                problem));
    }

    private synchronized boolean keep(String name, byte[] content) {
        files.remove(name);
        long total = content.length
                + files.values().stream().mapToLong(file -> file.length).sum();
        boolean fits = total <= ArtPack.MAX_BYTES && files.size() < MOST_FILES;
        if (fits) {
            files.put(name, content);
        }
        return fits;
    }

    private synchronized void forget(String name) {
        files.remove(name);
    }

    /** Empty until a file has arrived. A lone picture is the background, whatever its name. */
    public synchronized Optional<byte[]> zip() {
        if (files.isEmpty()) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                String name = file.getKey().toLowerCase(Locale.ROOT);
                if (files.size() == 1 && name.endsWith(".zip")) {
                    return Optional.of(file.getValue());
                }
                boolean renamed = files.size() == 1 && !name.matches("(background|sprites)[@.].*");
                zip.putNextEntry(new ZipEntry(renamed ? name.replaceFirst(".*\\.|^", "background.") : file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(bytes.toByteArray());
    }
}
