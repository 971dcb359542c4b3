package proofplay.web.collections;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import proofplay.api.wire.community.LevelCollection;
import proofplay.web.parts.Words;

/** How a collection is named and addressed. */
public final class CollectionWords {
    private CollectionWords() {}

    /** A line in a list. */
    public static Component entry(LevelCollection collection) {
        return box(
                "row entry",
                link("/collections/" + name(collection), title(collection)),
                text(
                        "muted end",
                        Words.levels(collection.size()) + (collection.shared() ? "" : " · " + tr("private"))));
    }

    /** What stands for it in an address: a campaign has the same name on every site. */
    static String name(LevelCollection collection) {
        return Campaign.gameOf(collection)
                .map(game -> LevelCollection.campaignOf(game.id()))
                .orElse(collection.id());
    }

    /** The titles that the site gave are translated. */
    static String title(LevelCollection collection) {
        return Campaign.gameOf(collection)
                .map(game -> tr("{0} campaign", game.name()))
                .orElseGet(
                        () -> collection.builtIn() == null ? Words.title(collection.title()) : tr(collection.title()));
    }
}
