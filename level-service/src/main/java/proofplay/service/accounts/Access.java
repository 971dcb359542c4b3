package proofplay.service.accounts;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import proofplay.api.Json;
import proofplay.api.wire.Problem;
import proofplay.rules.Fingerprint;

/** Anyone may read; changing anything needs a token. No cookie is ever accepted, so there is no CSRF to guard against. */
@Configuration(proxyBeanMethods = false)
class Access {
    private static final String BEARER = "Bearer ";

    @Bean
    SecurityFilterChain routes(HttpSecurity http, Accounts accounts) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(tokens(accounts), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(rules -> {
                    rules.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
                    rules.requestMatchers("/api/v1/me/**").authenticated();
                    rules.requestMatchers(HttpMethod.POST, "/api/v1/accounts", "/api/v1/tokens")
                            .permitAll();
                    rules.requestMatchers(HttpMethod.GET).permitAll();
                    rules.requestMatchers(HttpMethod.HEAD).permitAll();
                    rules.anyRequest().authenticated();
                })
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) -> {
                    response.setStatus(401);
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
                    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                    Json.MAPPER.writeValue(
                            response.getOutputStream(), new Problem("Unauthorized", 401, "Sign in first.", null, null));
                }))
                .build();
    }

    private static Filter tokens(Accounts accounts) {
        return (request, response, chain) -> {
            String header = ((HttpServletRequest) request).getHeader(HttpHeaders.AUTHORIZATION);
            if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
                String hash =
                        Fingerprint.sha256(header.substring(BEARER.length()).strip());
                accounts.holding(hash)
                        .ifPresent(account -> SecurityContextHolder.getContext()
                                .setAuthentication(
                                        UsernamePasswordAuthenticationToken.authenticated(account, hash, List.of())));
            }
            chain.doFilter(request, response);
        };
    }
}
