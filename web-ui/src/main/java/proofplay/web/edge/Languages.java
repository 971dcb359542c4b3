package proofplay.web.edge;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import proofplay.api.text.Language;
import proofplay.api.wire.site.SiteInfo;
import proofplay.view.Texts;

/** Gives each request its language: the one named by {@code ?lang=}, which a cookie then keeps, or else the browser's, or else the site's. */
public final class Languages extends OncePerRequestFilter {
    public static final String PARAMETER = "lang";

    private static final String COOKIE = "proofplay-language";
    private static final ThreadLocal<Language> CURRENT = ThreadLocal.withInitial(() -> Language.ENGLISH);
    private static final Map<Language, Texts.Catalog> CATALOGS = new ConcurrentHashMap<>();

    private final Identity identity;

    Languages(Identity identity) {
        this.identity = identity;
        Texts.follow(() -> CATALOGS.computeIfAbsent(
                current(),
                language -> new Texts.Catalog(language.messages(Language.Domain.SCREENS), language::plural)));
    }

    /** English outside a request. */
    public static Language current() {
        return CURRENT.get();
    }

    /** For what answers a request that has not passed this filter. */
    static String inLanguageOf(HttpServletRequest request, SiteInfo site, Supplier<String> words) {
        CURRENT.set(kept(request, () -> site));
        try {
            return words.get();
        } finally {
            CURRENT.remove();
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Language> chosen = Requests.isApi(request)
                ? Optional.empty()
                : Optional.ofNullable(request.getParameter(PARAMETER)).flatMap(Language::find);
        chosen.ifPresent(language -> Cookies.set(request, response, COOKIE, language.code(), Duration.ofDays(365)));
        CURRENT.set(chosen.orElseGet(() -> kept(request, identity::current)));
        try {
            chain.doFilter(request, response);
        } finally {
            CURRENT.remove();
        }
    }

    private static Language kept(HttpServletRequest request, Supplier<SiteInfo> site) {
        return Cookies.values(request, COOKIE)
                .flatMap(code -> Language.find(code).stream())
                .findFirst()
                .or(() -> Language.among(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)))
                .orElseGet(() -> Language.preferred(site.get().language()));
    }
}
