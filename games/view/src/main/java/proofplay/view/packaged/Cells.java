package proofplay.view.packaged;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import proofplay.view.edit.Spot;
import proofplay.view.input.Navigation.Box;

/** A rectangle of signs, which grows to hold what is put outside it. Immutable. Its first cell is at {@code left}, {@code top}. */
record Cells(int left, int top, List<String> rows, char empty) {
    /** Short rows are filled up. */
    static Cells of(List<String> rows, char empty) {
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        return new Cells(0, 0, rows, empty).framed(0, 0, Math.max(1, width), Math.max(1, rows.size()));
    }

    int width() {
        return rows.get(0).length();
    }

    int height() {
        return rows.size();
    }

    char at(int x, int y) {
        boolean within = y >= top
                && y < top + rows.size()
                && x >= left
                && x - left < rows.get(y - top).length();
        return within ? rows.get(y - top).charAt(x - left) : empty;
    }

    /** A cell's middle is at whole numbers. */
    Box box() {
        return new Box(left - 0.5f, top - 0.5f, width(), height());
    }

    Cells with(Map<Spot, Character> changed) {
        IntSummaryStatistics xs = IntStream.concat(
                        IntStream.of(left, left + width() - 1),
                        changed.keySet().stream().mapToInt(Spot::x))
                .summaryStatistics();
        IntSummaryStatistics ys = IntStream.concat(
                        IntStream.of(top, top + height() - 1),
                        changed.keySet().stream().mapToInt(Spot::y))
                .summaryStatistics();
        Cells grown = framed(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1);
        List<StringBuilder> lines = grown.rows.stream().map(StringBuilder::new).toList();
        changed.forEach((spot, sign) -> lines.get(spot.y() - grown.top).setCharAt(spot.x() - grown.left, sign));
        return new Cells(
                grown.left,
                grown.top,
                lines.stream().map(StringBuilder::toString).toList(),
                empty);
    }

    /** Another rectangle of the same plane. */
    Cells framed(int newLeft, int newTop, int width, int height) {
        List<String> framed = new ArrayList<>();
        for (int y = newTop; y < newTop + height; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = newLeft; x < newLeft + width; x++) {
                row.append(at(x, y));
            }
            framed.add(row.toString());
        }
        return new Cells(newLeft, newTop, framed, empty);
    }
}
