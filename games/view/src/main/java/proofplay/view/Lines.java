package proofplay.view;

import java.util.ArrayList;
import java.util.List;

/** Fits text into a width. */
public final class Lines {
    private static final int LONGEST_LINE = 400;

    private Lines() {}

    /** Breaks at spaces where it can, and anywhere where it must. What does not fit in {@code most} lines ends in "…". */
    public static List<String> wrap(Canvas canvas, String text, float size, float width, int most) {
        List<String> lines = new ArrayList<>();
        String rest = text.replace('\n', ' ').replace('\t', ' ').strip();
        while (!rest.isEmpty() && lines.size() < most) {
            if (rest.length() <= LONGEST_LINE && canvas.textWidth(rest, size) <= width) {
                lines.add(rest);
                break;
            }
            String tail = lines.size() == most - 1 ? "…" : "";
            int end = fitting(canvas, rest, tail, size, width);
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 && tail.isEmpty() ? space : end;
            lines.add(rest.substring(0, end).strip() + tail);
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** How many characters fit before the tail: at least one, and never half of a surrogate pair. */
    private static int fitting(Canvas canvas, String text, String tail, float size, float width) {
        int low = 1;
        int high = Math.min(text.length(), LONGEST_LINE);
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (canvas.textWidth(text.substring(0, middle) + tail, size) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        boolean split = low < text.length() && Character.isLowSurrogate(text.charAt(low));
        return split ? (low > 1 ? low - 1 : low + 1) : low;
    }
}
