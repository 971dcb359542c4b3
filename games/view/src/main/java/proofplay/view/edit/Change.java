package proofplay.view.edit;

import java.util.Set;

/** What an edit comes to. */
public sealed interface Change {
    /** {@code chosen} are the parts that the edit made or changed. */
    record Made(Sketch sketch, Set<Part> chosen) implements Change {}

    /** {@code why} is a translated sentence. */
    record Refused(String why) implements Change {}

    static Change to(Sketch sketch) {
        return new Made(sketch, Set.of());
    }
}
