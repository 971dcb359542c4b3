package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtStatus;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.art.ArtSheet;
import proofplay.web.parts.Form;

/** The art of a level's recent versions, in a case. It is not shown if there is none. */
final class CaseArt extends Div {
    CaseArt(ProofplayClient api, String level) {
        setClassName("panel");
        add(new H2(tr("Art")));
        boolean any = false;
        boolean removed = false;
        for (VersionSummary version : api.versions(level, null).items()) {
            ArtStatus art = api.art(level, version.version()).status();
            removed = art.removed();
            if (!art.pack().images().isEmpty()) {
                any = true;
                add(new H3(tr("Version {0}", version.version())), new ArtSheet(level, version.version(), art));
            }
        }
        setVisible(any);
        if (!removed) {
            Subject subject = new Subject(Subject.Kind.LEVEL, level);
            add(box(
                    "row",
                    button(
                            tr("Remove the art"),
                            () -> Form.askReason(
                                    tr("Remove the art of every version"),
                                    tr("Remove"),
                                    reason -> api.moderation().act(Order.of(Measure.REMOVE_ART, subject, reason))))));
        }
    }
}
