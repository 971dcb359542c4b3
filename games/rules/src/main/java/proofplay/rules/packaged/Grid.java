package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proofplay.rules.tree.Value;

/**
 * How a level's rows of signs are edited.
 *
 * @param key the level's key that holds the rows
 * @param most the most rows, and the most signs in a row
 */
public record Grid(String key, char empty, int most, List<Sign> signs) {
    private static final int MOST_SIGNS = 40;
    private static final int MOST_PARTS = 4;

    /**
     * One sign.
     *
     * @param single whether a level has at most one
     * @param parts the plain signs that stand in its cell together, such as a box and a goal; for a plain sign, itself
     */
    public record Sign(char sign, String name, String help, boolean single, String parts) {
        public boolean isPlain() {
            return parts.length() == 1;
        }
    }

    static Grid read(Value grid, List<String> levelKeys) {
        grid.allowOnly(List.of("key", "empty", "most", "signs"));
        String key = levelKeys.isEmpty() ? "" : grid.get("key").choice(levelKeys, word -> word);
        char empty = grid.get("empty").isPresent() ? character(grid.get("empty")) : ' ';
        List<Sign> signs = new ArrayList<>();
        for (Value item : Manifest.some(grid.get("signs"), MOST_SIGNS)) {
            item.allowOnly(List.of("sign", "name", "help", "single", "of"));
            char sign = character(item.get("sign"));
            if (sign == empty || signs.stream().anyMatch(other -> other.sign == sign)) {
                item.get("sign").report("This sign is taken.");
            }
            String parts = item.get("of").isPresent() ? parts(item.get("of")) : String.valueOf(sign);
            if (item.get("of").isPresent()
                    && (parts.chars().distinct().count() != Math.max(2, parts.length())
                            || !parts.chars()
                                    .allMatch(part ->
                                            signs.stream().anyMatch(other -> other.isPlain() && other.sign == part)))) {
                item.get("of").report("Give two or more plain signs from further up the list.");
            }
            signs.add(new Sign(
                    sign,
                    item.get("name").line(24),
                    Manifest.optional(item.get("help"), 120),
                    item.get("single").flag(),
                    parts));
        }
        return new Grid(key, empty, grid.get("most").integer(1, 200, 50), List.copyOf(signs));
    }

    public Optional<Sign> find(char sign) {
        return signs.stream().filter(each -> each.sign == sign).findFirst();
    }

    /** The plain signs in a cell. A sign that is not listed stands for itself. */
    public String parts(char cell) {
        return cell == empty ? "" : find(cell).map(Sign::parts).orElseGet(() -> String.valueOf(cell));
    }

    /** The cell with a plain sign added. What cannot share a cell with that gives way. */
    public char with(char cell, char sign) {
        String kept = parts(cell).replace(String.valueOf(sign), "");
        return Stream.concat(Stream.of(kept), kept.chars().mapToObj(part -> String.valueOf((char) part)))
                .flatMap(others -> made(others + sign).stream())
                .findFirst()
                .orElse(sign);
    }

    public char without(char cell, char sign) {
        String kept = parts(cell).replace(String.valueOf(sign), "");
        return kept.isEmpty() ? empty : made(kept).orElse(kept.charAt(0));
    }

    private Optional<Character> made(String parts) {
        return signs.stream()
                .filter(each -> each.parts.length() == parts.length()
                        && parts.chars().allMatch(part -> each.parts.indexOf(part) >= 0))
                .map(Sign::sign)
                .findFirst();
    }

    private static String parts(Value of) {
        return of.isList()
                ? of.list(MOST_PARTS).stream()
                        .map(part -> String.valueOf(character(part)))
                        .collect(Collectors.joining())
                : of.verbatim(MOST_PARTS);
    }

    private static char character(Value value) {
        int flaws = value.flawCount();
        String text = value.verbatim(1);
        if (text.length() == 1 && text.charAt(0) <= '~') {
            return text.charAt(0);
        }
        if (value.flawCount() == flaws) {
            value.report("Expected one ASCII character, in quotes.");
        }
        return '?';
    }
}
