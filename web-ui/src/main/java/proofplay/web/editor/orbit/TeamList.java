package proofplay.web.editor.orbit;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Team;
import proofplay.web.editor.plan.Fields;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A row of fields for each of a map's teams. */
final class TeamList extends Div {
    private final Consumer<Consumer<Chart>> edit;

    TeamList(Chart chart, Consumer<Consumer<Chart>> edit) {
        this.edit = edit;
        setClassName("stack");
        for (int team = 0; team < chart.teams.size(); team++) {
            add(row(chart, team));
        }
        if (chart.teams.size() < OrbitLevel.MAX_TEAMS) {
            add(box("row", button(tr("Add a team"), () -> edit.accept(Chart::addTeam))));
        }
    }

    private Div row(Chart chart, int number) {
        Team team = chart.teams.get(number);
        TextField name = word(tr("Name"), team.id());
        name.addValueChangeListener(change -> {
            String id = change.getValue().strip();
            if (id.isEmpty() || (chart.hasTeam(id) && !id.equalsIgnoreCase(team.id()))) {
                name.setErrorMessage(tr("Each team needs a name of its own."));
                name.setInvalid(true);
            } else {
                alter(number, old -> new Team(id, old.control(), old.alliance()));
            }
        });
        TextField alliance = word(tr("Alliance, if any"), team.alliance());
        alliance.addValueChangeListener(change -> alter(
                number,
                old -> new Team(old.id(), old.control(), change.getValue().strip())));
        return box(
                "filters",
                name,
                Fields.choice(
                        tr("Played by"),
                        List.of(Control.values()),
                        team.control(),
                        control -> control == Control.PLAYER ? tr("Player") : tr("Bot: {0}", Words.of(control.word())),
                        control -> alter(number, old -> new Team(old.id(), control, old.alliance()))),
                alliance,
                Parts.quiet(
                        tr("Remove"), tr("Remove {0}", team.id()), () -> edit.accept(each -> each.removeTeam(number))));
    }

    private void alter(int number, UnaryOperator<Team> change) {
        edit.accept(chart -> chart.teams.set(number, change.apply(chart.teams.get(number))));
    }

    private static TextField word(String label, String value) {
        TextField field = new TextField(label);
        field.setMaxLength(Chart.LONGEST_NAME);
        field.setManualValidation(true);
        field.setValue(value);
        return field;
    }
}
