package proofplay.service;

import static proofplay.testing.Samples.PASSWORD;

import com.icegreen.greenmail.store.StoredMessage;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.test.util.ReflectionTestUtils;
import proofplay.api.wire.Credentials;
import proofplay.db.Backup;
import proofplay.db.Database;
import proofplay.service.ratelimits.RateLimits;
import proofplay.testing.Site;

/**
 * level-service in this JVM, on a real PostgreSQL and behind real HTTP. It starts once, for all tests, so each test makes its own members and
 * levels. It has no starter levels, and no rate limits unless a test turns them on.
 */
public final class TestSite implements Site, AutoCloseable {
    /** Keeps a failure too, so that a start that cannot succeed is tried once. */
    private static final FutureTask<TestSite> SHARED =
            new FutureTask<>(() -> new TestSite(CompletableFuture.supplyAsync(TestDatabase::start), 8));

    private final GreenMail mail = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    private final QueryLog queries = new QueryLog();
    private final TestVerifier verifier = new TestVerifier();
    private final Database database;
    private final ConfigurableApplicationContext context;

    private TestSite(CompletableFuture<Database> starting, int solverSeconds) throws IOException {
        Path handOver = Files.createTempFile("first-admin", ".txt");
        mail.start();
        context = new SpringApplicationBuilder(LevelService.class)
                .initializers((GenericApplicationContext made) -> {
                    // Tests make hundreds of members, and a hash of full strength would take most of their time.
                    made.registerBean(
                            "cheapHashes",
                            PasswordEncoder.class,
                            () -> new Argon2PasswordEncoder(16, 32, 1, 8, 1),
                            bean -> bean.setPrimary(true));
                    made.getBeanFactory().addBeanPostProcessor(queries);
                    made.getBeanFactory().registerSingleton("database", TestDatabase.details(starting));
                })
                .run(
                        "--server.port=0",
                        "--spring.main.lazy-initialization=true",
                        "--spring.data.jpa.repositories.bootstrap-mode=lazy",
                        "--management.server.port=-1",
                        "--logging.structured.format.console=",
                        "--logging.level.root=warn",
                        "--logging.level.org.springdoc=error",
                        "--logging.level.org.springframework.web.servlet.PageNotFound=error",
                        "--logging.level.org.testcontainers=off",
                        "--proofplay.verifier.url=" + verifier.url(),
                        "--proofplay.verifier.secret=unchecked",
                        "--proofplay.site.secret=unused",
                        "--proofplay.solver.seconds=" + solverSeconds,
                        "--proofplay.rate.limits=off",
                        "--proofplay.admin.handover=" + handOver,
                        "--proofplay.smtp.url=smtp://127.0.0.1:"
                                + mail.getSmtp().getPort(),
                        "--proofplay.smtp.from=proofplay@example.org",
                        "--proofplay.public.url=http://localhost");
        database = starting.join();
        String handedOver = Files.readString(handOver);
        Files.delete(handOver);
        if (!handedOver.isEmpty()) {
            String given = firstGroup("password (\\S+)", handedOver);
            visitor()
                    .withToken(visitor().signIn(new Credentials("admin", given)).token())
                    .account()
                    .changePassword(given, PASSWORD);
        }
    }

    public static TestSite shared() {
        SHARED.run();
        if (SHARED.state() == Future.State.FAILED) {
            throw new IllegalStateException("level-service did not start", SHARED.exceptionNow());
        }
        return SHARED.resultNow();
    }

    /** A second service, on a database of its own that a backup has been loaded into. Its caller closes it. */
    static TestSite restoredFrom(Path backup) throws IOException, SQLException {
        Database own = TestDatabase.another(shared().database);
        Backup.restore(backup, own);
        return new TestSite(CompletableFuture.completedFuture(own), 1);
    }

    @Override
    public void close() {
        context.close();
        mail.stop();
    }

    @Override
    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    @Override
    public Connection connect() throws SQLException {
        return database.connect();
    }

    public Database database() {
        return database;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public <T> List<T> beans(Class<T> type) {
        return List.copyOf(context.getBeansOfType(type).values());
    }

    public TestVerifier verifier() {
        return verifier;
    }

    public QueryLog queries() {
        return queries;
    }

    public void setRateLimits(boolean on) {
        ReflectionTestUtils.setField(bean(RateLimits.class), "off", !on);
    }

    /** The code in the link of the newest email. */
    public String lastEmailedCode() {
        try {
            return firstGroup("code=(\\S+)", lastEmail().getContent().toString());
        } catch (IOException | jakarta.mail.MessagingException e) {
            throw new IllegalStateException(e);
        }
    }

    public MimeMessage lastEmail() {
        return mail.getManagers().getImapHostManager().getAllMessages().stream()
                .sorted(Comparator.comparing(StoredMessage::getReceivedDate))
                .toList()
                .getLast()
                .getMimeMessage();
    }

    private static String firstGroup(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
