package proofplay.service.publishing;

import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.wire.Licence;
import proofplay.service.access.Caller;
import proofplay.service.ids.LevelId;

/** Decides on what terms a remix is published. A Creative Commons licence cannot be revoked, so a draft keeps the permission that it began with. */
@Component
class Remixes {
    private final LevelQueries queries;
    private final DraftOrigins drafts;

    Remixes(LevelQueries queries, DraftOrigins drafts) {
        this.queries = queries;
        this.drafts = drafts;
    }

    /** {@code usual} is the licence of a remix whose author names none. */
    record Terms(RemixPermission permission, Licence usual) {}

    /** The freer of the terms that the source has now and those that a draft began with. */
    Terms termsFor(Caller author, String typed) {
        LevelId id = LevelId.parse(typed).orElseThrow(LevelView::missing);
        Optional<LevelView> source = queries.find(id).filter(level -> level.isVisibleTo(author));
        Optional<RemixPermission> earlier = drafts.permission(author.id(), id);
        boolean freeNow = source.filter(level -> level.isRemixableBy(author))
                .filter(level -> !RemixPermission.from(level, author).sharesAlike())
                .isPresent();
        RemixPermission permission = earlier.filter(kept -> !freeNow)
                .orElseGet(() -> RemixPermission.from(source.orElseThrow(LevelView::missing), author));
        boolean alike = permission.sharesAlike()
                || source.filter(level -> level.isBy(author) && level.licence() == Licence.CC_BY_SA)
                        .isPresent();
        return new Terms(permission, alike ? Licence.CC_BY_SA : Licence.ALL_RIGHTS_RESERVED);
    }
}
