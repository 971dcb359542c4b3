package proofplay.web.edge;

import java.time.Duration;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.util.matcher.AnyRequestMatcher;

/**
 * Spring Security's filters, which every request passes first. No rule here goes by address: every page travels over the
 * same one, so Vaadin's navigation access control decides on pages, and level-service on all that is passed on to it.
 *
 * <p>The chain is listed by hand because the site needs none of the defaults of {@code HttpSecurity}, and Vaadin's set-up
 * for it would look the caller up on every request, static files included.
 */
@Configuration(proxyBeanMethods = false)
class SiteSecurity {
    @Bean
    @FilterRegistration(order = 0)
    FilterChainProxy securityFilters(CookieAuthentication cookie, Identity identity) {
        FilterChainProxy filters = new FilterChainProxy(new DefaultSecurityFilterChain(
                AnyRequestMatcher.INSTANCE,
                new SecurityContextHolderFilter(cookie),
                SecurityHeaders.filter(),
                ApiCors.filter(),
                new CrossSiteFilter(),
                new PageBodyLimit(),
                new BodyBudget(Runtime.getRuntime().maxMemory() / 32, Duration.ofSeconds(10)),
                new MalformedQueryFilter(),
                new Languages(identity)));
        // The strict firewall protects rules that go by address, and would answer a mistyped name with a bare 400.
        filters.setFirewall(new DefaultHttpFirewall());
        return filters;
    }
}
