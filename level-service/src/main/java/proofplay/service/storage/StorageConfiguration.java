package proofplay.service.storage;

import jakarta.persistence.EntityManagerFactory;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Lets entities and SQL work side by side in one transaction. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    /** Changed entities are written before each statement, so SQL always sees what its transaction has done. */
    @Bean
    JdbcTemplate jdbcTemplate(DataSource database, EntityManagerFactory entities) {
        return new JdbcTemplate(database) {
            @Override
            protected void applyStatementSettings(Statement statement) throws SQLException {
                if (TransactionSynchronizationManager.getResource(entities) instanceof EntityManagerHolder holder
                        && holder.getEntityManager().getTransaction().isActive()) {
                    holder.getEntityManager().flush();
                }
                super.applyStatementSettings(statement);
            }
        };
    }
}
