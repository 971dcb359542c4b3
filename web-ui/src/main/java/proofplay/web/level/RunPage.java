package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.rules.Medal;
import proofplay.view.Looks;
import proofplay.view.menu.Figures;
import proofplay.view.menu.SolutionWarning;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Results;
import proofplay.web.parts.Words;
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
            badges.add(
                    text("badge " + medal.word(), optimal ? tr("Gold · proved optimal") : Results.name(medal.word())));
        } else if (optimal) {
            badges.add(text("badge gold", tr("Proved optimal")));
        }
        if (hinted) {
            badges.add(text("badge", tr("With hints")));
        }
        return badges;
    }

    @Override
    protected void show(Address address) {
        RunSummary run = api().run(address.part("id"));
        LevelSummary level = api().level(run.level());
        Div facts = panel(
                tr("Result"),
                Parts.sentence(
                        tr("{0}, version {1}, played by {2}"),
                        link("/levels/" + level.id() + "?version=" + run.version(), Words.title(level)),
                        new Text(String.valueOf(run.version())),
                        Parts.member(run.player())),
                muted(Words.ago(run.createdAt())));
        if (run.metrics() == null) {
            facts.add(text("error", Objects.toString(run.message(), tr("The server has yet to replay this run."))));
        } else {
            facts.add(
                    text("big", Figures.of(Cards.game(level), run.metrics())),
                    box(
                            "row",
                            badges(
                                            level,
                                            hasNewestBoard(level, run.version()),
                                            run.metrics(),
                                            run.optimal(),
                                            run.hinted())
                                    .toArray(Component[]::new)));
        }
        if (run.struck()) {
            facts.add(text("notice", tr("A moderator struck this run from the leaderboards.")));
        }
        facts.add(Reporting.buttons(visitor, new Subject(Subject.Kind.RUN, run.id()), run.player()));
        String title = tr("A run by {0}", run.player());
        if (run.metrics() != null && !run.struck()) {
            describe(Preview.of(
                    level,
                    "/runs/" + run.id(),
                    title,
                    Words.title(level) + ": " + Figures.of(Cards.game(level), run.metrics())));
        }
        add(heading(title), box("columns wide-left", solution(level, run), facts));
    }

    private boolean hasNewestBoard(LevelSummary level, int version) {
        Integer newest = level.version();
        return newest != null
                && (newest == version
                        || api().version(level.id(), version).board()
                                == api().version(level.id(), newest).board());
    }

    private Component solution(LevelSummary level, RunSummary run) {
        if (!visitor.is(run.player())
                && !api().standings(level.id(), run.version(), null).solutionsOpen()) {
            Div ways = box(
                    "row",
                    Parts.styled(
                            "action primary play", Parts.plainLink("/levels/" + level.id() + "/play", tr("Play"))));
            if (visitor.me().isEmpty()) {
                ways.add(link(Parts.signIn("runs/" + run.id()), tr("Beaten it already? Sign in")));
            }
            return box(
                    "stack", text("empty", tr("Beat this level first, and then you can see how others did it.")), ways);
        }
        if (run.openingMarks()) {
            return warning(level, run);
        }
        if (run.status() == RunStatus.PENDING && !visitor.is(run.player())) {
            return text("empty", tr("This solution can be opened once the server has replayed it."));
        }
        Anchor download = Parts.plainLink("/media/runs/" + run.id() + "/solution", tr("Download the solution"));
        download.getElement().setAttribute("download", "run-" + run.id() + ".solution.json");
        HtmlContainer ending = Plain.tag("proofplay-ending", "run", run.id(), "class", "picture");
        ending.add(Cards.picture(level.id(), run.version(), tr("A picture of {0}", Words.title(level))));
        Poster poster = Poster.watching(run, ending);
        Div links = box("row", poster.start(level, tr("Watch the replay")));
        if (Looks.of(Cards.game(level)).races()) {
            links.add(Parts.styled(
                    "action",
                    Parts.plainLink("/levels/" + run.level() + "/play?ghost=" + run.id(), tr("Race this ghost"))));
        }
        links.add(download);
        return box("stack", poster, links);
    }

    /** Only this press marks the member. Nothing else on the page asks for the solution. */
    private Component warning(LevelSummary level, RunSummary run) {
        return panel(
                SolutionWarning.heading(),
                new Paragraph(SolutionWarning.text()),
                box(
                        "row",
                        Parts.styled(
                                "action primary",
                                Parts.plainLink(
                                        "/levels/" + level.id() + "/play?version=" + run.version(),
                                        tr("Try it yourself"))),
                        Parts.button(SolutionWarning.confirmation(), () -> {
                            api().runSolution(run.id());
                            Parts.refresh();
                        })));
    }
}
