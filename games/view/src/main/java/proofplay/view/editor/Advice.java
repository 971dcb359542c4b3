package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Review;
import proofplay.view.menu.Figures;

/** Asks the solver about the level, and holds the answer until the level changes. */
final class Advice {
    private final Document document;
    private final Check check;
    private final Server server;
    private @Nullable Work asked;
    private @Nullable Review review;
    private String state = "";
    private boolean waiting;

    Advice(Document document, Check check, Server server) {
        this.document = document;
        this.check = check;
        this.server = server;
    }

    /** Whether there is an answer, or one is awaited. */
    boolean isPresent() {
        return asked != null;
    }

    void ask(Level level) {
        Work work = document.work();
        if (waiting && work.equals(asked)) {
            return;
        }
        forget();
        waiting = true;
        asked = work;
        state = tr("Thinking…");
        server.review(
                level,
                check.solution(),
                answer -> {
                    if (work.equals(asked)) {
                        waiting = false;
                        review = answer;
                        work.bench().show(answer);
                    }
                },
                (status, why) -> {
                    if (work.equals(asked)) {
                        waiting = false;
                        state = why;
                    }
                });
    }

    void update() {
        if (asked != null && !asked.sketch().equals(document.sketch())) {
            forget();
        }
    }

    void forget() {
        if (asked != null) {
            asked.bench().show(null);
        }
        asked = null;
        review = null;
    }

    boolean isImpossible() {
        return review != null && review.status() == Review.Status.IMPOSSIBLE;
    }

    /** A win that the solver found. */
    Optional<Solution> win() {
        return Optional.ofNullable(review).filter(Review::isWon).map(Review::solution);
    }

    List<String> sentences() {
        Review found = review;
        if (found == null) {
            return List.of(state);
        }
        String par = Figures.of(found.level().game(), found.par());
        List<String> all = new ArrayList<>();
        all.add(
                switch (found.status()) {
                    case OPTIMAL -> tr("Par, proved: {0}.", par);
                    case SOLVED -> tr("The best win found: {0}.", par);
                    case IMPOSSIBLE -> tr("This level cannot be beaten.") + " " + found.reason();
                    case UNKNOWN -> found.reason();
                });
        if (found.shortcut()) {
            all.add(tr("There is a shortcut that beats your own solution."));
        }
        if (!found.unneeded().isEmpty()) {
            all.add(tr("It can be won without: {0}.", String.join(", ", found.unneeded())));
        }
        all.addAll(sentences(found.table()));
        return all;
    }

    /** The panel is too narrow for columns, so each value stands with its heading. */
    private static List<String> sentences(List<List<String>> table) {
        List<List<String>> rows = table.stream()
                .map(row -> row.stream().map(Figures::ofReport).toList())
                .toList();
        if (rows.isEmpty() || rows.get(0).size() <= 2) {
            return rows.stream().map(row -> String.join(": ", row)).toList();
        }
        List<String> headings = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> Figures.join(IntStream.range(0, row.size())
                        .mapToObj(cell -> (cell == 0 ? "" : headings.get(cell) + ": ") + row.get(cell))
                        .toArray(String[]::new)))
                .toList();
    }
}
