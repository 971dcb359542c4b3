package proofplay.player.site;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.function.Consumer;
import proofplay.player.backend.Dom;
import proofplay.player.site.Http.Answer;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.menu.Mode;

/** Fetches levels and runs, from the server or else from the shelf. */
public final class Library {
    /** How long a level on the shelf waits for a poor connection. */
    private static final int BRIEF_MILLIS = 3000;

    private final boolean anonymous;
    private final Consumer<String> failed;

    /** A run on the site, with its solution as a tree. */
    public record Recording(String level, int version, String player, Json solution) {
        public Mode.Watch watched(Game game) {
            return new Mode.Watch(player, Games.readSolution(game, solution.tree()));
        }

        public Mode.Race raced(Game game) {
            return new Mode.Race(player, watched(game).solution());
        }
    }

    /** An {@code anonymous} library sends no cookie and keeps nothing. */
    public Library(boolean anonymous, Consumer<String> failed) {
        this.anonymous = anonymous;
        this.failed = failed;
    }

    /** Version 0 is the newest. */
    public void level(String id, int version, Consumer<Listing> then) {
        Listing kept = Shelf.find(id)
                .filter(each -> !anonymous && (version == 0 || each.version() == version))
                .orElse(null);
        Consumer<Answer> refused = answer -> {
            if (answer.isSilence() && kept != null) {
                then.accept(kept);
            } else {
                failed.accept(
                        answer.status() == 0 && !anonymous
                                ? tr("The server cannot be reached, and this level is not kept on this device.")
                                : answer.problem());
            }
        };
        String route = "levels/" + Dom.encode(id);
        Consumer<Answer> answered = answer -> {
            if (answer.status() == 404 && !anonymous) {
                Shelf.drop(id);
                Http.MEMBER.get(route, own -> file(Http.MEMBER, own, version, then, no -> failed.accept(no.problem())));
            } else {
                file(Http.PUBLIC, answer, version, then, refused);
            }
        };
        if (kept == null) {
            Http.PUBLIC.get(route, answered);
        } else {
            Http.PUBLIC.get(route, BRIEF_MILLIS, answered);
        }
    }

    /**
     * If opening the run's solution would mark the member's later runs, {@code warn} is called in the place of
     * {@code then}. It gets what opens the solution all the same.
     */
    public void run(String id, Consumer<Runnable> warn, Consumer<Recording> then) {
        String route = "runs/" + Dom.encode(id);
        read(route, run -> {
            Consumer<Answer> opened = reader(solution -> then.accept(new Recording(
                    run.get("level").text(),
                    (int) run.get("version").number(),
                    run.get("player").text(),
                    solution)));
            (anonymous ? Http.PUBLIC : Http.MEMBER).get(route + "/solution", answer -> {
                if (answer.status() == 409 && !anonymous) {
                    String warned = Member.lastName();
                    warn.accept(() -> openMarking(route, warned, opened));
                } else {
                    opened.accept(answer);
                }
            });
        });
    }

    /** The run at the top of a version's first leaderboard. */
    public void best(Listing listing, Consumer<Runnable> warn, Consumer<Recording> then) {
        read(listing.route() + "/leaderboard?limit=1", page -> {
            List<Json> entries = page.get("items").items();
            if (entries.isEmpty()) {
                failed.accept(tr("Nobody has set a record yet."));
            } else {
                run(entries.get(0).get("run").text(), warn, then);
            }
        });
    }

    /** The wins that wait go first, since the server marks the runs that reach it afterwards. */
    private static void openMarking(String route, String member, Consumer<Answer> then) {
        Outbox.deliver(words -> {}, () -> Http.PLAYER.post(route + "/solution?" + Member.only(member), "{}", then));
    }

    private void read(String route, Consumer<Json> then) {
        (anonymous ? Http.PUBLIC : Http.MEMBER).get(route, reader(then));
    }

    private Consumer<Answer> reader(Consumer<Json> then) {
        return answer -> {
            if (answer.isOk()) {
                then.accept(answer.json());
            } else {
                failed.accept(answer.problem());
            }
        };
    }

    private void file(Http door, Answer summary, int version, Consumer<Listing> then, Consumer<Answer> refused) {
        if (!summary.isOk()) {
            refused.accept(summary);
            return;
        }
        Json level = summary.json();
        int newest = (int) level.get("version").number();
        if (newest == 0) {
            failed.accept(tr("This level has no published version yet."));
            return;
        }
        int wanted = version == 0 ? newest : version;
        String route = Listing.of(level, wanted, "", "").route();
        Consumer<String> download = rules -> door.get(route + "/file", file -> {
            if (!file.isOk()) {
                refused.accept(file);
                return;
            }
            Listing listing = Listing.of(level, wanted, file.body(), rules);
            if (door == Http.PUBLIC && !anonymous && wanted == newest) {
                Shelf.keep(listing);
            }
            then.accept(listing);
        });
        if (Games.find(level.get("game").text()).isPresent()) {
            download.accept("");
            return;
        }
        door.get(route, details -> {
            if (details.isOk()) {
                download.accept(details.json().get("rules").text());
            } else {
                refused.accept(details);
            }
        });
    }
}
