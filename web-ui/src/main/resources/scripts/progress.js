// Marks the levels and packs whose wins wait in this browser: a visitor's, or those that a member made offline. The
// player keeps each under proofplay.win.LEVEL.HASH until the server has it, and the server's own marks take over then.
(() => {
  const RANKS = ['', 'won', 'bronze', 'silver', 'gold'];
  const words = JSON.parse(document.body.dataset.words);
  const wins = new Map();

  const better = (one, other) => RANKS.indexOf(other) > RANKS.indexOf(one) ? other : one;

  // Only what differs is written, since each change to the page calls mark() again.
  const say = (element, text) => {
    if (element.textContent !== text) {
      element.textContent = text;
    }
  };

  const markLevel = (badge) => {
    const result = better(badge.dataset.result, wins.get(badge.dataset.level));
    if (result) {
      badge.className = `badge result ${result}`;
      say(badge, words[result]);
    }
  };

  const markPack = (pack) => {
    const stages = pack.dataset.stages.split(' ').map((stage) => stage.split(':'))
        .map(([level, result]) => ({level, result: better(result, wins.get(level))}));
    const beaten = stages.filter((stage) => stage.result).length;
    pack.querySelector('progress').value = beaten;
    say(pack.querySelector('.count-beaten'), words.progress.replace('{0}', beaten).replace('{1}', stages.length));
    for (const medal of RANKS.slice(2)) {
      const count = stages.filter((stage) => stage.result === medal).length;
      say(pack.querySelector(`.${medal}`), count ? `${words[medal]} ${count}` : '');
    }
    const next = stages.find((stage) => !stage.result) ?? stages[0];
    document.querySelectorAll(`[data-continues="${pack.dataset.pack}"]`)
        .forEach((link) => link.pathname = `/levels/${next.level}/play`);
  };

  // A long collection's page does not list its levels. A member's marks come from the server.
  const fetchStages = async (pack) => {
    pack.dataset.asked = '';
    const answer = await fetch(`/api/v1/collections/${pack.dataset.pack}/progress`).catch(() => null);
    const stages = answer?.ok ? (await answer.json()).items : [];
    if (stages.length > 0) {
      pack.dataset.stages = stages.map((stage) => `${stage.level}:`).join(' ');
      markPack(pack);
    }
  };

  const mark = () => {
    if (wins.size > 0) {
      document.querySelectorAll('.result[data-level]').forEach(markLevel);
      document.querySelectorAll('[data-stages]').forEach(markPack);
      if (!document.documentElement.dataset.member) {
        document.querySelectorAll('[data-pack]:not([data-stages], [data-asked])').forEach(fetchStages);
      }
    }
  };

  const read = () => {
    for (const key of storage.browser.keys().filter((each) => each.startsWith('proofplay.win.'))) {
      const win = storage.browser.getJson(key);
      const level = key.split('.')[2];
      if (win && (!win.owner || win.owner === document.documentElement.dataset.member)) {
        wins.set(level, better(wins.get(level) ?? 'won', win.medal));
      }
    }
    mark();
  };

  read();
  addEventListener('pageshow', read);
  addEventListener('proofplay-result', read);
  new MutationObserver(mark).observe(document.body, {childList: true, subtree: true});
})();
