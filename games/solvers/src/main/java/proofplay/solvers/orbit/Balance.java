package proofplay.solvers.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Team;
import proofplay.rules.orbit.Temper;
import proofplay.solvers.Effort;
import proofplay.solvers.Report;

/** How often each starting position wins when equal bots hold them all. */
final class Balance {
    static final int MATCHES = 40;

    private Balance() {}

    /** Counts as many of the matches as the effort allows, and is empty if that is none. */
    static Optional<Report> of(OrbitLevel level, Effort effort) {
        List<Team> teams = level.teams();
        int[] wins = new int[teams.size()];
        int draws = 0;
        int played = 0;
        for (; played < MATCHES; played++) {
            effort.progress("Balance match " + (played + 1) + " of " + MATCHES);
            Trial trial = new Trial(level.rematch(played, Control.NORMAL), Temper.of(Control.NORMAL), ~played);
            if (!trial.finishes(effort)) {
                break;
            }
            boolean decided = false;
            for (int team = 0; team < wins.length; team++) {
                decided |= trial.wasWonBy(team);
                wins[team] += trial.wasWonBy(team) ? 1 : 0;
            }
            draws += decided ? 0 : 1;
        }
        if (played == 0) {
            return Optional.empty();
        }
        List<List<String>> rows = new ArrayList<>();
        for (int at = 0; at < wins.length; at++) {
            Team team = teams.get(at);
            String seat =
                    team.control() == Control.PLAYER ? "player" : team.control().word() + " bot";
            String name = team.id() + (team.alliance().isEmpty() ? "" : " (" + team.alliance() + ")");
            rows.add(row(name, seat, wins[at], played));
        }
        if (draws > 0) {
            rows.add(row("Nobody in time", "", draws, played));
        }
        return Optional.of(new Report(
                "Balance: " + played + (played == 1 ? " match" : " matches") + " with a normal bot in every seat",
                List.of("Starting position", "Held in play by", "Wins", "Win rate"),
                rows));
    }

    private static List<String> row(String name, String seat, int wins, int played) {
        return List.of(name, seat, String.valueOf(wins), Math.round(100.0 * wins / played) + "%");
    }
}
