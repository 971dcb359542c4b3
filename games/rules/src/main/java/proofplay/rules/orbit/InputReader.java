package proofplay.rules.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.tree.Value;

/** Maps a tree to a solution. It checks shapes alone: what a map allows is for {@link InputCheck} to say. */
final class InputReader {
    private static final int FAR = 1_000_000;

    private InputReader() {}

    static OrbitSolution read(Value file) {
        List<Input> inputs = new ArrayList<>();
        for (Value value : file.get("inputs").list(OrbitSolution.MAX_INPUTS)) {
            int flaws = value.flawCount();
            value.allowOnly(List.of("tick", "team", "select", "add", "send", "most"));
            if (value.flawCount() == flaws) {
                inputs.add(new Input(
                        value.get("tick").integer(0, Integer.MAX_VALUE),
                        value.get("team").integer(0, Integer.MAX_VALUE, Input.FIRST_PLAYER),
                        command(value)));
            }
        }
        return new OrbitSolution(inputs);
    }

    private static Command command(Value input) {
        Value select = input.get("select");
        Value add = input.get("add");
        Value send = input.get("send");
        Value most = input.get("most");
        if (List.of(select, add, send).stream().filter(Value::isPresent).count() != 1) {
            input.report("An input needs exactly one of select, add and send.");
            return new Command.Select(Selection.NONE, false);
        }
        if (send.isPresent()) {
            return new Command.Send(target(send), most.integer(1, Command.Send.EVERY, Command.Send.EVERY));
        }
        if (most.isPresent()) {
            most.report("Only send takes most.");
        }
        return new Command.Select(selection(add.isPresent() ? add : select), add.isPresent());
    }

    private static Selection selection(Value value) {
        if (value.isList()) {
            List<Value> circle = value.tuple(3, "[x, y, radius]");
            return new Selection.Circle(
                    circle.get(0).integer(-FAR, FAR),
                    circle.get(1).integer(-FAR, FAR),
                    circle.get(2).integer(1, Selection.Circle.MAX_RADIUS));
        }
        return value.isNumber()
                ? new Selection.Around(value.integer(0, Integer.MAX_VALUE))
                : value.choice(List.of(Selection.ALL, Selection.NONE), word -> String.valueOf(word.toTree()));
    }

    private static Target target(Value value) {
        if (value.isList()) {
            List<Value> point = value.tuple(2, "[x, y]");
            return new Target.Point(
                    point.get(0).integer(-FAR, FAR), point.get(1).integer(-FAR, FAR));
        }
        return new Target.Into(value.integer(0, Integer.MAX_VALUE));
    }
}
