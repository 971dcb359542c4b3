package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.Stage;

/** Marks of what has been beaten. The server marks a member's wins, and progress.js adds those that wait in the browser. */
public final class Results {
    private static final String WON = "won";
    private static final List<String> MEDALS = List.of("gold", "silver", "bronze");

    private Results() {}

    /** It is empty, and so not shown, for a level that is not beaten. */
    public static Span badge(String level, boolean beaten, @Nullable String medal) {
        String result = result(beaten, medal);
        Span badge = text("badge result " + result, result.isEmpty() ? "" : name(result));
        badge.getElement().setAttribute("data-level", level).setAttribute("data-result", result);
        return badge;
    }

    public static String name(String result) {
        return switch (result) {
            case "gold" -> tr("Gold");
            case "silver" -> tr("Silver");
            case "bronze" -> tr("Bronze");
            default -> tr("Beaten");
        };
    }

    /** How much of a pack is beaten, and with which medals. It lists the levels, so that the page's script can add the browser's own wins. */
    public static Div progress(String pack, List<Stage> stages) {
        Div progress = progress(pack, CollectionTally.of(stages));
        progress.getElement()
                .setAttribute(
                        "data-stages",
                        stages.stream()
                                .map(stage -> stage.level() + ":" + result(stage.beaten(), stage.medal()))
                                .collect(Collectors.joining(" ")));
        return progress;
    }

    public static Div progress(String pack, CollectionTally sums) {
        int beaten = sums.beaten();
        Div tally = box("row tally", text("count-beaten", tr("{0} of {1} beaten", beaten, sums.levels())));
        for (String medal : MEDALS) {
            int count = sums.medals().getOrDefault(medal, 0);
            tally.add(text("badge " + medal, count == 0 ? "" : name(medal) + " " + count));
        }
        Div progress = box(
                "stack tight",
                Plain.tag(
                        "progress",
                        "max",
                        String.valueOf(sums.levels()),
                        "value",
                        String.valueOf(beaten),
                        "aria-hidden",
                        "true"),
                tally);
        progress.getElement().setAttribute("data-pack", pack);
        return progress;
    }

    /** Plays a pack from its first level that is not beaten. */
    public static Anchor playLink(String pack, List<Stage> stages, String words) {
        return playLink(pack, CollectionTally.of(stages), words);
    }

    public static Anchor playLink(String pack, CollectionTally sums, String words) {
        Stage next = Objects.requireNonNull(sums.next() == null ? sums.first() : sums.next());
        Anchor link = Parts.styled(
                "action primary play", Parts.plainLink("/levels/" + next.level() + "/play?pack=" + pack, words));
        link.getElement().setAttribute("data-continues", pack);
        return link;
    }

    public static Map<String, String> wordsForScripts() {
        Map<String, String> words = new HashMap<>(Map.of("progress", tr("{0} of {1} beaten"), WON, name(WON)));
        MEDALS.forEach(medal -> words.put(medal, name(medal)));
        return words;
    }

    private static String result(boolean beaten, @Nullable String medal) {
        return medal != null ? medal : beaten ? WON : "";
    }
}
