package proofplay.service.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import proofplay.service.storage.DatabaseDisk;

/** Refuses changes before the disk is so full that PostgreSQL stops. Reading, deleting, signing in and the staff's small changes go on. */
@Component
class FullDiskInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    private static final Set<String> STORE_NOTHING = Set.of("GET", "HEAD", "OPTIONS", "DELETE");
    private static final Pattern SMALL =
            Pattern.compile("/api/v1/(tokens|sign-ins.*|moderation/.*|admin/settings|me/deletion)");
    private static final int RETRY_SECONDS = 60;

    private final DatabaseDisk disk;

    FullDiskInterceptor(DatabaseDisk disk) {
        this.disk = disk;
    }

    static Refusal refusal() {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, DatabaseDisk.fullMessage()).retryAfter(RETRY_SECONDS);
    }

    /** First, so that a refused request uses none of its caller's allowance. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        String path = request.getRequestURI();
        boolean stores = !STORE_NOTHING.contains(request.getMethod())
                && !SMALL.matcher(path).matches();
        if ((stores || path.equals("/api/v1/health")) && disk.isAtReserve()) {
            throw refusal();
        }
        return true;
    }
}
