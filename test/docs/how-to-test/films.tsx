// films.tsx
import { ChangeList, type ChangeListProps } from 'changelist';

export const schema = { title: { type: 'text' }, year: { type: 'integer' } } as const;

export function Films({ source }: Pick<ChangeListProps<object>, 'source'>) {
  return <ChangeList schema={schema} source={source} inUrl />;
}
