package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Dice;
import proofplay.rules.StateHash;
import proofplay.rules.orbit.swarm.Clashes;
import proofplay.rules.orbit.swarm.GridCollider;
import proofplay.rules.orbit.swarm.Swarm;

/** A map being played, one tick at a time. Mutable, and for one thread. */
public final class Match {
    /** What moving one satellite by an order costs, beside a tick of one satellite. */
    private static final int SENDING_WORK = 16;

    private final OrbitLevel level;
    private final List<Planet> planets;
    private final Swarm swarm;
    private final GridCollider collider;
    private final Clashes clashes;
    private final Dice dice;
    private final Fleet fleet;
    private final Census census;
    private final @Nullable Bot[] bots;
    private final boolean[] out;
    private final Bot.Commands botCommands = this::carryOut;
    private Observer observer = Observer.DEAF;
    private int standingSides;
    private int tick;
    private int orders;
    private long work;

    public Match(OrbitLevel level) {
        this(level, true);
    }

    /** A map's start, only to be looked at. It has no bots, which take long to set up. */
    public static Match still(OrbitLevel level) {
        return new Match(level, false);
    }

    private Match(OrbitLevel level, boolean withBots) {
        this.level = level;
        List<Planet> made = new ArrayList<>();
        for (Site site : level.sites()) {
            made.add(new Planet(level, site));
        }
        planets = List.copyOf(made);
        swarm = new Swarm(level.cap());
        collider = new GridCollider(level.cap());
        clashes = new Clashes(swarm, collider);
        dice = new Dice(level.seed());
        fleet = new Fleet(level, swarm, planets, dice);
        census = new Census(level, swarm, fleet);
        out = new boolean[level.teams().size()];
        bots = new Bot[out.length];
        for (int team = 0; team < out.length; team++) {
            Control control = level.teams().get(team).control();
            if (withBots && team != level.seat()) {
                Temper temper = Temper.of(control == Control.PLAYER ? Control.NORMAL : control);
                bots[team] = new Bot(level, team, temper, dice.below(Integer.MAX_VALUE));
            }
            standingSides |= 1 << level.sideOf(team);
        }
        for (int planet = 0; planet < planets.size(); planet++) {
            for (int n = level.sites().get(planet).satellites(); n > 0; n--) {
                fleet.place(planet);
            }
        }
    }

    public OrbitLevel level() {
        return level;
    }

    public List<Planet> planets() {
        return planets;
    }

    /** For reading only. */
    public Swarm swarm() {
        return swarm;
    }

    public Fleet fleet() {
        return fleet;
    }

    public int tick() {
        return tick;
    }

    /** How many times players have sent satellites. */
    public int orders() {
        return orders;
    }

    /** The satellites that the team's planets make in a second. */
    public int income(int team) {
        int income = 0;
        for (int at = 0; at < planets.size(); at++) {
            income += planets.get(at).owner() == team ? planets.get(at).level() : 0;
        }
        return income;
    }

    public void setObserver(Observer observer) {
        this.observer = observer;
    }

    public boolean isOut(int team) {
        return out[team];
    }

    /** Whether the team or an ally is still in the match. */
    public boolean isStanding(int team) {
        return (standingSides & 1 << level.sideOf(team)) != 0;
    }

    public boolean hasWon(int team) {
        return standingSides == 1 << level.sideOf(team);
    }

    /** Whether one side at most is left, or time is up. */
    public boolean isOver() {
        return Integer.bitCount(standingSides) <= 1 || tick >= level.maxTicks();
    }

    /** Carries out a player's command now. A bot that held the team leaves it for good. */
    public void give(int team, Command command) {
        bots[team] = null;
        switch (command) {
            case Command.Select select -> select(team, select.selection(), select.add());
            case Command.Send send -> {
                orders++;
                send(team, send.target(), send.most());
            }
        }
    }

    /** Advances one tick, and returns the work done since the one before, in the units of a budget. */
    public long step() {
        for (Bot bot : bots) {
            if (bot != null) {
                bot.act(this, botCommands);
            }
        }
        swarm.move();
        work += swarm.size() + planets.size();
        collide();
        arrive();
        produce();
        judge();
        tick++;
        long done = work;
        work = 0;
        return done;
    }

    public long stateHash() {
        StateHash hash = new StateHash();
        hash.add(tick);
        hash.add(orders);
        hash.add(standingSides);
        hash.add(dice.state());
        for (Planet planet : planets) {
            planet.addTo(hash);
        }
        swarm.addTo(hash);
        return hash.value();
    }

    /** Whether more than two sides are left. */
    boolean isCrowded() {
        return Integer.bitCount(standingSides) > 2;
    }

    /** Counted afresh for each bot, so that allies see each other's orders. */
    Census census() {
        census.take();
        work += swarm.size() + (long) planets.size() * planets.size();
        return census;
    }

    private void carryOut(int team, Selection selection, Target target, int most) {
        select(team, selection, false);
        send(team, target, most);
    }

    private void select(int team, Selection selection, boolean add) {
        work += swarm.size();
        fleet.select(team, selection, add);
    }

    private void send(int team, Target target, int most) {
        work += swarm.size() + (long) SENDING_WORK * fleet.send(team, target, most);
        observer.ordered(team, target);
    }

    private void collide() {
        int pairs = clashes.find();
        work += collider.tests();
        for (int pair = 0; pair < pairs; pair++) {
            destroy(clashes.first(pair));
            destroy(clashes.second(pair));
        }
        clashes.remove();
    }

    private void destroy(int satellite) {
        observer.destroyed(satellite);
        fleet.strike(satellite);
    }

    private void arrive() {
        for (int i = swarm.arrivalBefore(swarm.size()); i >= 0; i = swarm.arrivalBefore(i)) {
            if (!fleet.isLanding(i)) {
                swarm.circle(i);
                continue;
            }
            Planet.Effect effect = planets.get(fleet.planetOf(i)).absorb(fleet.teamOf(i));
            observer.landed(fleet.planetOf(i), fleet.teamOf(i), effect);
            if (effect == Planet.Effect.UNUSED) {
                fleet.turnAway(i);
            } else {
                fleet.strike(i);
                swarm.remove(i);
            }
        }
    }

    private void produce() {
        // At the cap, whoever is first takes the free places, so the first planet is drawn by lot.
        int first = dice.below(planets.size());
        for (int n = 0; n < planets.size(); n++) {
            int planet = (first + n) % planets.size();
            if (planets.get(planet).produce() && swarm.size() < level.cap()) {
                fleet.launch(planet);
            }
        }
    }

    private void judge() {
        standingSides = 0;
        for (int team = 0; team < out.length; team++) {
            if (!out[team] && !canGoOn(team)) {
                knockOut(team);
            }
            standingSides |= out[team] ? 0 : 1 << level.sideOf(team);
        }
    }

    private boolean canGoOn(int team) {
        for (int at = 0; at < planets.size(); at++) {
            Planet planet = planets.get(at);
            if (planet.owner() == team || (!planet.isFriendOf(team) && planet.price(team) <= fleet.count(team))) {
                return true;
            }
        }
        return false;
    }

    private void knockOut(int team) {
        out[team] = true;
        bots[team] = null;

        for (int i = swarm.size() - 1; i >= 0; i--) {
            if (fleet.teamOf(i) == team) {
                destroy(i);
                swarm.remove(i);
            }
        }
        for (Planet planet : planets) {
            planet.dropClaimOf(team);
        }
    }
}
