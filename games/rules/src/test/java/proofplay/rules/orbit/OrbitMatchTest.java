package proofplay.rules.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.rules.orbit.Maps.TWO_PLAYERS;
import static proofplay.rules.orbit.Maps.pass;
import static proofplay.rules.orbit.Maps.unmanned;

import org.junit.jupiter.api.Test;
import proofplay.rules.orbit.swarm.Fixed;

class OrbitMatchTest {
    /** A home that can grow, a neutral planet, and a far rival. */
    private static final String THREE = TWO_PLAYERS + """
            planets: [{at: [0, 0], max: 2, owner: 'a', satellites: 500}, {at: [550, 0], level: 3},
                      {at: [1100, 0], level: 2, owner: 'b', satellites: 0}]""";

    @Test
    void aPlanetMakesItsLevelInSatellitesASecondAtItsOrbit() {
        Match match = unmanned(THREE);
        pass(match, 30);

        assertThat(match.fleet().count(0)).isEqualTo(530);
        assertThat(match.fleet().count(1)).isEqualTo(60);
        for (int i = 0; i < match.swarm().size(); i++) {
            if (match.fleet().teamOf(i) == 0 && match.swarm().flightLeft(i) < 0) {
                assertThat(Fixed.length(match.swarm().x(i), match.swarm().y(i)) / Fixed.UNIT)
                        .isBetween(83, 126);
            }
        }
    }

    @Test
    void productionStopsAtTheCap() {
        Match match = unmanned("cap: 520, " + THREE);
        pass(match, 30);

        assertThat(match.swarm().size()).isEqualTo(520);
    }

    @Test
    void satellitesFlyAboutFiftyFiveUnitsASecond() {
        Match match = unmanned(THREE);
        Maps.send(match, 0, Selection.ALL, new Target.Point(-400, 400), 500);
        match.step();

        for (int i = 0; i < 500; i++) {
            int step = Fixed.length(
                    match.swarm().x(i) - match.swarm().lastX(i),
                    match.swarm().y(i) - match.swarm().lastY(i));
            assertThat(step * Orbit.TICKS_PER_SECOND / Fixed.UNIT).isBetween(49, 60);
        }
    }

    @Test
    void theHundredthSatelliteCapturesAndKeepsTheLevel() {
        Match match = unmanned(THREE);
        Planet neutral = match.planets().get(1);

        land(match, 0, 1, 99);
        assertThat(neutral.owner()).isEqualTo(Planet.NOBODY);
        land(match, 0, 1, 1);

        assertThat(new int[] {neutral.owner(), neutral.level(), neutral.health()})
                .containsExactly(0, 3, 100);
    }

    @Test
    void aRivalsDepositsUndoProgressAndThenBeginTheirOwn() {
        Match match = unmanned(THREE);
        Planet neutral = match.planets().get(1);
        land(match, 0, 1, 30);

        land(match, 1, 1, 40);

        assertThat(new int[] {neutral.claimant(), neutral.progress()}).containsExactly(1, 10);
        assertThat(neutral.price(0)).isEqualTo(110);
    }

    @Test
    void ownSatellitesHealThenUpgradeAndTheRestGoBackIntoOrbit() {
        Planet planet = new Match(Maps.map(THREE)).planets().get(0);
        absorb(planet, 1, 30);
        assertThat(planet.health()).isEqualTo(70);
        absorb(planet, 0, 129);
        assertThat(new int[] {planet.health(), planet.progress(), planet.level()})
                .containsExactly(100, 99, 1);

        Match match = unmanned(THREE);
        land(match, 0, 0, 500);
        assertThat(match.planets().get(0).level()).isEqualTo(2);
        assertThat(match.fleet().countAt(0, 0, false)).isBetween(400 + 25, 400 + 50);
    }

    @Test
    void aPlanetWithNoHealthTurnsNeutralAtLevelOne() {
        Planet planet = new Match(Maps.map(THREE)).planets().get(2);
        absorb(planet, 0, 99);

        assertThat(planet.absorb(0)).isEqualTo(Planet.Effect.FELL);
        assertThat(new int[] {planet.owner(), planet.level(), planet.price(0)}).containsExactly(-1, 1, 100);
    }

    @Test
    void enemiesDestroyEachOtherOneForOne() {
        Match match = unmanned(TWO_PLAYERS
                + "planets: [{at: [0, 0], owner: 'a', satellites: 300}, {at: [800, 0], owner: 'b', satellites: 200}]");
        Maps.send(match, 0, Selection.ALL, new Target.Point(400, 0), 300);
        Maps.send(match, 1, Selection.ALL, new Target.Point(400, 0), 200);
        pass(match, 20);

        assertThat(match.fleet().count(1)).isLessThan(100);
        assertThat(match.fleet().count(0) - match.fleet().count(1)).isEqualTo(100);
    }

    @Test
    void alliesPassThroughEachOtherBuildForEachOtherAndWinTogether() {
        Match match = unmanned("""
                teams: [{id: 'a', control: 'player', alliance: 'x'}, {id: 'b', control: 'easy', alliance: 'X'},
                        {id: 'c', control: 'easy'}],
                planets: [{at: [0, 0], owner: 'a', satellites: 400}, {at: [200, 0], max: 2, owner: 'b'},
                          {at: [-600, 0], owner: 'c', satellites: 0}]""");
        land(match, 0, 1, 60);
        assertThat(match.planets().get(1).progress()).isEqualTo(60);
        assertThat(match.fleet().count(1)).isEqualTo(125);

        land(match, 0, 2, 300);
        assertThat(match.hasWon(0) && match.hasWon(1) && match.isOver()).isTrue();
    }

    @Test
    void aTeamWithoutPlanetsIsOutOnlyWhenItCannotTakeOne() {
        Match match = unmanned(TWO_PLAYERS
                + "planets: [{at: [0, 0], owner: 'a', satellites: 150}, {at: [500, 0], owner: 'b', satellites: 150}]");
        Maps.send(match, 1, Selection.ALL, new Target.Point(900, 400), 150);
        land(match, 0, 1, 150);
        assertThat(match.planets().get(1).owner()).isEqualTo(Planet.NOBODY);
        assertThat(match.isOut(1)).isFalse();

        pass(match, 60);
        land(match, 0, 1, 100);
        assertThat(match.isOut(1)).isTrue();
        assertThat(match.fleet().count(1)).isZero();
    }

    @Test
    void aSelectionIsByPlanetCircleOrAllAndHoldsOnlyTheTeamsOwn() {
        Match match = unmanned(TWO_PLAYERS + """
                planets: [{at: [0, 0], owner: 'a', satellites: 70}, {at: [500, 0], owner: 'a', satellites: 20},
                          {at: [0, 500], owner: 'b'}]""");

        assertThat(select(match, new Selection.Around(1), false)).isEqualTo(20);
        assertThat(select(match, new Selection.Circle(0, 250, 400), false)).isEqualTo(70);
        assertThat(select(match, new Selection.Around(1), true)).isEqualTo(90);
        assertThat(select(match, new Selection.Around(2), false)).isZero();
        assertThat(select(match, Selection.ALL, false)).isEqualTo(90);
        assertThat(match.fleet().selectedCount(1)).isZero();

        match.give(0, new Command.Send(new Target.Into(2), 10));
        assertThat(match.fleet().countAt(2, 0, true)).isEqualTo(10);
        assertThat(match.fleet().selectedCount(0)).isZero();
    }

    private static int select(Match match, Selection selection, boolean add) {
        match.give(0, new Command.Select(selection, add));
        return match.fleet().selectedCount(0);
    }

    private static void land(Match match, int team, int planet, int count) {
        Maps.send(match, team, Selection.ALL, new Target.Into(planet), count);
        pass(match, 25);
    }

    private static void absorb(Planet planet, int team, int count) {
        for (int n = 0; n < count; n++) {
            planet.absorb(team);
        }
    }
}
