package proofplay.view.saves;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Keeps each member's texts apart, as {@code KEY@member}. A visitor's name is empty, and what they leave goes to whoever
 * signs in next. Past its limit, the text that was written longest ago gives way.
 */
public final class MemberStore {
    private final KeyValueStore store;
    private final int most;
    private final LongSupplier clock;

    /** {@code clock} gives milliseconds. */
    public MemberStore(KeyValueStore store, int most, LongSupplier clock) {
        this.store = store;
        this.most = most;
        this.clock = clock;
    }

    public Optional<String> get(String member, String key) {
        claim(member, key);
        String entry = store.get(nameOf(member, key));
        return entry.isEmpty() ? Optional.empty() : Optional.of(entry.substring(entry.indexOf(' ') + 1));
    }

    /** Says whether it was stored. */
    public boolean put(String member, String key, String text) {
        claim(member, key);
        String name = nameOf(member, key);
        if (store.get(name).isEmpty()) {
            makeRoom();
        }
        return store.put(name, clock.getAsLong() + " " + text);
    }

    public void remove(String member, String key) {
        claim(member, key);
        store.remove(nameOf(member, key));
    }

    /** The members who have a text under a key, in lower case. */
    public List<String> members(String key) {
        String prefix = nameOf("", key);
        return store.keys().stream()
                .filter(name -> name.startsWith(prefix) && !name.equals(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    /** Gives all that visitors have left to a member who has signed in. */
    public void claim(String member) {
        store.keys().stream()
                .filter(name -> name.endsWith("@"))
                .forEach(name -> claim(member, name.substring(0, name.length() - 1)));
    }

    private void claim(String member, String key) {
        String left = member.isEmpty() ? "" : store.get(nameOf("", key));
        if (!left.isEmpty() && store.put(nameOf(member, key), left)) {
            store.remove(nameOf("", key));
        }
    }

    private void makeRoom() {
        List<String> names =
                store.keys().stream().filter(name -> name.contains("@")).toList();
        if (names.size() >= most) {
            names.stream()
                    .map(name -> new Written(name, writtenAt(name)))
                    .min(Comparator.comparingLong(Written::millis))
                    .ifPresent(oldest -> store.remove(oldest.name()));
        }
    }

    private record Written(String name, long millis) {}

    private long writtenAt(String name) {
        String entry = store.get(name);
        try {
            return Long.parseLong(entry.substring(0, Math.max(0, entry.indexOf(' '))));
        } catch (NumberFormatException damaged) {
            return 0;
        }
    }

    private static String nameOf(String member, String key) {
        return key + "@" + member.toLowerCase(Locale.ROOT);
    }
}
