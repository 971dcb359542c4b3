package proofplay.player.site;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The levels that play offline. It takes only what the server gave without a cookie, so it holds nothing that the next
 * person at this browser may not see.
 */
public final class Shelf {
    private static final int MOST_LEVELS = 50;

    /** About half of what a browser allows, which leaves room for wins. */
    private static final int MOST_CHARACTERS = 2_500_000;

    private static final long RECHECK_MILLIS = 60 * 60 * 1000;
    private static final Store LEVELS = new Store("level");
    private static final Store TIMES = new Store("time");

    private Shelf() {}

    /** The last opened comes first. */
    public static List<Listing> all() {
        return ids().stream().map(Shelf::find).flatMap(Optional::stream).toList();
    }

    /** Asks after every level, or after those not heard of for an hour, and drops what the server no longer shows. */
    public static void sweep(boolean every, Runnable dropped) {
        for (String id : ids()) {
            if (every || System.currentTimeMillis() - time(id, "checked") > RECHECK_MILLIS) {
                Http.PUBLIC.get("levels/" + id, answer -> {
                    if (answer.status() == 404) {
                        drop(id);
                        dropped.run();
                    } else if (answer.isOk()) {
                        stamp(id, time(id, "opened"));
                    }
                });
            }
        }
    }

    static Optional<Listing> find(String id) {
        Json kept = Json.parse(LEVELS.get(id));
        String file = kept.get("file").text();
        return file.isEmpty()
                ? Optional.empty()
                : Optional.of(Listing.of(
                        kept,
                        (int) kept.get("version").number(),
                        file,
                        kept.get("rules").text()));
    }

    static void keep(Listing listing) {
        String text = Json.write(listing.toTree());
        LEVELS.remove(listing.id());
        int characters = text.length();
        int count = 1;
        for (String id : ids()) {
            characters += LEVELS.get(id).length();
            if (++count > MOST_LEVELS || characters > MOST_CHARACTERS) {
                drop(id);
            }
        }
        if (LEVELS.put(listing.id(), text)) {
            stamp(listing.id(), System.currentTimeMillis());
        } else {
            drop(listing.id());
        }
    }

    static void drop(String id) {
        LEVELS.remove(id);
        TIMES.remove(id);
    }

    /** Drops the level opened longest ago, and says whether there was one. */
    static boolean makeRoom() {
        List<String> ids = ids();
        if (!ids.isEmpty()) {
            drop(ids.get(ids.size() - 1));
        }
        return !ids.isEmpty();
    }

    private static List<String> ids() {
        return LEVELS.keys().stream()
                .sorted(Comparator.comparing(id -> -time(id, "opened")))
                .toList();
    }

    private static long time(String id, String event) {
        return Json.parse(TIMES.get(id)).get(event).number();
    }

    private static void stamp(String id, long opened) {
        TIMES.put(id, Json.write(Map.of("opened", opened, "checked", System.currentTimeMillis())));
    }
}
