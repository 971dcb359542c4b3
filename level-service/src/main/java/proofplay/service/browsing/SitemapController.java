package proofplay.service.browsing;

import static proofplay.service.access.Authority.ANYONE;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.SitemapEntry;
import proofplay.service.access.Allow;

/** What the site makes its sitemap from. */
@RestController
@RequestMapping("/api/v1/sitemap")
class SitemapController {
    private final Sitemap sitemap;

    SitemapController(Sitemap sitemap) {
        this.sitemap = sitemap;
    }

    @Allow(ANYONE)
    @GetMapping
    Page<String> sitemapParts() {
        return sitemap.parts();
    }

    @Allow(ANYONE)
    @GetMapping("/{part}")
    Page<SitemapEntry> sitemapPart(@PathVariable String part) {
        return sitemap.part(part);
    }
}
