package proofplay.web.level;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A level's changelog, with what each version changed, and the way back to an older one. */
final class VersionsPanel extends Div {
    private final Visitor visitor;
    private final LevelSummary level;

    VersionsPanel(Visitor visitor, LevelSummary level) {
        this.visitor = visitor;
        this.level = level;
        setClassName("panel");
        PagedList<VersionSummary> list =
                new PagedList<>("list", cursor -> visitor.api().versions(level.id(), cursor), this::entry, "");
        add(new H2("Versions"), visitor.is(level.author()) ? list.live() : list);
    }

    private Component entry(VersionSummary version) {
        int number = version.version();
        String name = "Version " + number;
        if (version.status() != VersionStatus.PUBLISHED) {
            return box("row entry", new Span(name), Cards.status(version), Findings.rejection(version));
        }
        Div row = box(
                "row entry",
                link("/levels/" + level.id() + "?version=" + number, name),
                muted(Words.ago(version.createdAt())));
        if (version.board() != number) {
            row.add(muted("same board as version " + version.board()));
        } else if (number > 1) {
            row.add(quiet("Changes", "Changes in version " + number, () -> compare(number)));
        }
        if (visitor.is(level.author()) && !Objects.equals(level.version(), number)) {
            row.add(quiet("Restore", "Restore version " + number, () -> {
                visitor.api()
                        .awaitVerdict(visitor.api().authoring().restore(level.id(), number), Duration.ofSeconds(3));
                Parts.refresh();
            }));
        }
        if (!version.title().equals(level.title())) {
            row.add(box("whole", muted("Titled "), text("", Words.title(version.title()))));
        }
        row.add(text("prose whole", version.changelog()));
        return row;
    }

    private void compare(int after) {
        List<Integer> others = new ArrayList<>();
        String cursor = null;
        do {
            Page<VersionSummary> page = visitor.api().versions(level.id(), cursor);
            page.items().stream()
                    .filter(each -> each.status() == VersionStatus.PUBLISHED && each.version() < after)
                    .forEach(each -> others.add(each.version()));
            cursor = page.next();
        } while (cursor != null && others.size() < 100);
        if (others.isEmpty()) {
            Parts.toast("This is the first version that was published.");
            return;
        }
        Image picture = Parts.styled("changes", new Image());
        Consumer<Integer> show = before -> {
            picture.setSrc(Cards.media(level.id(), after) + "/changes?from=" + before);
            picture.setAlt("Version " + before + " beside version " + after + ", with the differences outlined");
        };
        Select<Integer> before =
                Parts.select("Compared with", others, others.getFirst(), number -> "Version " + number);
        before.addValueChangeListener(change -> show.accept(change.getValue()));
        show.accept(others.getFirst());
        Form.tell(
                "What changed in version " + after,
                before,
                picture,
                muted("The older is on the left. What differs is outlined."));
    }
}
