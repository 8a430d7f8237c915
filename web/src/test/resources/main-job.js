// The main job, driven from inside the page, for browsers that Playwright cannot drive. It posts
// what it saw to the test's server, one line a step.
addEventListener('load', async () => {
  const seen = [];
  addEventListener('error', (event) => seen.push('error: ' + event.message));
  const lab = document.querySelector('tournament-lab');
  const find = (selector) => lab.shadowRoot.querySelector(`${selector}:not(.parked *)`);
  const set = (selector, value, type) => {
    find(selector).value = value;
    find(selector).dispatchEvent(new Event(type));
  };
  const until = async (selector, text) => {
    for (let tries = 0; tries < 600 && !find(selector)?.textContent.includes(text); tries++) {
      await new Promise((done) => setTimeout(done, 100));
    }
    seen.push(find(selector).textContent.includes(text) ? text : find(selector).textContent);
  };
  const digits = () => [...lab.shadowRoot.querySelectorAll('.digit:not(.parked *)')].map((digit) => digit.textContent).join('');
  try {
    find('[data-choice=hankel]').click();
    set('.scores', '1 0 1 4 5 4', 'input');
    await until('#verdict', 'No Hankel');
    set('.scores', '1 2 2 3 4 4 5', 'input');
    await until('#verdict', '22 Hankel');
    find('[data-choice=build]').click();
    set('[aria-label=Speed]', '10', 'change');
    find('.play').click();
    await until('.sentence', 'Done: every player has its score.');
    seen.push(digits());
    find('[data-choice=switch]').click();
    find('.play').click();
    await until('.sentence', 'This is the goal, B.');
    seen.push(digits() === lab.state.to.join(''));
    for (const theme of ['light', 'dark']) {
      lab.setAttribute('theme', theme);
      await null;
      seen.push(getComputedStyle(find('.dot:not(.filled)')).fill);
    }
    seen.push(getComputedStyle(find('.arc .line')).stroke !== 'none');
    find('[data-choice=ordinary]').click();
    set('.scores', '6^13', 'input');
    await until('#verdict', '9,307,700,611,292,160');
  } catch (fault) {
    seen.push(String(fault));
  }
  fetch('report', {method: 'POST', body: seen.join('\n')});
});
