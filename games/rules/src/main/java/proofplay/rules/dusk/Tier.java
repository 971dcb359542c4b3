package proofplay.rules.dusk;

import java.util.List;
import java.util.Locale;

/** A difficulty: how fast the runner goes, and how long a day or a night lasts. */
public enum Tier {
    TUTORIAL(0, 5000, 28),
    BEGINNER(100, 4500, 30),
    NOVICE(300, 4000, 33),
    INTERMEDIATE(500, 3700, 33),
    SKILLED(1000, 3400, 37),
    ADVANCED(1500, 3100, 40),
    EXPERT(2000, 2800, 45),
    MASTER(3000, 2500, 50),
    GRANDMASTER(5000, 2200, 55),
    LEGEND(8000, 2000, 60);

    public static final List<Tier> ALL = List.of(values());

    private final int fromScore;
    private final int phaseMillis;
    private final int speed;

    Tier(int fromScore, int phaseMillis, int speed) {
        this.fromScore = fromScore;
        this.phaseMillis = phaseMillis;
        this.speed = speed;
    }

    public int fromScore() {
        return fromScore;
    }

    public int phaseTicks() {
        return phaseMillis * Dusk.TICKS_PER_SECOND / 1000;
    }

    /** Tenths of a pixel a tick. */
    public int speed() {
        return speed;
    }

    /** From 0 for the tutorial to 9 for legend. */
    public int rank() {
        return ALL.indexOf(this);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
