package proofplay.web.level;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import proofplay.api.client.ApiException;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.rules.Level;
import proofplay.rules.Medal;
import proofplay.view.Looks;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.SvgCanvas;
import proofplay.web.parts.Words;
import proofplay.web.play.PlayerView;
import proofplay.web.play.Poster;

/** One run, with its solution for those whom that cannot spoil. */
@Route(value = "runs/:id", layout = Frame.class)
@AnonymousAllowed
public class RunPage extends Screen {
    RunPage(Visitor visitor) {
        super(visitor);
    }

    /** A medal is given against the newest board's par, so an older board's runs have none. */
    static List<Component> badges(
            LevelSummary level, boolean newestBoard, Map<String, Long> metrics, boolean optimal, boolean hinted) {
        List<Component> badges = new ArrayList<>();
        if (level.par() != null && newestBoard) {
            Medal medal = Medal.of(Cards.game(level), metrics, level.par().metrics());
            badges.add(text("badge " + medal.word(), optimal ? "Gold · proved optimal" : Words.of(medal.word())));
        } else if (optimal) {
            badges.add(text("badge gold", "Proved optimal"));
        }
        if (hinted) {
            badges.add(text("badge", "With hints"));
        }
        return badges;
    }

    @Override
    protected void show(Address address) {
        RunSummary run = api().run(address.part("id"));
        LevelSummary level = api().level(run.level());
        Div facts = panel(
                "Result",
                new Span(
                        link("/levels/" + level.id() + "?version=" + run.version(), level.title()),
                        new Text(", version " + run.version() + ", played by "),
                        Parts.member(run.player())),
                muted(Words.ago(run.createdAt())));
        if (run.metrics() == null) {
            facts.add(text("error", Objects.toString(run.message(), "The server has yet to replay this run.")));
        } else {
            facts.add(
                    text("big", Words.metrics(Cards.game(level), run.metrics())),
                    box(
                            "row",
                            badges(
                                            level,
                                            LevelPage.hasNewestBoard(api(), level, run.version()),
                                            run.metrics(),
                                            run.optimal(),
                                            run.hinted())
                                    .toArray(Component[]::new)));
        }
        if (run.struck()) {
            facts.add(text("notice", "A moderator struck this run from the leaderboards."));
        }
        facts.add(Reporting.buttons(visitor, new Subject(Subject.Kind.RUN, run.id()), run.player()));
        add(heading("A run by " + run.player()), box("columns wide-left", solution(run), facts));
    }

    private Component solution(RunSummary run) {
        try {
            byte[] file = api().runSolution(run.id());
            Level level = GameFiles.readLevel(
                            api().download(run.level(), run.version()).getBytes(UTF_8))
                    .value();
            Anchor download = Parts.plainLink("/media/runs/" + run.id() + "/solution", "Download the solution");
            download.getElement().setAttribute("download", "run-" + run.id() + ".solution.json");
            Component end = SvgCanvas.picture(
                    level, GameFiles.readSolution(level.game(), file).value(), "Where this run ends");
            String play = "/levels/" + run.level() + "/play";
            Div links =
                    box("row", Parts.styled("action", Parts.plainLink(play + "?watch=" + run.id(), "Watch full size")));
            if (Looks.of(level.game()).races()) {
                links.addComponentAsFirst(Parts.styled(
                        "action primary", Parts.plainLink(play + "?ghost=" + run.id(), "Race this ghost")));
            }
            links.add(download);
            return box("stack", new Poster(end, "Watch the replay", PlayerView.watching(run)), links);
        } catch (ApiException.Refused e) {
            return text("empty", e.getMessage());
        }
    }
}
