package proofplay.service.access;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import proofplay.rules.Fingerprint;
import proofplay.service.accounts.Tokens;

/** Knows callers by their tokens. No cookie is ever accepted, so there is no CSRF to guard against. */
@Configuration(proxyBeanMethods = false)
class Access implements WebMvcConfigurer {
    private static final String BEARER = "Bearer ";

    private final Gatekeeper gatekeeper;

    Access(Gatekeeper gatekeeper) {
        this.gatekeeper = gatekeeper;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(gatekeeper);
    }

    @Bean
    SecurityFilterChain routes(
            HttpSecurity http,
            Tokens tokens,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(recognise(tokens, problems), AnonymousAuthenticationFilter.class)
                .build();
    }

    /** Puts each route's rule in the API's description, as {@code x-access}, and files the route under its package's name. */
    @Bean
    OperationCustomizer statedRules() {
        return (operation, route) -> {
            Allow rule = route.getMethodAnnotation(Allow.class);
            if (rule != null) {
                operation.addExtension("x-access", rule.value().name().toLowerCase(Locale.ROOT));
            }
            operation.setTags(List.of(StringUtils.unqualify(route.getBeanType().getPackageName())));
            return operation;
        };
    }

    /** A filter runs before any route, so it must hand its own failure to what answers for routes. */
    private static Filter recognise(Tokens tokens, HandlerExceptionResolver problems) {
        return (request, response, chain) -> {
            String header = ((HttpServletRequest) request).getHeader(HttpHeaders.AUTHORIZATION);
            if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
                String hash =
                        Fingerprint.sha256(header.substring(BEARER.length()).strip());
                try {
                    tokens.holder(hash)
                            .ifPresent(account -> SecurityContextHolder.getContext()
                                    .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                                            account, hash, List.of())));
                } catch (DataAccessException e) {
                    problems.resolveException((HttpServletRequest) request, (HttpServletResponse) response, null, e);
                    return;
                }
            }
            chain.doFilter(request, response);
        };
    }
}
