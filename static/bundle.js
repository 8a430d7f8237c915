// The wrapper around TeaVM's output. The build fills in the four names in capitals.
(function () {
  // All compiled code is inside this one factory function. That keeps TeaVM's names out of the
  // global scope, and lets the function's source text be used to start a worker. The brackets
  // around the function tell a browser that it is about to be called, so that the browser parses it
  // only once, and in the background.
  var create = (function () {
    var exports = {};
    COMPILED_CLASSES;
    return exports;
  });
  // This function must use no variable from the wrapper around it, because its source text is also
  // copied into homework files, where it starts the lab.
  function start(create, labStyles, pageStyles) {
    var global = globalThis;
    // Returns the address of this script, or '' if the script is inline in the page. A module has
    // no currentScript, so there the address is taken from the stack trace of a new error, which
    // names the file. That is the last resort, because reading a stack trace makes a browser parse
    // the whole script again.
    function ownAddress() {
      var script = global.document.currentScript;
      var found = !script && /(?:https?|file):\/\/.*?(?=:\d+:\d+)/.exec(new Error().stack);
      var address = script ? script.src : found ? found[0] : '';
      return address.split('#')[0] === global.location.href.split('#')[0] ? '' : address;
    }
    // Returns the source text of a script that starts the lab, to be written inside a script
    // element. Script tags and HTML comment openers are escaped, because there they would end the
    // element early or open a comment.
    function ownSource() {
      var parts = [create, JSON.stringify(labStyles), JSON.stringify(pageStyles)];
      return ('(' + start + ')(' + parts.join(',') + ');').replace(/<(?=\/?script|!--)/gi, '\\x3c');
    }
    var lab = create();
    var api = lab.scriptInterface(ownSource);
    // If the script is loaded twice, the interface and the element from the first load are kept.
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
    // This assignment never runs. Node finds the exported names by scanning the source for it,
    // which lets them be imported one by one.
    0 && (module.exports = {CALL_NAMES});
  }
})();
