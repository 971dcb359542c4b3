package proofplay.service.accounts;

import proofplay.service.ids.AccountId;

/** Told within the transaction that makes an account. */
public record AccountRegistered(AccountId account) {}
