package proofplay.web.editor;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.UI;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LevelSummary;

/** The ways in which a draft begins from a level. Each opens the editor, on the draft in progress if there is one. */
public final class Drafts {
    private Drafts() {}

    public static void remix(ProofplayClient api, LevelSummary level, int version) {
        open(api.editing().remix(level, version, tr("Remix of {0}", level.title())));
    }

    public static void revise(ProofplayClient api, LevelSummary level) {
        open(api.editing().revise(level));
    }

    private static void open(Draft draft) {
        UI.getCurrent().getPage().setLocation("/editor/" + draft.id());
    }
}
