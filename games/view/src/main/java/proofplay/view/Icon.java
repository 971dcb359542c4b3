package proofplay.view;

import java.util.ArrayList;
import java.util.List;

/** The signs on buttons, as strokes on a square of 24. */
public enum Icon {
    MENU("M4 7 20 7M4 12 20 12M4 17 20 17"),
    HINT(
            "M9.5 20 14.5 20M9 16.5 8.3 14.3 6.6 12 6 9.5 6.8 6.5 9 4.3 12 3.5 15 4.3 17.2 6.5 18 9.5 17.4 12 15.7 14.3 15 16.5 9 16.5"),
    UNDO("M9 5 4 10 9 15M4 10 15 10 17.3 10.6 18.9 12.3 19.5 14.5 18.9 16.7 17.3 18.4 15 19 12 19"),
    REDO("M15 5 20 10 15 15M20 10 9 10 6.7 10.6 5.1 12.3 4.5 14.5 5.1 16.7 6.7 18.4 9 19 12 19"),
    RESTART(
            "M5 4 5 9 10 9M5 9 7.1 6.2 10.1 4.7 13.3 4.5 16.4 5.8 18.7 8.2 19.6 11.3 19.1 14.6 17.4 17.4 14.6 19.1 11.3 19.6 8.2 18.6 5.8 16.4 4.5 13.3"),
    FREEZE("M9 6 9 18M15 6 15 18"),
    PLAY("M8 5.5 8 18.5 18 12 8 5.5"),
    SLOWER("M11 7 6 12 11 17M18 7 13 12 18 17"),
    FASTER("M6 7 11 12 6 17M13 7 18 12 13 17"),
    FULL_SCREEN("M4 9 4 4 9 4M15 4 20 4 20 9M20 15 20 20 15 20M9 20 4 20 4 15"),
    FIT("M3 8 3 3 8 3M16 3 21 3 21 8M21 16 21 21 16 21M8 21 3 21 3 16M9 9 15 9 15 15 9 15 9 9"),
    EDIT("M4 20 5 15 16 4 20 8 9 19 4 20M13.5 6.5 17.5 10.5"),
    PUBLISH("M12 15 12 4M7.5 8.5 12 4 16.5 8.5M4 15 4 20 20 20 20 15"),
    SELECT("M6 3 6 18 10 14.5 13 21 15.5 19.8 12.7 13.6 18 13 6 3"),
    ERASE("M9 20 3.5 14.5 14 4 21 11 12 20 9 20 20 20M8 10 15 17"),
    COPY("M9 9 20 9 20 20 9 20 9 9M5 15 4 15 4 4 15 4 15 5"),
    PASTE("M8 5 5 5 5 21 19 21 19 5 16 5M9 3 15 3 15 7 9 7 9 3M9 12 15 12M9 16 13 16"),
    DELETE("M4 7 20 7M9 7 9 4 15 4 15 7M6 7 7 20 17 20 18 7M10 11 10 16M14 11 14 16"),
    CLEAR("M6 3 14 3 19 8 19 21 6 21 6 3M10 11 15 16M15 11 10 16"),
    SETTINGS("M4 7 20 7M4 17 20 17M9 4 9 10M15 14 15 20"),
    TEXT("M8 7 3 12 8 17M16 7 21 12 16 17M13.5 5 10.5 19"),
    BOTS("M5 8 19 8 19 19 5 19 5 8M12 8 12 4M9.5 12.5 9.5 14M14.5 12.5 14.5 14M2 12 2 15M22 12 22 15"),
    LESS("M14 7 9 12 14 17"),
    MORE("M10 7 15 12 10 17");

    private final String path;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once, and never handed out.
    private final List<float[]> strokes = new ArrayList<>();

    Icon(String path) {
        this.path = path;
        for (String stroke : path.substring(1).split("M", -1)) {
            String[] numbers = stroke.split(" ", -1);
            float[] points = new float[numbers.length];
            for (int i = 0; i < points.length; i++) {
                points[i] = Float.parseFloat(numbers[i]) - 12;
            }
            strokes.add(points);
        }
    }

    /** As SVG writes it. */
    public String path() {
        return path;
    }

    /** Draws it around a point, {@code side} pixels wide. */
    public void paint(Canvas canvas, float x, float y, float side, int color) {
        float unit = side / 24;
        for (float[] points : strokes) {
            for (int i = 2; i < points.length; i += 2) {
                canvas.line(
                        x + points[i - 2] * unit,
                        y + points[i - 1] * unit,
                        x + points[i] * unit,
                        y + points[i + 1] * unit,
                        1.9f * unit,
                        color);
            }
        }
    }
}
