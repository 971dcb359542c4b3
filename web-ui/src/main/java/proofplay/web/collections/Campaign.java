package proofplay.web.collections;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Stage;
import proofplay.rules.Game;
import proofplay.view.Looks;
import proofplay.web.edge.Identity;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Results;

/** A game's starter levels in order, and how far the reader has come. */
public record Campaign(Game game, List<Stage> stages) {
    /** The first lessons are too bare to show what a game looks like. */
    private static final int PICTURED = 4;

    /** A site may have been started without starter levels, and then has none. */
    public static List<Campaign> all(ProofplayClient api) {
        List<Campaign> all = new ArrayList<>();
        for (Game game : Identity.ofThisSite().playedGames()) {
            try {
                all.add(new Campaign(
                        game,
                        api.collections()
                                .progress(LevelCollection.campaignOf(game.id()))
                                .items()));
            } catch (ApiException.Refused e) {
                if (e.status() != 404) {
                    throw e;
                }
            }
        }
        all.removeIf(campaign -> campaign.stages.isEmpty());
        return all;
    }

    public static Div cards(List<Campaign> campaigns) {
        return box("games", campaigns.stream().map(Campaign::card).toArray(Component[]::new));
    }

    /** The game whose campaign a collection is. */
    static Optional<Game> gameOf(LevelCollection collection) {
        return Identity.ofThisSite().allGames().stream()
                .filter(game -> LevelCollection.campaignOf(game.id()).equals(collection.builtIn()))
                .findFirst();
    }

    public Anchor playLink(String words) {
        return Results.playLink(name(), stages, words);
    }

    public String picture() {
        return Preview.pictureOf(cover().level(), cover().version());
    }

    private String name() {
        return LevelCollection.campaignOf(game.id());
    }

    private Stage cover() {
        return stages.get(stages.size() - 1 - stages.size() / PICTURED);
    }

    private Component card() {
        Anchor picture = Parts.plainLink(playLink("").getHref(), "");
        picture.add(Cards.smallPicture(cover().level(), cover().version()));
        picture.getElement()
                .setAttribute("data-continues", name())
                .setAttribute("tabindex", "-1")
                .setAttribute("aria-hidden", "true");
        Anchor play = playLink(tr("Play"));
        play.setAriaLabel(tr("Play {0}", game.name()));
        return box(
                "card game",
                picture,
                box(
                        "caption",
                        new H2(link("/levels?game=" + game.id(), game.name())),
                        muted(Looks.of(game).tagline()),
                        Results.progress(name(), stages),
                        box("row spread", play, link("/collections/" + name(), tr("Campaign")))));
    }
}
