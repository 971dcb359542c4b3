package proofplay.view.input;

import java.util.List;
import java.util.Locale;

/** Whose gamepad it is, which decides what its buttons are called. */
public enum Brand {
    LOGITECH("046d logitech", "A B X Y LB RB LT RT Back Start"),
    STEAM("28de steam valve", "A B X Y L1 R1 L2 R2 View Menu"),
    NINTENDO("057e nintendo switch joy-con", "B A Y X L R ZL ZR − +"),
    PLAYSTATION("054c sony playstation dualshock dualsense ps3 ps4 ps5", "✕ ○ □ △ L1 R1 L2 R2 Share Options"),
    XBOX("045e xbox x-box xinput microsoft", "A B X Y LB RB LT RT View Menu"),
    GENERIC("", "A B X Y LB RB LT RT Back Start"),
    /** A pad whose layout is not known. Its buttons go by their numbers, and are for the player to bind. */
    NUMBERED("", "");

    private static final List<Pad> PRINTED = List.of(Pad.values()).subList(0, 10);

    private final String clues;
    private final String captions;

    Brand(String clues, String captions) {
        this.clues = clues;
        this.captions = captions;
    }

    /** From a description that holds the pad's name, its USB vendor id in hexadecimal, or both. */
    public static Brand detect(String description) {
        String text = description.toLowerCase(Locale.ROOT);
        for (Brand brand : values()) {
            if (List.of(brand.clues.split(" ", -1)).stream().anyMatch(text::contains)) {
                return brand;
            }
        }
        return GENERIC;
    }

    /** What is printed at a position. */
    String label(Pad position) {
        if (this == NUMBERED && position.compareTo(Pad.RIGHT) <= 0) {
            return "#" + (List.of(Pad.values()).indexOf(position) + 1);
        }
        return switch (position) {
            case LEFT_STICK -> "L3";
            case RIGHT_STICK -> "R3";
            case UP -> "✚↑";
            case DOWN -> "✚↓";
            case LEFT -> "✚←";
            case RIGHT -> "✚→";
            case LEFT_STICK_UP -> "L↑";
            case LEFT_STICK_DOWN -> "L↓";
            case LEFT_STICK_LEFT -> "L←";
            case LEFT_STICK_RIGHT -> "L→";
            case RIGHT_STICK_UP -> "R↑";
            case RIGHT_STICK_DOWN -> "R↓";
            case RIGHT_STICK_LEFT -> "R←";
            case RIGHT_STICK_RIGHT -> "R→";
            default -> captions.split(" ", -1)[PRINTED.indexOf(position)];
        };
    }
}
