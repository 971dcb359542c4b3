package proofplay.service.runs;

import static org.springframework.http.HttpStatus.CONFLICT;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import proofplay.api.client.ProofplayClient;
import proofplay.rules.Game;
import proofplay.rules.Metric;
import proofplay.rules.RunOrder;
import proofplay.service.games.InstalledGames;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.publishing.ProofOpened;

/** Notes that a member has seen a solution better than their own, so that a copy of it cannot pass for their work. */
@Service
class OpenedSolutions {
    private final OpenedSolutionRepository opened;
    private final RunRepository runs;
    private final InstalledGames games;
    private final HttpServletRequest request;

    OpenedSolutions(
            OpenedSolutionRepository opened, RunRepository runs, InstalledGames games, HttpServletRequest request) {
        this.opened = opened;
        this.runs = runs;
        this.games = games;
        this.request = request;
    }

    /** Someone else's win. */
    record Shown(Game game, BoardId board, Map<String, Long> metrics) {}

    boolean wouldMark(Shown shown, AccountId reader) {
        return markFor(shown, reader).isPresent();
    }

    /** Marks the reader if the solution calls for it, or refuses if this request may not. */
    void open(Shown shown, AccountId reader, boolean mayMark) {
        markFor(shown, reader).ifPresent(mark -> {
            if (!mayMark || isReadOnly()) {
                throw new Refusal(
                        CONFLICT,
                        "This solution beats your best. Opening it marks your later runs on this level as hinted, unless they beat it.");
            }
            opened.add(shown.board(), reader, mark);
        });
    }

    @EventListener
    void opened(ProofOpened event) {
        Game game = games.get(event.version().level().gameId());
        BoardId board = event.version().board();
        runs.proofMetrics(board)
                .ifPresent(metrics ->
                        open(new Shown(game, board, metrics), event.reader().id(), true));
    }

    private Optional<OpenedSolution> markFor(Shown shown, AccountId account) {
        Game game = shown.game();
        if (!game.hidesSolutions()) {
            return Optional.empty();
        }
        OpenedSolutionRepository.Reader reader = opened.reader(shown.board(), account, shown.metrics());
        // A copy would be unhinted and the latest, so these are the leaderboards on which it would improve the reader's
        // place.
        List<String> ahead = game.metrics().stream()
                .filter(metric -> {
                    List<Long> own = reader.best().get(metric.id());
                    List<Long> copy =
                            RankedRun.sortKey(RunOrder.by(game, metric), shown.metrics(), false, Long.MAX_VALUE);
                    return own == null || RankedRun.compare(copy, own) < 0;
                })
                .map(Metric::id)
                .toList();
        return reader.marked() || ahead.isEmpty()
                ? Optional.empty()
                : Optional.of(new OpenedSolution(shown.metrics(), ahead));
    }

    /** A link or a prefetch can cause such a request without the member's knowledge. */
    private boolean isReadOnly() {
        return request.getMethod().equals("HEAD")
                || Boolean.parseBoolean(request.getHeader(ProofplayClient.READ_ONLY_HEADER));
    }
}
