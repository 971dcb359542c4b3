package proofplay.rules.orbit;

/**
 * The numbers that make one bot stronger than another.
 *
 * @param pause ticks between its turns
 * @param plans how many captures, upgrades and attacks it may start in a turn
 * @param whim by how many percent it may misjudge a plan's worth
 * @param caution the percentage of a planet's likely defenders that it reckons with
 * @param greed the worth of an attack, as a percentage of the worth of growing in peace
 * @param thrift the worth of an upgrade, as a percentage of the worth of a capture
 * @param haste how much a second of flight or waiting weighs, in percent
 * @param force the size of an attack, as a percentage of its cost
 * @param foresight whether it sees attacks coming, and calls in other planets against them
 * @param slack the satellites that it wants beyond a plan's cost before it acts
 * @param guard the seconds of income that it wants beyond the cost of an attack, while a third side could profit
 */
public record Temper(
        int pause,
        int plans,
        int whim,
        int caution,
        int greed,
        int thrift,
        int haste,
        int force,
        boolean foresight,
        int slack,
        int guard) {
    private static final Temper EASY = new Temper(160, 1, 90, 60, 55, 130, 250, 110, false, 70, 0);
    private static final Temper NORMAL = new Temper(70, 1, 45, 70, 100, 100, 220, 140, false, 20, 10);
    private static final Temper HARD = new Temper(14, 3, 12, 70, 120, 55, 150, 140, true, 0, 50);

    public static Temper of(Control strength) {
        return switch (strength) {
            case EASY -> EASY;
            case NORMAL -> NORMAL;
            case HARD -> HARD;
            case PLAYER -> throw new IllegalArgumentException("A player is not a bot");
        };
    }
}
