import {
  Controls,
  Description,
  Heading,
  Primary,
  Source,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';

const examples = import.meta.glob<string>('../stories/examples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A story's source without its test, which comes last. */
export const withoutPlay = (source: string): string =>
  source.replace(/,?\n {2}(?:async )?play\b[^]*\n}$/, '\n}');

/** The page of `name.stories.tsx`, with `examples/name.tsx` to paste. */
export function DocsPage() {
  const { parameters, component } = useOf('meta', ['meta']).preparedMeta;
  const name = /([\w-]+)\.stories\.tsx$/.exec(parameters.fileName)?.[1];
  const example = examples[`../stories/examples/${name}.tsx`];
  return (
    <>
      <Title />
      <Description of="meta" />
      <Primary />
      {example && (
        <>
          <Heading>Example</Heading>
          <Source code={example} language="tsx" />
        </>
      )}
      {component && (
        <>
          <Heading>Props</Heading>
          <Controls />
        </>
      )}
      <Stories includePrimary={false} />
    </>
  );
}
