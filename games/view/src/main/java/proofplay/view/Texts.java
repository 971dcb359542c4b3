package proofplay.view;

/** Marks the words that players see. */
public final class Texts {
    private Texts() {}

    /** The text with {@code {0}}, {@code {1}} and so on filled in. */
    public static String tr(String english, Object... arguments) {
        String text = english;
        for (int i = arguments.length - 1; i >= 0; i--) {
            text = text.replace("{" + i + "}", String.valueOf(arguments[i]));
        }
        return text;
    }
}
