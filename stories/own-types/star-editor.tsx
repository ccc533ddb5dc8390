import type { WidgetProps } from 'changelist';
import { useId } from 'react';
import './star-editor.css';

export function StarEditor({ value, onChange, inputProps: { disabled, ...named } }: WidgetProps) {
  const name = useId();
  return (
    <span role="radiogroup" className="stars" {...named}>
      {[1, 2, 3, 4, 5].map((stars) => (
        <label key={stars}>
          <input
            type="radio"
            name={name}
            aria-label={stars === 1 ? '1 star' : `${stars} stars`}
            checked={stars === Number(value)}
            disabled={disabled}
            onChange={() => onChange(stars)}
          />
          <span aria-hidden>{stars <= Number(value) ? '★' : '☆'}</span>
        </label>
      ))}
    </span>
  );
}
