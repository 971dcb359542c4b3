// Makes a grid of buttons one tab stop, within which the arrow keys move.
window.walkGrid = (event) => {
  const across = Number(getComputedStyle(event.currentTarget).getPropertyValue('--across'));
  const step = {ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across}[event.key];
  const slots = [...event.currentTarget.children];
  const next = slots[slots.indexOf(event.target) + step];
  if (next) {
    event.preventDefault();
    slots.forEach((slot) => (slot.tabIndex = slot === next ? 0 : -1));
    next.focus();
  }
};
