package proofplay.web.editor;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.textfield.TextField;
import java.time.Duration;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.Licence;
import proofplay.api.wire.VersionSummary;
import proofplay.web.edge.Visitor;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;
import proofplay.web.studio.FileProblems;
import proofplay.web.studio.SettingsFields;

/** Publishes a draft, and deletes it once the level is proved. */
final class Release {
    private Release() {}

    static void ask(Visitor visitor, Draft draft, Work work, FileProblems problems) {
        if (!work.errors().isEmpty()) {
            Parts.toast(tr("Mend the errors first."));
            return;
        }
        SettingsFields settings = new SettingsFields(
                Audience.PUBLIC, draft.remixOf() == null ? Licence.ALL_RIGHTS_RESERVED : Licence.CC_BY_SA, false);
        TextField changelog = Form.line(tr("What changed"), 1000);
        String updates = draft.updates();
        Form.ask(
                updates == null ? tr("Publish this level") : tr("Publish a new version"),
                tr("Publish"),
                () -> {
                    ProofplayClient api = visitor.api();
                    problems.removeAll();
                    VersionSummary version = api.awaitVerdict(
                            updates == null
                                    ? api.authoring()
                                            .publish(
                                                    work.levelBytes(),
                                                    work.solutionBytes(),
                                                    settings.value(draft.remixOf()))
                                    : api.publishVersion(
                                            updates, work.levelBytes(), work.solutionBytes(), changelog.getValue()),
                            Duration.ofSeconds(10));
                    switch (version.status()) {
                        case REJECTED ->
                            problems.add(text(
                                    "error",
                                    tr(
                                            "The server rejected it. {0}",
                                            Words.fromService(String.valueOf(version.reason())))));
                        case PENDING -> Parts.go("/publish");
                        case PUBLISHED -> {
                            api.authoring().deleteDraft(draft.id());
                            Parts.go("/levels/" + version.id());
                        }
                    }
                },
                updates == null ? settings : changelog);
    }
}
