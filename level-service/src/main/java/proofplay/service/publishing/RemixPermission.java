package proofplay.service.publishing;

import proofplay.api.wire.Licence;
import proofplay.service.access.Caller;
import proofplay.service.ids.LevelId;

/** Permission to publish a remix of a level. One that {@code sharesAlike} is bound to CC BY-SA. */
public record RemixPermission(LevelId source, boolean sharesAlike) {
    /** What the level's present licence gives. It is refused with 403 if that is none. */
    public static RemixPermission from(LevelView source, Caller author) {
        source.requireRemixableBy(author);
        return new RemixPermission(source.id(), source.licence() == Licence.CC_BY_SA && !source.isBy(author));
    }
}
