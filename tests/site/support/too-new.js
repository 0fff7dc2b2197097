// Finds what the oldest supported browsers lack in built script and style, by MDN's data.
// Script has no types by then, so a member counts only if no interface had one of its name in time.
import { createRequire } from 'node:module';
import { parseSync, Visitor } from 'vite';
import { FLOOR } from '../../../site/floor.ts';

const { api, css, html, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** With a prefix, which is the build's job to add, it counts as there. */
const isInTime = (support, oldest) =>
  [support ?? []]
    .flat()
    .some(
      ({ version_added: added, flags, alternative_name: alias }) =>
        !flags && !alias && added && Number.parseFloat(added.replace('≤', '')) <= oldest,
    );

function isLacking(feature) {
  const { support } = feature?.__compat ?? {};
  const lacks = ([browser, oldest]) =>
    !isInTime(support[browser === 'ios' ? 'safari_ios' : browser], oldest);
  return Boolean(support) && Object.entries(FLOOR).some(lacks);
}

const partsOf = (feature) => Object.entries(feature ?? {}).filter(([name]) => name !== '__compat');

/** The names under which every feature is lacking. */
function lackingNames(features) {
  const present = new Set(features.filter(([, it]) => !isLacking(it)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !present.has(name)));
}

const globals = { ...api, ...javascript.builtins };
const isCommon = ([, { __compat }]) => __compat?.status?.experimental === false;
const members = Object.values(globals).flatMap(partsOf);
const common = new Set(members.filter(isCommon).map(([name]) => name));
const MEMBERS = new Set([...lackingNames(members)].filter((name) => common.has(name)));
const ATTRIBUTES = lackingNames([
  ...partsOf(html.global_attributes),
  ...Object.values(html.elements).flatMap(partsOf),
]);

function tooNewInScript(source) {
  const found = new Set();
  const [read, own] = [new Set(), new Set()];
  const note = (name, isNew) => isNew && found.add(name);
  const noteEvent = (name) => note(`${name} event`, MEMBERS.has(`${name}_event`));
  const declare = ({ key }) => own.add(key.name ?? key.value);
  const noteCall = ({ callee, arguments: [first, second] }) => {
    const name = callee.name ?? callee.property?.name;
    const text = first?.value ?? first?.quasis?.[0].value.cooked;
    if (name === 'addEventListener') noteEvent(text);
    if (callee.name?.length > 3) note(name, isLacking(api.Window[name] ?? api[name]));
    // An element, as JSX is compiled.
    if (typeof text !== 'string' || second?.type !== 'ObjectExpression') return;
    if (!Object.hasOwn(html.elements, text)) return;
    note(`<${text}>`, isLacking(html.elements[text]));
    for (const { key } of second.properties) {
      const attribute = String(key?.name ?? key?.value).toLowerCase();
      note(`${attribute}=`, ATTRIBUTES.has(attribute));
      if (attribute.startsWith('on')) noteEvent(attribute.slice(2));
    }
  };
  new Visitor({
    CallExpression: noteCall,
    NewExpression: noteCall,
    ObjectExpression: ({ properties }) => properties.filter(({ key }) => key).forEach(declare),
    MethodDefinition: declare,
    PropertyDefinition: declare,
    Literal: ({ regex }) => note('the regular expression flag v', regex?.flags.includes('v')),
    MemberExpression({ object, property: { name }, computed }) {
      if (computed) return;
      const owner = Object.hasOwn(globals, object.name) && globals[object.name];
      if (owner)
        note(`${object.name}.${name}`, isLacking(owner[`${name}_static`] ?? owner[name] ?? owner));
      else if (MEMBERS.has(name)) read.add(name);
    },
  }).visit(parseSync('built.js', source).program);
  return { found: [...found], read: [...read], own: [...own] };
}

/** A member is not the browser's if any of the scripts defines one of its name. */
export function tooNewInScripts(sources) {
  const results = sources.map(tooNewInScript);
  const own = new Set(results.flatMap((result) => result.own));
  const foreign = (names) => names.filter((name) => !own.has(name)).map((name) => `.${name}`);
  return [...new Set(results.flatMap(({ found, read }) => [...found, ...foreign(read)]))].sort();
}

const typesIn = (feature) => partsOf(feature).flatMap((part) => [part, ...typesIn(part[1])]);
const FUNCTIONS = lackingNames(typesIn(css.types));

export function tooNewInStyle(source) {
  const text = source.replace(/"[^"]*"|url\([^)]*\)/g, '');
  const found = [];
  const note = (name, isNew) => isNew && found.push(name);
  const words = (within, pattern) => [...within.matchAll(pattern)].map(([, word]) => word);
  for (const head of words(text, /([^{};]+)\{/g)) {
    note('nesting', head.includes('&'));
    for (const name of words(head, /@([\w-]+)/g))
      note(`@${name}`, isLacking(css['at-rules'][name]));
    if (!head.includes('@'))
      for (const name of words(head, /:([\w-]+)/g))
        note(`:${name}`, isLacking(css.selectors[name]));
  }
  for (const [, name, value] of text.matchAll(/(?<=[{;])\s*([\w-]+):([^{};]+)(?=[;}])/g)) {
    const property = css.properties[name];
    note(name, isLacking(property));
    for (const word of words(value, /(?<![\w-])([a-z][\w-]*)/g))
      note(`${name}: ${word}`, !isLacking(property) && isLacking(property?.[word]));
    for (const call of words(value, /([\w-]+)\(/g)) note(`${call}()`, FUNCTIONS.has(call));
    for (const unit of words(value, /\d([a-z]+)/g)) note(unit, isLacking(css.types.length[unit]));
    note('safe alignment', value.startsWith('safe '));
    note('a thickness in text-decoration', name === 'text-decoration' && /\d(px|r?em)/.test(value));
    note('relative colours', /\(from /.test(value));
  }
  return [...new Set(found)].sort();
}
