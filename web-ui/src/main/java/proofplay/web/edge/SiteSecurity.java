package proofplay.web.edge;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;

/**
 * What Spring Security does for each request. No rule here goes by address: every page travels over the same one, so
 * Vaadin's navigation access control decides on pages, and level-service on all that is passed on to it.
 */
@Configuration(proxyBeanMethods = false)
class SiteSecurity {
    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, CookieAuthentication cookie) {
        return http.securityContext(context -> context.securityContextRepository(cookie))
                .headers(SecurityHeaders::configure)
                .addFilterAfter(new CrossSiteFilter(), HeaderWriterFilter.class)
                .addFilterAfter(new PageBodyLimit(), CrossSiteFilter.class)
                // Vaadin checks a token of its own, and the API takes no cookie.
                .csrf(AbstractHttpConfigurer::disable)
                // With this on, Spring MVC would look the caller up after every request, for an event that nothing
                // hears.
                .servletApi(AbstractHttpConfigurer::disable)
                .anonymous(AbstractHttpConfigurer::disable)
                .exceptionHandling(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    /** The strict firewall protects rules that go by address, and would answer a mistyped name with a bare 400. */
    @Bean
    HttpFirewall firewall() {
        return new DefaultHttpFirewall();
    }

    /** Each request is timed already, and timing each filter too would slow the way to the API. */
    @Bean
    SecurityObservationSettings observations() {
        return SecurityObservationSettings.noObservations();
    }
}
