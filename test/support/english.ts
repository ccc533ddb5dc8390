import { onTestFinished } from 'vitest';

const SPOKEN = [
  'aria-label',
  'aria-description',
  'aria-roledescription',
  'aria-valuetext',
  'title',
  'placeholder',
  'alt',
  'label',
];
// SQL and the text form of a filter are languages of their own.
const CODE =
  'code, pre, textarea, style, script, [data-part="mirror"], [data-part="completions"] [data-part="option-label"]';

/** Everything that an element shows or says, and its children too. */
export function stringsIn(element) {
  const texts = element.closest(CODE) ? [] : [...element.childNodes].filter((node) => node instanceof Text);
  return [
    ...SPOKEN.map((name) => element.getAttribute(name) ?? ''),
    element.validity?.customError ? element.validationMessage : '',
    ...texts.map((node) => node.data),
    ...[...element.children].flatMap(stringsIn),
  ];
}

/** Gathers all that the page shows or says until the test ends, also what is there for only a moment. */
export function watchPage() {
  const seen = new Set();
  const look = () => stringsIn(document.body).forEach((text) => seen.add(text));
  // Once the page has settled, as a screen reader would find it.
  const observer = new MutationObserver(() => queueMicrotask(look));
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  onTestFinished(() => observer.disconnect());
  return () => (look(), [...seen]);
}

// Names that Japanese writes in Latin letters, and the text form's keywords where a message quotes them.
const AT_HOME_IN_JAPANESE =
  /\b(?:ISO|IP|SQL|JSON|CSV|UTF|UTC|Enter|Esc|ms)\b|「(?:and|or|not|null|is null|today|last 7 days|days|months|true|false|X-SQL-Log-Id)」/g;

export const englishIn = (texts) =>
  texts.filter((text) => /[a-z]{2}/i.test(text.replace(AT_HOME_IN_JAPANESE, '')));
