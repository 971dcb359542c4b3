package proofplay.rules.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Mode;

class OrbitLevelTest {
    private static final String MAP = """
            teams: [{id: 'me', control: 'player'}, {id: 'red', control: 'hard'}],
            planets: [{at: [0, 0], level: 2, max: 3, owner: 'me'}, {at: [400, 100]},
                      {at: [900, -50], owner: 'red'}, {at: [0, 600], owner: 'ME'}]""";

    @Test
    void aTeamStartsWithAHundredSatellitesAtItsFirstPlanet() {
        OrbitLevel level = Maps.map(MAP);

        assertThat(level.sites()).extracting(Site::satellites).containsExactly(100, 0, 100, 0);
        assertThat(level.cap()).isEqualTo(15_000);
        assertThat(level.maxTicks()).isEqualTo(36_000);
    }

    @Test
    void aMapThatCannotBePlayedSaysWhy() {
        refused(MAP.replace("'player'", "'easy'"), "nobody could play");
        refused(MAP.replace("'hard'", "'hrad'"), "Did you mean \"hard\"?");
        refused(MAP.replace("id: 'red'", "id: 'Me'"), "teams[1].id: Another team");
        refused(MAP.replace("owner: 'red'", "owner: 'rad'"), "Did you mean \"red\"?");
        refused(MAP.replace(", owner: 'red'", ""), "teams[1]: This team owns no planet");
        refused(MAP.replace("control:", "alliance: 'all', control:"), "nobody to play against");
        refused(MAP.replace("[400, 100]", "[100, 100]"), "planets[1].at: This planet is 141 units from planets[0]");
        refused(MAP.replace("[400, 100]", "[4001, 0]"), "from -4000 to 4000");
        refused(MAP.replace("[400, 100]", "[400, 100], satellites: 5"), "without an owner");
        refused(MAP.replace("max: 3", "max: 1"), "planets[0].max: Expected a whole number from 2 to 4");
        refused("cap: 150, " + MAP, "start with 200 satellites");
        refused("cap: 100001, " + MAP, "to 100000");
        refused("seconds: 1801, " + MAP, "to 1800");
        refused("planets: [{at: [0, 0], owner: 'me'}]", "from 2 to 8 teams");
    }

    @Test
    void theFingerprintIgnoresNamesOrderSeedAndPlacing() {
        String turned = """
                seed: 9, teams: [{id: 'x', control: 'hard'}, {id: 'y', control: 'player', alliance: 'alone'}],
                planets: [{at: [60, 900], owner: 'x'}, {at: [-90, 400]}, {at: [10, 0], level: 2, max: 3, owner: 'y'},
                          {at: [-590, 0], owner: 'y'}]""";

        assertThat(fingerprint(turned))
                .isEqualTo(fingerprint(MAP))
                .isEqualTo("b851b7a5d60ea4037e7a15e33f5ae9fe018e1ba28a68925a4849ab2b8c1791d0");
    }

    @Test
    void theFingerprintChangesWithWhatIsPlayed() {
        assertThat(Set.of(
                                MAP,
                                MAP.replace("'hard'", "'easy'"),
                                MAP.replace("max: 3", "max: 4"),
                                MAP.replace("[400, 100]", "[400, 101]"),
                                MAP.replace("'ME'", "'red'"),
                                MAP.replace("'ME'", "'me', satellites: 1"),
                                "seconds: 600, " + MAP,
                                "cap: 600, " + MAP)
                        .stream()
                        .map(OrbitLevelTest::fingerprint))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyModeMakesValidMapsThatDependOnTheSeedAlone() {
        for (Mode mode : Orbit.GAME.modes()) {
            Set<String> seen = new HashSet<>();
            for (int seed = 0; seed < 200; seed++) {
                Level level = mode.levels().apply(seed);
                Level again = Games.readLevel(Games.toTree(mode.levels().apply(seed)));

                assertThat(Games.toTree(again)).isEqualTo(Games.toTree(level));
                assertThat(((OrbitLevel) level).sites().size())
                        .isGreaterThan(2 * ((OrbitLevel) level).teams().size() - 1);
                seen.add(level.identity());
            }
            assertThat(seen).hasSize(200);
        }
    }

    private static String fingerprint(String keys) {
        return Fingerprint.of(Maps.map(keys));
    }

    private static void refused(String keys, String words) {
        assertThatThrownBy(() -> Maps.map(keys)).hasMessageContaining(words);
    }
}
