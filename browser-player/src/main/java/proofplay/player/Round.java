package proofplay.player;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.player.site.Http;
import proofplay.player.site.Listing;
import proofplay.player.site.Member;
import proofplay.player.site.Positions;
import proofplay.rules.Solution;
import proofplay.view.Driver;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Bind;
import proofplay.view.input.Bindings.Column;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;

/** One show being played or watched, through all its restarts. */
final class Round {
    private static final List<Bind> COMMON =
            List.of(Driver.UNDO, Driver.REDO, Driver.RESTART, Driver.SLOWER, Driver.FASTER, Driver.FREEZE);

    final Show show;
    final Driver driver;
    private final Player player;
    private boolean counted;
    private @Nullable Solution untouched;
    private @Nullable Solution kept;

    Round(Player player, Show show) {
        this.player = player;
        this.show = show;
        Session session = new Session(
                show.part() instanceof Show.Duo ? pair(player.inputs) : List.of(player.controls),
                player::sound,
                player.settings,
                show.part() instanceof Show.Race race ? race.ghost() : null);
        Play play = show.part() instanceof Show.Watch watch
                ? player.look.watch(show.level(), watch.solution(), session)
                : player.look.play(show.level(), session);
        driver = new Driver(player.inputs, player.look, session, play, show.isWatched());
    }

    /** Goes on with a half-solved puzzle. Counts this attempt and those to come, if they are a member's. */
    void begin() {
        if (player.place != Place.EMBEDDED
                && show.listing() != null
                && !show.isWatched()
                && !(show.part() instanceof Show.Duo)) {
            resume(show.listing());
            Member.ask(presence -> {
                counted = presence == Member.Presence.SIGNED_IN;
                recordAttempt();
            });
        }
    }

    /** Stores a puzzle's position whenever it has changed, until it is won or back at its start. */
    void keepPosition() {
        Listing listing = show.listing();
        if (untouched == null || listing == null) {
            return;
        }
        Play play = driver.play();
        Solution now = play.outcome().isPresent() ? untouched : play.position().orElse(untouched);
        if (!now.equals(kept)) {
            kept = now;
            if (now.equals(untouched)) {
                Positions.forget(listing.id());
            } else {
                Positions.keep(listing, new Positions.Kept(now, player.hints.wereTaken()));
            }
        }
    }

    private void resume(Listing listing) {
        untouched = driver.play().position().orElse(null);
        kept = untouched;
        Positions.find(listing, show.level().game()).ifPresent(earlier -> {
            driver.play().resume(earlier.position());
            if (earlier.hinted()) {
                player.hints.markTaken();
            }
        });
    }

    /** Every bind that does something here. */
    List<Bind> binds() {
        List<Bind> binds = new ArrayList<>(player.look.binds());
        COMMON.stream().filter(driver::offers).forEach(binds::add);
        return binds;
    }

    /** Whether the game goes on without the player, unlike a puzzle or a replay. */
    boolean isUrgent() {
        return !show.isWatched()
                && driver.play().position().isEmpty()
                && driver.play().outcome().isEmpty();
    }

    void pressed(Device device, Control control) {
        if (player.controls.presses(device, control, Driver.RESTART)) {
            perform(Driver.RESTART);
        } else {
            driver.pressed(device, control);
        }
    }

    void perform(Bind bind) {
        if (bind.equals(Driver.RESTART) && driver.play().can(Play.Command.RESTART)) {
            recordAttempt();
        }
        driver.perform(bind);
    }

    /** An attempt only feeds the level's measured difficulty, so one that cannot be sent is dropped. */
    private void recordAttempt() {
        Listing listing = show.listing();
        if (counted && listing != null) {
            Http.PLAYER.post("levels/" + listing.id() + "/attempts", "{}", answer -> {});
        }
    }

    /** The second player has the last gamepad, or with none, half of the keyboard. */
    private static List<Controls> pair(Inputs inputs) {
        Device pad = inputs.devices().stream()
                .filter(device -> device.kind() == Device.Kind.GAMEPAD)
                .max(Comparator.comparing(Device::id))
                .orElse(null);
        return pad == null
                ? List.of(
                        Controls.all(inputs).sharing(Column.KEYS),
                        Controls.of(inputs, inputs.keyboard()::equals).sharing(Column.SECOND_KEYS))
                : List.of(Controls.of(inputs, device -> !device.equals(pad)), Controls.of(inputs, pad::equals));
    }
}
