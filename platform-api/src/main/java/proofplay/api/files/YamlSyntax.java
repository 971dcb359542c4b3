package proofplay.api.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from its events, so that {@code no} and {@code 007} stay text and no tag ever builds an object. */
final class YamlSyntax {
    /** How many values all the aliases of a file may stand for together. */
    static final int MAX_ALIASED_VALUES = 10_000;

    private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");
    /** Keys whose value is the author's own words, where a bare {@code null} is a word like any other. */
    private static final Set<String> TEXT_KEYS = Set.of("title", "id");

    private final TreeBuilder builder;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private final Deque<Opening> openings = new ArrayDeque<>();
    private long values;
    private long aliasedValues;
    private boolean textExpected;

    private record Anchored(@Nullable Object value, long size) {}

    private record Opening(Optional<Anchor> anchor, long valuesBefore, boolean isList) {}

    private YamlSyntax(TreeBuilder builder) {
        this.builder = builder;
    }

    static void read(String text, TreeBuilder builder) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        YamlSyntax syntax = new YamlSyntax(builder);
        try {
            new Parse(settings).parseString(text).forEach(syntax::accept);
        } catch (MarkedYamlEngineException e) {
            Integer line = e.getProblemMark().map(YamlSyntax::lineOf).orElse(null);
            throw builder.error(line, "This is not valid YAML: " + explain(e) + ".");
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw builder.error(line, "The character U+%04X is not printable. Remove it.".formatted(e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw builder.error(null, "This is not valid YAML: " + e.getMessage());
        }
    }

    private static String explain(MarkedYamlEngineException e) {
        String problem = e.getProblem().replaceAll("\\p{Cntrl}", "?");
        if (problem.contains("TAB")) {
            return "it is indented with a tab, and YAML takes spaces only";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "a colon is out of place. Check the indentation, and put quotes around text that has a colon in it";
        }
        return e.getContextMark()
                .map(mark -> problem + ", " + e.getContext() + " that starts on line " + lineOf(mark))
                .orElse(problem);
    }

    private static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }

    private void accept(Event event) {
        int line = event.getStartMark().map(YamlSyntax::lineOf).orElse(1);
        switch (event) {
            case ScalarEvent scalar -> scalar(scalar, line);
            case AliasEvent alias -> alias(alias.getAlias(), line);
            case CollectionStartEvent start -> start(start, line);
            case CollectionEndEvent end -> {
                Opening opening = openings.pop();
                Anchored anchored = new Anchored(builder.end(), values - opening.valuesBefore());
                opening.anchor().ifPresent(anchor -> anchors.put(anchor, anchored));
            }
            default -> {}
        }
    }

    private void start(CollectionStartEvent start, int line) {
        requireFirstDocument(line);
        boolean isMap = start instanceof MappingStartEvent;
        openings.push(new Opening(start.getAnchor(), values++, !isMap));
        if (isMap) {
            builder.startMap(line);
        } else {
            builder.startList(line);
        }
    }

    private void scalar(ScalarEvent scalar, int line) {
        String text = scalar.getValue();
        boolean inList = !openings.isEmpty() && openings.peek().isList();
        boolean word = !text.isEmpty() && (builder.expectsKey() || textExpected || inList);
        String value = scalar.isPlain() && NOTHING.contains(text) && !word ? null : text;
        values++;
        scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(value, 1)));
        if (builder.expectsKey()) {
            textExpected = TEXT_KEYS.stream().anyMatch(text::equalsIgnoreCase);
            builder.key(text, line);
        } else if (value != null || !openings.isEmpty()) {
            requireFirstDocument(line);
            builder.value(value, line);
        }
    }

    private void alias(Anchor name, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw builder.error(line, "This alias names no anchor that is complete before it.");
        }
        values += anchored.size();
        aliasedValues += anchored.size();
        if (aliasedValues > MAX_ALIASED_VALUES) {
            throw builder.error(
                    line, "The aliases stand for more than the limit of " + MAX_ALIASED_VALUES + " values.");
        }
        if (!builder.expectsKey()) {
            requireFirstDocument(line);
            builder.value(anchored.value(), line);
        } else if (anchored.value() instanceof String key) {
            builder.key(key, line);
        } else {
            throw builder.error(line, "An alias that is used as a key must stand for plain text.");
        }
    }

    private void requireFirstDocument(int line) {
        if (builder.hasTree()) {
            throw builder.error(line, "A second document starts here. A file holds one.");
        }
    }
}
