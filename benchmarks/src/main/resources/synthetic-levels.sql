-- Adds the levels :first to :last of a million. A level's popularity is its place in a shuffled order, and it has
-- 68,500 / place^0.8 ratings. Players are counted in the levels' rows, but have no rows of their own.
-- Versions have negative ids, which the platform's own never meet.
create temporary table seed as
select n, (select string_agg(substr('23456789bcdfghjkmnpqrstvwxz', (n * 7919 / (27 ^ digit)::bigint % 27)::int + 1, 1), '' order by digit)
        from generate_series(0, 7) digit) as id,
    round(68500 / (n * 7919 % 1000000 + 1) ^ 0.8)::int as ratings,
    :accounts + (random() ^ 3 * 50000)::int as author,
    array(select (random() ^ 3 * 4999)::int from generate_series(1, 4) where n > 0) as words,
    (random() ^ 2 * 49)::int as tag,
    now() - (1000000 - n) * interval '1 minute' as at
from generate_series(:first::bigint, :last) n;

insert into level (id, author_id, game, title, description, tags, words, word_ids, last_number, published_number, board_id,
    published_at, visibility, licence, picked, stars, rating_count, rating_sum, players, attempts, clears, heat, ranked_at)
select seed.id, author, (array['synapse', 'synapse', 'orbit', 'dusk'])[n % 4 + 1], a.word || ' ' || b.word, c.word || ' ' || d.word,
    array[t.word], concat_ws(' ', a.word, b.word, t.word, name.word, c.word, d.word),
    array(select distinct unnest(array[a.id, b.id, t.id, whole.id, name.id, c.id, d.id])), 1, 1, -n, at, 'public', 'cc-by',
    n % 500 = 0, given.stars, ratings, given.total, 2 * ratings,
    2 * ratings * (1 + n % 7), ratings + n % 2 * ratings, extract(epoch from at) / 259200 + ln(1 + 4 * ratings) / ln(2), at
from seed join vocabulary a on a.place = words[1] join vocabulary b on b.place = words[2] join vocabulary c on c.place = words[3]
    join vocabulary d on d.place = words[4] join vocabulary t on t.place = tag
    join vocabulary whole on whole.place = 5000 + tag join vocabulary name on name.place = -author,
    lateral (select sum(star) as total, array[count(*) filter (where star = 1), count(*) filter (where star = 2),
        count(*) filter (where star = 3), count(*) filter (where star = 4), count(*) filter (where star = 5)] as stars
        from (select 5 - k * seed.n % (1 + seed.n % 5) as star from generate_series(1, ratings) k) each_one) given
order by seed.n;

insert into rating
select id, :accounts + (n * 31 + k) % 100000, 5 - k * n % (1 + n % 5), at from seed, generate_series(1, ratings) k;

truncate search_word;
insert into search_word
select id, word, keys, levels from vocabulary join (select unnest(word_ids) as id, count(*) as levels from level group by 1) used using (id);

insert into level_version (id, level_id, author_id, number, status, title, changelog, fingerprint, sha256, created_at, content, solution)
overriding system value
select -n, id, author, 1, 'published', 'Synthetic', '', id, sample.sha256, at, sample.content, sample.solution from seed, sample;

insert into analysis select -n, sample.par, true from seed, sample;
insert into par select -n, sample.par, true, 'author' from seed, sample;
insert into proof select -n, sample.par, true from seed, sample;

drop table seed;
