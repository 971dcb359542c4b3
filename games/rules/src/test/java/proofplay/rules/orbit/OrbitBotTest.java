package proofplay.rules.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrbitBotTest {
    @Test
    void eachStrengthBeatsTheOneBelowItFromEqualStarts() {
        assertThat(wins(Control.NORMAL, Control.EASY)).isGreaterThanOrEqualTo(14);
        assertThat(wins(Control.HARD, Control.NORMAL)).isGreaterThanOrEqualTo(14);
    }

    @Test
    void everyStrengthExpandsUpgradesAndBeatsAnIdlePlayer() {
        for (Control strength : Control.BOTS) {
            Match match = new Match(Skirmish.duel(1).rematch(1, strength));
            Set<Planet.Effect> seen = EnumSet.noneOf(Planet.Effect.class);
            match.setObserver(new Observer() {
                @Override
                public void landed(int planet, int team, Planet.Effect effect) {
                    seen.add(effect);
                }
            });
            while (!match.isOver()) {
                match.step();
            }

            assertThat(match.hasWon(1)).as(strength.word()).isTrue();
            assertThat(seen).contains(Planet.Effect.CAPTURED, Planet.Effect.UPGRADED, Planet.Effect.FELL);
        }
    }

    @Test
    void everyStrengthHeals() {
        for (Control strength : Control.BOTS) {
            Match match = new Match(Maps.map("""
                    teams: [{id: 'a', control: 'player'}, {id: 'b', control: '%s'}],
                    planets: [{at: [0, 0], owner: 'a', satellites: 500}, {at: [600, 0], owner: 'b', satellites: 120}]""".formatted(strength.word())));
            Planet planet = match.planets().get(1);
            for (int hit = 0; hit < 60; hit++) {
                planet.absorb(0);
            }
            Maps.pass(match, 20);

            assertThat(planet.health()).as(strength.word()).isEqualTo(100);
        }
    }

    private static int wins(Control seat, Control rival) {
        int wins = 0;
        for (int seed = 0; seed < 20; seed++) {
            Match match = new Match(Skirmish.duel(seed).rematch(seed, rival));
            Bot bot = new Bot(match.level(), 0, Temper.of(seat), seed);
            while (!match.isOver()) {
                bot.act(match, (team, selection, target, most) -> Maps.send(match, team, selection, target, most));
                match.step();
            }
            wins += match.hasWon(0) ? 1 : 0;
        }
        return wins;
    }
}
