package proofplay.view.drafts;

import java.util.List;
import java.util.Optional;

/** The drafts on this device, by their keys. Other tabs or windows may change it at any time. */
public interface DraftStore {
    List<Draft> all();

    Optional<Draft> find(String key);

    /** Says whether there was room. */
    boolean put(Draft draft);

    void remove(String key);

    /** Milliseconds since 1970. */
    long now();
}
