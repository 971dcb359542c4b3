package proofplay.player.site;

import java.util.function.BiConsumer;
import org.teavm.jso.browser.Navigator;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.view.Texts;

/** Puts the player into the site's language. A page that the server did not write for this reader has the one that was last seen, or the browser's. */
public final class Translation {
    private static final Store KEPT = new Store("setting");
    private static final String ENGLISH = "en";

    private Translation() {}

    public static String current() {
        return root().getLang();
    }

    /** Runs {@code then} once the words are there, or else in the page's own language, or in English. */
    public static void load(Runnable then) {
        String kept = KEPT.get("language");
        String browsers = Navigator.getLanguage().split("-", -1)[0];
        use(!root().hasAttribute("data-any-language") ? current() : kept.isEmpty() ? browsers : kept, current(), then);
    }

    /** Gives the code and the own name of each language. */
    public static void languages(BiConsumer<String, String> each) {
        Http.PLAYER.file(
                "words-" + current() + ".json",
                answer -> answer.json()
                        .get("languages")
                        .items()
                        .forEach(language -> each.accept(
                                language.get("code").text(),
                                language.get("name").text())));
    }

    /** Unless it is {@code anonymous}, the site takes the language too. */
    public static void choose(String code, boolean anonymous, Runnable then) {
        if (!anonymous) {
            Http.PLAYER.get("me?lang=" + code, answer -> {});
        }
        use(code, ENGLISH, then);
    }

    private static void use(String code, String otherwise, Runnable then) {
        if (code.equals(ENGLISH)) {
            speak(ENGLISH, Texts.Catalog.ENGLISH, then);
            return;
        }
        Http.PLAYER.file("words-" + code + ".json", answer -> {
            Json words = answer.json();
            String forms = words.get("plurals").text();
            if (forms.isEmpty() && !otherwise.equals(ENGLISH) && !otherwise.equals(code)) {
                use(otherwise, ENGLISH, then);
            } else if (forms.isEmpty()) {
                root().setLang(ENGLISH);
                then.run();
            } else {
                speak(
                        code,
                        new Texts.Catalog(
                                words.get("messages").lists(),
                                count -> forms.charAt((int) (count < 100 ? Math.max(0, count) : 100 + count % 100))
                                        - '0'),
                        then);
            }
        });
    }

    private static void speak(String code, Texts.Catalog catalog, Runnable then) {
        Texts.use(catalog);
        root().setLang(code);
        KEPT.put("language", code);
        then.run();
    }

    private static HTMLElement root() {
        return HTMLDocument.current().getDocumentElement();
    }
}
