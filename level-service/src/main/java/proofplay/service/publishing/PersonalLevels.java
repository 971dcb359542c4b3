package proofplay.service.publishing;

import org.springframework.stereotype.Component;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;

/** An author's levels. */
@Component
class PersonalLevels implements PersonalData {
    private final LevelDeletion deletion;

    PersonalLevels(LevelDeletion deletion) {
        this.deletion = deletion;
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "levels",
                "select id, game, title, visibility, licence, remix_of, published_at from level where author_id = :account");
        archive.addRows("versions", """
            select level_id, number, status, reason, changelog, created_at from level_version
            where level_id in (select id from level where author_id = :account)""");
        archive.addFiles("""
            select 'levels/' || l.id || '-v' || v.number || file.suffix as name, convert_to(file.text, 'UTF8') as content
            from level l join level_version v on v.level_id = l.id,
                lateral (values ('.json', v.content), ('.solution.json', v.solution)) file (suffix, text)
            where l.author_id = :account and file.text is not null""");
    }

    @Override
    public void delete(AccountId account) {
        deletion.deleteAllBy(account);
    }
}
