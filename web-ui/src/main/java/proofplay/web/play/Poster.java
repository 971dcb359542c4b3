package proofplay.web.play;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunSummary;
import proofplay.api.wire.site.SiteInfo;
import proofplay.rules.packaged.OutsideGame;
import proofplay.web.edge.Identity;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A level's picture, which gives way to the player. Its link leads to the player's own page, and controls.js follows that in place on a wide screen. */
public final class Poster extends Div {
    private final String address;

    private Poster(Component picture, String level, String query) {
        super(picture);
        setClassName("poster");
        address = "/levels/" + level + "/play" + query;
    }

    /** {@code pack} names the collection that a win goes on in, or is empty. */
    public static Poster playing(LevelSummary level, int version, String pack) {
        String query = Stream.of(
                        Objects.equals(level.version(), version) ? "" : "version=" + version,
                        pack.isEmpty() ? "" : "pack=" + Parts.encode(pack))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("&"));
        return new Poster(
                Cards.picture(level.id(), version, tr("A picture of {0}", Words.title(level))),
                level.id(),
                query.isEmpty() ? "" : "?" + query);
    }

    public static Poster watching(RunSummary run, Component picture) {
        return new Poster(picture, run.level(), "?watch=" + run.id());
    }

    /** The link that starts the player, or else why the level's game cannot be played here. */
    public Component start(LevelSummary level, String words) {
        SiteInfo site = Identity.ofThisSite(level.game());
        if (site.plays(level.game())) {
            return Parts.styled("action primary play starts-player", Parts.plainLink(address, words));
        }
        OutsideGame game = (OutsideGame) Cards.game(level);
        if (!site.outsideGame(game.id()).orElseThrow().enabled()) {
            return Parts.text("notice", tr("{0} is turned off on this site.", game.name()));
        }
        Div notice = Parts.box("notice row", new Span(tr("{0} is played in its own program.", game.name())));
        if (!game.manifest().homepage().isEmpty()) {
            notice.add(Parts.plainLink(game.manifest().homepage(), tr("Get it")));
        }
        return notice;
    }
}
