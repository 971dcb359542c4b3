package proofplay.web.studio;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.web.parts.Parts;

/** The choice of a file's encoding, for when the site cannot tell. */
final class EncodingField extends Div {
    private static final List<Encoding> ALL = List.of(
            new Encoding("", "Detect it"),
            new Encoding("UTF-8", "Unicode"),
            new Encoding("Windows-1252", "Western"),
            new Encoding("Windows-1250", "Central European"),
            new Encoding("Windows-1257", "Baltic"),
            new Encoding("Windows-1254", "Turkish"),
            new Encoding("Windows-1258", "Vietnamese"),
            new Encoding("Windows-1251", "Cyrillic"),
            new Encoding("KOI8-R", "Cyrillic"),
            new Encoding("Windows-1253", "Greek"),
            new Encoding("Windows-1255", "Hebrew"),
            new Encoding("Windows-1256", "Arabic"),
            new Encoding("Windows-874", "Thai"),
            new Encoding("GBK", "Simplified Chinese"),
            new Encoding("Big5", "Traditional Chinese"),
            new Encoding("Shift_JIS", "Japanese"),
            new Encoding("EUC-JP", "Japanese"),
            new Encoding("EUC-KR", "Korean"));

    private final Select<Encoding> choice = Parts.select(
            "Encoding",
            ALL,
            ALL.getFirst(),
            each -> each.name().isEmpty() ? each.use() : each.use() + " (" + each.name() + ")");

    private record Encoding(String name, String use) {}

    EncodingField() {
        setClassName("stack form");
        choice.setHelperText("Needed only for a file that is not saved as Unicode.");
        add(choice);
    }

    /** Throws {@link InvalidFileException} if the file is not in the chosen encoding. */
    byte[] toUtf8(FileKind kind, byte[] file) {
        return GameFiles.toUtf8(kind, file, choice.getValue().name());
    }
}
