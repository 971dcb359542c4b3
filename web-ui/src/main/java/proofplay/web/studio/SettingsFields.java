package proofplay.web.studio;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Word;
import proofplay.view.editor.Publication;
import proofplay.web.parts.Parts;

/** The choice of who sees a level, and of its licence. */
public final class SettingsFields extends Div {
    private final Select<Audience> audience;
    private final Select<Licence> licence;
    private final Audience shownAudience;
    private final Licence shownLicence;

    /** Only a level that {@code exists} can be withdrawn. */
    public SettingsFields(Audience present, Licence presentLicence, boolean exists) {
        shownAudience = present;
        shownLicence = presentLicence;
        audience = Parts.select(
                tr("Who sees it"),
                Stream.of(Audience.values())
                        .filter(each -> exists || each != Audience.WITHDRAWN)
                        .toList(),
                present,
                each -> each == Audience.WITHDRAWN ? tr("Withdrawn: taken back") : label(Publication.AUDIENCES, each));
        licence = Parts.select(
                tr("Licence"), List.of(Licence.values()), presentLicence, each -> label(Publication.LICENCES, each));
        setClassName("stack form");
        add(audience, licence);
    }

    public LevelSettings value() {
        return new LevelSettings(audience.getValue(), licence.getValue(), null);
    }

    /** Only what differs from what was shown, so that a stale page does not bring an old setting back. */
    public LevelSettings changes() {
        return new LevelSettings(
                audience.getValue() == shownAudience ? null : audience.getValue(),
                licence.getValue() == shownLicence ? null : licence.getValue(),
                null);
    }

    private static String label(List<Publication.Option> options, Word choice) {
        return options.stream()
                .filter(option -> option.word().equals(choice.word()))
                .findFirst()
                .orElseThrow()
                .label();
    }
}
