package proofplay.service.accounts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;

interface TokenRepository extends CrudRepository<Token, TokenId> {

    boolean existsByIdAndThroughProviderTrueAndCreatedAtAfter(TokenId id, Instant since);

    @Transactional
    @Modifying
    @Query("update Token set usedAt = :now where id = :id")
    void markUsed(TokenId id, Instant now);

    @Transactional
    @Modifying
    @Query("delete Token where accountId = :account and id = :id")
    int revoke(AccountId account, TokenId id);

    /** With nothing {@code kept}, it revokes all. */
    @Modifying
    @Query("delete Token where accountId = :account and id is distinct from :kept")
    void revokeOthers(AccountId account, @Nullable TokenId kept);

    @Modifying
    @Query("delete Token where accountId = :account and throughProvider and id <> :kept")
    void revokeOthersThroughProviders(AccountId account, TokenId kept);

    @Modifying
    @Query("delete Token where usedAt < :cutoff")
    void deleteUnusedSince(Instant cutoff);
}
