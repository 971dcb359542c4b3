package proofplay.player.site;

import java.util.Arrays;
import java.util.List;
import org.teavm.jso.JSBody;

/** One group of keys in the browser's storage. Where storage is forbidden, it is empty and takes nothing. */
public final class Store {
    private final String prefix;
    private final String area;

    public Store(String group) {
        this(group, "localStorage");
    }

    private Store(String group, String area) {
        prefix = "proofplay." + group + ".";
        this.area = area;
    }

    /** It lasts through a reload, and goes when the tab is closed. */
    static Store forThisTab(String group) {
        return new Store(group, "sessionStorage");
    }

    /** Empty if absent. */
    public String get(String key) {
        return read(area, prefix + key);
    }

    /** Says whether there was room. */
    public boolean put(String key, String value) {
        return write(area, prefix + key, value);
    }

    void remove(String key) {
        erase(area, prefix + key);
    }

    List<String> keys() {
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
