// Helpers that the benchmark puts into the page. They drive it as a user's events would.
window.bench = {
  find: (selector) => document.querySelector('tournament-lab').shadowRoot.querySelector(selector),

  press: (words) => [...bench.find('.lab').querySelectorAll('button')].find((button) => button.textContent === words).click(),

  set(selector, value, type = 'input') {
    const field = bench.find(selector);
    field.value = value;
    field.dispatchEvent(new Event(type));
  },

  // The main thread's time for an action: its script, then the style, layout and paint of its frame.
  repaint: (action) =>
    new Promise((done) =>
      requestAnimationFrame(() => {
        const start = performance.now();
        action();
        const channel = new MessageChannel();
        channel.port1.onmessage = () => done(performance.now() - start);
        channel.port2.postMessage(0);
      })),

  // Pastes receipts. Gives the time until the table is painted, and the longest task on the way.
  async marking(text, students) {
    bench.longest = 0;
    const start = performance.now();
    bench.set('.dialog textarea', text);
    while (bench.find('.marks-table tbody')?.children.length !== students) await bench.repaint(() => {});
    await bench.repaint(() => {});
    return [performance.now() - start, bench.longest];
  },

  // The median and the 95th percentile over some actions.
  async spread(count, action) {
    const times = [];
    for (let i = 0; i < count; i++) {
      times.push(await bench.repaint(() => action(i)));
      await new Promise((done) => setTimeout(done, 100));
    }
    times.sort((a, b) => a - b);
    return `${times[count >> 1].toFixed(1)} ms (95%: ${times[Math.floor(0.95 * count)].toFixed(1)})`;
  },

  async framesPerSecond(speed, seconds) {
    bench.set('[aria-label=Speed]', speed, 'change');
    bench.set('.scrubber', 0);
    bench.find('.play').click();
    const start = await new Promise(requestAnimationFrame);
    let frames = 0;
    let now = start;
    for (; now - start < 1000 * seconds && bench.find('.play').textContent === 'Pause'; frames++) {
      now = await new Promise(requestAnimationFrame);
    }
    bench.set('.scrubber', 0);
    return Math.round((1000 * frames) / (now - start));
  },

  // Scrolls the whole page at a fast reader's flick, 30 px a frame.
  async scrollingRate() {
    const start = await new Promise(requestAnimationFrame);
    let frames = 0;
    let now = start;
    for (; scrollY + innerHeight < document.documentElement.scrollHeight - 1; frames++) {
      scrollBy(0, 30);
      now = await new Promise(requestAnimationFrame);
    }
    return Math.round((1000 * frames) / (now - start));
  },

  // When the first frame that has a picture in it has been painted, in ms since the navigation.
  firstPicture: new Promise(function look(done) {
    requestAnimationFrame(() =>
      document.querySelector('tournament-lab')?.shadowRoot?.querySelector('.picture')
        ? setTimeout(() => done(performance.now()))
        : look(done));
  }),

  longest: 0,

  takeLongest() {
    const longest = bench.longest;
    bench.longest = 0;
    return longest ? `${longest} ms` : 'under 50 ms';
  },
};

new PerformanceObserver((tasks) => {
  for (const task of tasks.getEntries()) bench.longest = Math.max(bench.longest, task.duration);
}).observe({ type: 'longtask' });
