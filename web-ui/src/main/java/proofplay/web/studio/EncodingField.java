package proofplay.web.studio;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.web.parts.Parts;

/** The choice of an encoding, for a file that is not Unicode. */
final class EncodingField extends Div {
    private static final List<Encoding> ALL = List.of(
            new Encoding("", mark("Unicode")),
            new Encoding("Windows-1252", mark("Western")),
            new Encoding("Windows-1250", mark("Central European")),
            new Encoding("Windows-1257", mark("Baltic")),
            new Encoding("Windows-1254", mark("Turkish")),
            new Encoding("Windows-1258", mark("Vietnamese")),
            new Encoding("Windows-1251", mark("Cyrillic")),
            new Encoding("KOI8-R", mark("Cyrillic")),
            new Encoding("Windows-1253", mark("Greek")),
            new Encoding("Windows-1255", mark("Hebrew")),
            new Encoding("Windows-1256", mark("Arabic")),
            new Encoding("Windows-874", mark("Thai")),
            new Encoding("GBK", mark("Simplified Chinese")),
            new Encoding("Big5", mark("Traditional Chinese")),
            new Encoding("Shift_JIS", mark("Japanese")),
            new Encoding("EUC-JP", mark("Japanese")),
            new Encoding("EUC-KR", mark("Korean")));

    private final Select<Encoding> choice = Parts.select(
            tr("Encoding"),
            ALL,
            ALL.getFirst(),
            each -> each.name().isEmpty() ? tr(each.use()) : tr(each.use()) + " (" + each.name() + ")");

    private record Encoding(String name, String use) {}

    EncodingField() {
        setClassName("stack form");
        choice.setHelperText(tr("Needed only for a file that is not saved as Unicode."));
        add(choice);
    }

    /** Throws {@link InvalidFileException} if the file is not in the chosen encoding. */
    byte[] toUtf8(FileKind kind, byte[] file) {
        return GameFiles.toUtf8(kind, file, choice.getValue().name());
    }
}
