package proofplay.web.studio;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import java.util.List;
import proofplay.api.client.ApiException;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.FileError;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** What is wrong with an author's files, each error with its line quoted. */
final class FileProblems extends Div {
    private static final int LONGEST_QUOTE = 200;
    private static final int MOST = 20;

    public FileProblems() {
        setClassName("stack tight problems");
        getElement().setAttribute("role", "alert");
    }

    public void explain(ApiException.Refused refusal, byte[] level, byte[] solution) {
        if (refusal.errors().isEmpty()) {
            add(text("error", Parts.explain(refusal)));
        }
        if (refusal.problem().duplicateOf() != null) {
            add(link("/levels/" + refusal.problem().duplicateOf(), tr("See that level")));
        }
        explain(refusal.errors(), level, solution);
    }

    public void explain(List<FileError> errors, byte[] level, byte[] solution) {
        errors.stream().limit(MOST).forEach(error -> {
            add(text(
                    "error",
                    error.file().equals(FileKind.LEVEL.word())
                            ? tr("In the level file: {0}", error.describe())
                            : tr("In the solution file: {0}", error.describe())));
            if (error.line() != null) {
                GameFiles.text(error.file().equals(FileKind.LEVEL.word()) ? level : solution)
                        .value()
                        .lines()
                        .skip(error.line() - 1L)
                        .findFirst()
                        .ifPresent(line -> add(new Pre(error.line() + " │ " + Words.shortened(line, LONGEST_QUOTE))));
            }
        });
        if (errors.size() > MOST) {
            add(muted(tr("And {0} more.", errors.size() - MOST)));
        }
    }
}
