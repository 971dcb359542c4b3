package proofplay.service.access;

import static proofplay.service.access.Authority.ANYONE;

import jakarta.servlet.DispatcherType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationManagers;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.AuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;
import proofplay.api.wire.account.Scope;

/** Authenticates by bearer token, and authorises before any body is read. No cookie is ever accepted, so there is no CSRF to guard against. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** What libraries serve: probes, the API's description, and metrics, which answer on the management port alone. */
    private static final String[] OPEN = {
        "/livez",
        "/readyz",
        "/actuator/**",
        "/api/docs",
        "/api/swagger-ui/**",
        "/api/v1/openapi.json/**",
        "/api/v1/openapi.json.yaml"
    };

    private record Rule(HttpMethod method, PathPattern path, Allow allow) {
        AuthorizationManager<RequestAuthorizationContext> check() {
            AuthorizationManager<RequestAuthorizationContext> role =
                    AuthorityAuthorizationManager.hasAuthority(allow.value().getAuthority());
            String[] scopes = Stream.concat(
                            Stream.of(Caller.WHOLE), Stream.of(allow.scopes()).map(Caller::authority))
                    .toArray(String[]::new);
            return allow.value() == ANYONE
                    ? role
                    : AuthorizationManagers.allOf(role, AuthorityAuthorizationManager.hasAnyAuthority(scopes));
        }
    }

    @Bean
    SecurityFilterChain securityFilterChain(
            HttpSecurity http,
            CallerLookup callers,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        DenialHandler denials = new DenialHandler(routes, problems);
        BearerAuthentication bearer = new BearerAuthentication(callers);
        AuthenticationFilter authentication = new AuthenticationFilter(bearer, bearer);
        authentication.setSuccessHandler((request, response, caller) -> {});
        authentication.setFailureHandler(
                (request, response, failure) -> problems.resolveException(request, response, null, failure));
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .anonymous(visitors -> visitors.authorities(List.of(ANYONE)))
                .addFilterBefore(authentication, AnonymousAuthenticationFilter.class)
                .exceptionHandling(
                        errors -> errors.authenticationEntryPoint(denials).accessDeniedHandler(denials))
                .authorizeHttpRequests(requests -> {
                    rules(routes)
                            .forEach(rule -> requests.requestMatchers(PathPatternRequestMatcher.pathPattern(
                                            rule.method(), rule.path().getPatternString()))
                                    .access(rule.check()));
                    requests.requestMatchers(OPEN)
                            .permitAll()
                            .requestMatchers(HttpMethod.OPTIONS)
                            .permitAll()
                            .dispatcherTypeMatchers(DispatcherType.ERROR)
                            .permitAll()
                            .anyRequest()
                            .denyAll();
                })
                .build();
    }

    @Bean
    RequestRejectedHandler firewallRefusals(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return (request, response, rejection) -> problems.resolveException(request, response, null, rejection);
    }

    /** Puts each route's rule in the API's description, as {@code x-access} and {@code x-scopes}. */
    @Bean
    OperationCustomizer describedRules() {
        return (operation, route) -> {
            Allow rule = route.getMethodAnnotation(Allow.class);
            if (rule != null) {
                operation.addExtension("x-access", rule.value().name().toLowerCase(Locale.ROOT));
                if (rule.scopes().length > 0) {
                    operation.addExtension(
                            "x-scopes",
                            Stream.of(rule.scopes()).map(Scope::word).toList());
                }
            }

            return operation;
        };
    }

    /** The most specific path comes first, as it does when a route is chosen. A GET route answers HEAD too. */
    private static Stream<Rule> rules(RequestMappingHandlerMapping routes) {
        List<Rule> rules = new ArrayList<>();
        routes.getHandlerMethods().forEach((mapping, handler) -> {
            Allow allow = handler.getMethodAnnotation(Allow.class);
            if (allow == null) {
                return;
            }
            for (PathPattern path :
                    Objects.requireNonNull(mapping.getPathPatternsCondition()).getPatterns()) {
                for (RequestMethod method : mapping.getMethodsCondition().getMethods()) {
                    rules.add(new Rule(method.asHttpMethod(), path, allow));
                    if (method == RequestMethod.GET) {
                        rules.add(new Rule(HttpMethod.HEAD, path, allow));
                    }
                }
            }
        });
        return rules.stream().sorted(Comparator.comparing(Rule::path, PathPattern.SPECIFICITY_COMPARATOR));
    }
}
