package proofplay.web.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.synapse.Synapse;
import proofplay.web.editor.dusk.CourseTool;
import proofplay.web.editor.orbit.MapTool;
import proofplay.web.editor.synapse.BoardTool;
import proofplay.web.editor.synapse.SolutionTool;
import proofplay.web.editor.work.Tool;
import proofplay.web.editor.work.Work;

/** The tools for a game: its visual ones, if it has any, and then those for every game. */
final class Tools {
    private Tools() {}

    static List<Tool> of(String game, Supplier<Work> present, Consumer<Work> changed) {
        List<Tool> tools = new ArrayList<>();
        if (game.equalsIgnoreCase(Synapse.GAME.id())) {
            tools.addAll(List.of(new BoardTool(present, changed), new SolutionTool(present, changed)));
        } else if (game.equalsIgnoreCase(Orbit.GAME.id())) {
            tools.add(new MapTool(present, changed));
        } else if (game.equalsIgnoreCase(Dusk.GAME.id())) {
            tools.add(new CourseTool(present, changed));
        }
        tools.addAll(
                List.of(new PlayTestTool(present, changed), new TextTool(changed), new DetailsTool(present, changed)));
        return tools;
    }
}
