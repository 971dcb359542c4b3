package proofplay.solvers.synapse;

import java.util.List;

/** Pieces of the solver's sentences. */
final class Words {
    private Words() {}

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String quoted(String id) {
        return "\"" + id + "\"";
    }

    /** "a", "a and b", "a, b and c". */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
