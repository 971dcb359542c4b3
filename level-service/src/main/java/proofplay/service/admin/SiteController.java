package proofplay.service.admin;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.api.text.English.mark;
import static proofplay.service.access.Authority.ADMIN;
import static proofplay.service.access.Authority.ANYONE;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.api.wire.site.SitePage;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Providers;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.FileBody;
import proofplay.service.settings.Logo;
import proofplay.service.settings.LogoDecoder;
import proofplay.service.settings.Settings;
import proofplay.service.settings.SitePages;

/** The site's identity and pages: what anyone reads, and how admins change it. */
@RestController
@RequestMapping("/api/v1")
class SiteController {
    private final Settings settings;
    private final SitePages pages;
    private final Logo logo;
    private final LogoDecoder logoDecoder;
    private final Providers providers;
    private final SiteSetUp setUp;

    SiteController(
            Settings settings,
            SitePages pages,
            Logo logo,
            LogoDecoder logoDecoder,
            Providers providers,
            SiteSetUp setUp) {
        this.settings = settings;
        this.pages = pages;
        this.logo = logo;
        this.logoDecoder = logoDecoder;
        this.providers = providers;
        this.setUp = setUp;
    }

    @Allow(ANYONE)
    @GetMapping("/site")
    SiteInfo site() {
        return settings.info(pages.written(), providers.offers());
    }

    @Allow(ANYONE)
    @GetMapping("/site/pages/{page}")
    SitePage page(@PathVariable String page) {
        return pages.read(page);
    }

    @Allow(ANYONE)
    @GetMapping("/site/logo")
    @FileBody("image/png")
    ResponseEntity<byte[]> logo() {
        byte[] png = logo.png();
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_PNG)
                .cacheControl(CacheControl.noCache())
                .eTag(DigestUtils.md5DigestAsHex(png))
                .body(png);
    }

    @Allow(ADMIN)
    @GetMapping("/admin/settings")
    SettingValues settings() {
        return settings.values();
    }

    @Allow(ADMIN)
    @PutMapping("/admin/settings")
    @ResponseStatus(NO_CONTENT)
    void configure(@AuthenticationPrincipal Caller caller, @RequestBody SettingValues given) {
        setUp.configure(caller, given);
    }

    @Allow(ADMIN)
    @PutMapping("/admin/pages/{page}")
    @ResponseStatus(NO_CONTENT)
    void writePage(
            @AuthenticationPrincipal Caller caller, @PathVariable String page, @RequestBody SitePage.PageText given) {
        setUp.loggedIfChanged(caller, "Wrote the page " + page, () -> pages.write(page, given.body()));
    }

    @Allow(ADMIN)
    @PutMapping("/admin/logo")
    @FileBody("application/octet-stream")
    @ResponseStatus(NO_CONTENT)
    void replaceLogo(@AuthenticationPrincipal Caller caller, HttpServletRequest request) throws IOException {
        byte[] file = BodyLimit.read(request.getInputStream(), Logo.MAX_BYTES, mark("A logo's file is at most 1 MiB."));
        byte[] png = logoDecoder.squarePng(file);
        setUp.loggedIfChanged(caller, "Changed the logo", () -> logo.replace(png));
    }

    @Allow(ADMIN)
    @DeleteMapping("/admin/logo")
    @ResponseStatus(NO_CONTENT)
    void removeLogo(@AuthenticationPrincipal Caller caller) {
        setUp.loggedIfChanged(caller, "Removed the logo", logo::remove);
    }
}
