package proofplay.testing;

import static proofplay.testing.Samples.PASSWORD;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;

/** A running server whose admin has {@link Samples#PASSWORD}: its callers, and its database. */
public interface Site {
    String url();

    Connection connect() throws IOException, SQLException;

    default ProofplayClient visitor() {
        return ProofplayClient.of(url());
    }

    default ProofplayClient member() {
        String name = "member" + Samples.serial();
        visitor().register(new Credentials(name, PASSWORD));
        return signIn(name);
    }

    default ProofplayClient moderator() {
        ProofplayClient member = member();
        admin().moderation().setRole(member.me().username(), Role.MODERATOR);
        return member;
    }

    default ProofplayClient admin() {
        return signIn("admin");
    }

    default ProofplayClient signIn(String name) {
        return visitor().withToken(token(name));
    }

    default String token(String name) {
        return visitor().signIn(new Credentials(name, PASSWORD)).token();
    }

    default List<String> column(String query) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** Changes the database behind the platform's back. */
    default void execute(String sql) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
