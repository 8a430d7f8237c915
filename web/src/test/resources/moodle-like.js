// A SCORM 1.2 API with the habits of Moodle's. `saved` is what the course held when the page was made.
// A test sets `network` to 'refusing' or 'losing' to have commits fail openly or unseen.
var network = 'working';

var API = (() => {
  const values = {...saved};
  const lastCommitted = {...saved};
  let running = false;

  const commit = more => {
    // Only what has changed is sent, and it counts as sent whether or not it arrives.
    const changed = Object.entries(values).filter(([name, value]) => lastCommitted[name] !== value);
    Object.assign(lastCommitted, values);
    const body = JSON.stringify({attempt, values: {...Object.fromEntries(changed), ...more}});
    if (network === 'working') {
      try {
        const request = new XMLHttpRequest();
        request.open('POST', 'commit', false);
        request.send(body);
      } catch (offlineOrUnloading) {
        navigator.sendBeacon('commit', body);
      }
    }
    return String(network !== 'refusing');
  };

  return {
    LMSInitialize: () => String(running = true),
    LMSGetLastError: () => '0',
    LMSGetValue: name => values[name] ?? '',
    LMSSetValue: (name, value) => {
      if (!running || value.length > (name === 'cmi.suspend_data' ? 4096 : 255)) {
        return 'false';
      }
      values[name] = name.endsWith('.raw') ? String(Number(value)) : value;
      return 'true';
    },
    LMSCommit: () => running ? commit({}) : 'false',
    LMSFinish: () => {
      if (!running) {
        return 'false';
      }
      running = false;
      values['cmi.core.lesson_status'] ??= 'completed';
      return commit({'cmi.core.total_time': values['cmi.core.session_time'] ?? ''});
    },
  };
})();
