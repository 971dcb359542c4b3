package proofplay.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** verifier-service's own controllers on a loopback port, without the seconds that a second Spring Boot would take. A test can hold its answers back. */
public final class TestVerifier {
    private final CompletableFuture<MockMvc> routes =
            CompletableFuture.supplyAsync(TestVerifier::controllers, Thread::startVirtualThread);
    private final HttpServer server;
    private volatile Hold hold = new Hold("", new CountDownLatch(0));

    private record Hold(String text, CountDownLatch released) {}

    /** As Spring Boot sets it up in the real service. */
    @ControllerAdvice
    @Profile("never-scanned")
    private static final class Problems extends ResponseEntityExceptionHandler {}

    TestVerifier() throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** No request that holds this text is answered until the result is closed. */
    public AutoCloseable holdBack(String text) {
        hold = new Hold(text, new CountDownLatch(1));
        return hold.released()::countDown;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            Hold present = hold;
            if (new String(body, UTF_8).contains(present.text())) {
                present.released().await();
            }
            MockHttpServletResponse response = routes.join()
                    .perform(MockMvcRequestBuilders.request(
                                    HttpMethod.valueOf(exchange.getRequestMethod()), exchange.getRequestURI())
                            .headers(new HttpHeaders(new LinkedMultiValueMap<>(exchange.getRequestHeaders())))
                            .content(body))
                    .andReturn()
                    .getResponse();
            exchange.getResponseHeaders().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
            exchange.sendResponseHeaders(response.getStatus(), 0);
            exchange.getResponseBody().write(response.getContentAsByteArray());
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private static MockMvc controllers() {
        AnnotationConfigApplicationContext beans = new AnnotationConfigApplicationContext();
        beans.getEnvironment()
                .getPropertySources()
                .addFirst(new org.springframework.core.env.MapPropertySource(
                        "test",
                        Map.of(
                                "proofplay.verifier.solvers",
                                3,
                                "proofplay.verifier.secret",
                                "not checked in these tests")));
        ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(beans);
        scanner.addExcludeFilter(new AnnotationTypeFilter(Configuration.class));
        scanner.scan("proofplay.verifier");
        beans.refresh();
        return MockMvcBuilders.standaloneSetup(beans.getBeansWithAnnotation(RestController.class)
                        .values()
                        .toArray())
                .setControllerAdvice(new Problems())
                .build();
    }
}
