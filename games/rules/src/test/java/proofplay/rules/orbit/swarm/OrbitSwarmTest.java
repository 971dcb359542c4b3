package proofplay.rules.orbit.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static proofplay.rules.orbit.swarm.Fixed.UNIT;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrbitSwarmTest {
    @Test
    void collisionsEqualAnAllPairsCheckOnRandomSwarms() {
        int destroyed = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Swarm swarm = clusters(random);
            Clashes clashes = new Clashes(swarm, new GridCollider(swarm.capacity()));
            for (int tick = 0; tick < 12; tick++) {
                swarm.move();
                List<Integer> expected = allPairs(swarm);
                List<Integer> survivors = tags(swarm);
                survivors.removeAll(expected.stream().map(swarm::tag).toList());

                List<Integer> found = new ArrayList<>();
                for (int pair = 0, pairs = clashes.find(); pair < pairs; pair++) {
                    found.addAll(List.of(clashes.first(pair), clashes.second(pair)));
                }
                clashes.remove();

                assertThat(found).as("seed %d, tick %d", seed, tick).isEqualTo(expected);
                assertThat(tags(swarm)).isEqualTo(survivors);
                destroyed += found.size();
            }
        }
        assertThat(destroyed).isGreaterThan(5000);
    }

    @Test
    void aPairThatTouchesOnlyBetweenTicksIsFoundWhereverItLies() {
        GridCollider collider = new GridCollider(2);
        for (int x = -40 * UNIT; x < 40 * UNIT; x += 97) {
            for (int gap : new int[] {Swarm.TOUCH - 1, Swarm.TOUCH}) {
                Swarm swarm = new Swarm(2);
                swarm.fly(swarm.add(x - UNIT, x / 3, 0, 0), x + 500 * UNIT, x / 3, Swarm.MAX_STEP);
                swarm.fly(swarm.add(x + UNIT, x / 3 + gap, 1, 0), x - 500 * UNIT, x / 3 + gap, Swarm.MAX_STEP);
                swarm.move();

                assertThat(collider.collide(swarm, new int[2])).isEqualTo(gap < Swarm.TOUCH ? 2 : 0);
            }
        }
    }

    @Test
    void anOrbitKeepsItsRadiusForHalfAnHour() {
        Swarm swarm = new Swarm(200);
        for (int units = 1; units <= 200; units++) {
            int i = swarm.add(units * UNIT, 0, 0, units);
            swarm.setCentre(i, 0, 0);
            swarm.circle(i);
        }
        for (int tick = 0; tick < 36_000; tick++) {
            swarm.move();
        }
        for (int i = 0; i < swarm.size(); i++) {
            assertThat(Math.hypot(swarm.x(i), swarm.y(i)) / UNIT).isCloseTo(swarm.tag(i), within(1.0));
        }
    }

    @Test
    void integerGeometryAgreesWithFloatingPoint() {
        Random random = new Random(1);
        for (int angle = -Fixed.TURN; angle < Fixed.TURN; angle++) {
            double radians = 2 * Math.PI * angle / Fixed.TURN;
            assertThat((double) Fixed.cos(angle, 50_000)).isCloseTo(50_000 * Math.cos(radians), within(1.0));
            long root = random.nextInt(1 << 30) + 1L;
            assertThat(Fixed.sqrt(root * root)).isEqualTo(root);
            assertThat(Fixed.sqrt(root * root - 1)).isEqualTo(root - 1);
        }
    }

    /** Clouds from dense to thin, anywhere on the largest map, of satellites that fly or circle. */
    private static Swarm clusters(Random random) {
        Swarm swarm = new Swarm(600);
        int sides = 2 + random.nextInt(7);
        for (int cloud = 0; cloud < 4; cloud++) {
            int centreX = random.nextInt(-4400 * UNIT, 4400 * UNIT);
            int centreY = cloud == 0 ? 0 : random.nextInt(-4400 * UNIT, 4400 * UNIT);
            int spread = random.nextInt(15 * UNIT, 200 * UNIT);
            for (int n = 0; n < 150; n++) {
                int x = centreX + random.nextInt(-spread, spread);
                int y = centreY + random.nextInt(-spread, spread);
                int i = swarm.add(x, y, random.nextInt(sides), swarm.size());
                swarm.setCentre(i, centreX, centreY);
                swarm.circle(i);
                if (random.nextInt(4) > 0) {
                    int angle = random.nextInt(Fixed.TURN);
                    swarm.fly(i, x + Fixed.cos(angle, 900 * UNIT), y + Fixed.sin(angle, 900 * UNIT), Swarm.MAX_STEP);
                }
            }
        }
        return swarm;
    }

    /** The rule, with the JDK's geometry in place of the swarm's own. */
    private static List<Integer> allPairs(Swarm swarm) {
        List<Integer> pairs = new ArrayList<>();
        boolean[] gone = new boolean[swarm.size()];
        for (int a = 0; a < gone.length; a++) {
            for (int b = 0; b < gone.length && !gone[a]; b++) {
                if (!gone[b] && swarm.side(a) != swarm.side(b) && nearestSquared(swarm, a, b) < 64.0 * UNIT * UNIT) {
                    gone[a] = true;
                    gone[b] = true;
                    pairs.addAll(List.of(a, b));
                }
            }
        }
        return pairs;
    }

    private static double nearestSquared(Swarm swarm, int a, int b) {
        return Line2D.ptSegDistSq(
                swarm.lastX(a) - swarm.lastX(b),
                swarm.lastY(a) - swarm.lastY(b),
                swarm.x(a) - swarm.x(b),
                swarm.y(a) - swarm.y(b),
                0,
                0);
    }

    private static List<Integer> tags(Swarm swarm) {
        List<Integer> tags = new ArrayList<>();
        for (int i = 0; i < swarm.size(); i++) {
            tags.add(swarm.tag(i));
        }
        tags.sort(null);
        return tags;
    }
}
