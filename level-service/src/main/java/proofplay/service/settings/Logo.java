package proofplay.service.settings;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.DigestUtils;
import proofplay.service.http.Refusal;

/** The site's logo, a square PNG that {@link LogoDecoder} has made. */
@Service
@Transactional
public class Logo {
    public static final int MAX_BYTES = 1 << 20;

    private final LogoRepository stored;
    private final SiteSettingsRepository settings;

    Logo(LogoRepository stored, SiteSettingsRepository settings) {
        this.stored = stored;
        this.settings = settings;
    }

    public byte[] png() {
        return stored.find().orElseThrow(() -> new Refusal(NOT_FOUND, "This site has no logo."));
    }

    /** Says whether that changed anything. */
    public boolean replace(byte[] png) {
        stored.store(png);
        return settings.row().changeLogoHash(DigestUtils.md5DigestAsHex(png));
    }

    /** Says whether there was one. */
    public boolean remove() {
        stored.delete();
        return settings.row().changeLogoHash(null);
    }
}
