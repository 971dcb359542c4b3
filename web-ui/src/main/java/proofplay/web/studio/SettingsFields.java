package proofplay.web.studio;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.web.parts.Parts;

/** The choice of who sees a level, and of its licence. */
public final class SettingsFields extends Div {
    private final Select<Audience> audience;
    private final Select<Licence> licence;

    /** Only a level that {@code exists} can be withdrawn. */
    public SettingsFields(Audience present, Licence presentLicence, boolean exists) {
        audience = Parts.select(
                "Who sees it",
                Stream.of(Audience.values())
                        .filter(each -> exists || each != Audience.WITHDRAWN)
                        .toList(),
                present,
                each -> switch (each) {
                    case PUBLIC -> "Public: everyone";
                    case UNLISTED -> "Unlisted: those with the link";
                    case DRAFT -> "Draft: only you";
                    case WITHDRAWN -> "Withdrawn: taken back";
                });
        licence = Parts.select(
                "Licence",
                List.of(Licence.values()),
                presentLicence,
                each -> each.title()
                        + switch (each) {
                            case ALL_RIGHTS_RESERVED -> ": no remixes";
                            case CC_BY -> ": remix with credit";
                            case CC_BY_SA -> ": remix, share alike";
                            case CC0 -> ": free for any use";
                        });
        setClassName("stack form");
        add(audience, licence);
    }

    public LevelSettings value(@Nullable String remixOf) {
        return new LevelSettings(audience.getValue(), licence.getValue(), remixOf);
    }
}
