package proofplay.web.parts;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;

/** Vaadin's upload field, in the request's language. */
public final class Uploads {
    private Uploads() {}

    public static void translate(Upload upload) {
        upload.setI18n(new UploadI18N()
                .setDropFiles(
                        new UploadI18N.DropFiles().setOne(tr("or drop it here")).setMany(tr("or drop them here")))
                .setFile(new UploadI18N.File().setRemove(tr("Remove")).setRetry(tr("Try again"))));
    }
}
