package proofplay.player.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.json.JSON;

/** A value as the plain tree that the rules read. Every scalar in it is text, and what is absent reads as empty. */
public final class Json {
    private final @Nullable Object tree;

    public Json(@Nullable Object tree) {
        this.tree = tree;
    }

    /** Text that is not JSON gives an absent value. */
    public static Json parse(String text) {
        return new Json(toTree(parsed(text)));
    }

    public static String write(@Nullable Object tree) {
        return JSON.stringify(fromTree(tree));
    }

    public @Nullable Object tree() {
        return tree;
    }

    public Json get(String key) {
        return new Json(tree instanceof Map<?, ?> map ? map.get(key) : null);
    }

    public List<Json> items() {
        return tree instanceof List<?> list ? list.stream().map(Json::new).toList() : List.of();
    }

    public String text() {
        return tree instanceof String text ? text : "";
    }

    public long number() {
        try {
            return Long.parseLong(text());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    public List<String> texts() {
        return items().stream().map(Json::text).toList();
    }

    /** A map of lists of texts. */
    public Map<String, List<String>> lists() {
        Map<String, List<String>> lists = new HashMap<>();
        if (tree instanceof Map<?, ?> map) {
            map.forEach((key, value) -> lists.put(key.toString(), new Json(value).texts()));
        }
        return lists;
    }

    public Map<String, Long> numbers() {
        Map<String, Long> numbers = new LinkedHashMap<>();
        if (tree instanceof Map<?, ?> map) {
            map.forEach((key, value) -> numbers.put(key.toString(), new Json(value).number()));
        }
        return numbers;
    }

    private static @Nullable JSObject fromTree(@Nullable Object tree) {
        if (tree instanceof Number number) {
            return JSNumber.valueOf(number.doubleValue());
        }
        if (tree instanceof Map<?, ?> map) {
            JSObject object = JSObjects.createWithoutProto();
            map.forEach((key, value) -> setMember(object, key.toString(), fromTree(value)));
            return object;
        }
        if (tree instanceof List<?> list) {
            JSArray<@Nullable JSObject> array = new JSArray<>();
            for (Object item : list) {
                array.push(fromTree(item));
            }
            return array;
        }
        if (tree instanceof Boolean flag) {
            return JSBoolean.valueOf(flag);
        }
        return tree == null ? null : JSString.valueOf(tree.toString());
    }

    private static @Nullable Object toTree(@Nullable JSObject value) {
        if (value == null) {
            return null;
        }
        if (!JSObjects.typeOf(value).equals("object")) {
            return JSObjects.toString(value);
        }
        if (JSArray.isArray(value)) {
            List<@Nullable Object> list = new ArrayList<>();
            for (JSObject item : JSObjects.values(value)) {
                list.add(toTree(item));
            }
            return list;
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String key : JSObjects.keys(value)) {
            map.put(key, toTree(member(value, key)));
        }
        return map;
    }

    @JSBody(
            params = {"object", "key"},
            script = "return object[key];")
    private static native @Nullable JSObject member(JSObject object, String key);

    @JSBody(
            params = {"object", "key", "value"},
            script = "object[key] = value;")
    private static native void setMember(JSObject object, String key, @Nullable JSObject value);

    @JSBody(params = "text", script = "try { return JSON.parse(text); } catch (e) { return null; }")
    private static native @Nullable JSObject parsed(String text);
}
