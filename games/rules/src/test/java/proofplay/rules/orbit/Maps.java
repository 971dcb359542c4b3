package proofplay.rules.orbit;

import proofplay.rules.Games;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Maps and solutions from terse JSON, and ways to play them. */
final class Maps {
    static final String TWO_PLAYERS = "teams: [{id: 'a', control: 'player'}, {id: 'b', control: 'player'}], ";

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private Maps() {}

    static OrbitLevel map(String keys) {
        return (OrbitLevel) Games.readLevel(
                JSON.readValue("{format: 1, game: 'orbit', title: 'Test', " + keys + "}", Object.class));
    }

    static OrbitSolution solution(String inputs) {
        return (OrbitSolution) Games.readSolution(
                Orbit.GAME, JSON.readValue("{format: 1, game: 'orbit', inputs: [" + inputs + "]}", Object.class));
    }

    /** A match in which no bot plays. */
    static Match unmanned(String keys) {
        Match match = new Match(map(keys));
        for (int team = 0; team < match.level().teams().size(); team++) {
            match.give(team, new Command.Select(Selection.NONE, false));
        }
        return match;
    }

    static void send(Match match, int team, Selection selection, Target target, int most) {
        match.give(team, new Command.Select(selection, false));
        match.give(team, new Command.Send(target, most));
    }

    static void pass(Match match, int seconds) {
        for (int tick = 0; tick < seconds * Orbit.TICKS_PER_SECOND; tick++) {
            match.step();
        }
    }
}
