import { render, renderHook } from '@testing-library/react';
import { ChangelistProvider, Highlight, HitCount, SearchExcerpt, useExcerpt, useHighlight } from 'changelist';
import { lazy } from 'react';
import { describe, expect, test } from 'vitest';

const marked = (element) =>
  render(element)
    .container.firstChild.innerHTML.replace(/<mark[^>]*>/g, '⟦')
    .replaceAll('</mark>', '⟧');

describe('Highlight', () => {
  test('a hit may span inline elements, and a phrase two blocks, but a word does not', () => {
    const Bold = ({ children }) => <b>{children}</b>;
    expect(
      marked(
        <Highlight as="div" terms='"one two" ends 19'>
          <p>
            o<Bold>ne</Bold>
          </p>
          <p>two en</p>
          {['ds'].map((text) => (
            <i key={text}>{text}</i>
          ))}
          {1984}
        </Highlight>,
      ),
    ).toBe('<p>⟦o⟧<b>⟦ne⟧</b></p><p>⟦two⟧ en</p><i>ds</i>⟦19⟧84');
  });

  test('children that arrive as lazy nodes, as from a server component, are marked', () => {
    const streamed = lazy(() => ({ then: (resolve) => resolve({ default: <p>one two</p> }) }));
    expect(
      marked(
        <Highlight as="div" terms="two">
          {streamed}
        </Highlight>,
      ),
    ).toBe('<p>one ⟦two⟧</p>');
  });

  test('markup stays text, and what cannot hold a mark is left alone', () => {
    const Shout = ({ children }) => children.toUpperCase();
    expect(
      marked(
        <Highlight terms={['<b>']}>
          {'<b>x'}
          <style>{'<b>{}'}</style>
          <Shout data-no-highlight>{'<b>'}</Shout>
        </Highlight>,
      ),
    ).toBe('⟦&lt;b&gt;⟧x<style><b>{}</style>&lt;B&gt;');
  });

  test('elements inside are not remounted when the terms change', () => {
    const form = (terms) => (
      <Highlight terms={terms}>
        Name{' '}
        <label>
          name <input />
        </label>
      </Highlight>
    );
    const { container, rerender } = render(form(''));
    const input = container.querySelector('input');
    rerender(form('name'));
    expect(container.querySelectorAll('mark')).toHaveLength(2);
    expect(container.querySelector('input')).toBe(input);
  });

  test('it colours by term and marks the current hit, even inside a run', () => {
    const { container } = render(
      <Highlight terms="a b" colorByTerm current={2}>
        {'aaaaab'}
      </Highlight>,
    );
    expect(
      Array.from(container.querySelectorAll('mark.highlight'), (mark) => [
        mark.textContent,
        mark.dataset.color,
        mark.hasAttribute('aria-current'),
      ]),
    ).toEqual([
      ['aa', '0', false],
      ['a', '0', true],
      ['aa', '0', false],
      ['b', '1', false],
    ]);
  });

  test('a million touching hits are one mark', () => {
    expect(
      render(<Highlight terms="a">{'a'.repeat(1e6)}</Highlight>).container.querySelectorAll('mark'),
    ).toHaveLength(1);
  });
});

describe('SearchExcerpt', () => {
  test('the ellipsis is never a hit, and null is no text', () => {
    expect(
      marked(
        <SearchExcerpt terms="." ellipsis="..." contextWords={0}>
          a b. c
        </SearchExcerpt>,
      ),
    ).toBe('... b⟦.⟧ ...');
    expect(marked(<SearchExcerpt terms="null">{null}</SearchExcerpt>)).toBe('');
  });
});

describe('HitCount', () => {
  test('it counts', () =>
    expect(marked(<HitCount terms="a">{'a '.repeat(1200)}</HitCount>)).toBe('1,200 hits'));
});

test("the provider's search options apply, and props come before them", () => {
  const { container } = render(
    <ChangelistProvider search={{ contextWords: 0, wholeWord: true, markAs: 'em', markClassName: 'found' }}>
      <SearchExcerpt terms="cat">cats and a cat too</SearchExcerpt>
      <HitCount terms="cat" wholeWord={false}>
        cats and a cat too
      </HitCount>
    </ChangelistProvider>,
  );
  expect(container).toHaveTextContent('… cat …2 hits');
  expect(container.querySelector('em.found')).toHaveTextContent('cat');
});

test('the hooks give pieces and counts', () => {
  expect(renderHook(() => useExcerpt('a b c b', ['b'], { contextWords: 0 })).result.current).toMatchObject({
    original: 'a b c b',
    excerpt: '… b …',
    hits: 2,
  });
  expect(renderHook(() => useHighlight('ab', 'x b')).result.current).toEqual({
    hits: 1,
    pieces: [{ text: 'a' }, { text: 'b', hit: 0, term: 1 }],
  });
});
