package proofplay.rules.orbit;

import proofplay.rules.StateHash;

/** A planet during a match. Lengths are in units. */
public final class Planet {
    public static final int NOBODY = -1;
    public static final int MAX_LEVEL = 4;

    /** What one arriving satellite did. */
    public enum Effect {
        /** The planet is whole and fully grown, so the satellite goes into orbit. */
        UNUSED,
        BUILT,
        DAMAGED,
        CAPTURED,
        UPGRADED,
        FELL
    }

    private final OrbitLevel map;
    private final Site site;
    private int owner;
    private int level;
    private int health;
    private int progress;
    private int claimant = NOBODY;
    private int charge;

    Planet(OrbitLevel map, Site site) {
        this.map = map;
        this.site = site;
        owner = site.owner();
        level = site.level();
        health = owner == NOBODY ? 0 : Orbit.PRICE;
    }

    public static int bodyRadius(int level) {
        return 30 + 10 * level;
    }

    public static int orbitRadius(int level) {
        return 75 + 30 * level;
    }

    public int x() {
        return site.x();
    }

    public int y() {
        return site.y();
    }

    /** A team, or {@link #NOBODY}. */
    public int owner() {
        return owner;
    }

    public int level() {
        return level;
    }

    public int maxLevel() {
        return site.maxLevel();
    }

    /** Up to {@link Orbit#PRICE}; 0 without an owner. */
    public int health() {
        return health;
    }

    /** The satellites paid towards a capture, or for an owned planet towards the next level. */
    public int progress() {
        return progress;
    }

    /** The team whose capture is under way, or {@link #NOBODY}. */
    public int claimant() {
        return claimant;
    }

    /** Whether the team or an ally owns this planet. */
    public boolean isFriendOf(int team) {
        return owner != NOBODY && allied(owner, team);
    }

    /** The satellites that the team must land to make this planet its side's; for a friend, to heal and raise it once. */
    public int price(int team) {
        if (isFriendOf(team)) {
            return Orbit.PRICE - health + (level < maxLevel() ? Orbit.PRICE - progress : 0);
        }
        if (owner != NOBODY) {
            return health + Orbit.PRICE;
        }
        return claimant == NOBODY || allied(claimant, team) ? Orbit.PRICE - progress : Orbit.PRICE + progress;
    }

    Effect absorb(int team) {
        if (owner == NOBODY) {
            return claim(team);
        }
        return allied(owner, team) ? build() : damage();
    }

    /** Passes one tick, and says whether a satellite is ready. */
    boolean produce() {
        charge += owner == NOBODY ? 0 : level;
        if (charge < Orbit.TICKS_PER_SECOND) {
            return false;
        }
        charge -= Orbit.TICKS_PER_SECOND;
        return true;
    }

    void addTo(StateHash hash) {
        for (int number : new int[] {owner, level, health, progress, claimant, charge}) {
            hash.add(number);
        }
    }

    /** Forgets the capture of a team that is out. */
    void dropClaimOf(int team) {
        if (claimant == team) {
            claimant = NOBODY;
            progress = 0;
        }
    }

    private Effect claim(int team) {
        if (claimant != NOBODY && !allied(claimant, team)) {
            claimant = --progress == 0 ? NOBODY : claimant;
            return Effect.DAMAGED;
        }
        claimant = claimant == NOBODY ? team : claimant;
        if (++progress < Orbit.PRICE) {
            return Effect.BUILT;
        }
        owner = claimant;
        claimant = NOBODY;
        health = Orbit.PRICE;
        progress = 0;
        return Effect.CAPTURED;
    }

    private Effect build() {
        if (health < Orbit.PRICE) {
            health++;
            return Effect.BUILT;
        }
        if (level == maxLevel()) {
            return Effect.UNUSED;
        }
        if (++progress < Orbit.PRICE) {
            return Effect.BUILT;
        }
        level++;
        progress = 0;
        return Effect.UPGRADED;
    }

    private Effect damage() {
        if (--health > 0) {
            return Effect.DAMAGED;
        }
        owner = NOBODY;
        level = 1;
        progress = 0;
        charge = 0;
        return Effect.FELL;
    }

    private boolean allied(int a, int b) {
        return map.sideOf(a) == map.sideOf(b);
    }
}
