package proofplay.service.settings;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.moderation.SiteStatus;

/** Reads the settings afresh at each use, so that a change holds on every replica at once. */
@Service
@Transactional
public class Settings {
    private final SiteSettingsRepository stored;

    Settings(SiteSettingsRepository stored) {
        this.stored = stored;
    }

    public SiteStatus.Settings current() {
        return row().values();
    }

    public void change(SiteStatus.Settings values) {
        row().change(values);
    }

    private SiteSettings row() {
        return stored.findById(SiteSettings.ONLY).orElseThrow();
    }
}
