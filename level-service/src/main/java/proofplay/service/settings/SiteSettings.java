package proofplay.service.settings;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import proofplay.api.wire.moderation.SiteStatus;

/** The one row of settings. */
@Entity
class SiteSettings {
    static final int ONLY = 1;

    @Id
    private int id;

    private boolean holdNewMembers;

    protected SiteSettings() {}

    SiteStatus.Settings values() {
        return new SiteStatus.Settings(holdNewMembers);
    }

    void change(SiteStatus.Settings values) {
        holdNewMembers = values.holdNewMembers();
    }
}
