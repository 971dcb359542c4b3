// For a member, puts Vaadin's live page in the place of the printed one, and brings a tab back once the server has
// dropped it. Either way, a press that the server has not answered is made again, after what had been filled in.
(() => {
  const outlet = document.getElementById('outlet');
  const printed = document.getElementById('printed');
  const CARRIED = 'proofplay.carried';
  const QUIET_MILLIS = 60000;
  const FIELDS = 'vaadin-text-field, vaadin-text-area, vaadin-select, vaadin-radio-group, vaadin-checkbox';

  // One of 'printed', 'live' and 'lost'.
  let state = 'printed';
  site.isLive = () => state === 'live';

  // What was carried is for the very next page, and only if the same member is still signed in.
  const {member} = document.documentElement.dataset;
  const stored = storage.tab.getJson(CARRIED);
  storage.tab.remove(CARRIED);
  const carried = stored?.address === location.href && stored.member === member ? stored : {presses: [], fields: []};
  if (!outlet) {
    return;
  }

  let heardAt = Date.now();
  let unanswered;
  let opener;
  let pointerUp = Promise.resolve();
  const changed = new Set();

  // A control is known again by its words, the links in its row, and its rank among those alike.
  const nameOf = (control) => [
    control.getAttribute('aria-label') ?? control.label ?? control.textContent,
    ...[...control.closest('.entry, .place')?.querySelectorAll('a') ?? []].map((link) => link.getAttribute('href')),
  ].join(' ');
  const named = (selector, name) => [...document.querySelectorAll(selector)].filter((each) => nameOf(each) === name);
  const describe = (control) => ({
    tag: control.localName,
    name: nameOf(control),
    rank: named(control.localName, nameOf(control)).indexOf(control),
  });
  const find = ({tag, name, rank}) => named(tag, name)[rank];

  const answered = async () => {
    do {
      await new Promise((resolve) => setTimeout(resolve, 30));
    } while (Object.values(window.Vaadin.Flow.clients).some((client) => client.isActive()));
  };

  // A dialog is opened and filled in again, and its reader confirms it.
  const reload = () => {
    const inDialog = document.querySelector('vaadin-dialog[opened]');
    const tabs = [...document.querySelectorAll('.tabs vaadin-button[aria-pressed="true"]:not(:first-child)')];
    storage.tab.set(CARRIED, JSON.stringify({
      address: location.href,
      member,
      presses: [...tabs.map(describe), ...inDialog && opener ? [opener] : []],
      fields: [...changed].filter((field) => field.isConnected)
          .map((field) => ({...describe(field), value: field.checked ?? field.value})),
      last: inDialog ? undefined : unanswered,
    }));
    location.reload();
  };

  // A game in the page is not interrupted for news, and a page that never came alive is not loaded over and over.
  const lose = async () => {
    const wasLive = state === 'live';
    state = 'lost';
    await pointerUp;
    const address = site.awaitedAddress();
    if (address) {
      location.assign(address);
    } else if (wasLive && (unanswered || !document.querySelector('proofplay-player'))) {
      reload();
    }
  };

  const {send} = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    const press = unanswered;
    this.addEventListener('load', () => {
      heardAt = Date.now();
      // Quotes within members' text are escaped there, so none can pass for this.
      if (this.responseURL.includes('v-r=init') ? this.status !== 200 : this.responseText.includes('"sessionExpired":true')) {
        lose();
      } else if (state === 'live' && press === unanswered) {
        unanswered = undefined;
      }
    });
    send.call(this, body);
  };

  addEventListener('click', (event) => {
    const button = event.target.closest?.('vaadin-button');
    if (button && !button.closest('#outlet[hidden]')) {
      unanswered = describe(button);
      opener = button.closest('vaadin-dialog') ? opener : unanswered;
      if (state === 'lost') {
        reload();
      }
    }
  }, true);

  for (const name of ['input', 'change']) {
    addEventListener(name, (event) => {
      const field = event.target.closest?.(FIELDS);
      if (field) {
        changed.forEach((each) => each.isConnected || changed.delete(each));
        changed.add(field);
      }
    }, true);
  }

  // A click is lost if the page is replaced while the button is down.
  addEventListener('pointerdown', () => {
    pointerUp = new Promise((resolve) => ['pointerup', 'pointercancel']
        .forEach((name) => addEventListener(name, () => setTimeout(resolve), {once: true, capture: true})));
  }, true);

  // An idle tab asks nothing. When its reader is back, or has won in the page, it asks for news once.
  const poll = () => {
    heardAt = Date.now();
    document.body.dispatchEvent(new Event('ui-poll'));
  };
  for (const name of ['mousemove', 'keydown', 'visibilitychange']) {
    addEventListener(name, () => site.isLive() && !document.hidden && Date.now() - heardAt > QUIET_MILLIS && poll(), true);
  }
  addEventListener('proofplay-result', () => site.isLive() && poll());

  // What the reader has done to the printed page goes over to the live one.
  const replace = () => {
    const pairs = (selector) => [...printed.querySelectorAll(selector)]
        .map((old, index) => [old, outlet.querySelectorAll(selector)[index]]).filter(([, twin]) => twin);
    const focus = pairs('a, summary, button, form :is(input, select)').find(([old]) => old === document.activeElement);
    const menus = pairs('[popover]').filter(([old]) => old.matches(':popover-open'));
    pairs('details').forEach(([old, twin]) => twin.open = old.open);
    const edited = pairs('form :is(input, select)').filter(([old, twin]) => old.value !== twin.value || old.checked !== twin.checked);
    edited.forEach(([old, twin]) => Object.assign(twin, {value: old.value, checked: old.checked}));
    const player = printed.querySelector('proofplay-player');
    const playing = player?.contains(document.activeElement);
    site.savePlace();
    outlet.hidden = false;
    outlet.querySelector('.poster')?.append(player ?? '');
    printed.remove();
    site.scrollToPlace(history.state.place);
    menus.forEach(([, twin]) => twin.showPopover());
    (playing ? player : focus?.[1])?.focus({preventScroll: true});
    edited[0]?.[1].dispatchEvent(new Event('input', {bubbles: true}));
  };

  const comeAlive = async () => {
    await site.placed;
    await answered();
    site.savePlace();
    await site.growLists(outlet, history.state?.place);
    await pointerUp;
    replace();
    state = 'live';
    const last = unanswered ?? carried.last;
    for (const press of carried.presses) {
      find(press)?.click();
      await answered();
    }
    for (const field of carried.fields.filter(find)) {
      site.fill(find(field), field.value);
      await answered();
    }
    if (last) {
      find(last)?.click();
    }
    document.documentElement.dataset.live = '';
  };

  new MutationObserver((changes, observer) => {
    if (outlet.querySelector('.site')) {
      observer.disconnect();
      comeAlive();
    }
  }).observe(outlet, {childList: true, subtree: true});
})();
