package proofplay.web.studio;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Duration;
import proofplay.api.client.ApiException;
import proofplay.api.files.FileKind;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Licence;
import proofplay.api.wire.UploadReceipt;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.web.art.ArtPage;
import proofplay.web.art.ArtPicker;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;

/** Uploads a level, or a new version of one, and follows its verification. */
@Route(value = "publish/:id?", layout = Frame.class)
@PermitAll
public class PublishPage extends Screen {
    PublishPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        String id = address.part("id");
        FilePicker level = new FilePicker(tr("Level file"), FileKind.LEVEL);
        FilePicker solution = new FilePicker(tr("Solution file"), FileKind.SOLUTION);
        EncodingField encoding = new EncodingField();
        ArtPicker art = new ArtPicker(tr("Art (optional)"));
        TextField changelog = Form.line(tr("What changed"), 1000);
        SettingsFields settings = new SettingsFields(Audience.PUBLIC, Licence.ALL_RIGHTS_RESERVED, false);
        FileProblems problems = new FileProblems();
        PagedList<VersionSummary> uploads = new PagedList<>(
                        "list", cursor -> api().myUploads(cursor), PublishPage::upload, tr("Nothing yet."))
                .live()
                .await(PublishPage::isPending);
        Form form = new Form(
                tr("Publish"),
                () -> {
                    problems.removeAll();
                    byte[] levelFile = level.content();
                    byte[] solutionFile = solution.content();
                    try {
                        levelFile = encoding.toUtf8(FileKind.LEVEL, levelFile);
                        solutionFile = encoding.toUtf8(FileKind.SOLUTION, solutionFile);
                        byte[] pack = art.zip().orElse(null);
                        UploadReceipt receipt = id.isEmpty()
                                ? api().authoring().publishOrRetry(levelFile, solutionFile, pack, settings.value())
                                : api().authoring()
                                        .publishVersion(id, levelFile, solutionFile, pack, changelog.getValue(), null);
                        VersionSummary sent = api().awaitVerdict(receipt.version(), Duration.ofSeconds(1));
                        if (!receipt.keptDetails().isEmpty()) {
                            problems.add(
                                    text(
                                            "notice",
                                            tr(
                                                    "You have edited this level's details since you last uploaded its file, and those edits stay.")));
                        }
                        uploads.refresh();
                        uploads.await(PublishPage::isPending);
                        if (pack != null && sent.status() != VersionStatus.REJECTED) {
                            problems.add(
                                    link(ArtPage.of(sent.id(), sent.version()), tr("See how the art's check goes")));
                        }
                    } catch (ApiException.Refused e) {
                        problems.explain(e, levelFile, solutionFile);
                    } catch (InvalidFileException e) {
                        problems.explain(e.errors(), levelFile, solutionFile);
                    }
                },
                level,
                solution,
                encoding,
                art,
                id.isEmpty() ? settings : changelog);
        add(
                box(
                        "stack tight",
                        heading(
                                id.isEmpty()
                                        ? tr("Publish a level")
                                        : tr(
                                                "New version of {0}",
                                                api().level(id).title())),
                        Parts.sentence(
                                tr(
                                        "JSON or YAML. Without a solution, the server looks for one. Or make a level in {0}."),
                                link("/editor", tr("the editor")))),
                box("columns", box("panel", form, problems), panel(tr("Your uploads"), uploads)));
    }

    private static Component upload(VersionSummary version) {
        return box(
                "row entry",
                link("/levels/" + version.id(), version.title()),
                muted(tr("Version {0}", version.version())),
                Cards.status(version),
                Findings.rejection(version));
    }

    private static boolean isPending(VersionSummary version) {
        return version.status() == VersionStatus.PENDING;
    }
}
