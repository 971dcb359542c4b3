package proofplay.view.saves;

import java.util.List;

/** Short texts that outlast a restart, in a front end's own storage. */
public interface KeyValueStore {
    /** Empty if absent. */
    String get(String key);

    /** Says whether it was stored. */
    boolean put(String key, String value);

    void remove(String key);

    List<String> keys();
}
