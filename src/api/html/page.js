'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
const linesInChunk = 200;
const lineHeight = 18;
const rowsAtOnce = 200;
const byId = id => document.getElementById(id);

// Strings among the children become text nodes, so program text is never read as markup.
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function button(className, text, action) {
  return Object.assign(make('button', className, text), {onclick: action});
}

const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const newlines = text => text.split('\n').length - 1;
const indexesWhere = (all, holds) => all.flatMap((one, index) => holds(one) ? [index] : []);

// Some listings, in chunks that the browser lays out only while they are in view.
class Pane {
  constructor(id, listings, choose) {
    this.element = byId(id);
    this.counter = byId(`${id}-marks`);
    this.sentences = [];
    this.marked = [];
    for (const listing of listings) this.add(listing);
    this.element.onclick = ({target}) => {
      if (target.dataset.index && getSelection().isCollapsed) choose(Number(target.dataset.index));
    };
  }

  add({name, pieces}) {
    if (name) this.element.append(make('h3', '', name));
    let code = make('pre');
    let first = 1;
    let line = 1;
    const endChunk = last => {
      const numbers = Array.from({length: last - first + 1}, (_, i) => first + i).join('\n');
      const chunk = make('div', 'chunk', make('pre', 'numbers', numbers), code);
      chunk.style.containIntrinsicHeight = `auto ${(last - first + 1) * lineHeight}px`;
      this.element.append(chunk);
      code = make('pre');
      first = last + 1;
    };
    for (const piece of pieces) {
      if (typeof piece !== 'string') {
        const [text, index] = piece;
        code.append(this.sentences[index] = make('span', 'sentence', text));
        this.sentences[index].dataset.index = index;
        line += newlines(text);
        continue;
      }
      const cut = piece.lastIndexOf('\n') + 1;
      code.append(piece.slice(0, cut));
      line += newlines(piece);
      if (cut > 0 && line - first >= linesInChunk) endChunk(line - 1);
      code.append(piece.slice(cut));
    }
    endChunk(line);
  }

  mark(indexes, className = 'marked') {
    for (const sentence of this.marked) sentence.className = 'sentence';
    this.marked = indexes.map(index => this.sentences[index]).filter(Boolean);
    for (const sentence of this.marked) sentence.classList.add(className);
    this.counter.replaceChildren();
    if (className !== 'marked' || this.marked.length === 0) return;
    let shown = 0;
    const showNext = () =>
      this.marked[shown++ % this.marked.length].scrollIntoView({block: 'center', inline: 'nearest'});
    showNext();
    this.element.scrollLeft = 0;
    if (this.marked.length > 1)
      this.counter.append(button('', `next of ${this.marked.length} marked`, showNext));
  }
}

const source = new Pane('source', data.sources, choosePlace);
const residual = new Pane('residual', data.residuals, chooseSentence);

const sentencesWhere = holds => indexesWhere(data.sentences, index => holds(data.origins[index]));

function choosePlace(place) {
  source.mark([place], 'chosen');
  residual.mark(sentencesWhere(origins => origins.places.includes(place)));
}

function chooseSentence(sentence) {
  const {places, goals} = data.origins[data.sentences[sentence]];
  residual.mark([sentence], 'chosen');
  source.mark(places);
  showDetails(goals[0]);
}

function chooseGoal(goal) {
  source.mark(data.goals[goal].places);
  residual.mark(sentencesWhere(origins => origins.goals.includes(goal)));
  showDetails(goal);
}

// Adds the first rows, and a button for the next ones.
function addRows(parent, items, render, from = 0) {
  const to = from + rowsAtOnce;
  parent.append(...items.slice(from, to).map(item => render(item)));
  if (to >= items.length) return;
  const more = button('more', `${items.length - to} more`, () => {
    more.remove();
    addRows(parent, items, render, to);
  });
  parent.append(more);
}

function fields(...pairs) {
  const given = pairs.filter(([, value]) => value);
  return make('dl', '', ...given.flatMap(([name, value]) =>
    [make('dt', '', name), make('dd', '', value)]));
}

const code = text => text && make('code', '', text);
const hasModules = data.goals.some(goal => goal.module !== data.goals[0].module);

function goalLink(index) {
  const {module, text} = data.goals[index];
  return button('goal', hasModules ? `${module}:${text}` : text, () => chooseGoal(index));
}

function placeLink(place) {
  const [file, line] = data.places[place];
  return button('', `${data.sources[file].name}:${line}`, () => source.mark([place]));
}

function patternFields({call, success}) {
  return fields(['call', code(call)], ['success', code(success) ?? 'it cannot succeed']);
}

function stopRow(stop) {
  return make('div', 'row stop', make('span', 'kind', stop.kind), code(stop.goal),
    fields(['why', stop.reason], ['earlier', code(stop.earlier)], ['later', code(stop.later)],
      ['at', stop.place !== null && placeLink(stop.place)],
      ['calls', stop.callee !== null && goalLink(stop.callee)]));
}

function remarkRow({kind, message, file, line, advice}) {
  return make('div', 'row', make('span', 'kind', kind), message,
    fields(['at', line > 0 && `${file}:${line}`], ['advice', advice]));
}

function showDetails(index) {
  const details = byId('details');
  details.scrollTop = 0;
  if (index === undefined) {
    details.replaceChildren(make('p', 'faint', 'Click a specialized clause or a goal.'));
    return;
  }
  const goal = data.goals[index];
  details.replaceChildren(code(goal.text), patternFields(goal), make('h3', '',
    goal.stops.length > 0 ? 'Where unfolding stopped' : 'No call of the program is left in it.'));
  addRows(details, goal.stops, stopRow);
}

const roots = [];
const children = data.goals.map(() => []);
data.goals.forEach(({parent}, index) => (parent === null ? roots : children[parent]).push(index));

// A branch is made when it opens. At first, as many open as `room.left` goals allow.
function treeNode(index, room) {
  const branch = make('div', 'branch');
  const toggle = button('toggle', '\u25b8', () => flip({left: 0}));
  function flip(roomBelow) {
    const opens = !branch.hasChildNodes();
    branch.replaceChildren();
    roomBelow.left -= children[index].length;
    if (opens) addRows(branch, children[index], child => treeNode(child, roomBelow));
    toggle.textContent = opens ? '\u25be' : '\u25b8';
    toggle.ariaExpanded = opens;
  }
  toggle.ariaLabel = 'The goals that it calls';
  if (children[index].length === 0) toggle.style.visibility = 'hidden';
  else if (children[index].length <= room.left) flip(room);
  return make('div', '', make('div', 'node', toggle, goalLink(index)), branch);
}

const stops = data.goals.flatMap(goal => goal.stops);
const patternRow = index => make('div', 'row', goalLink(index), patternFields(data.goals[index]));
const tabs = [
  ['Goals', data.goals.length, list => {
    const room = {left: 50};
    addRows(list, roots, root => treeNode(root, room));
  }],
  ['Patterns', data.goals.length, list => addRows(list, [...data.goals.keys()], patternRow)],
  ['Stops', stops.length, list => addRows(list, stops, stopRow)],
  ['Left general', data.remarks.length, list => addRows(list, data.remarks, remarkRow)],
];
for (const [name, count, fill] of tabs) {
  byId('tabs').append(button('', `${name} (${count})`, ({target}) => {
    for (const tab of byId('tabs').children) tab.ariaPressed = tab === target;
    byId('list').replaceChildren();
    fill(byId('list'));
  }));
}

byId('tabs').firstChild.click();
showDetails(undefined);
if (data.sources.length > 0) document.title = `Burnish: ${data.sources[0].name}`;
byId('summary').textContent = `${counted(data.places.length, 'sentence')} of source became ` +
  `${data.sentences.length}. Click a clause on either side to mark its counterparts.`;
