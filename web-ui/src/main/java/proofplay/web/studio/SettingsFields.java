package proofplay.web.studio;

import static proofplay.view.Texts.tr;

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
                tr("Who sees it"),
                Stream.of(Audience.values())
                        .filter(each -> exists || each != Audience.WITHDRAWN)
                        .toList(),
                present,
                each -> switch (each) {
                    case PUBLIC -> tr("Public: everyone");
                    case UNLISTED -> tr("Unlisted: those with the link");
                    case DRAFT -> tr("Draft: only you");
                    case WITHDRAWN -> tr("Withdrawn: taken back");
                });
        licence = Parts.select(tr("Licence"), List.of(Licence.values()), presentLicence, each -> switch (each) {
            case ALL_RIGHTS_RESERVED -> tr("All rights reserved: no remixes");
            case CC_BY -> tr("{0}: remix with credit", each.title());
            case CC_BY_SA -> tr("{0}: remix, share alike", each.title());
            case CC0 -> tr("{0}: free for any use", each.title());
        });
        setClassName("stack form");
        add(audience, licence);
    }

    public LevelSettings value(@Nullable String remixOf) {
        return new LevelSettings(audience.getValue(), licence.getValue(), remixOf);
    }
}
