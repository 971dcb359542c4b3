package proofplay.player;

import proofplay.player.backend.Dom;
import proofplay.player.site.Store;
import proofplay.view.Preferences;

/** The player's choices, kept in this browser. */
final class Settings implements Preferences {
    private static final Store KEPT = new Store("setting");

    final Switch sound = new Switch("sound", true);
    final Switch stillness = new Switch("reduced-motion", Dom.matches("(prefers-reduced-motion: reduce)"));
    final Switch distinctColors = new Switch("color-blind", false);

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

    @Override
    public boolean reducedMotion() {
        return stillness.isOn();
    }

    @Override
    public boolean colorBlind() {
        return distinctColors.isOn();
    }
}
