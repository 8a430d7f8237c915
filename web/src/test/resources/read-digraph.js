// Reads a digraph's SVG file as a person would: by where its shapes lie, and by no name or class.
// The arcs come back sorted, each as "winner>loser", with a loop as "3>3".
function readDigraph(file) {
  const svg = new DOMParser().parseFromString(file, 'image/svg+xml').documentElement;
  document.body.append(svg);
  const all = selector => [...svg.querySelectorAll(selector)];
  const placed = (element, {x, y}) => new DOMPoint(x, y).matrixTransform(element.getCTM());
  const middle = element => {
    const box = element.getBBox();
    return placed(element, {x: box.x + box.width / 2, y: box.y + box.height / 2});
  };
  const nearest = (point, things) => {
    const distance = thing => Math.hypot(thing.at.x - point.x, thing.at.y - point.y);
    return things.reduce((best, thing) => distance(thing) < distance(best) ? thing : best);
  };

  // The players are the largest circles, and each has its number in it.
  const texts = all('text').filter(text => text.textContent).map(text => ({at: middle(text), words: text.textContent}));
  const radius = Math.max(...all('circle').map(circle => circle.r.baseVal.value));
  const players = all('circle').filter(circle => circle.r.baseVal.value === radius)
    .map(circle => ({at: middle(circle), number: nearest(middle(circle), texts).words}));

  // In a crowded picture one element holds many strokes. Each becomes twelve points along it.
  const strokes = path => path.getAttribute('d').split(/(?=M)/).filter(Boolean).map(outline => {
    const stroke = document.createElementNS(svg.namespaceURI, 'path');
    stroke.setAttribute('d', outline);
    return Array.from({length: 12}, (_, at) => placed(path, stroke.getPointAtLength(stroke.getTotalLength() * at / 11)));
  });

  // An arrowhead is a closed outline that starts at its tip, and follows the line that it is on.
  const arc = (line, head) => {
    const ends = [line[0], line[11]];
    const mean = axis => head.slice(1).reduce((sum, point) => sum + point[axis], 0) / 11;
    const along = axis => (head[0][axis] - mean(axis)) * (ends[1][axis] - ends[0][axis]);
    const numbers = ends.map(end => nearest(end, players).number);
    return (along('x') + along('y') > 0 ? numbers : numbers.reverse()).join('>');
  };
  const heads = all('path').filter(path => /z$/i.test(path.getAttribute('d')));
  const arcs = heads.flatMap(head => {
    const shaft = head.previousElementSibling;
    if (shaft.localName === 'circle') {
      const {number} = nearest(middle(shaft), players);
      return [number + '>' + number];
    }
    const lines = strokes(shaft);
    return strokes(head).map((outline, at) => arc(lines[at], outline));
  });

  const shafts = heads.map(head => head.previousElementSibling);
  const read = {
    words: all('title, text').map(text => text.textContent),
    arcs: arcs.sort(),
    otherLines: all('path').filter(path => !heads.includes(path) && !shafts.includes(path)).length,
  };
  svg.remove();
  return read;
}
