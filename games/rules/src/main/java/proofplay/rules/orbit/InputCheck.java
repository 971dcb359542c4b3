package proofplay.rules.orbit;

import java.util.List;
import java.util.Optional;
import proofplay.rules.Verdict;

/** Finds the first input that no player could have given on a map, before anything is simulated. */
final class InputCheck {
    private InputCheck() {}

    static Optional<Verdict> firstFault(OrbitLevel level, List<Input> inputs) {
        Field field = level.field();
        int latest = 0;
        int together = 0;
        for (int at = 0; at < inputs.size(); at++) {
            Input input = inputs.get(at);
            together = input.tick() == latest ? together + 1 : 1;
            if (input.tick() < latest) {
                return fault("unordered", at, "is at tick " + input.tick() + ", after one at tick " + latest);
            }
            if (input.tick() >= level.maxTicks()) {
                return fault("endless", at, "is at tick " + input.tick() + "; time is up at " + level.maxTicks());
            }
            if (together > Input.MAX_PER_TICK) {
                return fault("impossible", at, "is past the limit of " + Input.MAX_PER_TICK + " in one tick");
            }
            int team = input.team();
            if (team != Input.FIRST_PLAYER && team != level.seat()) {
                return fault("foreign-team", at, "is for team " + team + ", but the player's is " + level.seat());
            }
            Optional<String> missing = missing(level, field, input.command());
            if (missing.isPresent()) {
                return fault("impossible", at, missing.get());
            }
            latest = input.tick();
        }
        return Optional.empty();
    }

    static Optional<Verdict> fault(String reason, int at, String what) {
        return Optional.of(new Verdict.Illegal(reason, "The input at inputs[" + at + "] " + what + "."));
    }

    private static Optional<String> missing(OrbitLevel level, Field field, Command command) {
        Object place = switch (command) {
            case Command.Select select -> select.selection();
            case Command.Send send -> send.target();
        };
        return switch (place) {
            case Selection.Around around -> planet(level, around.planet());
            case Target.Into into -> planet(level, into.planet());
            case Target.Point point
            when !field.contains(point.x(), point.y()) ->
                Optional.of("points at [" + point.x() + ", " + point.y() + "], outside the map");
            default -> Optional.empty();
        };
    }

    private static Optional<String> planet(OrbitLevel level, int planet) {
        int count = level.sites().size();
        return planet >= 0 && planet < count
                ? Optional.empty()
                : Optional.of("names planet " + planet + ", but the planets are 0 to " + (count - 1));
    }
}
