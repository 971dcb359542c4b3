package proofplay.web.parts;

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
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.web.edge.Visitor;

/** Levels as pictures and cards. */
public final class Cards {
    private Cards() {}

    /** Where the site reads a version's pictures and file, as whoever is signed in. */
    public static String media(String id, int version) {
        return "/media/levels/" + id + "/versions/" + version;
    }

    public static Image picture(String id, int version, String alt) {
        Image picture = Parts.styled("picture", new Image(media(id, version) + "/thumbnail", alt));
        picture.getElement().setAttribute("loading", "lazy").setAttribute("alt", alt);
        return picture;
    }

    public static Game game(LevelSummary level) {
        return Games.find(level.game()).orElseThrow();
    }

    public static Component card(LevelSummary level) {
        Div marks = box("marks", text("badge", game(level).name()));
        if (level.picked()) {
            marks.add(text("badge warm", "Staff pick"));
        }
        if (level.beaten()) {
            marks.add(text("badge good", "Beaten"));
        }
        Difficulty difficulty = level.plays().difficulty();
        Div caption = box(
                "caption",
                text("title", Words.title(level.title())),
                Parts.withStaffBadge(muted("by " + level.author()), level.author()),
                box(
                        "row facts",
                        new Span(Words.stars(level.rating())),
                        new Span(Words.count(level.plays().players(), "player")
                                + (difficulty == Difficulty.UNRATED ? "" : " · " + Words.of(difficulty)))));
        Component picture = level.version() == null ? box("picture") : picture(level.id(), level.version(), "");
        return Parts.styled("card", new Anchor("/levels/" + level.id(), picture, caption, marks));
    }

    public static PagedList<LevelSummary> gallery(Visitor visitor, LevelQuery query, String empty) {
        return new PagedList<>("gallery", cursor -> visitor.api().levels(query.cursor(cursor)), Cards::card, empty);
    }

    /** Why a level is not in the lists; none if it is. */
    public static List<Component> states(LevelSummary level) {
        List<Component> states = new ArrayList<>();
        if (level.version() == null) {
            states.add(text("badge warm", "Not proved yet"));
        }
        if (level.visibility() != Audience.PUBLIC) {
            states.add(text("badge warm", Words.of(level.visibility())));
        }
        if (level.held()) {
            states.add(text("badge warm", "Held for review"));
        }
        if (level.hidden()) {
            states.add(text("badge bad", "Hidden by a moderator"));
        }
        return states;
    }

    public static Span status(VersionSummary version) {
        String word = version.status().name().toLowerCase(Locale.ROOT);
        return text(
                "badge "
                        + switch (version.status()) {
                            case PENDING -> "warm";
                            case PUBLISHED -> "good";
                            case REJECTED -> "bad";
                        },
                word);
    }
}
