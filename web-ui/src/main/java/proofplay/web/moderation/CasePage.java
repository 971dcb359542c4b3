package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.list;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Profile;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** One case, with all that is needed to decide it. */
@Route(value = "admin/cases/:id", layout = Frame.class)
@RolesAllowed("MODERATOR")
public class CasePage extends AdminScreen {
    CasePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        CaseFile file = api().moderation().caseFile(address.number("id"));
        CaseSummary summary = file.summary();
        boolean mine = summary.claimedBy() != null && visitor.is(summary.claimedBy());
        Div subject = panel(
                Words.of(summary.subject().kind()),
                Parts.sentence(
                        tr("{0} by {1}"),
                        Entries.subject(summary.subject(), summary.label()),
                        Parts.member(summary.account())),
                new Pre(file.content()));
        Div left = box("stack", subject);
        if (summary.subject().kind() == Subject.Kind.COMMENT) {
            earlierTexts(summary.subject()).ifPresent(left::add);
        }
        if (summary.level() != null) {
            left.add(level(api().level(summary.level())), new CaseArt(api(), summary.level()));
        }
        file.snapshots().forEach(snapshot -> left.add(snapshot(snapshot)));
        if (summary.subject().kind() == Subject.Kind.LEVEL && summary.level() != null) {
            left.add(panel(
                    tr("Nearest look-alikes"),
                    list(
                            "gallery",
                            file.lookAlikes(),
                            CasePage::lookAlike,
                            tr("No other level shares much with it."))));
        }
        Div decision = panel(
                tr("Decision"),
                box(
                        "row",
                        text(
                                summary.reports() > 0 ? "badge warm" : "badge good",
                                summary.reports() > 0 ? tr("Open") : tr("Closed")),
                        muted(
                                summary.claimedBy() == null
                                        ? tr("Unclaimed")
                                        : tr("Claimed by {0}", summary.claimedBy()))),
                box(
                        "row",
                        primary(
                                tr("Take action"),
                                () -> Acting.choose(
                                        visitor, List.of(summary.subject()), summary.account(), summary.id())),
                        button(mine ? tr("Release") : tr("Claim"), () -> {
                            api().moderation().claim(summary.id(), !mine);
                            Parts.refresh();
                        })));
        addHead(tr("Case {0}", summary.id()));
        add(box(
                "columns",
                left,
                box(
                        "stack",
                        decision,
                        panel(
                                tr("Reports"),
                                new PagedList<>(
                                        "list",
                                        PagedList.startingWith(
                                                reports(file),
                                                cursor -> reports(
                                                        api().moderation().caseFile(summary.id(), cursor))),
                                        report -> report(report, file.content()),
                                        "")),
                        history(file))));
    }

    private Component level(LevelSummary level) {
        Div panel = panel(
                tr("The level and its verification"),
                box("row", Cards.states(level).toArray(Component[]::new)));
        if (level.version() != null) {
            panel.add(Cards.picture(level.id(), level.version(), tr("A picture of {0}", level.title())));
        }
        panel.add(new PagedList<>(
                "list",
                cursor -> api().versions(level.id(), cursor),
                version -> box(
                        "row entry",
                        link(
                                "/levels/" + level.id() + "?version=" + version.version(),
                                tr("Version {0}", version.version())),
                        Cards.status(version),
                        muted(Words.ago(version.createdAt())),
                        text(
                                "prose whole",
                                version.reason() == null ? version.changelog() : Words.fromService(version.reason()))),
                ""));
        return panel;
    }

    private static Page<CaseFile.Filed> reports(CaseFile file) {
        return new Page<>(file.reports(), file.next());
    }

    private static Component snapshot(CaseFile.Snapshot snapshot) {
        Div panel = panel(
                tr("Version {0}, as it was reported", snapshot.version()), muted(Words.ago(snapshot.createdAt())));
        if (snapshot.picture() != null) {
            panel.add(Parts.styled(
                    "snapshot",
                    new Image("data:image/png;base64," + snapshot.picture(), tr("A picture of the deleted level"))));
        }
        panel.add(new NativeDetails(tr("Its file"), new Pre(snapshot.content())));
        return panel;
    }

    /** Empty once the comment is erased. */
    private Optional<Component> earlierTexts(Subject comment) {
        try {
            return Optional.of(panel(tr("Earlier texts"), EarlierTexts.of(api(), Long.parseLong(comment.id()))));
        } catch (ApiException.Refused gone) {
            return Optional.empty();
        }
    }

    private Component history(CaseFile file) {
        String name = file.summary().account();
        return panel(
                tr("History of {0}", name),
                muted(
                        Parts.isDeleted(name)
                                ? tr("The account has been deleted.")
                                : background(api().community().profile(name))),
                list("list", file.history(), entry -> Entries.reversible(visitor, entry), tr("No earlier actions.")));
    }

    private static String background(Profile owner) {
        return tr(
                "Here since {0}. Listed levels: {1}. Levels beaten: {2}.",
                Words.day(owner.createdAt()), owner.levels(), owner.beaten());
    }

    private static Component report(CaseFile.Filed report, String present) {
        Div entry = box(
                "row entry",
                text(report.settled() ? "badge" : "badge warm", Entries.reason(report.reason())),
                report.reporter() == null ? muted(tr("Flagged by the server")) : Parts.member(report.reporter()),
                muted(Words.ago(report.createdAt()) + (report.settled() ? " · " + tr("settled") : "")),
                text("prose whole", report.details()));
        if (!report.quote().equals(present) && !report.quote().isBlank()) {
            entry.add(box(
                    "stack tight whole", text("muted small", tr("At the time, it said:")), new Pre(report.quote())));
        }
        return entry;
    }

    private static Component lookAlike(CaseFile.LookAlike other) {
        return Parts.styled(
                "card",
                new Anchor(
                        "/levels/" + other.level().id(),
                        Cards.smallPicture(other.level().id(), other.version()),
                        box(
                                "caption",
                                text("title", Words.title(other.level().title())),
                                muted(tr(
                                        "by {0} · {1} alike",
                                        other.level().author(), Math.round(other.similarity() * 100) + "%")))));
    }
}
