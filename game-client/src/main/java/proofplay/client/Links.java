package proofplay.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import proofplay.api.LevelIds;
import proofplay.api.client.ProofplayClient;
import proofplay.client.screens.Place;

/** Reads {@code proofplay://play?server=URL&level=ID}. Any web page can make one, so it can say nothing else. */
final class Links {
    private static final String FORM = "proofplay://play?server=URL&level=ID";
    private static final int MAX_LENGTH = 1000;

    private Links() {}

    static boolean isLink(String text) {
        return text.regionMatches(true, 0, "proofplay:", 0, "proofplay:".length());
    }

    /** Throws {@link IllegalArgumentException} with the reason if the link is not of that form. */
    static Place.Link parse(String link) {
        String[] halves = link.split("\\?", 2);
        if (link.length() > MAX_LENGTH || halves.length < 2 || !halves[0].matches("(?i)proofplay://play/?")) {
            throw new IllegalArgumentException(
                    "A link has the form " + FORM + ", in at most " + MAX_LENGTH + " characters.");
        }
        Map<String, String> values = new HashMap<>();
        for (String pair : halves[1].split("&", -1)) {
            String[] sides = pair.split("=", 2);
            values.putIfAbsent(sides[0], sides.length == 2 ? URLDecoder.decode(sides[1], UTF_8) : "");
        }
        String id = LevelIds.parse(values.getOrDefault("level", ""))
                .orElseThrow(() -> new IllegalArgumentException("The link names no level. Its form is " + FORM + "."));
        return new Place.Link(ProofplayClient.of(values.getOrDefault("server", "")), id);
    }
}
