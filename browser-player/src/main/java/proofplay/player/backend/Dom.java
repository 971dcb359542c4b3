package proofplay.player.backend;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Builds elements, and asks the browser what TeaVM's own bindings cannot. Text goes in as text, never as markup. */
public final class Dom {
    private Dom() {}

    public static HTMLElement box(String tag, String style, HTMLElement... children) {
        HTMLElement box = HTMLDocument.current().createElement(tag);
        box.setClassName(style);
        for (HTMLElement child : children) {
            box.appendChild(child);
        }
        return box;
    }

    public static HTMLElement text(String tag, String style, String words) {
        HTMLElement text = box(tag, style);
        text.setTextContent(words);
        return text;
    }

    public static HTMLElement button(String words, Runnable action) {
        HTMLElement button = text("button", "pp-button", words);
        button.addEventListener("click", click -> action.run());
        return button;
    }

    /** A link that looks like a button. It loads its page afresh, also where the site's router is running. */
    public static HTMLElement link(String words, String address) {
        return text("a", "pp-button", words).withAttr("href", address).withAttr("router-ignore", "");
    }

    /** Leaves an element that already says so untouched, which spares the browser a layout. */
    public static void say(HTMLElement element, String words) {
        if (!words.equals(element.getTextContent())) {
            element.setTextContent(words);
        }
    }

    @JSBody(
            params = {"element", "name", "on"},
            script = "element.toggleAttribute(name, on);")
    public static native void toggle(HTMLElement element, String name, boolean on);

    /** 2 for the second click of a double click, and 0 for one that a key or a script made. */
    @JSBody(params = "click", script = "return click.detail;")
    public static native int clickCount(MouseEvent click);

    @JSBody(params = "element", script = "element.focus({preventScroll: true});")
    public static native void focus(HTMLElement element);

    @JSBody(params = "element", script = "return element.contains(document.activeElement);")
    public static native boolean holdsFocus(HTMLElement element);

    @JSBody(params = "field", script = "return field.value;")
    public static native String value(HTMLElement field);

    @JSBody(
            params = {"field", "value"},
            script = "field.value = value;")
    public static native void setValue(HTMLElement field, String value);

    @JSBody(params = "field", script = "field.select();")
    public static native void selectAll(HTMLElement field);

    @JSBody(params = "text", script = "return encodeURIComponent(text);")
    public static native String encode(String text);

    /** From the page's address; empty if absent. */
    @JSBody(params = "name", script = "return new URLSearchParams(location.search).get(name) || '';")
    public static native String parameter(String name);

    @JSBody(params = "address", script = "history.replaceState(null, '', address);")
    public static native void replaceAddress(String address);

    /** In the page's language and the reader's time zone. */
    @JSBody(
            params = "millis",
            script =
                    "return new Date(millis).toLocaleString(document.documentElement.lang, {dateStyle: 'short', timeStyle: 'short'});")
    public static native String dateAndTime(double millis);

    /** Names the tab, with the site's name after it. */
    @JSBody(
            params = "title",
            script =
                    "var site = document.querySelector('meta[name=application-name]'); document.title = title + (site ? ' · ' + site.content : '');")
    public static native void entitle(String title);

    /** Asks the browser not to clear this site's storage by itself, as Safari does after a week without a visit. It may decline. */
    @JSBody(
            script =
                    "if (navigator.storage && navigator.storage.persist) navigator.storage.persist().catch(function() {});")
    public static native void askToKeepStorage();

    @JSBody(
            params = {"element", "then"},
            script = """
            new IntersectionObserver(function(seen, observer) {
              if (seen.some(function(each) { return each.isIntersecting; })) {
                observer.disconnect();
                then();
              }
            }, {rootMargin: '300px'}).observe(element);""")
    public static native void onceInView(HTMLElement element, TimerHandler then);

    @JSBody(params = "query", script = "return matchMedia(query).matches;")
    public static native boolean matches(String query);

    /** Whether anything on the page has been pressed yet. */
    @JSBody(script = "return !!navigator.userActivation && navigator.userActivation.hasBeenActive;")
    public static native boolean wasPressed();

    @JSBody(script = "return !!document.fullscreenEnabled;")
    public static native boolean offersFullScreen();

    @JSBody(
            params = "element",
            script = "(document.fullscreenElement ? document.exitFullscreen() : element.requestFullscreen())"
                    + ".catch(function() {});")
    public static native void switchFullScreen(HTMLElement element);

    @JSBody(
            params = {"element", "name", "detail"},
            script = "element.dispatchEvent(new CustomEvent(name, {detail: detail, bubbles: true}));")
    public static native void announce(HTMLElement element, String name, String detail);
}
