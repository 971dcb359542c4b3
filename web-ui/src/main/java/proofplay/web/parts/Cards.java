package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Game;
import proofplay.view.menu.Byline;
import proofplay.web.edge.Identity;
import proofplay.web.edge.Visitor;

/** Levels as pictures and cards. */
public final class Cards {
    private Cards() {}

    /** Where the site reads a version's pictures and file, as whoever is signed in. */
    public static String media(String id, int version) {
        return "/media/levels/" + id + "/versions/" + version;
    }

    public static Image picture(String id, int version, String alt) {
        return image(media(id, version) + "/thumbnail", alt);
    }

    /** For a card, whose words say what it shows. */
    public static Image smallPicture(String id, int version) {
        Image picture = image(media(id, version) + "/small-thumbnail", "");
        picture.getElement().setAttribute("loading", "lazy");
        return picture;
    }

    private static Image image(String source, String alt) {
        Image picture = Parts.styled("picture", new Image(source, alt));
        picture.getElement().setAttribute("alt", alt);
        return picture;
    }

    public static boolean isListed(LevelSummary level) {
        return level.version() != null && level.visibility() == Audience.PUBLIC && !level.hidden() && !level.held();
    }

    public static Game game(LevelSummary level) {
        return Identity.ofThisSite(level.game()).game(level.game()).orElseThrow();
    }

    public static Component card(LevelSummary level) {
        return card(level, "", "", null);
    }

    /** In a pack, a card has a {@code number} before its title, a {@code query} on its link, and the reader's medal. */
    public static Component card(LevelSummary level, String number, String query, @Nullable String medal) {
        Div marks = box("marks", Results.badge(level.id(), level.beaten(), medal));
        if (level.picked()) {
            marks.add(text("badge warm", tr("Staff pick")));
        }
        marks.add(text("badge", game(level).name()));
        marks.add(states(level));
        Difficulty difficulty = level.plays().difficulty();
        Div facts = box(
                "facts",
                new Span(Words.stars(level.rating())),
                new Span(
                        difficulty == Difficulty.UNRATED
                                ? Words.players(level.plays().players())
                                : Words.of(difficulty) + " · "
                                        + Words.players(level.plays().players())));
        Component picture = level.version() == null ? box("picture") : smallPicture(level.id(), level.version());
        return Parts.styled(
                "card",
                new Anchor(
                        "/levels/" + level.id() + query,
                        picture,
                        box("caption", title(number + Words.title(level)), byline(level), marks, facts)));
    }

    /** It is cut to one line, and shows whole when one points at it. */
    public static Span title(String words) {
        Span title = text("title", words);
        title.setTitle(words);
        return title;
    }

    public static Component byline(String author) {
        return box("byline", Parts.withStaffBadge(muted(tr("by {0}", author)), author));
    }

    /** A credit has a line of its own, below the member who uploaded the level. */
    private static Component byline(LevelSummary level) {
        if (!new Byline(level.author(), level.originalAuthor()).hasCredit()) {
            return byline(level.author());
        }
        return box(
                "",
                box("byline", Parts.withStaffBadge(muted(tr("uploaded by {0}", level.author())), level.author())),
                box("byline", muted(tr("credited to {0}", String.valueOf(level.originalAuthor())))));
    }

    public static PagedList<LevelSummary> gallery(Visitor visitor, Address address, LevelQuery query, String empty) {
        return new PagedList<>(
                address, "levels", "gallery", cursor -> visitor.api().levels(query.cursor(cursor)), Cards::card, empty);
    }

    /** Why a level is not in the lists; none if it is. */
    public static List<Component> states(LevelSummary level) {
        List<Component> states = new ArrayList<>();
        if (level.version() == null) {
            states.add(text("badge warm", tr("Not proved yet")));
        }
        if (level.visibility() != Audience.PUBLIC) {
            states.add(text("badge warm", Words.of(level.visibility())));
        }
        if (level.held()) {
            states.add(text("badge warm", tr("Held for review")));
        }
        if (level.hidden()) {
            states.add(text("badge bad", tr("Hidden by a moderator")));
        }
        return states;
    }

    public static Span status(VersionSummary version) {

        return text(
                "badge "
                        + switch (version.status()) {
                            case PENDING -> "warm";
                            case PUBLISHED -> "good";
                            case REJECTED -> "bad";
                        },
                Words.of(version.status().name().toLowerCase(Locale.ROOT)));
    }
}
