package proofplay.view.input;

import java.util.List;

/**
 * A named input, such as "jump", with the controls that it has until the player changes them.
 *
 * @param id unique across games and kept in the settings file, such as {@code dusk.jump}
 * @param name in English, inside {@code Texts.mark}
 * @param secondKeys the second player's when two share the keyboard; a lone player has both lists
 */
public record Bind(String id, String name, List<Key> keys, List<Key> secondKeys, List<Pad> buttons) implements Control {
    public static Bind of(String id, String name) {
        return new Bind(id, name, List.of(), List.of(), List.of());
    }

    public Bind keys(Key... defaults) {
        return new Bind(id, name, List.of(defaults), secondKeys, buttons);
    }

    public Bind secondKeys(Key... defaults) {
        return new Bind(id, name, keys, List.of(defaults), buttons);
    }

    public Bind buttons(Pad... defaults) {
        return new Bind(id, name, keys, secondKeys, List.of(defaults));
    }
}
