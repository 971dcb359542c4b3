package proofplay.service;

import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javax.sql.DataSource;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;
import org.springframework.beans.factory.config.BeanPostProcessor;
import proofplay.api.RequestIds;

/** Notes the statements that requests run, whether by JPA or by SQL. Those of jobs are left out, and a batch counts as one. */
public final class QueryLog implements BeanPostProcessor {
    private static final String ID = "counted-request";

    private final List<String> statements = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();

    /** The statements of a call that sends the given id as its {@link RequestIds#HEADER}. */
    public List<String> during(Consumer<String> call) {
        statements.clear();
        notices.clear();
        call.accept(ID);
        return List.copyOf(statements);
    }

    /** What the database said with {@code raise notice} during the last call. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    private void noteNotices(Statement statement) {
        try {
            for (SQLWarning notice = statement.getWarnings(); notice != null; notice = notice.getNextWarning()) {
                notices.add(notice.getMessage());
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof DataSource database
                ? ProxyDataSourceBuilder.create(database)
                        .afterQuery((execution, queries) -> {
                            if (RequestIds.current().equals(ID)
                                    && Thread.currentThread().getName().contains("-exec-")) {
                                statements.add(queries.getFirst().getQuery());
                                noteNotices(execution.getStatement());
                            }
                        })
                        .build()
                : bean;
    }
}
