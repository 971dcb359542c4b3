package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.list;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.web.parts.Words;

/** What a comment said before its edits, for moderators. */
public final class EarlierTexts {
    private EarlierTexts() {}

    /** Throws {@link ApiException} if the comment is gone. */
    public static Div of(ProofplayClient api, long comment) {
        return list(
                "list",
                api.community().earlierTexts(comment).items(),
                earlier -> box(
                        "stack tight entry",
                        text("muted small", tr("Replaced {0}", Words.ago(earlier.replacedAt()))),
                        new Pre(earlier.body())),
                tr("It was never edited."));
    }
}
