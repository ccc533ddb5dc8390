import { useState, type ReactElement, type ReactNode } from 'react';
import { byKind } from '../../../core/base/data/by-kind.js';
import type { ExpressionVerdict as Verdict } from '../../../core/filter/insight/explain.js';
import { expressionEvidence, heldText } from '../../../core/filter/insight/wording.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { keyName, resolvePath } from '../../../core/spec/schema/path.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import { Button } from '../../shared/controls/button.js';
import { CHECK, CLOSE } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import type { ExplanationMessages } from './explanation-messages.js';
import type { Wording } from './use-wording.js';

interface Words {
  messages: ExplanationMessages;
  wording: Wording;
}

interface ItemProps<Kind = Verdict['kind']> {
  verdict: Verdict & { kind: Kind };
  /** The rows that it is about. */
  relation: RelationField;
  words: Words;
}

const VALUES_SHOWN = 5;
const RELATED_SHOWN = 10;

interface LineProps {
  passed: boolean;
  text: string;
  detail?: string;
  words: Words;
  children?: ReactNode;
}

function Line({ passed, text, detail, words: { messages }, children }: LineProps): ReactElement {
  return (
    <li data-part="verdict" data-state={passed ? 'passed' : 'failed'}>
      <div data-part="line">
        <Icon glyph={passed ? CHECK : CLOSE} />
        <span style={visuallyHidden}>{passed ? messages.passed : messages.failed} </span>
        <span data-part="words">
          <bdi data-part="sentence">{text}</bdi> {detail && <bdi data-part="detail">{detail}</bdi>}
        </span>
      </div>
      {children}
    </li>
  );
}

function heldBy({ verdict: { spec, values }, relation, words }: ItemProps<'rule'>): string {
  const { messages, wording } = words;
  const target = resolvePath(relation, spec![1] as string);
  const { yes, no } = wording.vocabulary;
  const distinct = [...new Set(values.length ? values : [null])];
  const texts = distinct
    .slice(0, VALUES_SHOWN)
    .map((value) => heldText(value, target, wording.locale, { yes, no, nothing: messages.nothing }));
  return messages.holds(texts, distinct.length - texts.length);
}

function nameOf(row: unknown, relation: RelationField, index: number): string {
  const key = typeof row === 'object' ? (row as Record<string, unknown> | null)?.[keyName(relation)] : row;
  if (key == null || typeof key === 'object') return String(index + 1);
  return relation.choices?.find(({ value }) => String(value) === String(key))?.label ?? String(key);
}

/** The related rows, with those that decide the verdict first. They are rendered only when asked for. */
function QuantifiedItem({ verdict, relation, words }: ItemProps<'quantified'>): ReactElement {
  const { messages, wording } = words;
  const { passed, quantifier, related, spec } = verdict;
  const [limit, setLimit] = useState(0);
  const { steps, field } = resolvePath(relation, spec![1] as string);
  const inner = field as RelationField;
  const label = pathLabel(steps);
  const summary = messages.matching(related.filter((each) => each.verdict.passed).length, related.length);
  const text = wording.sentence(relation, spec as Spec);
  if (!related.length) return <Line passed={passed} text={text} words={words} detail={messages.nothing} />;

  const decides = ({ verdict: each }: (typeof related)[number]): number =>
    Number(each.passed === (quantifier !== 'all'));
  const shown = related
    .map((each, index) => ({ ...each, index }))
    .sort((a, b) => decides(b) - decides(a))
    .slice(0, limit);
  return (
    <Line passed={passed} text={text} words={words}>
      <details
        data-part="related"
        onToggle={({ currentTarget }) => setLimit(currentTarget.open ? limit || RELATED_SHOWN : 0)}
      >
        <summary>
          <bdi>{summary}</bdi>
        </summary>
        <ul data-part="verdicts">
          {shown.map(({ row, verdict: each, index }) => (
            <Line
              key={index}
              passed={each.passed}
              text={messages.relatedRow(label, nameOf(row, inner, index))}
              words={words}
            >
              <Verdicts verdict={each} relation={inner} words={words} />
            </Line>
          ))}
        </ul>
        {limit > 0 && limit < related.length && (
          <Button
            part="show-more"
            onClick={({ currentTarget }) => {
              // The last press takes this button away.
              if (limit * 3 >= related.length) currentTarget.parentElement!.querySelector('summary')!.focus();
              setLimit(limit * 3);
            }}
          >
            {messages.showMore(related.length - limit)}
          </Button>
        )}
      </details>
    </Line>
  );
}

function Item({ verdict, relation, words }: ItemProps): ReactElement | undefined {
  const { messages, wording } = words;
  const { passed } = verdict;
  const negated = verdict.kind === 'not';
  const line = (text: string, detail?: string, verdicts?: readonly Verdict[]): ReactElement => (
    <Line passed={passed} text={text} detail={detail} words={words}>
      {verdicts && <List verdicts={verdicts} relation={relation} words={words} />}
    </Line>
  );
  function expression(inner: Verdict & { kind: 'comparison' | 'aggregate' }): ReactElement {
    const { yes, no } = wording.vocabulary;
    const texts = expressionEvidence(inner, relation, wording.locale, { yes, no, nothing: messages.nothing });
    return line(wording.sentence(relation, verdict.spec as Spec), messages.holds(texts, 0));
  }
  return byKind(negated ? verdict.child : verdict, {
    empty: () => undefined,
    rule: (rule) =>
      line(wording.sentence(relation, verdict.spec as Spec), heldBy({ verdict: rule, relation, words })),
    comparison: expression,
    aggregate: expression,
    group: ({ combinator, apart, children }) =>
      line(messages.combinators[combinator][negated ? 1 : 0], apart ? messages.apart : undefined, children),
    not: (inner) => line(messages.not, undefined, [inner]),
    quantified: (inner) =>
      negated ? (
        line(messages.not, undefined, [inner])
      ) : (
        <QuantifiedItem verdict={inner} relation={relation} words={words} />
      ),
  });
}

function List({
  verdicts,
  ...rest
}: Omit<ItemProps, 'verdict'> & { verdicts: readonly Verdict[] }): ReactElement {
  return (
    <ul data-part="verdicts">
      {verdicts.map((verdict, index) => (
        <Item key={index} verdict={verdict} {...rest} />
      ))}
    </ul>
  );
}

/** A verdict as a list. At the top, "all of these" goes without saying unless it is itself the reason. */
export function Verdicts({ verdict, ...rest }: ItemProps): ReactElement | undefined {
  if (verdict.kind === 'empty') return undefined;
  const isPlain = verdict.kind === 'group' && verdict.combinator === 'and' && !verdict.apart;
  return <List verdicts={isPlain ? verdict.children : [verdict]} {...rest} />;
}
