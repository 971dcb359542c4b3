package proofplay.player.site;

import java.util.Arrays;
import java.util.List;
import org.teavm.jso.JSBody;

/** One group of keys in the browser's local storage. Where storage is forbidden, it is empty and takes nothing. */
public final class Store {
    private final String prefix;

    public Store(String group) {
        prefix = "proofplay." + group + ".";
    }

    /** Empty if absent. */
    public String get(String key) {
        return read(prefix + key);
    }

    /** Says whether there was room. */
    public boolean put(String key, String value) {
        return write(prefix + key, value);
    }

    void remove(String key) {
        erase(prefix + key);
    }

    List<String> keys() {
        return Arrays.stream(everyKey())
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    @JSBody(params = "key", script = "try { return localStorage.getItem(key) || ''; } catch (e) { return ''; }")
    private static native String read(String key);

    @JSBody(
            params = {"key", "value"},
            script = "try { localStorage.setItem(key, value); return true; } catch (e) { return false; }")
    private static native boolean write(String key, String value);

    @JSBody(params = "key", script = "try { localStorage.removeItem(key); } catch (e) {}")
    private static native void erase(String key);

    @JSBody(script = "try { return Object.keys(localStorage); } catch (e) { return []; }")
    private static native String[] everyKey();
}
