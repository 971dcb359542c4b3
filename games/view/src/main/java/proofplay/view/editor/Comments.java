package proofplay.view.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The comments of a level's text, each with the key or the list item that it belongs to, so that they can be put back when the text is written anew. */
record Comments(List<Comment> all) {
    static final Comments NONE = new Comments(List.of());

    /**
     * @param key the top-level key that it stands above or within; empty at the end of the text
     * @param item the item of that key's list, if it belongs to one
     * @param trailing whether it ends a line, and does not stand on one of its own
     */
    record Comment(String text, String key, @Nullable Item item, boolean trailing) {}

    /** An item as it was when the text was read, at {@code index} in a list of {@code size}. */
    record Item(Object value, int index, int size) {
        /** Where it is in the list as that is now, or -1 if it is gone. */
        int placeIn(List<?> items) {
            if (index < items.size() && items.get(index).equals(value)) {
                return index;
            }
            Object id = idOf(value);
            for (int i = 0; i < items.size(); i++) {
                if (id == null ? value.equals(items.get(i)) : id.equals(idOf(items.get(i)))) {
                    return i;
                }
            }
            return id == null && items.size() == size ? index : -1;
        }

        private static @Nullable Object idOf(Object item) {
            return item instanceof Map<?, ?> fields ? fields.get("id") : null;
        }
    }

    /** {@code content} is what the text was read as. */
    static Comments in(String text, Map<String, ?> content) {
        return text.indexOf('#') < 0 ? NONE : new Comments(new Scanner(content).scan(text));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Knows as much YAML as it takes to tell a comment from a {@code #} in a quoted or a block scalar. The editor cannot use a library. */
    private static final class Scanner {
        private final Map<String, ?> content;
        private final List<Comment> found = new ArrayList<>();
        private final List<String> above = new ArrayList<>();
        private String key = "format";
        private int index = -1;
        private int itemIndent = -1;

        /** Within a block scalar, the indent of the line that began it; otherwise -1. */
        private int blockIndent = -1;

        /** The mark that began the quoted scalar which is still open, or 0. */
        private char quote;

        Scanner(Map<String, ?> content) {
            this.content = content;
        }

        List<Comment> scan(String text) {
            for (String line : text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
                int indent = line.length() - line.stripLeading().length();
                if (!line.isBlank() && (blockIndent < 0 || indent <= blockIndent)) {
                    read(line, indent);
                }
            }
            above.forEach(comment -> found.add(new Comment(comment, "", null, false)));
            return List.copyOf(found);
        }

        private void read(String line, int indent) {
            boolean continued = quote != 0;
            int start = commentStart(line);
            String code = line.substring(0, start).strip();
            String comment = line.substring(start).strip();
            blockIndent = quote == 0 && beginsBlock(code) ? indent : -1;
            if (code.isEmpty()) {
                above.add(comment);
                return;
            }
            if (!continued) {
                follow(code, indent);
            }
            above.forEach(earlier -> found.add(new Comment(earlier, key, item(), false)));
            above.clear();
            if (!comment.isEmpty()) {
                found.add(new Comment(comment, key, item(), true));
            }
        }

        private void follow(String code, int indent) {
            if (code.equals("-") || code.startsWith("- ")) {
                itemIndent = itemIndent < 0 ? indent : itemIndent;
                index += indent == itemIndent ? 1 : 0;
            } else if (indent == 0 && code.indexOf(':') > 0 && Character.isLetter(code.charAt(0))) {
                key = code.substring(0, code.indexOf(':')).strip().toLowerCase(Locale.ROOT);
                index = -1;
                itemIndent = -1;
            }
        }

        private @Nullable Item item() {
            return content.get(key) instanceof List<?> items && index >= 0 && index < items.size()
                    ? new Item(items.get(index), index, items.size())
                    : null;
        }

        /** The line's length if it has no comment. */
        private int commentStart(String line) {
            char last = ':';
            for (int i = 0; i < line.length(); i++) {
                char each = line.charAt(i);
                boolean afterSpace = i == 0 || Character.isWhitespace(line.charAt(i - 1));
                if (quote != 0) {
                    boolean escape = quote == '"' ? each == '\\' : line.startsWith("''", i);
                    quote = !escape && each == quote ? 0 : quote;
                    i += escape ? 1 : 0;
                } else if (each == '#' && afterSpace) {
                    return i;
                } else if ((each == '"' || each == '\'')
                        && (":[{,".indexOf(last) >= 0 || (last == '-' && afterSpace))) {
                    quote = each;
                }
                last = Character.isWhitespace(each) ? last : each;
            }
            return line.length();
        }

        private static boolean beginsBlock(String code) {
            int space = code.lastIndexOf(' ');
            String header = code.substring(space + 1);
            String before = code.substring(0, space + 1).strip();
            return (before.endsWith(":") || before.endsWith("-"))
                    && (header.startsWith("|") || header.startsWith(">"))
                    && header.chars().skip(1).allMatch(each -> each == '+' || each == '-' || Character.isDigit(each));
        }
    }
}
