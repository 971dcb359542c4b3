package proofplay.client.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import proofplay.api.client.ProofplayClient;
import proofplay.view.Preferences;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Layout;
import proofplay.view.input.NintendoMapping;

/** The player's choices, field for field as in settings.json. An empty language or layout follows the system. */
public final class Settings implements Preferences {
    public static final int MAX_DEAD_ZONE = 50;

    public String language = "";
    public boolean fullScreen;
    /** In percent, as is the dead zone. */
    public int volume = 70;

    public boolean reducedMotion;
    public boolean colorBlind;
    public String layout = "";
    public NintendoMapping nintendo = NintendoMapping.PHYSICAL;
    public int deadZone = 20;
    public boolean rumble = true;
    public String server = ProofplayClient.DEFAULT_SERVER;
    /** The other servers that links may open without asking. */
    public List<String> trustedServers = new ArrayList<>();

    public Map<String, List<String>> binds = Map.of();

    @Override
    public boolean reducedMotion() {
        return reducedMotion;
    }

    @Override
    public boolean colorBlind() {
        return colorBlind;
    }

    public double loudness() {
        return Math.clamp(volume, 0, 100) / 100.0;
    }

    public void applyTo(Inputs inputs) {
        inputs.bindings().load(binds);
        inputs.padOptions(new Gamepad.Options(Math.clamp(deadZone, 0, MAX_DEAD_ZONE) / 100f, nintendo, rumble));
        inputs.keyboard()
                .choose(Arrays.stream(Layout.values())
                        .filter(each -> each.name().equalsIgnoreCase(layout))
                        .findFirst()
                        .orElse(null));
    }
}
