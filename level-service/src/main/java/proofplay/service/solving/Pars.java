package proofplay.service.solving;

import static proofplay.api.text.English.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.ParSource;
import proofplay.rules.Game;
import proofplay.rules.RunOrder;
import proofplay.service.games.InstalledGames;
import proofplay.service.games.RulesChanged;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.RunId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.ProofChanged;
import proofplay.service.runs.BestRunsChanged;

/** Keeps each board's par in step with its proof, its runs and the solver's result, under the level's lock. */
@Service
public class Pars {
    private final ParRepository pars;
    private final AnalysisRepository analyses;
    private final InstalledGames games;
    private final Notifications notifications;

    Pars(ParRepository pars, AnalysisRepository analyses, InstalledGames games, Notifications notifications) {
        this.pars = pars;
        this.analyses = analyses;
        this.games = games;
        this.notifications = notifications;
    }

    /** A board's par and where it came from, with the solver's report. */
    public Analysis analysis(BoardId board) {
        return analyses.of(board);
    }

    @EventListener
    void proved(ProofChanged event) {
        refresh(List.of(event.board()));
    }

    @EventListener
    void ranked(BestRunsChanged event) {
        refresh(event.boards());
    }

    /** The proof and the runs have been replayed on the new rules. What the solver found by the old need not hold. */
    @EventListener
    void rulesChanged(RulesChanged event) {
        analyses.remove(event.board());
        refresh(List.of(event.board()));
    }

    void refresh(List<BoardId> boards) {
        List<ParRule.Chosen> changed = new ArrayList<>();
        for (ParRepository.Board board : pars.find(boards)) {
            Game game = games.get(board.game());
            ParRule.Chosen before = board.par();
            ParRule.Chosen after = ParRule.choose(game, board.wins(), before).orElse(null);
            if (after == null && before != null) {
                pars.remove(before.board());
            } else if (after != null && !after.equals(before)) {
                changed.add(after);
                if (before != null && board.newest() && RunOrder.of(game).beats(after.metrics(), before.metrics())) {
                    tellOfBetterPar(game, board, before, after);
                }
            }
        }
        if (!changed.isEmpty()) {
            pars.save(changed);
        }
    }

    /** An author hears once of a player who goes on beating their own par. {@link FindPar} tells them of the solver's. */
    private void tellOfBetterPar(Game game, ParRepository.Board board, ParRule.Chosen before, ParRule.Chosen after) {
        if (after.source() == ParSource.Kind.PLAYER
                && !Objects.equals(board.leader(), board.parPlayer())
                && !board.author().equals(board.leader())) {
            notifications.tell(
                    board.author(), notice(board, after, mark("A player has beaten the par of your level.")));
        }
        notifications.tellAll(
                pars.between(game, after.board(), after.metrics(), before.metrics()),
                notice(board, after, mark("Par has been beaten, so your best run no longer earns gold.")));
    }

    /** It goes with the run that set the par, if that is struck or deleted. */
    private static Message notice(ParRepository.Board board, ParRule.Chosen par, String text) {
        return new Message(
                Notification.Kind.PAR, null, text, board.level(), par.run() == null ? null : new RunId(par.run()));
    }
}
