import { expect, test } from 'vitest';
import { findBreaks } from './gains.mjs';
import { compile, STRICT } from './program.mjs';

const takes = (type) => `export function f(options: ${type}): void;`;
const gives = (type) => `export function f(): ${type};`;
const both = (body) => `export interface State ${body} export function f(state: State): State;`;
const made = (body) => both(body).replaceAll('State', 'Builder');
const messages = (body) => `export interface Messages ${body} ${takes('{ messages?: Partial<Messages> }')}`;
const field = (more) =>
  `export type Field = { type: 'text' } | { type: 'date' } ${more}; export function f(field: Field): Field;`;
const spec = (more) => `type Spec = ['is', string] | ['and', ...Spec[]] ${more};`;
const node = 'type ReactNode = string | { type: string } | null;';
const tree = (type) => `interface Tree { children: Tree[]; id: ${type} } ${gives('Tree')}`;

const gains = [
  ['a new export', 'export const a: 1;', 'export const a: 1, b: 2;'],
  ['a new optional prop', takes('{ a: string }'), takes('{ a: string; b?: number }')],
  ['a required prop made optional', takes('{ a: string }'), takes('{ a?: string }')],
  [
    'a trailing parameter',
    'export function f(a: string): void;',
    'export function f(a: string, b?: 1): void;',
  ],
  ['a parameter that accepts more', takes('string[]'), takes('readonly (string | number)[] | null')],
  ['a parameter that accepts any iterable', takes('readonly string[]'), takes('Iterable<string>')],
  ['a word that becomes any text', takes("'a' | 'b'"), takes('string')],
  ['props with a second form', takes('{ a: 1 }'), takes('{ a: 1 } & ({ b?: false } | { b: true; c: 1 })')],
  ['a new message', messages('{ a: string }'), messages('{ a: string; b(count: number): string }')],
  ['a callback that is told more', takes('(a: 1) => void'), takes('(a: 1, b: 2) => void')],
  ['a new member of a result', gives('Promise<{ a: 1 }>'), gives('Promise<{ a: 1; b: 2 }>')],
  ['a new member of what only the library makes', made('{ a: 1 }'), made('{ a: 1; b: 2 }')],
  ['a result that is never missing', gives('string | undefined'), gives('string')],
  ['a component that gives an element', node + gives('ReactNode'), gives('{ type: string }')],
  ['a new word in a result', gives("'a' | 'b'"), gives("'a' | 'b' | 'c'")],
  ['a new kind of field', field(''), field("| { type: 'json'; key: string }")],
  ['a new form of spec that is only taken', spec('') + takes('Spec'), spec("| ['count', 1]") + takes('Spec')],
  ['a new overload', gives('string'), `export function f(a: 1): number; ${gives('string')}`],
  [
    'a type parameter with a default',
    'export interface A { a: string }',
    'export interface A<T = string> { a: T }',
  ],
  [
    'a function made generic',
    'export function f(a: string): string;',
    'export function f<T extends string>(a: T): T;',
  ],
  ['a renamed inner type', tree('string'), tree('string').replaceAll('Tree', 'Branch')],
  ['a renamed type parameter', 'export function f<A>(a: A[]): A;', 'export function f<B>(b: B[]): B;'],
];

const breaks = [
  ['a: is gone', 'export const a: 1;', 'export const b: 1;'],
  ['A: is gone', 'export type A = 1;', ''],
  ['A: b: is gone', 'export interface A { a: 1; b?: 2 }', 'export interface A { a: 1 }'],
  ['A: is no longer a value', 'export class A {}', 'declare class A {} export type { A };'],
  ['A: needs more type arguments', 'export interface A { a: 1 }', 'export interface A<T> { a: 1; b?: T }'],
  [
    'A: argument 1: was string, and is number',
    'export class A { constructor(a: string) }',
    'export class A { constructor(a: number) }',
  ],
  ['f: argument 1: b: is gone', takes('{ a: 1; b?: 2 }'), takes('{ a: 1; c?: 2 }')],
  ['f: argument 1: b: is new and required', takes('{ a: 1 }'), takes('{ a: 1; b: 2 }')],
  ['State: b: is new and required', both('{ a: 1 }'), both('{ a: 1; b: 2 }')],
  ['f: argument 1: a: is now required', takes('{ a?: 1 }'), takes('{ a: 1 }')],
  ['f: argument 1: no longer has number', takes('string | number'), takes('string')],
  ['f: argument 1: was string, and is "a"', takes('string'), takes("'a'")],
  ['f: argument 1: was unknown, and is string', takes('unknown'), takes('string')],
  ['f: argument 1: was readonly 1[], and is 1[]', takes('readonly 1[]'), takes('1[]')],
  ['f: argument 1: was [1], and is [1, 2]', takes('[1]'), takes('[1, 2]')],
  ['f: argument 1: [string]: no longer has 2', takes('Record<string, 1 | 2>'), takes('Record<string, 1>')],
  ['f: argument 1: messages: b: is gone', messages('{ a: string; b: string }'), messages('{ a: string }')],
  ['f: argument 1: argument 2: is gone', takes('(a: 1, b: 2) => void'), takes('(a: 1) => void')],
  [
    'f: argument 1: on: argument 1: may now be null',
    takes('{ on(a: 1): void }'),
    takes('{ on(a: 1 | null): void }'),
  ],
  ['f: argument 1: result: was void, and is string', takes('() => void'), takes('() => string')],
  ['Field: type: was "json", and is "text"', field("| { type: 'json' }"), field('')],
  ['f: argument 1: is gone', 'export function f(a?: 1): void;', gives('void')],
  ['f: argument 1: was number, and is string', takes('string') + takes('number'), takes('string')],
  ['f: needs more arguments', gives('void'), takes('string')],
  [
    'f: T: was unknown, and is object',
    'export function f<T>(a: T): T;',
    'export function f<T extends object>(a: T): T;',
  ],
  ['f: has fewer type parameters', 'export function f<T>(a: T): void;', takes('unknown')],
  [
    'f: result: go: argument 1: no longer has 2',
    gives('{ go(a: 1 | 2): void }'),
    gives('{ go(a: 1): void }'),
  ],
  ['f: result: b: is gone', gives('Promise<{ a: 1; b: 2 }>'), gives('Promise<{ a: 1 }>')],
  ['f: result: a: may now be missing', gives('{ a: 1 }'), gives('{ a?: 1 }')],
  ['f: result: may now be undefined', gives('string'), gives('string | undefined')],
  ['f: result: was string, and is unknown', gives('string'), gives('unknown')],
  ['f: result: was 1[], and is readonly 1[]', gives('1[]'), gives('readonly 1[]')],
  ['f: result: id: was string, and is number', tree('string'), tree('number')],
  ['f: result: may now be ["count", 1]', spec('') + gives('Spec'), spec("| ['count', 1]") + gives('Spec')],
];

// One program holds every example, since making one is slow.
const examples = [...gains, ...breaks];
const pathsOf = (example) =>
  ['old', 'new'].map((side) => `/examples/${examples.indexOf(example)}-${side}.d.ts`);
const files = new Map(
  examples.flatMap((each) => pathsOf(each).map((path, side) => [path, `${each[side + 1]} export {};`])),
);
const program = compile([...files.keys()], files, {
  ...STRICT,
  lib: ['lib.es2015.d.ts'],
  skipDefaultLibCheck: true,
});
const breaksIn = (example) => findBreaks(program, ...pathsOf(example), ['Builder']);

test.for(gains)('passes %s', (example) => {
  expect(breaksIn(example)).toEqual([]);
});

test.for(breaks)('refuses %s', (example) => {
  expect(breaksIn(example)).toContain(example[0]);
});

test('declarations with an error are refused, since an unknown name would fit anything', () => {
  const broken = new Map([['/examples/broken.d.ts', 'export const a: Missing;']]);
  expect(() => compile([...broken.keys()], broken, { ...STRICT, lib: ['lib.es5.d.ts'] })).toThrow(
    "Cannot find name 'Missing'",
  );
});
