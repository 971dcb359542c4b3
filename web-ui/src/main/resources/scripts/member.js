// Notes in the browser who is signed in, so that the player knows whose a win is when it is offline. A member's open pages
// are loaded again once they have signed out, or someone else has signed in, so that the next person cannot read or use them.
(() => {
  const KEY = 'proofplay.member.name';
  const {member} = document.documentElement.dataset;

  if (member) {
    storage.browser.set(KEY, member);
    const leaveIfReplaced = () => {
      if ((storage.browser.get(KEY) ?? member) !== member) {
        location.replace(location.pathname + location.search);
      }
    };
    addEventListener('storage', leaveIfReplaced);
    addEventListener('pageshow', leaveIfReplaced);
  } else if (storage.browser.get(KEY)) {
    // A page also names nobody if it comes from the browser's cache, or while level-service is down.
    fetch('/player/me', {headers: {'Proofplay-Player': '1'}})
        .then(async (answer) => answer.ok && storage.browser.set(KEY, (await answer.json()).username ?? ''))
        .catch(() => {});
  }
})();
