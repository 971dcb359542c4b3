package proofplay.view.saves;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.packaged.OutsideGame;

/**
 * Names a level's exact playable content, whatever its title, description, tags and credit say. Unlike a fingerprint, it
 * tells a board from its mirror image, which a position does not fit. Devices store these, so a board's key must never change.
 */
public final class BoardKey {
    private BoardKey() {}

    public static String of(Level level) {
        Map<String, Object> content = new TreeMap<>(level.content());
        content.remove(OutsideGame.AUTHOR);
        StringBuilder text = new StringBuilder();
        append(List.of(level.game().id(), level.info().format(), content), text);
        return hash(text);
    }

    /** 64-bit FNV-1a over a text's UTF-16 units, in hexadecimal. A browser has SHA-256 only asynchronously, and only over HTTPS. */
    public static String hash(CharSequence text) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return Long.toHexString(hash);
    }

    private static void append(@Nullable Object tree, StringBuilder text) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, value) -> sorted.put(key.toString(), value));
            text.append('{');
            sorted.forEach((key, value) -> {
                append(key, text);
                append(value, text);
            });
            text.append('}');
        } else if (tree instanceof List<?> list) {
            text.append('[');
            list.forEach(item -> append(item, text));
            text.append(']');
        } else {
            String scalar = String.valueOf(tree);
            text.append(scalar.length()).append(':').append(scalar);
        }
    }
}
