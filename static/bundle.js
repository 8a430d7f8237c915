// The wrapper around TeaVM's output. The build fills in the three names in capitals.
(function (global) {
  // One factory keeps TeaVM's names out of the global scope, and its source can start a worker.
  function create() {
    var exports = {};
    COMPILED_CLASSES;
    return exports;
  }
  var lab = create();
  var api = lab.scriptInterface();
  if (typeof module === 'object' && module && module.exports) {
    module.exports = api;
  }
  // On a second load, the first one's interface and element stay.
  if (global.document && !(global.TournamentLab && global.TournamentLab.families)) {
    global.TournamentLab = api;
  }
  if (global.customElements && !global.customElements.get('tournament-lab')) {
    lab.defineElement(LAB_STYLES, PAGE_STYLES, '(' + create + ')().serve()');
  }
})(globalThis);
