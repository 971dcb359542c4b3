package proofplay.cli.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import proofplay.api.files.GameFiles;
import proofplay.rules.Games;
import proofplay.solvers.Outcome;
import proofplay.solvers.Report;
import proofplay.solvers.Review;

/** What a solver found, for programs and for people. */
final class Findings {
    private Findings() {}

    static Map<String, Object> tree(Outcome outcome) {
        Map<String, Object> tree = new LinkedHashMap<>();
        switch (outcome) {
            case Outcome.Solved solved -> {
                tree.put("status", "solved");
                tree.put("optimal", solved.optimal());
                tree.put("metrics", solved.metrics());
                tree.put("solution", Games.toTree(solved.solution()));
            }
            case Outcome.Unsolvable unsolvable -> {
                tree.put("status", "unsolvable");
                tree.put("reason", unsolvable.reason());
            }
            case Outcome.Unknown unknown -> {
                tree.put("status", "unknown");
                tree.put("reason", unknown.reason());
            }
        }
        return tree;
    }

    static Map<String, Object> tree(Review review) {
        Map<String, Object> tree = tree(review.outcome());
        tree.put("shortcut", review.shortcut());
        tree.put("unneeded", review.unneeded());
        if (review.report() != null) {
            tree.put("report", review.report());
        }
        return tree;
    }

    static String words(Review review) {
        List<String> lines = new ArrayList<>();
        lines.add(
                switch (review.outcome()) {
                    case Outcome.Solved solved ->
                        "solved, " + score(solved) + "\n  " + GameFiles.toJson(solved.solution());
                    case Outcome.Unsolvable unsolvable -> "unsolvable. " + unsolvable.reason();
                    case Outcome.Unknown unknown -> "unknown. " + unknown.reason();
                });
        if (review.shortcut()) {
            lines.add("This is a shortcut: it beats your own solution.");
        }
        if (!review.unneeded().isEmpty()) {
            lines.add("Not needed: " + String.join(", ", review.unneeded()));
        }
        Report report = review.report();
        if (report != null) {
            lines.add(report.title());
            lines.add("  " + String.join(" | ", report.columns()));
            report.rows().forEach(row -> lines.add("  " + String.join(" | ", row)));
        }
        return String.join("\n  ", lines);
    }

    static String score(Outcome.Solved solved) {
        return solved.metrics().entrySet().stream()
                .map(metric -> metric.getKey() + " " + metric.getValue())
                .collect(
                        Collectors.joining(", ", "", solved.optimal() ? " (proved optimal)" : " (not proved optimal)"));
    }
}
