package proofplay.web.studio;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import java.io.InputStream;
import proofplay.api.files.FileKind;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Uploads;

/** Takes one file from the browser, and keeps no more of it than its limit. */
final class FilePicker extends Div {
    private volatile byte[] content = new byte[0];

    FilePicker(String label, FileKind kind) {
        Span problem = Parts.alert();
        Upload upload = new Upload(event -> {
            try (InputStream stream = event.getInputStream()) {
                content = stream.readNBytes(kind.maxBytes() + 1);
            }
        });
        upload.addAllFinishedListener(event -> problem.setText(""));
        upload.setId(kind.word());
        upload.setUploadButton(
                new Button(kind == FileKind.LEVEL ? tr("Choose the level…") : tr("Choose the solution…")));
        upload.setMaxFiles(1);
        Uploads.translate(upload);
        upload.setMaxFileSize(kind.maxBytes());
        upload.addFileRejectedListener(
                event -> problem.setText(content.length > 0 ? tr("Remove the present file first.") : kind.tooLarge()));
        upload.addFileRemovedListener(event -> content = new byte[0]);
        add(box("stack tight", new H2(label), upload, problem));
    }

    /** Empty until a file has arrived. */
    byte[] content() {
        return content;
    }
}
