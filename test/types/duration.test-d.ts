import { createQ, duration, withFieldTypes } from 'changelist/core';
import { test } from 'vitest';

const q = createQ(withFieldTypes({ length: { type: 'duration' } }, [duration]));

test('a duration takes the ordered lookups, with text or seconds', () => {
  q({ length__gte: '01:30:00', length__range: [60, 'PT2H'], length__isnull: false });
  // @ts-expect-error: it is no text
  q({ length__icontains: '30' });
  // @ts-expect-error: nor an address
  q({ length__within: '01:30:00' });
});
