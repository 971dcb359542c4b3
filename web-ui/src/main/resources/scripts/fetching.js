// Follows some links and forms in place, by fetching the printed page that they lead to and taking a part of it:
// "Show more", and whatever is within an element whose data-swaps names the ids of the parts that it changes.
(() => {
  const TYPING_MILLIS = 350;
  let latest = 0;
  let typing;

  const printed = async (address) => {
    const answer = await fetch(address);
    return new DOMParser().parseFromString(await answer.text(), 'text/html');
  };

  // If the parts cannot be had, the page itself is opened, and says why.
  const swap = async (address, within) => {
    const turn = ++latest;
    const page = await printed(address).catch(() => null);
    if (turn !== latest || !within.isConnected) {
      return;
    }
    const ids = within.dataset.swaps.split(' ');
    if (!ids.every((id) => page?.getElementById(id))) {
      return location.assign(address);
    }
    const focused = document.activeElement;
    ids.forEach((id) => document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes));
    history.replaceState(history.state, '', address.split('#')[0]);
    if (!focused.isConnected) {
      document.getElementById(ids[0]).querySelector('[aria-current="true"], a')?.focus({preventScroll: true});
    }
    site.savePlace();
  };

  const showMore = async (link, byHand) => {
    const list = link.closest('.paged');
    link.ariaBusy = 'true';
    const further = (await printed(link.href).catch(() => null))?.getElementById(list.id);
    if (!further) {
      return byHand && location.assign(link.href);
    }
    further.querySelector('.earlier').remove();
    const first = further.firstElementChild;
    link.parentElement.replaceWith(...further.childNodes);
    list.dataset.pages++;
    if (byHand) {
      (first?.closest('a') ?? first?.querySelector('a'))?.focus({preventScroll: true});
      site.savePlace();
    }
  };

  site.addressOf = (form) => {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()).sort());
    return form.getAttribute('action') + (query.size ? `?${query}` : '');
  };

  const send = (event) => {
    const form = event.target.closest?.('form[data-swaps]');
    if (form) {
      event.preventDefault();
      clearTimeout(typing);
      const pause = event.target.type === 'search' ? TYPING_MILLIS : 0;
      typing = setTimeout(() => swap(site.addressOf(form), form), pause);
    }
  };
  addEventListener('input', send);
  addEventListener('submit', send);

  addEventListener('click', (event) => {
    const link = event.target.closest?.('.paged > .more:not(.earlier) > a, .tabs[data-swaps] a');
    if (link && site.isPlainClick(event)) {
      event.preventDefault();
      if (link.closest('.tabs')) {
        swap(link.href, link.closest('.tabs'));
      } else if (!link.ariaBusy) {
        showMore(link, event.isTrusted);
      }
    }
  });
})();
