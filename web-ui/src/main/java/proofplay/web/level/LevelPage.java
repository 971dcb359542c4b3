package proofplay.web.level;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LevelLink;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.PlayStats;
import proofplay.rules.LevelInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;
import proofplay.web.play.PlayerView;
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
        LevelSummary level = api().level(address.part("id"));
        int newest = Objects.requireNonNullElse(level.version(), 0);
        int shown = address.query("version").matches("\\d{1,9}") ? Integer.parseInt(address.query("version")) : newest;
        Div left = box("stack");
        Div right = box("stack");
        boolean current = shown == 0 || hasNewestBoard(api(), level, shown);
        LevelInfo words = shown == newest || shown == 0
                ? new LevelInfo(1, level.title(), level.description(), level.tags())
                : wordsOf(level, shown);
        if (shown != newest) {
            left.add(box(
                    "notice row",
                    new Span("This is version " + shown
                            + (current
                                    ? ", which has the same board and leaderboards as the newest."
                                    : ", whose board has leaderboards of its own.")),
                    link("/levels/" + level.id(), "See the newest")));
        }
        if (shown > 0) {
            left.add(
                    new Poster(
                            Cards.picture(level.id(), shown, "A picture of " + level.title()),
                            "Play here",
                            PlayerView.playing(level.id(), shown)),
                    new LevelActions(visitor, level, shown));
            right.add(
                    new AnalysisPanel(visitor, level, shown),
                    new LeaderboardPanel(visitor, level, shown, current),
                    new RatingPanel(visitor, level));
        }
        left.add(about(level, words), new CommentsPanel(visitor, level));
        if (visitor.is(level.author())) {
            right.add(new AuthorPanel(visitor, level));
        }
        right.add(new VersionsPanel(visitor, level));
        add(box("stack tight", heading(words.title()), byline(level)), box("columns wide-left", left, right));
        LevelQuery remixes = LevelQuery.ALL.remixOf(level.id());
        if (!api().levels(remixes.limit(1)).items().isEmpty()) {
            add(new H2("Remixes"), Cards.gallery(visitor, remixes, ""));
        }
    }

    /** Whether a version shares the newest one's leaderboards and par. */
    static boolean hasNewestBoard(ProofplayClient api, LevelSummary level, int version) {
        Integer newest = level.version();
        return newest != null
                && (newest == version
                        || api.version(level.id(), version).board()
                                == api.version(level.id(), newest).board());
    }

    private LevelInfo wordsOf(LevelSummary level, int version) {
        return GameFiles.readLevel(api().download(level.id(), version).getBytes(UTF_8))
                .value()
                .info();
    }

    private static Div byline(LevelSummary level) {
        Div line = box(
                "row",
                new Span(
                        link("/levels?game=" + level.game(), Cards.game(level).name()),
                        new Text(" level by "),
                        Parts.member(level.author())));
        if (level.publishedAt() != null) {
            line.add(muted(Words.ago(level.publishedAt())));
        }
        if (level.picked()) {
            line.add(text("badge warm", "Staff pick"));
        }
        if (level.beaten()) {
            line.add(text("badge good", "Beaten"));
        }
        line.add(Cards.states(level));
        return line;
    }

    private static Div about(LevelSummary level, LevelInfo words) {
        PlayStats plays = level.plays();
        Div about = panel(
                "About",
                text("prose", words.description()),
                box(
                        "figures",
                        Parts.figure(String.valueOf(plays.players()), "players"),
                        Parts.figure(Words.percent(plays.clears(), plays.players()), "of them beat it"),
                        Parts.figure(String.valueOf(plays.attempts()), "attempts"),
                        Parts.figure(Words.of(plays.difficulty()), "difficulty")));
        if (level.remix()) {
            LevelLink source = level.remixOf();
            about.add(
                    source == null
                            ? muted("A remix of a level that is not listed.")
                            : new Span(
                                    new Text("A remix of "),
                                    Parts.level(source),
                                    new Text(" by "),
                                    Parts.member(source.author())));
        }
        Div tags = box("row");
        words.tags().forEach(tag -> tags.add(Parts.styled("badge", link("/levels?tag=" + Parts.encode(tag), tag))));
        tags.add(muted("Licence: " + level.licence().title()), muted("Id: " + level.id()));
        about.add(tags);
        return about;
    }
}
