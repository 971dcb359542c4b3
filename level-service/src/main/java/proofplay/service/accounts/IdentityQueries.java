package proofplay.service.accounts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.account.SignInMethods;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.Rows;

/** Which providers members are linked to, and who depends on one. */
@Repository
class IdentityQueries {
    /** Holds for the identity {@code i} of the account {@code a} if that has no other way to sign in. */
    private static final String DEPENDS = """
            a.password_hash = '' and not exists (
                select from outside_identity other join provider p on p.id = other.provider_id
                where other.account_id = a.id and other.id <> i.id and p.enabled)""";

    private final JdbcClient jdbc;

    IdentityQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Usage(String provider, long members, long dependants) {}

    List<SignInMethods.Linked> of(AccountId account) {
        return jdbc.sql("""
                select p.id as provider, i.label, p.name as provider_name, p.enabled
                from outside_identity i join provider p on p.id = i.provider_id where i.account_id = ? order by p.id""")
                .param(account)
                .query(Rows.of(SignInMethods.Linked.class))
                .list();
    }

    /** Whether it has providers, and none of them is on. */
    boolean areAllOff(AccountId account) {
        List<SignInMethods.Linked> linked = of(account);
        return !linked.isEmpty() && linked.stream().noneMatch(SignInMethods.Linked::enabled);
    }

    /** By provider, for those that have any member. */
    Map<String, Usage> usage() {
        return jdbc
                .sql(
                        "select i.provider_id as provider, count(*) as members, count(*) filter (where " + DEPENDS
                                + ") as dependants from outside_identity i join account a on a.id = i.account_id group by i.provider_id")
                .query(Rows.of(Usage.class))
                .list()
                .stream()
                .collect(Collectors.toMap(Usage::provider, usage -> usage));
    }

    List<AccountId> dependantsOf(String provider) {
        return jdbc.sql(
                        "select a.id from outside_identity i join account a on a.id = i.account_id where i.provider_id = ? and "
                                + DEPENDS)
                .param(provider)
                .query(Rows.of(AccountId.class))
                .list();
    }
}
