package proofplay.rules;

import java.util.LinkedHashMap;
import java.util.Map;

/** What running a solution shows. */
public sealed interface Verdict {
    /** The verdict as the command line prints it. */
    Map<String, Object> toTree();

    /** A win, with a value for each of the game's metrics in the game's order. */
    record Solved(Map<String, Long> metrics) implements Verdict {
        @Override
        public Map<String, Object> toTree() {
            Map<String, Object> tree = named("solved");
            tree.put("metrics", metrics);
            return tree;
        }
    }

    /** Legal play that does not win. {@code details} holds the game's own fields, such as Synapse's {@code dark}. */
    record Unsolved(String message, Map<String, Object> details) implements Verdict {
        @Override
        public Map<String, Object> toTree() {
            Map<String, Object> tree = named("unsolved");
            tree.putAll(details);
            tree.put("message", message);
            return tree;
        }
    }

    /** Play that breaks a rule. {@code reason} is a fixed word for programs, and {@code message} is for people. */
    record Illegal(String reason, String message) implements Verdict {
        @Override
        public Map<String, Object> toTree() {
            Map<String, Object> tree = named("illegal");
            tree.put("reason", reason);
            tree.put("message", message);
            return tree;
        }
    }

    private static Map<String, Object> named(String verdict) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("verdict", verdict);
        return tree;
    }
}
