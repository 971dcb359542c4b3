package proofplay.view.menu;

import java.util.List;

/** The keys of the keyboard on screen, by which a gamepad types. */
public final class Letters {
    private static final List<List<String>> PAGES = List.of(
            List.of("1234567890-", "qwertyuiop_", "asdfghjkl:/", "zxcvbnm,.@'"),
            List.of("!\"#$%&()*+;", "<=>?[\\]^`{|", "}~àâäçéèêëï", "îñôöùûüßáíó"),
            List.of("ёъэ12345678", "йцукенгшщзх", "фывапролдж9", "ячсмитьбю.0"));

    private Letters() {}

    /** Rows of eleven. The pages go round. */
    public static List<List<String>> page(int page, boolean capitals) {
        return PAGES.get(page % PAGES.size()).stream()
                .map(row -> row.chars()
                        .mapToObj(letter ->
                                String.valueOf(capitals ? Character.toUpperCase((char) letter) : (char) letter))
                        .toList())
                .toList();
    }
}
