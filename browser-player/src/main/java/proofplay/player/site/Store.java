package proofplay.player.site;

import java.util.Arrays;
import java.util.List;
import org.teavm.jso.JSBody;
import proofplay.view.saves.KeyValueStore;

/** One group of keys in the browser's storage. Where storage is forbidden, it is empty and takes nothing. */
public final class Store implements KeyValueStore {
    private final String prefix;
    private final String area;
    private final boolean evictsLevels;

    public Store(String group) {
        this(group, "localStorage", false);
    }

    private Store(String group, String area, boolean evictsLevels) {
        prefix = "proofplay." + group + ".";
        this.area = area;
        this.evictsLevels = evictsLevels;
    }

    /** For what cannot be fetched again. When the browser's storage is full, the levels kept for offline play give way to it. */
    static Store evictingLevels(String group) {
        return new Store(group, "localStorage", true);
    }

    /** It lasts through a reload, and goes when the tab is closed. */
    static Store forThisTab(String group) {
        return new Store(group, "sessionStorage", false);
    }

    @Override
    public String get(String key) {
        return read(area, prefix + key);
    }

    @Override
    public boolean put(String key, String value) {
        while (!write(area, prefix + key, value)) {
            if (!evictsLevels || !Shelf.makeRoom()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void remove(String key) {
        erase(area, prefix + key);
    }

    @Override
    public List<String> keys() {
        return Arrays.stream(everyKey(area))
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    @JSBody(
            params = {"area", "key"},
            script = "try { return window[area].getItem(key) || ''; } catch (e) { return ''; }")
    private static native String read(String area, String key);

    @JSBody(
            params = {"area", "key", "value"},
            script = "try { window[area].setItem(key, value); return true; } catch (e) { return false; }")
    private static native boolean write(String area, String key, String value);

    @JSBody(
            params = {"area", "key"},
            script = "try { window[area].removeItem(key); } catch (e) {}")
    private static native void erase(String area, String key);

    @JSBody(params = "area", script = "try { return Object.keys(window[area]); } catch (e) { return []; }")
    private static native String[] everyKey(String area);
}
