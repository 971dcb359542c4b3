package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Objects;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.PlayStats;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.menu.Byline;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Results;
import proofplay.web.parts.Words;
import proofplay.web.play.Poster;

/** One level, at its newest version or an older one. */
@Route(value = "levels/:id", layout = Frame.class)
@AnonymousAllowed
public class LevelPage extends Screen {
    LevelPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        LevelOverview overview =
                api().discovery().overview(address.part("id"), address.version("version"), address.query("metric"));
        visitor.knowStaff(overview.staff());
        LevelSummary level = overview.level();
        LevelOverview.Shown shown = overview.shown();
        describe(Preview.of(level, Cards.game(level)));
        Div left = box("stack");
        Div right = box("stack");
        if (shown != null) {
            if (!Objects.equals(level.version(), shown.version())) {
                left.add(box(
                        "notice row",
                        new Span(
                                shown.newestBoard()
                                        ? tr(
                                                "This is version {0}, which has the same board and leaderboards as the newest.",
                                                shown.version())
                                        : tr(
                                                "This is version {0}, whose board has leaderboards of its own.",
                                                shown.version())),
                        link("/levels/" + level.id(), tr("See the newest"))));
            }
            if (Cards.game(level) instanceof OutsideGame game && !game.hash().equals(shown.rules())) {
                left.add(text(
                        "notice",
                        tr(
                                "This level is played by the rules that proved it. {0} has been upgraded since.",
                                game.name())));
            }
            Poster poster = Poster.playing(level, shown.version(), address.query("pack"));
            left.add(poster, new LevelActions(visitor, level, shown.version(), poster.start(level, tr("Play"))));
            right.add(
                    new AnalysisPanel(visitor, level, shown),
                    new LeaderboardPanel(visitor, address, level, shown),
                    new RatingPanel(visitor, level));
        }
        left.add(
                shown == null
                        ? about(level, level.description(), level.tags())
                        : about(level, shown.description(), shown.tags()),
                new CommentsPanel(visitor, address, level, overview.comments()));
        if (visitor.is(level.author())) {
            right.add(new AuthorPanel(visitor, level));
        }
        right.add(new VersionsPanel(visitor, address, level, overview.versions()));
        add(
                box(
                        "stack tight",
                        heading(Words.starterText(level, shown == null ? level.title() : shown.title())),
                        byline(level)),
                box("columns wide-left", left, right));
        if (overview.remixed()) {
            add(new H2(tr("Remixes")), Cards.gallery(visitor, address, LevelQuery.ALL.remixOf(level.id()), ""));
        }
    }

    private static Div byline(LevelSummary level) {
        Component game = link("/levels?game=" + level.game(), Cards.game(level).name());
        Div line = box(
                "row",
                !new Byline(level.author(), level.originalAuthor()).hasCredit()
                        ? Parts.sentence(tr("{0} level by {1}"), game, Parts.member(level.author()))
                        : Parts.sentence(
                                tr("{0} level uploaded by {1}, credited to {2}"),
                                game,
                                Parts.member(level.author()),
                                Parts.text("", String.valueOf(level.originalAuthor()))));
        if (level.publishedAt() != null) {
            line.add(muted(Words.ago(level.publishedAt())));
        }
        if (level.picked()) {
            line.add(text("badge warm", tr("Staff pick")));
        }
        line.add(Results.badge(level.id(), level.beaten(), null));
        line.add(Cards.states(level));
        return line;
    }

    private static Div about(LevelSummary level, String description, List<String> tags) {
        PlayStats plays = level.plays();
        Div about = panel(
                tr("About"),
                text("prose", Words.starterText(level, description)),
                box(
                        "figures",
                        Parts.figure(String.valueOf(plays.players()), tr("Players")),
                        Parts.figure(Words.percent(plays.clears(), plays.players()), tr("Of them beat it")),
                        Parts.figure(String.valueOf(plays.attempts()), tr("Attempts")),
                        Parts.figure(Words.of(plays.difficulty()), tr("Difficulty"))),
                text("muted small", tr("Difficulty is measured from members' attempts, once three have played.")));
        if (level.remix()) {
            LevelLink source = level.remixOf();
            about.add(
                    source == null
                            ? muted(tr("A remix of a level that is not listed."))
                            : Parts.sentence(
                                    tr("A remix of {0} by {1}"), Parts.level(source), Parts.member(source.author())));
        }
        Div marks = box("row");
        tags.forEach(tag -> marks.add(
                Parts.styled("badge", link("/levels?game=" + level.game() + "&tag=" + Parts.encode(tag), tag))));
        marks.add(muted(tr("Licence: {0}", Words.licence(level.licence()))), muted(tr("Id: {0}", level.id())));
        about.add(marks);
        return about;
    }
}
