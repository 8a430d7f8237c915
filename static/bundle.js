// The wrapper around TeaVM's output. The build fills in the four names in capitals.
(function () {
  // One factory keeps TeaVM's names out of the global scope, and its source can start a worker.
  // The brackets tell a browser that it will be called, so that it is parsed once, and in the background.
  var create = (function () {
    var exports = {};
    COMPILED_CLASSES;
    return exports;
  });
  // It uses nothing from outside itself, since its source starts the lab in a homework file too.
  function start(create, labStyles, pageStyles) {
    var global = globalThis;
    // A module has no currentScript, but a stack names the file that it was made in.
    // Reading a stack makes a browser parse the whole script again, so it is the last resort.
    function ownAddress() {
      var script = global.document.currentScript;
      var found = !script && /(?:https?|file):\/\/.*?(?=:\d+:\d+)/.exec(new Error().stack);
      var address = script ? script.src : found ? found[0] : '';
      return address.split('#')[0] === global.location.href.split('#')[0] ? '' : address;
    }
    // Inside a script element, the tags that are escaped would end it early or open a comment.
    function ownSource() {
      var parts = [create, JSON.stringify(labStyles), JSON.stringify(pageStyles)];
      return ('(' + start + ')(' + parts.join(',') + ');').replace(/<(?=\/?script|!--)/gi, '\\x3c');
    }
    var lab = create();
    var api = lab.scriptInterface(ownSource);
    // On a second load, the first one's interface and element stay.
    if (global.document && !(global.TournamentLab && global.TournamentLab.families)) {
      global.TournamentLab = api;
    }
    if (global.customElements && !global.customElements.get('tournament-lab')) {
      lab.defineElement(labStyles, pageStyles, '(' + create + ')().serve()', ownAddress());
    }
    return api;
  }
  var api = start(create, LAB_STYLES, PAGE_STYLES);
  if (typeof module === 'object' && module && module.exports) {
    module.exports = api;
    // Never run. Node reads the names from this, so that they can be imported one by one.
    0 && (module.exports = {CALL_NAMES});
  }
})();
