package proofplay.web;

import static proofplay.web.Parts.box;
import static proofplay.web.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Metric;

/** One level, with its rating, leaderboards and versions. */
@Route(value = "levels/:id", layout = Frame.class)
public class LevelPage extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Visitor visitor;
    private String title = "";

    LevelPage(Visitor visitor) {
        this.visitor = visitor;
    }

    @Override
    public String getPageTitle() {
        return title + " · Proofplay";
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        LevelSummary level =
                visitor.api().level(event.getRouteParameters().get("id").orElseThrow());
        Game game = Games.find(level.game()).orElseThrow();
        int shown = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("version")
                .filter(n -> n.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElse(Objects.requireNonNullElse(level.version(), 0));
        title = level.title();
        Div tags = box("row", text("muted", game.name() + " level by " + level.author()));
        level.tags().forEach(tag -> tags.add(text("badge", tag)));
        Div versions = box(
                "panel",
                new H2("Versions"),
                new LiveList<>(cursor -> visitor.api().versions(level.id(), cursor), LevelPage::version, ""));
        if (isMine(level)) {
            versions.add(new Anchor("/publish/" + level.id(), "Publish a new version"));
        }
        Div left = box("stack", text("muted", level.description()), versions);
        Div right = box("stack");
        if (shown > 0) {
            Image picture = Parts.picture(level.id(), shown, level.title());
            picture.setClassName("picture");
            left.addComponentAsFirst(picture);
            Div rating = box("panel");
            showRating(rating, level);
            right.add(play(level.id(), shown), rating, leaderboard(level.id(), shown, game.metrics()));
        }
        removeAll();
        add(box("stack", new H1(level.title()), tags, box("columns", left, right)));
    }

    private boolean isMine(LevelSummary level) {
        return visitor.name().filter(level.author()::equals).isPresent();
    }

    private static Div play(String id, int version) {
        Anchor download = new Anchor(Parts.route(id, version) + "/file", "Download version " + version);
        download.getElement().setAttribute("download", id + "-v" + version + ".json");
        download.setRouterIgnore(true);
        Code command = new Code();
        // Only the browser knows the address that it reached the site by.
        command.getElement()
                .executeJs("this.textContent = $0 + location.origin", "./proofplay play " + id + " --server ");
        return box("panel", new H2("Play"), command, download);
    }

    private void showRating(Div panel, LevelSummary level) {
        panel.removeAll();
        panel.add(box("row", new H2("Rating"), text("muted", Parts.stars(level.rating()))));
        if (visitor.name().isEmpty()) {
            panel.add(new Anchor("/sign-in?next=levels/" + level.id(), "Sign in to rate this level"));
        } else if (!isMine(level)) {
            Div stars = box("row");
            for (int count : List.of(1, 2, 3, 4, 5)) {
                Button star = Parts.button(count <= Objects.requireNonNullElse(level.myStars(), 0) ? "★" : "☆", () -> {
                    visitor.api().rate(level.id(), count);
                    showRating(panel, visitor.api().level(level.id()));
                });
                star.setClassName("star");
                star.setAriaLabel("Rate " + count + " of 5");
                stars.add(star);
            }
            panel.add(stars);
        }
    }

    private Div leaderboard(String id, int version, List<Metric> metrics) {
        Select<Metric> metric = new Select<>();
        metric.setItems(metrics);
        metric.setItemLabelGenerator(Metric::name);
        metric.setValue(metrics.get(0));
        metric.setAriaLabel("Metric");
        LiveList<LeaderboardEntry> entries = new LiveList<>(
                cursor ->
                        visitor.api().leaderboard(id, version, metric.getValue().id(), cursor),
                entry -> box(
                        "row entry",
                        text("badge", "#" + entry.rank()),
                        text("player", entry.player()),
                        text(
                                "muted",
                                metrics.stream()
                                        .map(each -> each.name() + " "
                                                + entry.metrics().get(each.id()))
                                        .collect(Collectors.joining(" · ")))),
                "Nobody has beaten this version yet.");
        metric.addValueChangeListener(change -> Parts.attempt(entries::refresh));
        return box("panel", box("row", new H2("Leaderboard"), metric), entries);
    }

    private static Component version(VersionSummary version) {
        String name = "Version " + version.version();
        return box(
                "row entry",
                version.status() == VersionStatus.PUBLISHED
                        ? new Anchor("/levels/" + version.id() + "?version=" + version.version(), name)
                        : text("name", name),
                Parts.status(version),
                text("muted", Objects.requireNonNullElse(version.reason(), version.changelog())));
    }
}
