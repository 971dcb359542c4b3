package proofplay.web.editor;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.Authoring;
import proofplay.api.wire.Draft;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;
import proofplay.web.parts.Words;

/** Keeps a draft on the server up to date. Work that cannot be saved is tried again, and never overwrites another tab's. */
final class Autosave extends Span {
    private final Visitor visitor;
    private Draft draft;
    private @Nullable Work unsaved;

    Autosave(Visitor visitor, Draft draft) {
        this.visitor = visitor;
        this.draft = draft;
        setClassName("muted saved");
        setText(tr("Saved"));
        Polls.listen(this, () -> {
            if (unsaved != null) {
                save(unsaved);
            }
        });
    }

    Draft draft() {
        return draft;
    }

    void save(Work work) {
        String title = Words.shortened(Objects.toString(work.tree().get("title"), draft.title()), LevelInfo.MAX_TITLE);
        try {
            draft = store(title, work);
            unsaved = null;
            setText(tr("Saved"));
        } catch (ApiException e) {
            unsaved = work;
            Polls.await(this, () -> unsaved != null);
            setText(tr("Not saved yet. {0}", Parts.explain(e)));
        }
    }

    private Draft store(String title, Work work) {
        Authoring authoring = visitor.api().authoring();
        try {
            return authoring.saveDraft(draft, title, work.levelText(), work.solutionText());
        } catch (ApiException.Refused e) {
            if (e.status() != 409 && e.status() != 404) {
                throw e;
            }
            Draft copy = authoring.startDraft(
                    title, work.levelText(), work.solutionText(), draft.updates(), draft.remixOf());
            getElement().executeJs("history.replaceState(history.state, '', $0)", "/editor/" + copy.id());
            Parts.toast(tr("This draft was changed elsewhere, so your work here is saved as a copy."));
            return copy;
        }
    }
}
