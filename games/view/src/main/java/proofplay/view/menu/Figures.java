package proofplay.view.menu;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import proofplay.rules.Game;
import proofplay.rules.Medal;
import proofplay.rules.Metric;

/** Results as people read them, in their language. */
public final class Figures {
    /** The words of the solvers' tables, with a placeholder for each number. */
    private static final Set<String> REPORT_WORDS = Set.of(
            mark("The course"),
            mark("Measure"),
            mark("Value"),
            mark("Length"),
            mark("Pick-up points that one run can take"),
            mark("Leeway in timing"),
            mark("{0} of {1}"),
            mark("{0} s"),
            mark("{0} ms"),
            mark("{0} ms or more"),
            mark("Balance: {0} matches with a normal bot in every seat"),
            mark("Starting position"),
            mark("Held in play by"),
            mark("Wins"),
            mark("Win rate"),
            mark("Nobody in time"),
            mark("player"),
            mark("easy bot"),
            mark("normal bot"),
            mark("hard bot"));

    private Figures() {}

    public static String of(Metric metric, long value) {
        return tr(metric.name()) + " " + metric.show(value);
    }

    public static String of(Game game, Map<String, Long> metrics) {
        return join(game.metrics().stream()
                .filter(metric -> metrics.containsKey(metric.id()))
                .map(metric -> of(metric, metrics.getOrDefault(metric.id(), 0L)))
                .toArray(String[]::new));
    }

    /** Empty if there is none. */
    public static String par(Game game, Map<String, Long> par) {
        // TRANSLATORS: as in golf, the result to match. {0} is such as "Moves 2".
        return par.isEmpty() ? "" : tr("Par: {0}", of(game, par));
    }

    public static String of(Medal medal) {
        return switch (medal) {
            case GOLD -> tr("Gold medal");
            case SILVER -> tr("Silver medal");
            case BRONZE -> tr("Bronze medal");
        };
    }

    /** What sets a run apart, beside its numbers. */
    public static String marks(boolean optimal, boolean hinted) {
        return join(optimal ? tr("Proved optimal") : "", hinted ? tr("With hints") : "");
    }

    /** A game's speed, such as 0.5×. */
    public static String speed(float times) {
        return (times == (int) times ? String.valueOf((int) times) : String.valueOf(times)) + "×";
    }

    /** A title or a cell of a solver's report, which is in English. */
    public static String ofReport(String cell) {
        List<String> numbers = new ArrayList<>();
        StringBuilder template = new StringBuilder();
        int at = 0;
        while (at < cell.length()) {
            int start = at;
            while (at < cell.length() && Character.isDigit(cell.charAt(at))) {
                at++;
            }
            if (at == start) {
                template.append(cell.charAt(at++));
            } else {
                template.append('{').append(numbers.size()).append('}');
                numbers.add(cell.substring(start, at));
            }
        }
        return REPORT_WORDS.contains(template.toString()) ? tr(template.toString(), numbers.toArray()) : cell;
    }

    /** The parts that are not empty, with dots between. */
    public static String join(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
