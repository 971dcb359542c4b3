package proofplay.service.solving;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.Json;
import proofplay.api.verifier.GenerateRequest;
import proofplay.api.verifier.GenerateResponse;
import proofplay.api.wire.LevelSummary;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.service.access.Caller;
import proofplay.service.jobs.RecurringJob;
import proofplay.service.publishing.LevelSummaries;
import proofplay.service.publishing.Publishing;
import proofplay.service.publishing.Upload;
import proofplay.service.settings.OfferedGames;
import proofplay.service.verifier.Verifier;
import tools.jackson.core.type.TypeReference;

/** Publishes a generated level each day (UTC) for every game that has a generator. They grow harder from Monday to Sunday. */
@Component
class DailyLevels implements RecurringJob {
    private static final List<Integer> DIFFICULTY = List.of(2, 2, 3, 3, 4, 4, 5);
    /** Anyone can generate a day's level early and publish it, so a seed that is taken gives way to a random one. */
    private static final int TRIES = 3;

    private final SecureRandom random = new SecureRandom();
    private final DailyLevelRepository days;
    private final Verifier verifier;
    private final LevelSummaries summaries;
    private final Publishing publishing;
    private final TransactionTemplate transaction;
    private final Clock clock;
    private final OfferedGames offered;

    DailyLevels(
            DailyLevelRepository days,
            Verifier verifier,
            LevelSummaries summaries,
            Publishing publishing,
            TransactionTemplate transaction,
            Clock clock,
            OfferedGames offered) {
        this.days = days;
        this.verifier = verifier;
        this.summaries = summaries;
        this.publishing = publishing;
        this.transaction = transaction;
        this.clock = clock;
        this.offered = offered;
    }

    /** The latest daily level of each game. */
    List<LevelSummary> latest(@Nullable Caller caller) {
        return summaries.of(days.latest(), caller).stream()
                .filter(level -> offered.offers(level.game()))
                .toList();
    }

    @Override
    public String name() {
        return "daily-levels";
    }

    @Override
    public void run() {
        LocalDate today = LocalDate.now(clock);
        for (Game game : Games.all()) {
            for (int tries = 0; tries < TRIES && offered.offers(game.id()) && !days.exists(game, today); tries++) {
                generate(game, today, tries == 0 ? today.toEpochDay() : random.nextInt(Integer.MAX_VALUE));
            }
        }
    }

    private void generate(Game game, LocalDate day, long seed) {
        GenerateResponse made = verifier.ask(
                null,
                GenerateRequest.PATH,
                new GenerateRequest(
                        game.id(), seed, DIFFICULTY.get(day.getDayOfWeek().getValue() - 1), verifier.solverSeconds()),
                GenerateResponse.class);
        if (made.level() == null || made.best() == null) {
            return;
        }
        Map<String, Object> tree = Json.MAPPER.readValue(made.level(), new TypeReference<>() {});
        tree.put(
                "title",
                "Daily " + game.name() + ", "
                        + DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH)
                                .format(day));
        tree.put("tags", List.of("daily"));
        Upload upload = Upload.read(
                GameRegistry.BUILT_IN,
                Json.MAPPER.writeValueAsBytes(tree),
                made.best().solution().getBytes(UTF_8),
                "");
        if (!publishing.isTakenForSystem(upload)) {
            transaction.executeWithoutResult(status -> days.add(game, day, publishing.createAsSystem(upload)));
        }
    }
}
