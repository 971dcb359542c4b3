package proofplay.player;

import proofplay.player.backend.Dom;
import proofplay.player.site.Json;
import proofplay.player.site.Store;
import proofplay.view.Preferences;
import proofplay.view.input.Bindings;

/** The player's choices, kept in this browser. */
final class Settings implements Preferences {
    private static final Store KEPT = new Store("setting");

    final Switch sound = new Switch("sound", true);
    final Switch stillness = new Switch("reduced-motion", Dom.matches("(prefers-reduced-motion: reduce)"));
    final Switch distinctColors = new Switch("color-blind", false);

    private final Bindings bindings;

    /** One choice between on and off. */
    static final class Switch {
        private final String key;
        private boolean on;

        private Switch(String key, boolean usual) {
            this.key = key;
            on = KEPT.get(key).isEmpty() ? usual : KEPT.get(key).equals("true");
        }

        boolean isOn() {
            return on;
        }

        void flip() {
            on = !on;
            KEPT.put(key, String.valueOf(on));
        }
    }

    /** The binds that the player has changed are loaded into {@code bindings}. */
    Settings(Bindings bindings) {
        this.bindings = bindings;
        bindings.load(Json.parse(KEPT.get("binds")).lists());
    }

    void keepBinds() {
        KEPT.put("binds", Json.write(bindings.save()));
    }

    @Override
    public boolean reducedMotion() {
        return stillness.isOn();
    }

    @Override
    public boolean colorBlind() {
        return distinctColors.isOn();
    }
}
