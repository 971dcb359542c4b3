package proofplay.web;

import static proofplay.web.Parts.box;
import static proofplay.web.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import java.util.Objects;
import proofplay.api.client.ApiException;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.FileError;
import proofplay.api.wire.VersionSummary;

/** Uploads a level, or a new version of one, and follows its verification. */
@Route(value = "publish/:id?", layout = Frame.class)
@PageTitle("Publish · Proofplay")
public class PublishPage extends Div implements BeforeEnterObserver {
    private static final int LONGEST_QUOTE = 200;

    private final Visitor visitor;

    PublishPage(Visitor visitor) {
        this.visitor = visitor;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (visitor.name().isEmpty()) {
            event.forwardTo(
                    "sign-in", QueryParameters.of("next", event.getLocation().getPath()));
            return;
        }
        String id = event.getRouteParameters().get("id").orElse("");
        FilePicker level = new FilePicker("Level file", FileKind.LEVEL);
        FilePicker solution = new FilePicker("Solution file", FileKind.SOLUTION);
        TextField changelog = new TextField("What changed");
        changelog.setWidthFull();
        changelog.setVisible(!id.isEmpty());
        Div problems = box("stack");
        LiveList<VersionSummary> uploads =
                new LiveList<>(cursor -> visitor.api().myUploads(cursor), PublishPage::upload, "Nothing yet.");
        Div form = box(
                "panel",
                level,
                solution,
                changelog,
                Parts.primary("Publish", () -> {
                    problems.removeAll();
                    GameFiles.text(level.content()).warnings().forEach(warning -> problems.add(text("error", warning)));
                    try {
                        if (id.isEmpty()) {
                            visitor.api().publish(level.content(), solution.content());
                        } else {
                            visitor.api().publishVersion(id, level.content(), solution.content(), changelog.getValue());
                        }
                        uploads.refresh();
                    } catch (ApiException.Refused e) {
                        explain(problems, e, level, solution);
                    }
                }),
                problems);
        removeAll();
        add(box(
                "stack",
                new H1(
                        id.isEmpty()
                                ? "Publish a level"
                                : "New version of " + visitor.api().level(id).title()),
                text(
                        "muted",
                        "JSON or YAML. To get a solution, run ./proofplay play FILE and win: it is saved beside the level."),
                box("columns", form, box("panel", new H2("Your uploads"), uploads))));
    }

    private static void explain(Div problems, ApiException.Refused refusal, FilePicker level, FilePicker solution) {
        if (refusal.errors().isEmpty()) {
            problems.add(text("error", refusal.getMessage()));
        }
        if (refusal.problem().duplicateOf() != null) {
            problems.add(new Anchor("/levels/" + refusal.problem().duplicateOf(), "See that level"));
        }
        for (FileError error : refusal.errors()) {
            problems.add(text("error", "In the " + error.file() + " file: " + error.describe()));
            if (error.line() != null) {
                GameFiles.text((error.file().equals(FileKind.LEVEL.word()) ? level : solution).content())
                        .value()
                        .lines()
                        .skip(error.line() - 1L)
                        .findFirst()
                        .ifPresent(line -> problems.add(new Pre(
                                error.line() + " │ " + line.substring(0, Math.min(line.length(), LONGEST_QUOTE)))));
            }
        }
    }

    private static Component upload(VersionSummary version) {
        return box(
                "row entry",
                new Anchor("/levels/" + version.id(), version.title()),
                text("muted", "version " + version.version()),
                Parts.status(version),
                text("error", Objects.toString(version.reason(), "")));
    }
}
