package proofplay.view.menu;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import proofplay.view.Delivery;

/** Decides which stored wins and ratings go to one server, in what order, and what is said of them. A front end stores and sends. For one thread at a time. */
public final class OutboxPolicy {
    /** What was set back waits so long, so that it does not use up the allowance of new runs. */
    private static final long PAUSE_MILLIS = 5 * 60 * 1000;

    /** {@code owner} is empty for a visitor's, which goes to whoever signs in next. {@code title} is the level's. */
    public record Item(String key, String owner, String title, boolean isRating) {
        public boolean belongsTo(String member) {
            return owner.isEmpty() || owner.equalsIgnoreCase(member);
        }
    }

    /** When each item that still waits was last set back. */
    private final Map<String, Long> setBack = new HashMap<>();

    private final Consumer<String> tell;

    /** {@code earlier} says when keys were set back before this start, in milliseconds. */
    public OutboxPolicy(Map<String, Long> earlier, Consumer<String> tell) {
        this.tell = tell;
        setBack.putAll(earlier);
    }

    /** What to send now for a member, from all that waits, oldest first. Sending stops at the first {@link Delivery#WAIT}. */
    public List<Item> due(List<Item> waiting, String member, long nowMillis) {
        setBack.keySet().retainAll(waiting.stream().map(Item::key).collect(Collectors.toSet()));
        return waiting.stream()
                .filter(item ->
                        item.belongsTo(member) && nowMillis - setBack.getOrDefault(item.key(), 0L) >= PAUSE_MILLIS)
                .sorted(Comparator.comparing(item -> setBack.containsKey(item.key())))
                .toList();
    }

    /** Takes the server's answer, with status 0 if none came. The player is told of a refusal, and of the first set-back. */
    public Delivery answered(Item item, int status, String why, long nowMillis) {
        Delivery delivery = Delivery.of(status);
        boolean first = delivery != Delivery.WAIT && setBack.remove(item.key()) == null;
        if (delivery == Delivery.SET_BACK) {
            setBack.put(item.key(), nowMillis);
            if (first) {
                tell.accept(
                        tr("Your run or rating for “{0}” is kept, and will be tried again. {1}", item.title(), why));
            }
        } else if (delivery == Delivery.REFUSED) {
            tell.accept(tr("Your run or rating for “{0}” was not taken. {1}", item.title(), why));
        }
        return delivery;
    }

    /** For an item that was stored anew, or removed. */
    public void forget(String key) {
        setBack.remove(key);
    }

    /** What to say once these have gone; empty for none. */
    public static String report(List<Item> sent) {
        if (sent.isEmpty()) {
            return "";
        }
        if (sent.stream().anyMatch(Item::isRating)) {
            return trn("{0} run or rating was sent.", "{0} runs and ratings were sent.", sent.size());
        }
        return sent.size() == 1
                ? tr("Your win on “{0}” was submitted.", sent.get(0).title())
                : trn("Your {0} kept win was submitted.", "Your {0} kept wins were submitted.", sent.size());
    }
}
