package proofplay.service.accounts;

import proofplay.service.ids.AccountId;

/** What one feature stores about an account. Export and deletion call every bean of this type, and a test requires one of each feature that needs it. */
public interface PersonalData {
    void export(Archive archive);

    /** Runs in the one transaction that deletes the account, in no stated order among the features. */
    void delete(AccountId account);

    /** The ZIP archive that a member takes away. Its queries get the account as {@code :account}. Hashes of secrets stay out of it. */
    interface Archive {
        /** Adds {@code NAME.json}, with an object for each row. */
        void addRows(String name, String query);

        /** Adds a file for each row, from its columns {@code name} and {@code content}. Names are made of ids, never of users' text. */
        void addFiles(String query);
    }
}
