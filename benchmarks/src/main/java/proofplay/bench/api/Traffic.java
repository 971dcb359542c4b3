package proofplay.bench.api;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.api.wire.Sort;
import proofplay.bench.api.Load.Call;
import tools.jackson.databind.JsonNode;

/** The requests that members would make of a {@link Synthetic} site, as it is now. */
public final class Traffic {
    private final Load service;
    private final List<String> levels;

    public Traffic(Load service, Scratch sql) throws SQLException {
        this.service = service;
        levels = sql.column("""
    select level_id from rating tablesample bernoulli (1) join level on id = level_id
    where game = 'synapse' order by random() limit 10000""");
    }

    /** Ids of Synapse levels, the popular ones more often. */
    public List<String> levels() {
        return levels;
    }

    /** Every order under each kind of filter, at three depths. */
    public List<Call> browsing() {
        Random random = new Random(2);
        return Stream.of(Sort.values())
                .flatMap(sort -> Stream.of(
                                "",
                                "&game=orbit",
                                "&tag=" + Synthetic.WORDS.get(random.nextInt(Synthetic.TAGS)),
                                "&difficulty=hard",
                                "&game=dusk&difficulty=easy",
                                "&author=synthetic" + (100 + random.nextInt(900)))
                        .flatMap(filter -> atDepths("levels?sort=" + sort.word() + filter)))
                .toList();
    }

    public List<Call> leaderboards(String version) {
        return Stream.of("moves", "links", "ticks")
                .flatMap(metric -> atDepths(version + "leaderboard?metric=" + metric))
                .toList();
    }

    /** A word, two words, the start of a word, or a word with two letters swapped, equally often, in any of the orders. */
    public static Function<Random, Call> searches(Sort... orders) {
        return random -> {
            String word = word(random);
            String query = switch (random.nextInt(4)) {
                case 0 -> word;
                case 1 -> word + "+" + word(random);
                case 2 -> word.substring(0, Math.min(5, word.length() - 1));
                default -> word.substring(0, 2) + word.charAt(3) + word.charAt(2) + word.substring(4);
            };
            return Call.get("levels?q=" + query + "&sort=" + orders[random.nextInt(orders.length)].word());
        };
    }

    /** Reads of a path below some level's. */
    public Function<Random, Call> reads(String below) {
        return random -> Call.get(level(random) + below);
    }

    public Function<Random, Call> ratings() {
        return random -> new Call(
                "PUT", level(random) + "/rating", token(random), "{\"stars\": " + (1 + random.nextInt(5)) + "}");
    }

    public Function<Random, Call> runs(String solution) {
        return random -> new Call("POST", level(random) + "/versions/1/runs", token(random), solution);
    }

    public static Function<Random, Call> anyOf(List<Call> calls) {
        return random -> calls.get(random.nextInt(calls.size()));
    }

    /** Pages 1, 2 and 20, or the last where there are fewer. */
    private Stream<Call> atDepths(String list) {
        List<Call> pages = new ArrayList<>(List.of(Call.get(list)));
        while (pages.size() < 20) {
            JsonNode next = Json.MAPPER.readTree(service.send(pages.getLast())).path("next");
            pages.add(next.isString() ? Call.get(list + "&cursor=" + next.asString()) : pages.getLast());
        }
        return Stream.of(pages.get(0), pages.get(1), pages.get(19));
    }

    private String level(Random random) {
        return "levels/" + levels.get(random.nextInt(levels.size()));
    }

    private static String token(Random random) {
        return Synthetic.token(random.nextInt(Synthetic.SIGNED_IN));
    }

    /** A word, as common as it is in the levels. */
    private static String word(Random random) {
        return Synthetic.WORDS.get((int) (Math.pow(random.nextDouble(), 3) * (Synthetic.WORDS.size() - 1)));
    }
}
