package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A level's changelog, with what each version changed, and the way back to an older one. */
final class VersionsPanel extends Div {
    private final Visitor visitor;
    private final LevelSummary level;

    /** The newest published version, if it is on the first page. */
    private final @Nullable VersionSummary present;

    VersionsPanel(Visitor visitor, Address address, LevelSummary level, Page<VersionSummary> first) {
        this.visitor = visitor;
        this.level = level;
        present = first.items().stream()
                .filter(version -> Objects.equals(level.version(), version.version()))
                .findFirst()
                .orElse(null);
        setClassName("panel");
        PagedList<VersionSummary> list = new PagedList<>(
                address,
                "versions",
                "list",
                PagedList.startingWith(first, cursor -> visitor.api().versions(level.id(), cursor)),
                this::entry,
                "");
        add(
                new H2(tr("Versions")),
                visitor.is(level.author())
                        ? list.live().await(version -> version.status() == VersionStatus.PENDING)
                        : list);
    }

    private Component entry(VersionSummary version) {
        int number = version.version();
        String name = tr("Version {0}", number);
        if (version.status() != VersionStatus.PUBLISHED) {
            return box("row entry", new Span(name), Cards.status(version), Findings.rejection(version));
        }
        Div row = box(
                "row entry",
                link("/levels/" + level.id() + "?version=" + number, name),
                muted(Words.ago(version.createdAt())));
        if (version.board() != number) {
            row.add(muted(tr("same board as version {0}", version.board())));
        } else if (number > 1) {
            Anchor changes = link("/levels/" + level.id() + "/changes?version=" + number, tr("Changes"));
            changes.setAriaLabel(tr("Changes in version {0}", number));
            row.add(changes);
        }
        if (visitor.is(level.author()) && !Objects.equals(level.version(), number)) {
            if (present == null || version.board() != present.board()) {
                row.add(quiet(tr("Restore"), tr("Restore version {0}", number), () -> restoreBoard(number)));
            } else if (!version.sha256().equals(present.sha256())) {
                row.add(quiet(
                        tr("Restore details"),
                        tr("Restore details of version {0}", number),
                        () -> restoreDetails(number)));
            }
        }
        if (!version.title().equals(level.title())) {
            row.add(Parts.styled(
                    "whole muted", Parts.sentence(tr("Titled {0}"), text("", Words.title(version.title())))));
        }
        row.add(text("prose whole", version.changelog()));
        return row;
    }

    private void restoreBoard(int number) {
        visitor.api().awaitVerdict(visitor.api().authoring().restore(level.id(), number), Duration.ofSeconds(3));
        Parts.refresh();
    }

    private void restoreDetails(int number) {
        LevelInfo old = visitor.api().editing().details(level.id(), number);
        visitor.api().authoring().edit(level.id(), LevelChanges.ofDetails(old.title(), old.description(), old.tags()));
        Parts.refresh();
    }
}
