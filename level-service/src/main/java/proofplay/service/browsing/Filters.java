package proofplay.service.browsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.LevelIds;
import proofplay.api.wire.Difficulty;
import proofplay.rules.Games;
import proofplay.service.accounts.Account;
import proofplay.service.http.Given;

/** What narrows a list of levels. */
record Filters(
        @Nullable String q,
        @Nullable String game,
        @Nullable String tag,
        @Nullable String author,
        @Nullable String difficulty,
        @Nullable String remixOf,
        @Nullable Boolean unbeaten,
        @Nullable Boolean followed,
        @Nullable Boolean picked) {
    private static final int LONGEST = 200;

    /** Conditions on {@code level l} for all but the search and the tag. Their values are added to {@code values}. */
    List<String> conditions(@Nullable Account caller, Map<String, Object> values) {
        List<String> all = new ArrayList<>(List.of("l.listed"));
        BiConsumer<String, @Nullable String> compare = (condition, given) -> {
            String text = tidy(given);
            if (!text.isEmpty()) {
                String name = "filter" + all.size();
                values.put(name, text);
                all.add(condition.replace("?", ":" + name));
            }
        };
        // The database would look through every level for a game that does not exist.
        compare.accept(Games.find(tidy(game)).isPresent() ? "l.game = ?" : "false", game);
        compare.accept("l.author_id = (select id from account where lower(username) = ?)", author);
        compare.accept(
                "l.difficulty = ?", Given.word("difficulty", Difficulty.class, difficulty) == null ? null : difficulty);
        compare.accept(
                "l.remix_of = ?",
                remixOf == null ? null : LevelIds.parse(remixOf).orElse(remixOf));
        values.put("caller", Account.idOf(caller));
        if (Boolean.TRUE.equals(unbeaten)) {
            all.add(
                    "not exists (select from play where level_id = l.id and account_id = :caller and cleared_at is not null)");
        }
        if (Boolean.TRUE.equals(followed)) {
            all.add("l.author_id in (select author_id from follow where follower_id = :caller)");
        }
        if (Boolean.TRUE.equals(picked)) {
            all.add("l.picked");
        }
        return all;
    }

    /** Empty for a filter that is not set. */
    static String tidy(@Nullable String given) {
        return Given.text("filter", given, LONGEST).toLowerCase(Locale.ROOT);
    }
}
