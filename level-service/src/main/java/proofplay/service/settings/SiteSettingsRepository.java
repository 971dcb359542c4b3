package proofplay.service.settings;

import org.springframework.data.repository.CrudRepository;

interface SiteSettingsRepository extends CrudRepository<SiteSettings, Integer> {
    default SiteSettings row() {
        return findById(SiteSettings.ONLY).orElseThrow();
    }
}
